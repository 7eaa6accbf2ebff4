package org.polhode.system.turning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The keys of a turning frame, and their controls. */
final class TurningKeys {
  static final Unit SPEED = Unit.of("m/s");
  private static final double SHORTEST = 0.01;
  private static final double LONGEST = 1e4;
  private static final double USUAL_LENGTH = 67;

  /** The sine of the tilt that a rod starts from: 3 m in 67. */
  private static final double USUAL_SWING = 3 / USUAL_LENGTH;

  private static final double USUAL_HEIGHT = 100;
  private static final List<String> WAYS = List.of("south", "east", "up");

  private static final Parameter<Double> RATE =
      Parameter.of("frame.rate", "Ω", Kind.number(Unit.RATE, -100, 100), 7.292115e-5)
          .means("How fast the frame turns; the default is the Earth's rate");
  private static final Dial LATITUDE =
      Dial.of("frame.latitude", "λ", "The latitude; a turntable has 90°", "°", 49, -90, 90);
  private static final Parameter<Boolean> CENTRIFUGAL =
      Parameter.of("frame.centrifugal", "Centrifugal force", Kind.FLAG, false)
          .means("Adds the centrifugal force, for a turntable. The Earth's is already part of g");
  private static final Parameter<Double> LENGTH =
      Parameter.of(
              "pendulum.length",
              "ℓ",
              Kind.number(Unit.METRE)
                  .where(
                      length -> length == 0 || (length >= SHORTEST && length <= LONGEST),
                      "It must be from 0.01 to 10000 m, or 0 for a free particle.")
                  .ranging("0, or 0.01 to 10000"),
              USUAL_LENGTH)
          .means("The length of the rod from the origin; 0 sets the particle free");
  private static final Dial DAMPING =
      Dial.of("pendulum.damping", "c", "Drag of air that turns with the frame", "1/s", 0, 0, 1);
  private static final Parameter<Vector3D> POSITION =
      Parameter.of(
              "start.position",
              "Position",
              Kind.vector(Unit.METRE)
                  .where(r -> r.getNorm() <= 1e6, "It must be within 1000 km of the origin."))
          .means("Where it starts: south, east and up. A rod takes only the direction")
          .byDefault("3 m south on a rod of 67 m, and in proportion; 100 m up if free")
          .impliedBy(settings -> Optional.of(start(settings).position()));
  private static final Parameter<Vector3D> VELOCITY =
      Parameter.of(
              "start.velocity",
              "Velocity",
              Kind.vector(SPEED).where(v -> v.getNorm() <= 1e4, "It must be at most 10 km/s."),
              Vector3D.ZERO)
          .means("Its starting velocity in the frame. A rod takes only the part across itself");

  static final List<Parameter<?>> ALL =
      List.of(RATE, LATITUDE.key(), CENTRIFUGAL, LENGTH, DAMPING.key(), POSITION, VELOCITY);

  static final List<Control.Group> CONTROLS =
      List.of(
          new Control.Group(
              "Frame",
              List.of(
                  Control.Slider.of(
                      RATE,
                      "Ω",
                      Meaning.OMEGA,
                      Control.Scale.linear(
                              Unit.RATE, settings -> about(settings.get(CENTRIFUGAL) ? 6 : 1e-3))
                          .limited(settings -> new Control.Limit(about(100), ""))),
                  LATITUDE.slider(),
                  Control.Toggle.of(CENTRIFUGAL))),
          new Control.Group("Rod and air", List.of(lengthSlider(), DAMPING.slider())),
          new Control.Group(
              "Start: x south, y east, z up",
              Stream.concat(
                      Stream.of(0, 1, 2).map(TurningKeys::positionSlider),
                      Stream.of(0, 1, 2).map(TurningKeys::velocitySlider))
                  .toList()));

  private TurningKeys() {}

  static Field field(Settings settings) {
    return new Field(
        settings.get(RATE), LATITUDE.in(settings), settings.get(CENTRIFUGAL), DAMPING.in(settings));
  }

  static Start start(Settings settings) {
    double length = settings.get(LENGTH);
    Vector3D usual =
        length == 0
            ? new Vector3D(0, 0, USUAL_HEIGHT)
            : new Vector3D(USUAL_SWING, 0, -Math.sqrt(1 - USUAL_SWING * USUAL_SWING));
    return Start.of(length, settings.find(POSITION).orElse(usual), settings.get(VELOCITY));
  }

  private static Control.Range about(double size) {
    return new Control.Range(-size, size);
  }

  private static Control lengthSlider() {
    return new Control.Slider(
            "ℓ",
            LENGTH.meaning(),
            Meaning.NEUTRAL,
            Control.Scale.linear(
                    Unit.METRE,
                    settings -> new Control.Range(0, settings.get(CENTRIFUGAL) ? 3 : 100))
                .limited(settings -> new Control.Limit(new Control.Range(0, LONGEST), "")),
            settings -> settings.get(LENGTH),
            (settings, value) -> {
              double length = value < SHORTEST ? 0 : value;
              // A bob's start is underground for a free particle, and a shot's is absurd for a bob.
              boolean alike = (length == 0) == start(settings).isFree();
              return (alike ? settings : settings.without(List.of(POSITION, VELOCITY)))
                  .with(LENGTH, length);
            })
        .setting(LENGTH, 0);
  }

  private static Control positionSlider(int axis) {
    Function<Settings, Control.Range> travel =
        settings -> {
          double reach = settings.get(CENTRIFUGAL) ? 2 : 2000;
          return start(settings).isFree()
              ? new Control.Range(axis == 2 ? 0 : -reach, reach)
              : about(settings.get(LENGTH));
        };
    return new Control.Slider(
            "xyz".substring(axis, axis + 1),
            "How far " + WAYS.get(axis) + " of the origin it starts",
            Meaning.axis(axis),
            Control.Scale.linear(Unit.METRE, travel)
                .limited(
                    settings ->
                        start(settings).isFree()
                            ? new Control.Limit(about(5e5), "")
                            : new Control.Limit(travel.apply(settings), "The rod is no longer.")),
            settings -> Vectors.get(start(settings).position(), axis),
            (settings, value) -> settings.with(POSITION, moved(start(settings), axis, value)))
        .setting(POSITION, axis);
  }

  /** With one coordinate set. On a rod, the other two give way in proportion. */
  private static Vector3D moved(Start start, int axis, double value) {
    Vector3D others = Vectors.with(start.position(), axis, 0);
    if (!start.isFree()) {
      Vector3D spare = axis == 2 ? Vector3D.PLUS_I : Vector3D.MINUS_K;
      others =
          (others.getNormInf() > 0 ? Vectors.direction(others) : spare)
              .scalarMultiply(Math.sqrt(Math.max(0, Math.pow(start.length(), 2) - value * value)));
    }
    return Vectors.with(others, axis, value);
  }

  private static Control velocitySlider(int axis) {
    Function<Settings, Control.Range> travel =
        settings ->
            start(settings).isFree()
                ? about(settings.get(CENTRIFUGAL) ? 8 : 700)
                : about(Numerals.roundUp(Math.sqrt(Field.G * settings.get(LENGTH))));
    return new Control.Slider(
            "v" + "xyz".charAt(axis),
            "Its starting speed " + WAYS.get(axis) + "ward",
            Meaning.axis(axis),
            Control.Scale.linear(SPEED, travel)
                .limited(settings -> new Control.Limit(about(5e3), "")),
            settings -> Vectors.get(settings.get(VELOCITY), axis),
            (settings, value) ->
                settings.with(VELOCITY, Vectors.with(settings.get(VELOCITY), axis, value)))
        .setting(VELOCITY, axis);
  }
}
