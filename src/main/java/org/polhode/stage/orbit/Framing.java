package org.polhode.stage.orbit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.math.Vectors;
import org.polhode.system.orbit.Flight;
import org.polhode.system.orbit.Orbit;
import org.polhode.system.orbit.StateVector;

/**
 * Which part of space fills the view.
 *
 * @param radius of the ball about {@code centre} that holds the run, in m
 * @param close whether that is a hop, seen with its own vertical up and the planet not whole
 */
record Framing(Vector3D centre, double radius, boolean close) {
  /** The radius of that ball in the scene, which leaves room for arrows and labels. */
  static final double FILL = 1.6;

  /** A flight to the ground that fits in so many of the planet's radii is seen close up. */
  private static final double HOP = 0.65;

  /** The same under another law of force, where only a short flight keeps near its conic. */
  private static final double SHORT_HOP = 0.2;

  /** An orbit is shown whole unless it goes so many times further out than the run does. */
  private static final double WHOLE = 8;

  /** How much of a run that is no conic is solved to frame it, in radians at its starting rate. */
  static final double FORESEEN = 100;

  private static final int SAMPLES = 64;

  static Framing of(MechanismMotion motion, double duration) {
    Orbit orbit = (Orbit) motion.mechanism();
    double ground = orbit.planet().radius();
    double impact = orbit.flight().impact();
    if (impact > 0 && Double.isFinite(impact)) {
      List<Vector3D> hop = flown(orbit, impact);
      Framing near = around(hop, true);
      double most = orbit.planet().exponent() == 2 ? HOP : SHORT_HOP;
      if (near.radius > 0 && near.radius < most * ground) {
        return new Framing(near.centre, 1.25 * near.radius, true);
      }
    }
    List<Vector3D> points = new ArrayList<>();
    if (orbit.planet().exponent() == 2) {
      points.addAll(flown(orbit, duration));
      double far = WHOLE * points.stream().mapToDouble(Vector3D::getNorm).max().orElseThrow();
      legs(orbit, duration)
          .map(Flight.Leg::conic)
          .filter(conic -> conic.apogee() < far)
          .forEach(conic -> points.addAll(Arc.ahead(conic, ground, far).places(SAMPLES)));
    } else {
      double span = Math.min(duration, FORESEEN / orbit.scales().slowRate());
      for (int i = 0; i <= 4 * SAMPLES; i++) {
        points.addAll(places(OrbitRig.pose(motion.at(span * i / (4 * SAMPLES)))));
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      points.add(Vectors.axis(axis).scalarMultiply(ground));
      points.add(Vectors.axis(axis).scalarMultiply(-ground));
    }
    Framing all = around(points, false);
    Framing whole =
        new Framing(all.centre, Math.max(all.radius, all.centre.getNorm() + ground), false);
    // Where the orbit itself turns, only the planet's centre stays in the middle of it.
    return orbit.planet().isKeplerian() ? whole : centred(points);
  }

  private static Framing centred(List<Vector3D> points) {
    return new Framing(Vector3D.ZERO, furthest(points, Vector3D.ZERO), false);
  }

  private static Stream<Flight.Leg> legs(Orbit orbit, double until) {
    return Stream.concat(Stream.of(orbit.flight()), orbit.target().stream())
        .flatMap(flight -> flight.legs().stream())
        .filter(leg -> leg.from() <= until);
  }

  private static List<Vector3D> flown(Orbit orbit, double until) {
    double end = Math.min(until, orbit.flight().impact());
    return legs(orbit, end).flatMap(leg -> Arc.flown(leg, end).places(SAMPLES).stream()).toList();
  }

  private static List<Vector3D> places(Orbit.Pose pose) {
    return Stream.concat(Stream.of(pose.craft()), pose.target().stream())
        .map(StateVector::position)
        .toList();
  }

  private static Framing around(List<Vector3D> points, boolean close) {
    Vector3D middle =
        Vectors.of(
            axis -> {
              DoubleSummaryStatistics range =
                  points.stream()
                      .mapToDouble(point -> Vectors.get(point, axis))
                      .summaryStatistics();
              return (range.getMin() + range.getMax()) / 2;
            });
    return new Framing(middle, furthest(points, middle), close);
  }

  private static double furthest(List<Vector3D> points, Vector3D from) {
    return points.stream().mapToDouble(from::distance).max().orElseThrow();
  }

  /** Drawn back as far as is needed to keep both craft in view. */
  Framing holding(Orbit.Pose pose) {
    return new Framing(centre, Math.max(radius, furthest(places(pose), centre)), close);
  }

  /** The same run, with the planet in the middle. */
  Framing aboutPlanet() {
    return new Framing(Vector3D.ZERO, radius + centre.getNorm(), false);
  }

  /** The scene's lengths to a metre. */
  double scale() {
    return FILL / radius;
  }

  /** The centre is taken off first, since a scene's points keep only seven digits. */
  Vector3D inScene(Vector3D place) {
    return place.subtract(centre).scalarMultiply(scale());
  }

  boolean holds(Vector3D place) {
    return place.distance(centre) < 1.1 * radius;
  }

  /** The distance from the planet's centre beyond which nothing is in view. */
  double far() {
    return centre.getNorm() + 1.15 * radius;
  }
}
