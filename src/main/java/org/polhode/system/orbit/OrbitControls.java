package org.polhode.system.orbit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Telling;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Earth;

/** The controls of the start, the planner, the target and the planet. */
final class OrbitControls {
  /** How far ahead a new target is put. */
  private static final double LEAD = Math.toRadians(10);

  /** The geostationary radius, in the Earth's radii, which sliders reach a little beyond. */
  private static final double HIGH = 42_164_000 / Earth.RADIUS;

  private static final Control.Scale HEIGHTS =
      Control.Scale.linear(OrbitKeys.KM, settings -> new Control.Range(0, HIGH * radius(settings)))
          .limited(
              settings ->
                  new Control.Limit(new Control.Range(0, 1e14), "It would be underground."));

  static final List<Control.Group> ALL =
      List.of(
          start(),
          BurnControls.group(),
          planner(),
          target(),
          Dial.group("Planet", List.of(OrbitKeys.J2, OrbitKeys.EXPONENT)));

  private OrbitControls() {}

  private static double radius(Settings settings) {
    return settings.get(OrbitKeys.RADIUS);
  }

  /** The time of a lap of the circle through the start. */
  private static double lap(Settings settings) {
    return 2
        * Math.PI
        * settings.get(OrbitKeys.POSITION).getNorm()
        / OrbitKeys.circularSpeed(settings);
  }

  /** Across the run. */
  static Control.Scale times() {
    return Control.Scale.linear(
            Unit.of("min"),
            settings ->
                new Control.Range(
                    0, settings.find(Telling.DURATION).orElseGet(() -> 10 * lap(settings))))
        .limited(settings -> new Control.Limit(new Control.Range(0, BurnKeys.LATEST), ""));
  }

  private static Control.Scale angles(Function<Settings, Control.Range> span, String reason) {
    return Control.Scale.linear(Unit.DEGREE, span)
        .limited(settings -> new Control.Limit(span.apply(settings), reason));
  }

  private static Control.Slider launch(
      String label,
      String description,
      Control.Scale scale,
      ToDoubleFunction<Departure> read,
      BiFunction<Departure, Double, Departure> write) {
    return new Control.Slider(
        label,
        description,
        Meaning.NEUTRAL,
        scale,
        settings -> read.applyAsDouble(Departure.of(settings)),
        (settings, value) -> write.apply(Departure.of(settings), value).writtenTo(settings));
  }

  private static Settings lifted(Settings settings, Parameter<Vector3D> place, double height) {
    return settings.withData(
        place,
        Vectors.toList(
            Vectors.direction(settings.get(place)).scalarMultiply(radius(settings) + height)));
  }

  private static Control.Group start() {
    return new Control.Group(
        "Start",
        List.of(
            new Control.Slider(
                "Height",
                "The craft's starting height above the ground",
                Meaning.NEUTRAL,
                HEIGHTS,
                settings -> settings.get(OrbitKeys.POSITION).getNorm() - radius(settings),
                (settings, value) -> lifted(settings, OrbitKeys.POSITION, value)),
            launch(
                "Speed",
                "The craft's starting speed",
                Control.Scale.linear(
                        OrbitKeys.SPEED,
                        settings -> new Control.Range(0, 2 * OrbitKeys.circularSpeed(settings)))
                    .limited(
                        settings -> new Control.Limit(new Control.Range(0, BurnKeys.LARGEST), "")),
                Departure::speed,
                Departure::withSpeed),
            launch(
                "Climb",
                "The angle of the starting velocity above the horizontal",
                angles(settings -> new Control.Range(-Math.PI / 2, Math.PI / 2), ""),
                Departure::climb,
                Departure::withClimb),
            launch(
                "Incl.",
                "The inclination of the starting orbit to the equator",
                angles(
                    settings -> Departure.of(settings).inclinations(),
                    "It cannot be less than the latitude of the start."),
                Departure::inclination,
                Departure::withInclination),
            new Control.Buttons(
                "Make it",
                "Choose a special start",
                List.of(
                    new Control.Button(
                        "Circular",
                        "Start level, at circular speed",
                        (settings, time) -> level(settings, 1)),
                    new Control.Button(
                        "Escape",
                        "Start level, at √2 of circular speed",
                        (settings, time) -> level(settings, Math.sqrt(2)))))));
  }

  private static Settings level(Settings settings, double share) {
    return Departure.of(settings)
        .withClimb(0)
        .withSpeed(share * OrbitKeys.circularSpeed(settings))
        .writtenTo(settings);
  }

  private static Control.Group planner() {
    return new Control.Group(
        "Planner",
        List.of(
            new Control.Choice(
                "Plan",
                "What the planner is to find",
                List.of("Nothing", "Hohmann", "Meeting"),
                settings -> settings.has(Planner.RADIUS) ? 1 : settings.has(Planner.MEET) ? 2 : 0,
                (settings, choice) ->
                    switch (choice) {
                      case 1 -> transfer(settings, goal(settings));
                      case 2 -> meeting(settings, meetingTime(settings));
                      default -> settings.without(Planner.KEYS);
                    }),
            new Control.Slider(
                    "Radius",
                    Planner.RADIUS.meaning(),
                    Meaning.NEUTRAL,
                    Control.Scale.linear(
                        OrbitKeys.KM,
                        settings ->
                            new Control.Range(radius(settings), (1 + HIGH) * radius(settings))),
                    OrbitControls::goal,
                    OrbitControls::transfer)
                .setting(Planner.RADIUS, 0),
            new Control.Slider(
                    "Meet at",
                    Planner.MEET.meaning(),
                    Meaning.NEUTRAL,
                    times(),
                    OrbitControls::meetingTime,
                    OrbitControls::meeting)
                .setting(Planner.MEET, 0),
            Control.Slider.of(Planner.START, "Leave at", Meaning.NEUTRAL, times()),
            new Control.Toggle(
                Planner.MATCH.label(),
                Planner.MATCH.meaning(),
                settings -> settings.get(Planner.MATCH),
                (settings, on) -> settings.with(Planner.MATCH, on)),
            new Control.Buttons(
                "Burns",
                "What to do with the planned burns",
                List.of(
                    new Control.Button(
                        "Keep",
                        "List the planned burns, so that they stay as they are",
                        (settings, time) ->
                            Planner.listing(settings, Planner.allBurns(settings)))))));
  }

  private static double goal(Settings settings) {
    return settings.find(Planner.RADIUS).orElse(HIGH * radius(settings));
  }

  private static double meetingTime(Settings settings) {
    return settings
        .find(Planner.MEET)
        .orElseGet(() -> Planner.leaving(settings) + 0.9 * lap(settings));
  }

  private static Settings transfer(Settings settings, double radius) {
    return settings.without(List.of(Planner.MEET)).withData(Planner.RADIUS, radius);
  }

  private static Settings meeting(Settings settings, double time) {
    return targeted(settings).without(List.of(Planner.RADIUS)).withData(Planner.MEET, time);
  }

  private static Control.Group target() {
    return new Control.Group(
        "Target",
        List.of(
            new Control.Toggle(
                "A second craft",
                "Whether there is a target",
                settings -> settings.has(OrbitKeys.TARGET),
                (settings, on) ->
                    on
                        ? targeted(settings)
                        : settings.without(
                            List.of(OrbitKeys.TARGET, OrbitKeys.TARGET_VELOCITY, Planner.MEET))),
            new Control.Slider(
                "Lead",
                "How far ahead of the craft the target starts",
                Meaning.OMEGA,
                angles(settings -> new Control.Range(-Math.PI, Math.PI), ""),
                settings -> lead(targeted(settings)),
                (settings, value) -> leading(targeted(settings), value)),
            new Control.Slider(
                "Altitude",
                "The target's starting height above the ground",
                Meaning.OMEGA,
                HEIGHTS,
                settings -> targeted(settings).get(OrbitKeys.TARGET).getNorm() - radius(settings),
                (settings, value) -> lifted(targeted(settings), OrbitKeys.TARGET, value))));
  }

  /** With a target, which is put a little ahead if there is none. */
  private static Settings targeted(Settings settings) {
    return settings.has(OrbitKeys.TARGET)
        ? settings
        : leading(settings.with(OrbitKeys.TARGET, settings.get(OrbitKeys.POSITION)), LEAD);
  }

  private static double lead(Settings settings) {
    StateVector craft = OrbitKeys.start(settings);
    Vector3D target = settings.get(OrbitKeys.TARGET);
    return Math.atan2(target.dotProduct(craft.ahead()), target.dotProduct(craft.up()));
  }

  /** Turns the target's whole orbit about the craft's normal. */
  private static Settings leading(Settings settings, double angle) {
    Attitude turn = Attitude.about(OrbitKeys.start(settings).normal(), angle - lead(settings));
    Settings moved = settings.with(OrbitKeys.TARGET, turn.toSpace(settings.get(OrbitKeys.TARGET)));
    return settings
        .find(OrbitKeys.TARGET_VELOCITY)
        .map(velocity -> moved.with(OrbitKeys.TARGET_VELOCITY, turn.toSpace(velocity)))
        .orElse(moved);
  }
}
