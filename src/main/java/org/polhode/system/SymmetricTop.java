package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Attitude;

/**
 * The theory of a symmetric top with its centre of mass on its axis (Thomson 5.13, 5.14).
 *
 * @param transverse A, and {@code axial} C, about the pivot
 * @param torque the weight times its arm
 */
record SymmetricTop(double transverse, double axial, double torque) {

  private static final double ROUNDING = 1e-14;

  static Optional<SymmetricTop> of(Inertia inertia, Vector3D centre, double weight) {
    boolean symmetric =
        inertia.isDiagonal()
            && Math.abs(inertia.moment(0) - inertia.moment(1)) <= ROUNDING * inertia.moment(0)
            && centre.getX() == 0
            && centre.getY() == 0;
    return symmetric
        ? Optional.of(
            new SymmetricTop(inertia.moment(0), inertia.moment(2), weight * centre.getZ()))
        : Optional.empty();
  }

  /** The least spin at which it can stand upright. */
  double sleepingSpin() {
    return 2 * Math.sqrt(transverse * Math.max(0, torque)) / axial;
  }

  /**
   * The rates of steady precession at a tilt, the slow one first. A level axis has no fast one, and
   * a top with too little spin has neither.
   */
  List<Double> steadyRates(double spin, double tilt) {
    double momentum = axial * spin;
    double cosine = Math.abs(Math.cos(tilt)) < ROUNDING ? 0 : Math.cos(tilt);
    double root =
        Math.copySign(Math.sqrt(momentum * momentum - 4 * transverse * torque * cosine), momentum);
    return Stream.of(2 * torque / (momentum + root), (momentum + root) / (2 * transverse * cosine))
        .filter(Double::isFinite)
        .map(rate -> rate == 0 ? 0 : rate)
        .toList();
  }

  /** The cubic u̇² = f(u) of a start, where u = cos θ. */
  Cubic cubic(Attitude attitude, Vector3D omega) {
    Vector3D up = attitude.toBody(Vector3D.PLUS_K);
    double across = omega.getX() * omega.getX() + omega.getY() * omega.getY();
    double beta = 2 * torque / transverse;
    double spin = axial * omega.getZ() / transverse;
    return new Cubic(
        across + beta * up.getZ(),
        beta,
        omega.getX() * up.getX() + omega.getY() * up.getY() + spin * up.getZ(),
        spin,
        up.getZ());
  }

  /** f(u) = (α − βu)(1 − u²) − (γ − Nu)², and the u of the start. */
  record Cubic(double alpha, double beta, double gamma, double spin, double start) {
    double at(double u) {
      return (alpha - beta * u) * (1 - u * u) - (gamma - spin * u) * (gamma - spin * u);
    }

    /** Where f is greatest between the two roots that bound the motion. */
    private double peak() {
      double half = alpha + spin * spin;
      double constant = 2 * gamma * spin - beta;
      double u = constant / (half + Math.sqrt(Math.max(0, half * half - 3 * beta * constant)));
      return Double.isFinite(u) ? Math.max(-1, Math.min(1, u)) : start;
    }

    /** The root towards u = −1 or 1. */
    double root(int side) {
      double u = unrounded(side);
      return 1 - Math.abs(u) < ROUNDING ? Math.signum(u) : u;
    }

    private double unrounded(int side) {
      double peak = peak();
      if (at(peak) <= 0 || peak == side) {
        return peak;
      }
      // The vertical can be a root of f that the top has too little energy to reach.
      double end = alpha < beta * side ? alpha / beta : side;
      return at(end) >= 0
          ? end
          : new BrentSolver(1e-16, 1e-16, 0)
              .solve(500, this::at, Math.min(peak, end), Math.max(peak, end));
    }
  }
}
