package org.polhode.system.flexible;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A uniform free beam whose tail swivels. With x forward from its middle, it lies N(x)·u to one
 * side, where u holds the drift, pitch θ, bending q and swivel δ, and N = (1, x, φ, min(x − hinge,
 * 0)).
 */
public record Beam(double length, double mass, double hinge) {
  /** The indices of u. */
  static final int PITCH = 1;

  static final int BEND = 2;
  static final int SWIVEL = 3;

  /** kL for the first mode: the least root of cos kL cosh kL = 1. */
  private static final double ROOT = 4.730040744862704;

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  /** φ, which is 2 at each end and has a mean square of 1. */
  public double mode(double x) {
    double kx = ROOT * x / length;
    return Math.cos(kx) / Math.cos(ROOT / 2) + Math.cosh(kx) / Math.cosh(ROOT / 2);
  }

  /** φ′. */
  public double slope(double x) {
    double kx = ROOT * x / length;
    return ROOT
        / length
        * (Math.sinh(kx) / Math.cosh(ROOT / 2) - Math.sin(kx) / Math.cos(ROOT / 2));
  }

  /** ω₁, for a stiffness EI and no thrust. */
  double bendingRate(double stiffness) {
    return ROOT * ROOT * Math.sqrt(stiffness / (mass * Math.pow(length, 3)));
  }

  private RealVector shapes(double x) {
    return new ArrayRealVector(new double[] {1, x, mode(x), Math.min(x - hinge, 0)});
  }

  /** N′, just aft of x. */
  private RealVector slopes(double x) {
    return new ArrayRealVector(new double[] {0, 1, slope(x), x <= hinge ? 1 : 0});
  }

  /** M = ∫NNᵀ dm. */
  RealMatrix inertia() {
    return integral(x -> shapes(x).outerProduct(shapes(x)).scalarMultiply(mass / length));
  }

  /**
   * The forces on u for each unit of u and of thrust: from the compression, and from the jet's aim.
   */
  RealMatrix push() {
    return integral(
            x ->
                slopes(x)
                    .outerProduct(slopes(x))
                    .scalarMultiply(0.5 - x / length - (x <= hinge ? 1 : 0)))
        .add(shapes(hinge).outerProduct(slopes(hinge)));
  }

  /** Each side of the hinge is smooth, so Gauss's rule is right to round-off. */
  private RealMatrix integral(DoubleFunction<RealMatrix> density) {
    RealMatrix sum = new Array2DRowRealMatrix(4, 4);
    for (GaussIntegrator rule :
        List.of(RULES.legendre(16, -length / 2, hinge), RULES.legendre(16, hinge, length / 2))) {
      for (int i = 0; i < rule.getNumberOfPoints(); i++) {
        sum = sum.add(density.apply(rule.getPoint(i)).scalarMultiply(rule.getWeight(i)));
      }
    }
    return sum;
  }
}
