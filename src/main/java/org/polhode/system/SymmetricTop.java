package org.polhode.system;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Attitude;
import org.polhode.math.Jacobi;

/**
 * The theory of a symmetric top with its centre of mass on its axis (Thomson 5.13, 5.14).
 *
 * @param transverse A, and {@code axial} C, about the pivot
 * @param torque the weight times its arm
 */
record SymmetricTop(double transverse, double axial, double torque) {

  static Optional<SymmetricTop> of(Inertia inertia, Vector3D centre, double weight) {
    boolean symmetric =
        inertia.isDiagonal()
            && inertia.moment(0) == inertia.moment(1)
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

  /** The slow and the fast rate of steady precession at a tilt, if there are both. */
  Optional<List<Double>> steadyRates(double spin, double tilt) {
    double momentum = axial * spin;
    double root =
        Math.copySign(
            Math.sqrt(momentum * momentum - 4 * transverse * torque * Math.cos(tilt)), momentum);
    List<Double> rates =
        List.of(
            2 * torque / (momentum + root), (momentum + root) / (2 * transverse * Math.cos(tilt)));
    return Optional.of(rates).filter(both -> Math.abs(both.get(0)) + Math.abs(both.get(1)) < 1e3);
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
      double peak = peak();
      if (at(peak) <= 0 || peak == side) {
        return peak;
      }
      return at(side) >= 0
          ? side
          : new BrentSolver(1e-16, 1e-16, 0)
              .solve(500, this::at, Math.min(peak, side), Math.max(peak, side));
    }

    /** The rate of nutation, from u = u₁ + (u₂ − u₁) sn²; f = (u − u₁)(u₂ − u)(c − βu). */
    double nutationRate() {
      double low = root(-1);
      double high = root(1);
      double c = alpha + spin * spin - beta * (low + high);
      double greater = Math.max(c - beta * low, c - beta * high);
      double lesser = Math.max(0, Math.min(c - beta * low, c - beta * high));
      return greater > 0
          ? Math.PI
              * Math.sqrt(greater)
              / (2 * new Jacobi(Math.log(lesser / greater) / 2).quarterPeriod())
          : 0;
    }
  }
}
