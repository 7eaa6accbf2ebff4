package org.polhode.system.orbit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Earth;

/** The keys of the planet, and of the two craft's starts. */
final class OrbitKeys {
  static final Unit KM = Unit.of("km");
  static final Unit SPEED = Unit.of("m/s");

  static final Parameter<Double> MU =
      Parameter.of("planet.mu", "μ", Kind.number(Unit.of("m³/s²"), 1e-3, 1e22), Earth.MU)
          .means("The planet's mass times the constant of gravitation");
  static final Parameter<Double> RADIUS =
      Parameter.of("planet.radius", "R", Kind.number(Unit.METRE, 1, 1e12), Earth.RADIUS)
          .means("The planet's radius");
  static final Dial J2 =
      Dial.of(
          "planet.j2", "J₂", "The planet's oblateness; the Earth's is 0.00108263", "", 0, 0, 0.1);
  static final Dial EXPONENT =
      Dial.of(
          "planet.exponent",
          "n",
          "The power of the distance by which gravity weakens",
          "",
          2,
          -1,
          5);

  private static final Kind<Vector3D> PLACE =
      Kind.vector(Unit.METRE)
          .where(
              place -> place.getNorm() >= 1e-3 && place.getNorm() <= 1e15,
              "It must be from 1 mm to 1e15 m from the planet's centre.");
  private static final Kind<Vector3D> VELOCITY =
      Kind.vector(SPEED).where(v -> v.getNorm() < 3e8, "It must be slower than light.");

  static final Parameter<Vector3D> POSITION =
      Parameter.of("start.position", "Position", PLACE, new Vector3D(7e6, 0, 0))
          .means("Where the craft starts, from the planet's centre, with Z north");
  static final Parameter<Vector3D> START_VELOCITY =
      Parameter.of("start.velocity", "Velocity", VELOCITY)
          .means("The craft's starting velocity")
          .byDefault("Circular, eastward")
          .impliedBy(settings -> Optional.of(start(settings).velocity()));
  static final Parameter<Vector3D> TARGET =
      Parameter.of("target.position", "Target", PLACE)
          .means("Where a second craft starts, which only coasts")
          .byDefault("No target");
  static final Parameter<Vector3D> TARGET_VELOCITY =
      Parameter.of("target.velocity", "Target’s velocity", VELOCITY)
          .means("The target's starting velocity")
          .byDefault("Circular, the same way round as the craft")
          .impliedBy(settings -> target(settings).map(StateVector::velocity));

  static final List<Parameter<?>> ALL =
      List.of(
          MU, RADIUS, J2.key(), EXPONENT.key(), POSITION, START_VELOCITY, TARGET, TARGET_VELOCITY);

  private OrbitKeys() {}

  static Planet planet(Settings settings) {
    return new Planet(
        settings.get(MU), settings.get(RADIUS), J2.in(settings), EXPONENT.in(settings));
  }

  static StateVector start(Settings settings) {
    StateVector still = new StateVector(settings.get(POSITION), Vector3D.ZERO);
    return still.moving(settings.find(START_VELOCITY).orElseGet(() -> circling(settings, still)));
  }

  /** On the circle through the craft's start. */
  static double circularSpeed(Settings settings) {
    return planet(settings).circularSpeed(settings.get(POSITION).getNorm());
  }

  static Optional<StateVector> target(Settings settings) {
    if (settings.has(TARGET_VELOCITY) && !settings.has(TARGET)) {
      throw new BadInputException(TARGET_VELOCITY.key(), "The target needs target.position too.");
    }
    return settings
        .find(TARGET)
        .map(place -> new StateVector(place, Vectors.cross(start(settings).normal(), place)))
        .map(
            turning ->
                turning.moving(
                    settings.find(TARGET_VELOCITY).orElseGet(() -> circling(settings, turning))));
  }

  private static Vector3D circling(Settings settings, StateVector heading) {
    return heading.ahead().scalarMultiply(planet(settings).circularSpeed(heading.radius()));
  }
}
