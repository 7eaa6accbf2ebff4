package org.polhode.system;

import java.util.List;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** The {@code [layers]} table of a recorded throw. */
public final class TossLayers {
  public static final Parameter<Boolean> AXES =
      Layers.layer("axes", "Principal axes", true).means("The principal axes that the fit found");
  public static final Parameter<Boolean> OMEGA =
      Layers.layer("omega", "Angular velocity ω", true)
          .means("The arrow of the angular velocity ω");
  public static final Parameter<Boolean> MOMENTUM =
      Layers.layer("momentum", "Angular momentum L", true)
          .means("The arrow of the angular momentum L");
  public static final Parameter<Boolean> POLHODE =
      Layers.layer("polhode", "Measured polhode", true)
          .means("The path of the tip of ω in the body, as measured");
  public static final Parameter<Boolean> FITTED =
      Layers.layer("fitted", "Fitted polhode, with drag", true)
          .means("The path of the tip of ω in the fitted motion, with drag");
  public static final Parameter<Boolean> IDEAL =
      Layers.layer("ideal", "Polhode with no air", true)
          .means("The path that the tip of ω would keep to with no air");
  public static final Parameter<Boolean> ELLIPSOID =
      Layers.layer("ellipsoid", "Poinsot ellipsoid at release", false)
          .means("Poinsot's ellipsoid at the moment of release");

  static final List<Layers> ALL =
      List.of(
          new Layers("Basics", List.of(AXES, OMEGA, MOMENTUM)),
          new Layers("In the body frame", List.of(POLHODE, FITTED, IDEAL, ELLIPSOID)));

  private TossLayers() {}
}
