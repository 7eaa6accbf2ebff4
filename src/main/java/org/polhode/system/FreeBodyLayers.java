package org.polhode.system;

import static org.polhode.parameter.Layers.layer;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.View;

/** The {@code [layers]} table of a free body. */
public final class FreeBodyLayers {
  public static final Parameter<Boolean> BODY =
      layer("body", "Body", true).means("The body itself");
  public static final Parameter<Boolean> AXES =
      layer("axes", "Body axes", true).means("The body's principal axes");
  public static final Parameter<Boolean> OMEGA =
      layer("omega", "Angular velocity ω", true)
          .means("The arrow of the angular velocity ω, to scale within one run");
  public static final Parameter<Boolean> MOMENTUM =
      layer("momentum", "Angular momentum L", true)
          .means("The arrow of the angular momentum L, which gives only its direction");
  public static final Parameter<Boolean> SPACE =
      layer("space", "Space axes", true).means("The fixed axes X, Y and Z");
  public static final Parameter<Boolean> ELLIPSOID =
      layer("ellipsoid", "Poinsot ellipsoid", false)
          .means("Poinsot's ellipsoid, which rolls on the invariable plane");
  public static final Parameter<Boolean> PLANE =
      layer("plane", "Invariable plane", false)
          .means("The fixed plane, square to L, that the ellipsoid rolls on");
  public static final Parameter<Boolean> POLHODE =
      layer("polhode", "Polhode", false).means("The path of the tip of ω in the body");
  public static final Parameter<Boolean> HERPOLHODE =
      layer("herpolhode", "Herpolhode", false).means("The path of the tip of ω in space");
  public static final Parameter<Boolean> FAMILY =
      layer("family", "Family of polhodes", false)
          .means("Every polhode of this energy, with the separatrices and poles");
  public static final Parameter<Boolean> CIRCLES =
      layer("circles", "Bounding circles", false)
          .means("The two circles that the herpolhode swings between");
  public static final Parameter<Boolean> CONES =
      layer("cones", "Rolling cones", false)
          .means(
              "The body cone on the space cone. For an unsymmetric body, the polhode cone on one turn of the herpolhode cone");
  public static final Parameter<Boolean> SPHERE =
      layer("sphere", "Momentum sphere", false)
          .means("The sphere of constant |L|, with the paths of L through the body");
  public static final Parameter<Boolean> ENERGY =
      layer("energy", "Energy ellipsoid", false)
          .means(
              "The ellipsoid of constant energy, which cuts the momentum sphere along the path of L");
  public static final Parameter<Boolean> CLOUD =
      layer("cloud", "Cloud of starts", false)
          .means("1,000 starts around this one, on the momentum sphere");
  public static final Parameter<Boolean> PHASE =
      layer("phase", "Geometric phase", false)
          .means(
              "The solid angle Ω that L sweeps on the momentum sphere, beside the body's turn about L, Δ = 2Et/L − Ω");
  public static final Parameter<Boolean> FORCES =
      layer("forces", "Centrifugal forces", false)
          .means(
              "The body as six equal lumps with its tensor, the centrifugal force on each, and their couple, which is exactly the Iω × ω of Euler's equations");
  public static final Parameter<Boolean> EULER =
      layer("euler", "Euler angles", false).means("ψ, θ and φ as arcs, with the line of nodes");
  public static final Parameter<Boolean> TWIN =
      layer("twin", "Ghost twin", false)
          .means(
              "The same body with a little more tilt, and a log plot of their separation beside e^σt");
  public static final Parameter<Boolean> COPIES =
      layer("copies", "Three copies", false)
          .means(
              "The body spun about each of its axes, at the same rate and tilt. The plots and the sentence stay with the start that the sliders set");

  /** Part of the body's looks, so it is in the {@code [body]} table and has no box to tick. */
  public static final Parameter<Boolean> EARTH =
      Parameter.of("body.painted_as_earth", "Painted as the Earth", Kind.FLAG, false)
          .means(
              "Gives the Earth's face to a free body that is drawn as an ellipsoid, with north along axis 3");

  /** By axis. */
  public static final List<Parameter<Boolean>> TRACES =
      Stream.of(1, 2, 3)
          .map(
              axis ->
                  layer("trace_" + axis, "Trace of axis " + axis, false)
                      .means(
                          "The path of the tip of principal axis " + axis + ", in the space frame"))
          .toList();

  static final List<Layers> ALL =
      List.of(
          new Layers("Basics", List.of(BODY, AXES, OMEGA, MOMENTUM, SPACE, FORCES)),
          new Layers(
              "Poinsot's construction",
              List.of(ELLIPSOID, PLANE, POLHODE, HERPOLHODE, FAMILY, CIRCLES, CONES)),
          new Layers("Momentum space", List.of(SPHERE, ENERGY, CLOUD, PHASE)),
          new Layers("Attitude", Stream.concat(TRACES.stream(), Stream.of(EULER)).toList()),
          new Layers("Other starts", List.of(TWIN, COPIES)));

  static final List<View> VIEWS =
      List.of(
          new View(
              "Body",
              "The body, and the two paths of the tip of ω",
              List.of(BODY, AXES, OMEGA, MOMENTUM, SPACE, POLHODE, HERPOLHODE),
              false,
              1,
              List.of()),
          new View(
              "Poinsot",
              "The ellipsoid that rolls on a fixed plane",
              List.of(BODY, AXES, OMEGA, MOMENTUM, ELLIPSOID, PLANE, POLHODE, HERPOLHODE),
              false,
              1.06,
              List.of()),
          new View(
              "Momentum sphere",
              "Every path that L can take through the body",
              List.of(BODY, AXES, MOMENTUM, SPHERE),
              true,
              1,
              List.of()),
          new View(
              "Forces",
              "The centrifugal forces, and the couple that they add up to",
              List.of(BODY, AXES, OMEGA, MOMENTUM, FORCES),
              true,
              1,
              List.of("equations", "omega")));

  private FreeBodyLayers() {}
}
