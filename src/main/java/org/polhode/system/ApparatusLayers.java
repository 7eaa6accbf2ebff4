package org.polhode.system;

import java.util.List;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** The {@code [layers]} table of every system but the free body. */
public final class ApparatusLayers {
  public static final Parameter<Boolean> FORCES =
      Layers.layer("forces", "Forces and torques", true);
  public static final Parameter<Boolean> PATH = Layers.layer("path", "Path", true);
  public static final Parameter<Boolean> MOMENTUM =
      Layers.layer("momentum", "Angular momentum L", true);
  public static final Parameter<Boolean> OMEGA = Layers.layer("omega", "Angular velocity ω", false);
  public static final Parameter<Boolean> SPACE = Layers.layer("space", "Space axes", true);

  static final List<Parameter<Boolean>> ALL = List.of(FORCES, PATH, MOMENTUM, OMEGA, SPACE);

  private ApparatusLayers() {}
}
