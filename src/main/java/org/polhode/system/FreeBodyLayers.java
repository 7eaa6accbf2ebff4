package org.polhode.system;

import static org.polhode.parameter.Layers.layer;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;

/** The {@code [layers]} table of a free body. */
public final class FreeBodyLayers {
  public static final Parameter<Boolean> BODY = layer("body", "Body", true);
  public static final Parameter<Boolean> AXES = layer("axes", "Body axes", true);
  public static final Parameter<Boolean> OMEGA = layer("omega", "Angular velocity ω", true);
  public static final Parameter<Boolean> MOMENTUM = layer("momentum", "Angular momentum L", true);
  public static final Parameter<Boolean> SPACE = layer("space", "Space axes", true);
  public static final Parameter<Boolean> ELLIPSOID = layer("ellipsoid", "Poinsot ellipsoid", false);
  public static final Parameter<Boolean> PLANE = layer("plane", "Invariable plane", false);
  public static final Parameter<Boolean> POLHODE = layer("polhode", "Polhode", false);
  public static final Parameter<Boolean> HERPOLHODE = layer("herpolhode", "Herpolhode", false);
  public static final Parameter<Boolean> FAMILY = layer("family", "Family of polhodes", false);
  public static final Parameter<Boolean> CIRCLES = layer("circles", "Bounding circles", false);
  public static final Parameter<Boolean> CONES = layer("cones", "Rolling cones", false);
  public static final Parameter<Boolean> SPHERE = layer("sphere", "Momentum sphere", false);
  public static final Parameter<Boolean> ENERGY = layer("energy", "Energy ellipsoid", false);
  public static final Parameter<Boolean> CLOUD = layer("cloud", "Cloud of starts", false);
  public static final Parameter<Boolean> FORCES = layer("forces", "Centrifugal forces", false);
  public static final Parameter<Boolean> EULER = layer("euler", "Euler angles", false);
  public static final Parameter<Boolean> TWIN = layer("twin", "Ghost twin", false);
  public static final Parameter<Boolean> COPIES = layer("copies", "Three copies", false);

  /** By axis. */
  public static final List<Parameter<Boolean>> TRACES =
      Stream.of(1, 2, 3)
          .map(axis -> layer("trace_" + axis, "Trace of axis " + axis, false))
          .toList();

  static final List<Layers> ALL =
      List.of(
          new Layers("Basics", List.of(BODY, AXES, OMEGA, MOMENTUM, SPACE, FORCES)),
          new Layers(
              "Poinsot's construction",
              List.of(ELLIPSOID, PLANE, POLHODE, HERPOLHODE, FAMILY, CIRCLES, CONES)),
          new Layers("Momentum space", List.of(SPHERE, ENERGY, CLOUD)),
          new Layers("Attitude", Stream.concat(TRACES.stream(), Stream.of(EULER)).toList()),
          new Layers("Other starts", List.of(TWIN, COPIES)));

  private FreeBodyLayers() {}
}
