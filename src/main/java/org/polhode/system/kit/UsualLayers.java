package org.polhode.system.kit;

import java.util.List;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** The layers that every {@link Apparatus} has. */
public final class UsualLayers {
  public static final Parameter<Boolean> FORCES =
      Layers.layer("forces", "Forces and torques", true);
  public static final Parameter<Boolean> PATH = Layers.layer("path", "Path", true);
  public static final Parameter<Boolean> MOMENTUM =
      Layers.layer("momentum", "Angular momentum L", true);
  public static final Parameter<Boolean> OMEGA = Layers.layer("omega", "Angular velocity ω", false);
  public static final Parameter<Boolean> SPACE = Layers.layer("space", "Space axes", true);

  static final List<Parameter<Boolean>> ALL = List.of(FORCES, PATH, MOMENTUM, OMEGA, SPACE);

  private UsualLayers() {}
}
