package org.polhode.system.linkage;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/** The keys of a linkage. Each of its tables is held as the {@link Settings} that it gives. */
public final class LinkageKeys {
  static final int MOST_BODIES = 8;
  private static final int MOST_TABLES = 16;
  static final Unit SPEED = Unit.of("m/s");
  private static final Kind<Integer> NUMBER = Kind.whole(1, MOST_BODIES);
  private static final Kind<Double> SHARE = Kind.number(Unit.NONE, -1, 1);
  private static final Kind<Double> TURN = Kind.number(Unit.RADIAN, -1000, 1000);

  static final Parameter<Link.Shape> SHAPE =
      Parameter.of("shape", "Shape", Kind.choice(Link.Shape.class), Link.Shape.BAR)
          .means("What the body is. A disk stands on its rim and rolls without skidding");
  static final Parameter<Double> MASS =
      Parameter.of("mass", "m", Kind.number(Unit.KILOGRAM, 1e-3, 1e4), 1.0)
          .means("The body's mass");
  static final Parameter<Double> LENGTH =
      Parameter.of("length", "ℓ", Kind.number(Unit.METRE, 0.01, 100), 1.0)
          .means("The body's length, or its diameter if it is round");
  static final Parameter<Double> GYRATION =
      Parameter.of("gyration", "k", Kind.number(Unit.NONE, 0.01, 10))
          .means("Its radius of gyration about the plane's normal, as a share of its length")
          .byDefault("That of its shape");
  static final Parameter<Vector2D> POSITION =
      start("position", pair(Unit.METRE), "Where its centre starts");
  static final Parameter<Double> ANGLE =
      start("angle", TURN, "The body's starting angle, anticlockwise from x");
  static final Parameter<Vector2D> VELOCITY =
      start("velocity", pair(SPEED), "The starting velocity of its centre");
  static final Parameter<Double> SPIN =
      start("spin", Kind.number(Unit.RATE, -1000, 1000), "The body's starting spin, anticlockwise");

  static final Parameter<Integer> BODY =
      Parameter.of("body", "Body", NUMBER, 1).means("The body, counted from 1");
  static final Parameter<Double> AT =
      Parameter.of("at", "At", SHARE, 0.0)
          .means("The point on that body: −1 is its tail, 0 its centre and 1 its head");
  static final Parameter<Integer> TO =
      Parameter.of("to", "To", NUMBER)
          .means("The body that it is pinned to")
          .byDefault("The ground");
  static final Parameter<Double> TO_AT =
      Parameter.of("to_at", "At", SHARE, 0.0).means("The point on that other body");
  static final Parameter<Vector2D> POINT =
      Parameter.of("point", "Point", pair(Unit.METRE), Vector2D.ZERO)
          .means("The point of the ground that it passes through");
  static final Parameter<Double> DIRECTION =
      Parameter.of("angle", "Angle", TURN, 0.0)
          .means("The guide's direction, anticlockwise from x");
  static final Parameter<Double> TIME =
      Parameter.of("time", "t", Kind.number(Unit.SECOND, 0, 1e6), 0.0).means("When it is struck");
  static final Parameter<Vector2D> IMPULSE =
      Parameter.of("linear_impulse", "P", pair(Unit.of("N·s")), new Vector2D(1, 0))
          .means("The impulse, along x and y");

  static final Parameter<List<Settings>> BODIES =
      Parameter.of(
              "linkage.bodies",
              "Bodies",
              tables(
                      MOST_BODIES,
                      List.of(SHAPE, MASS, LENGTH, GYRATION, POSITION, ANGLE, VELOCITY, SPIN))
                  .where(bodies -> !bodies.isEmpty(), "A linkage needs a body."),
              List.of(Settings.EMPTY))
          .means("The bodies, numbered from 1 in this order")
          .byDefault("One bar");
  static final Parameter<List<Settings>> PINS =
      parts("Pins", List.of(BODY, AT, TO, TO_AT, POINT), "Pins between bodies, or to the ground");
  static final Parameter<List<Settings>> GUIDES =
      parts("Guides", List.of(BODY, AT, POINT, DIRECTION), "Smooth, straight tracks for points");
  static final Parameter<List<Settings>> WHEELS =
      parts("Wheels", List.of(BODY, AT), "Light wheels, which cannot skid across their body");
  static final Parameter<List<Settings>> BLOWS =
      parts("Blows", List.of(BODY, AT, TIME, IMPULSE), "Sudden blows");

  static final Parameter<Integer> CHOSEN =
      Parameter.of("linkage.chosen", "Body", NUMBER, 1)
          .means("The body that the sliders set, and that the plots, path and polhode follow");
  static final Parameter<Boolean> FLOOR =
      Parameter.of("linkage.floor", "Floor", Kind.FLAG, false)
          .means("Whether there is a smooth floor along y = 0");
  static final Parameter<Boolean> WALLS =
      Parameter.of("linkage.one_sided", "Guides only push", Kind.FLAG, false)
          .means(
              "Makes each guide a wall, which pushes to the left of its direction and never pulls");
  static final Dial GRAVITY =
      Dial.of("linkage.gravity", "g", "Acceleration of gravity", "m/s²", 9.80665, 0, 25);
  static final Dial SLOPE =
      Dial.of("linkage.slope", "Slope", "The plane's slope; y runs up it", "°", 90, 0, 90);
  static final Dial RESTITUTION =
      Dial.of("linkage.restitution", "e", "The coefficient of restitution", "", 0.5, 0, 1);
  static final Dial STRENGTH =
      Dial.of("linkage.strength", "Blows", "A factor on every blow", "", 1, -4, 4);

  static final Dial NUDGE =
      Dial.of(
          "start.nudge",
          "Δθ₀",
          "Added to the chosen body's starting angle, as for a twin",
          "rad",
          0,
          -0.1,
          0.1);

  public static final Parameter<Boolean> CENTRODES =
      Layers.layer("centrodes", "Polhode and herpolhode", false)
          .means(
              "The path of the chosen body's instantaneous centre, in the body and in the plane");

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          List.of(GRAVITY, SLOPE, RESTITUTION, STRENGTH, NUDGE),
          List.of(BODIES, PINS, GUIDES, WHEELS, BLOWS, CHOSEN, FLOOR, WALLS));

  private LinkageKeys() {}

  private static <T> Parameter<T> start(String key, Kind<T> kind, String meaning) {
    return Parameter.of(key, key, kind).means(meaning).byDefault("0, or what the joints need");
  }

  private static Kind<Vector2D> pair(Unit unit) {
    return Kind.numbers(Kind.number(unit, -1000, 1000), 2, "numbers")
        .as(xy -> new Vector2D(xy.get(0), xy.get(1)), xy -> List.of(xy.getX(), xy.getY()));
  }

  private static Parameter<List<Settings>> parts(
      String label, List<Parameter<?>> inner, String meaning) {
    String key = "linkage." + label.toLowerCase(Locale.ROOT);
    return Parameter.of(key, label, tables(MOST_TABLES, inner), List.of())
        .means(meaning)
        .byDefault("None");
  }

  private static Kind<List<Settings>> tables(int most, List<Parameter<?>> inner) {
    Kind<Settings> table =
        Kind.table("Each of these", inner, given -> given, given -> given.table(inner));
    return Kind.tables(table)
        .where(all -> all.size() <= most, "A linkage has at most " + most + " of these.")
        .ranging("up to " + most + " tables");
  }
}
