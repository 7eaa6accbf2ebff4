package org.polhode.system.driven;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/**
 * The linear theory of a spin n about a principal axis of moment B, with a steady wheel of momentum
 * h along it. A nudge nods at √((h − (A − B)n)(h − (C − B)n)/AC).
 *
 * @param lower the lesser of (A − B)n and (C − B)n, and {@code upper} the greater
 * @param across AC
 * @param nodding the principal axis of moment A
 * @param nod ω about that axis at the start, and {@code nodChange} its rate
 */
record DualSpin(
    double momentum,
    double lower,
    double upper,
    double across,
    Vector3D nodding,
    double nod,
    double nodChange) {
  /** The most that ω may be off the axis, as a share of itself. */
  private static final double NEAR = 0.1;

  /** Empty unless the spin is near a principal axis, and the wheels' momentum along it. */
  static Optional<DualSpin> of(Inertia inertia, Vector3D omega, Vector3D wheels) {
    int axis = Vectors.dominant(inertia.toPrincipal(omega));
    Vector3D along =
        inertia.axis(axis).scalarMultiply(Math.signum(omega.dotProduct(inertia.axis(axis))));
    double spin = omega.dotProduct(along);
    if (spin == 0
        || omega.crossProduct(along).getNorm() > NEAR * spin
        || wheels.crossProduct(along).getNorm() > 1e-9 * wheels.getNorm()) {
      return Optional.empty();
    }
    double one = inertia.moment((axis + 1) % 3);
    double other = inertia.moment((axis + 2) % 3);
    Vector3D nodding = inertia.axis((axis + 2) % 3);
    double coupling = wheels.dotProduct(along) - (one - inertia.moment(axis)) * spin;
    return Optional.of(
        new DualSpin(
            wheels.dotProduct(along),
            (Math.min(one, other) - inertia.moment(axis)) * spin,
            (Math.max(one, other) - inertia.moment(axis)) * spin,
            one * other,
            nodding,
            omega.dotProduct(nodding),
            coupling * omega.dotProduct(nodding.crossProduct(along)) / other));
  }

  boolean isStable() {
    return momentum > upper || momentum < lower;
  }

  /** ω about the nodding axis, if the spin is stable. */
  double nodAt(double time) {
    double phase = nodRate() * time;
    return nod * Math.cos(phase) + nodChange * Math.sin(phase) / nodRate();
  }

  double nodRate() {
    return Math.sqrt((momentum - lower) * (momentum - upper) / across);
  }
}
