package org.polhode.system.orbit;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;
import org.polhode.math.Vectors;

/**
 * Lambert's problem: the conics that join two places in a given time, going one way round a normal.
 * It is solved in Lancaster and Blanchard's x, where x² = 1 − s/2a and s is half the perimeter of
 * the triangle of the two places and the centre. That form has no singularity at 180°.
 */
final class Lambert {
  /** How near x may come to ±1, where an ellipse takes for ever. */
  private static final double EDGE = 1 - 1e-13;

  /** A hyperbola of this x is as good as a straight line. */
  private static final double STRAIGHT = 1e7;

  private final double mu;
  private final Vector3D from;
  private final Vector3D to;
  private final Vector3D normal;
  private final double angle;
  private final double chord;
  private final double half;
  private final double lambda;

  /** The two places must differ, and lie in the plane across {@code normal}. */
  Lambert(double mu, Vector3D from, Vector3D to, Vector3D normal) {
    this.mu = mu;
    this.from = from;
    this.to = to;
    this.normal = normal;
    double turn = Math.atan2(from.crossProduct(to).dotProduct(normal), from.dotProduct(to));
    angle = turn < 0 ? turn + 2 * Math.PI : turn;
    chord = from.distance(to);
    half = (from.getNorm() + to.getNorm() + chord) / 2;
    lambda = Math.sqrt(from.getNorm() * to.getNorm()) * Math.cos(angle / 2) / half;
  }

  /** The starting velocities: one with no whole laps, and otherwise two or none. */
  List<Vector3D> velocities(double time, int laps) {
    double wanted = time * Math.sqrt(2 * mu / Math.pow(half, 3));
    if (laps == 0) {
      return between(-EDGE, STRAIGHT, wanted, 0).toList();
    }
    double quickest =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(x -> scaledTime(x, laps)),
                GoalType.MINIMIZE,
                new SearchInterval(-EDGE, EDGE))
            .getPoint();
    return Stream.concat(
            between(-EDGE, quickest, wanted, laps), between(quickest, EDGE, wanted, laps))
        .toList();
  }

  private Stream<Vector3D> between(double low, double high, double wanted, int laps) {
    if (!((scaledTime(low, laps) - wanted) * (scaledTime(high, laps) - wanted) < 0)) {
      return Stream.empty();
    }
    return Stream.of(
        velocity(
            new BrentSolver(2e-16, 1e-16, 0)
                .solve(1000, x -> scaledTime(x, laps) - wanted, low, high)));
  }

  private double y(double x) {
    return Math.sqrt(chord / half + lambda * lambda * x * x);
  }

  /** The time of flight times √(2μ/s³). */
  private double scaledTime(double x, int laps) {
    double y = y(x);
    double eta = y - lambda * x;
    if (laps == 0 && Math.abs(x - 1) < 0.05) {
      // Near the parabola the closed form cancels, and Battin's series takes over.
      double argument = (1 - lambda - x * eta) / 2;
      double sum = 1;
      for (int k = 20; k >= 0; k--) {
        sum = 1 + sum * argument * (3 + k) / (2.5 + k);
      }
      return 2 * eta * (eta * eta * sum / 3 + lambda);
    }
    double bound = 1 - x * x;
    double root = Math.sqrt(Math.abs(bound));
    double psi =
        bound > 0 ? Math.atan2(eta * root, x * y + lambda * bound) : FastMath.asinh(eta * root);
    return ((psi + laps * Math.PI) / root - x + lambda * y) / bound;
  }

  private Vector3D velocity(double x) {
    double y = y(x);
    double r = from.getNorm();
    double size = Math.sqrt(mu * half / 2) / r;
    double rho = (r - to.getNorm()) / chord;
    double sigma = 2 * Math.sqrt(r * to.getNorm()) * Math.sin(angle / 2) / chord;
    Vector3D up = Vectors.direction(from);
    return new Vector3D(
        size * (lambda * y - x - rho * (lambda * y + x)),
        up,
        size * sigma * (y + lambda * x),
        Vectors.cross(normal, up));
  }
}
