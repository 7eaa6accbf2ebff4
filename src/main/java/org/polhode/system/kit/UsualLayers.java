package org.polhode.system.kit;

import java.util.List;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** The layers that every {@link Apparatus} has. */
public final class UsualLayers {
  public static final Parameter<Boolean> FORCES =
      Layers.layer("forces", "Forces and torques", true)
          .means("Arrows for the forces and torques that act");
  public static final Parameter<Boolean> PATH =
      Layers.layer("path", "Path", true).means("The trail that the motion leaves");
  public static final Parameter<Boolean> MOMENTUM =
      Layers.layer("momentum", "Angular momentum L", true)
          .means("The arrow of the angular momentum L");
  public static final Parameter<Boolean> OMEGA =
      Layers.layer("omega", "Angular velocity ω", false)
          .means("The arrow of the angular velocity ω");
  public static final Parameter<Boolean> SPACE =
      Layers.layer("space", "Space axes", true).means("The fixed axes X, Y and Z");

  public static final List<Parameter<Boolean>> ALL = List.of(FORCES, PATH, MOMENTUM, OMEGA, SPACE);

  private UsualLayers() {}
}
