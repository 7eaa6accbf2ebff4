package org.polhode.system;

import org.polhode.parameter.Parameter;
import org.polhode.system.kit.UsualLayers;

/** The {@code [layers]} table of every system but the free body. */
public final class ApparatusLayers {
  public static final Parameter<Boolean> FORCES = UsualLayers.FORCES;
  public static final Parameter<Boolean> PATH = UsualLayers.PATH;
  public static final Parameter<Boolean> MOMENTUM = UsualLayers.MOMENTUM;
  public static final Parameter<Boolean> OMEGA = UsualLayers.OMEGA;
  public static final Parameter<Boolean> SPACE = UsualLayers.SPACE;

  private ApparatusLayers() {}
}
