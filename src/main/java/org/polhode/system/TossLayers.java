package org.polhode.system;

import java.util.List;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** The {@code [layers]} table of a recorded throw. */
public final class TossLayers {
  public static final Parameter<Boolean> AXES = Layers.layer("axes", "Principal axes", true);
  public static final Parameter<Boolean> OMEGA = Layers.layer("omega", "Angular velocity ω", true);
  public static final Parameter<Boolean> MOMENTUM =
      Layers.layer("momentum", "Angular momentum L", true);
  public static final Parameter<Boolean> POLHODE =
      Layers.layer("polhode", "Measured polhode", true);
  public static final Parameter<Boolean> FITTED =
      Layers.layer("fitted", "Fitted polhode, with drag", true);
  public static final Parameter<Boolean> IDEAL = Layers.layer("ideal", "Polhode with no air", true);
  public static final Parameter<Boolean> ELLIPSOID =
      Layers.layer("ellipsoid", "Poinsot ellipsoid at release", false);

  static final List<Layers> ALL =
      List.of(
          new Layers("Basics", List.of(AXES, OMEGA, MOMENTUM)),
          new Layers("In the body frame", List.of(POLHODE, FITTED, IDEAL, ELLIPSOID)));

  private TossLayers() {}
}
