package org.polhode.stage.orbit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Points;
import org.polhode.system.orbit.Conic;
import org.polhode.system.orbit.Flight;
import org.polhode.system.orbit.StateVector;

/** A stretch of a conic, between two values of its universal anomaly. */
record Arc(Conic conic, double from, double to) {
  private static final int POINTS = 192;

  /** What has been flown of a leg by a time, or its first lap. */
  static Arc flown(Flight.Leg leg, double time) {
    Conic conic = leg.conic();
    double span = Math.max(0, Math.min(time, leg.to()) - leg.from());
    return new Arc(conic, 0, conic.universalAnomaly(Math.min(span, conic.period())));
  }

  /** From a conic's start, for one lap, or until it meets the ground or passes a radius. */
  static Arc ahead(Conic conic, double ground, double far) {
    // A hair lower, so that a craft which starts on the ground can leave it.
    double end = Math.min(conic.period(), conic.timeToFall(ground * (1 - 1e-12)));
    double last = Double.isFinite(end) ? conic.universalAnomaly(end) : Double.POSITIVE_INFINITY;
    if (conic.apogee() <= far) {
      return new Arc(conic, 0, last);
    }
    double chi =
        1e-3 * Math.min(Math.sqrt(conic.start().radius()), 1 / Math.sqrt(Math.abs(conic.alpha())));
    while (chi < last && conic.at(chi).radius() < far) {
      chi *= 1.05;
    }
    return new Arc(conic, 0, Math.min(chi, last));
  }

  /** All of a conic that lies between the ground and a radius, and is joined to its start. */
  static Arc whole(Conic conic, double ground, double far) {
    Arc ahead = ahead(conic, ground, far);
    if (conic.perigee() >= ground && conic.apogee() <= far) {
      return ahead;
    }
    StateVector back = new StateVector(conic.start().position(), conic.start().velocity().negate());
    return new Arc(conic, -ahead(new Conic(conic.mu(), back), ground, far).to, ahead.to);
  }

  double anomaly(double share) {
    return from + (to - from) * share;
  }

  List<Vector3D> places(int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> conic.at(anomaly((double) i / steps)).position())
        .toList();
  }

  Points in(Framing framing) {
    return in(framing, to);
  }

  /** The same points, cut short at an anomaly, so that a path keeps its shape as it grows. */
  Points in(Framing framing, double end) {
    int passed = end < to ? (int) (POINTS * (end - from) / (to - from)) + 1 : POINTS;
    return Points.of(
        passed + 1,
        i -> framing.inScene(conic.at(i < passed ? anomaly((double) i / POINTS) : end).position()));
  }
}
