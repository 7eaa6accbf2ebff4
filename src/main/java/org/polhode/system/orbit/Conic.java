package org.polhode.system.orbit;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.polhode.math.Vectors;

/**
 * The two-body path through a state. Kepler's problem is solved in the universal anomaly χ, with √μ
 * dt = r dχ, so that ellipse, parabola, hyperbola and straight fall are one case:
 *
 * <pre>√μ t = r₀χ + σ₀χ²C(αχ²) + (1 − αr₀)χ³S(αχ²),   α = 1/a,   σ = r·v/√μ.</pre>
 */
public record Conic(double mu, StateVector start) {
  /** An eccentricity or a tilt below this is taken as none. */
  private static final double NONE = 1e-6;

  /** 1/a, which passes smoothly through 0 at the parabola. */
  public double alpha() {
    return 2 / start.radius() - start.velocity().getNormSq() / mu;
  }

  /** Whether it is an ellipse, by more than rounding. */
  public boolean isClosed() {
    return alpha() * start.radius() > 1e-14;
  }

  public boolean isCircle() {
    return eccentricity() < NONE;
  }

  /** p = h²/μ. */
  public double semiLatus() {
    return start.momentum().getNormSq() / mu;
  }

  private Vector3D eccentricityVector() {
    return new Vector3D(1 / mu, Vectors.cross(start.velocity(), start.momentum()), -1, start.up());
  }

  public double eccentricity() {
    return eccentricityVector().getNorm();
  }

  /** A circle has no perigee, and gives the direction of its start. */
  public Vector3D towardPerigee() {
    return isCircle() ? start.up() : Vectors.direction(eccentricityVector());
  }

  /** From the centre. */
  public double perigee() {
    return semiLatus() / (1 + eccentricity());
  }

  /** From the centre; infinite unless it is closed. */
  public double apogee() {
    return isClosed() ? 2 / alpha() - perigee() : Double.POSITIVE_INFINITY;
  }

  /** Infinite unless it is closed. */
  public double period() {
    return isClosed()
        ? 2 * Math.PI / Math.sqrt(mu * Math.pow(alpha(), 3))
        : Double.POSITIVE_INFINITY;
  }

  public double inclination() {
    return Vector3D.angle(start.normal(), Vector3D.PLUS_K);
  }

  public boolean hasNodes() {
    return !start.isVertical() && Math.sin(inclination()) > NONE;
  }

  /** The direction of the ascending node, or X if it has none. */
  public Vector3D towardNode() {
    return hasNodes()
        ? Vectors.direction(Vectors.cross(Vector3D.PLUS_K, start.normal()))
        : Vector3D.PLUS_I;
  }

  /** θ, the angle from perigee to a direction in its plane, from −π to π. */
  public double anomalyOf(Vector3D direction) {
    Vector3D perigee = towardPerigee();
    return Math.atan2(
        Vectors.dot(Vectors.cross(perigee, direction), start.normal()),
        Vectors.dot(perigee, direction));
  }

  private double sigma() {
    return Vectors.dot(start.position(), start.velocity()) / Math.sqrt(mu);
  }

  /** The state so long after the start, or before it. */
  public StateVector after(double time) {
    return at(universalAnomaly(isClosed() ? Math.IEEEremainder(time, period()) : time));
  }

  /** The state at χ from the start. Equal steps of χ draw any conic smoothly. */
  public StateVector at(double chi) {
    double r0 = start.radius();
    double z = alpha() * chi * chi;
    double u2 = chi * chi * stumpffC(z);
    double u1 = chi * (1 - z * stumpffS(z));
    double root = Math.sqrt(mu);
    Vector3D position =
        new Vector3D(
            1 - u2 / r0, start.position(), (r0 * u1 + sigma() * u2) / root, start.velocity());
    double r = position.getNorm();
    return new StateVector(
        position,
        new Vector3D(
            -root * u1 / (r * r0),
            start.position(),
            (r0 * (1 - alpha() * u2) + sigma() * u1) / r,
            start.velocity()));
  }

  /** The time from the start to χ. */
  public double timeAt(double chi) {
    double r0 = start.radius();
    double z = alpha() * chi * chi;
    return chi
        * (r0 + chi * (sigma() * stumpffC(z) + (1 - alpha() * r0) * chi * stumpffS(z)))
        / Math.sqrt(mu);
  }

  /** χ at a time from the start. Time only grows with χ, so doubling brackets it. */
  public double universalAnomaly(double time) {
    double scaled = Math.sqrt(mu) * Math.abs(time);
    double size = Math.min(scaled / start.radius(), Math.cbrt(6 * scaled));
    double far = Math.copySign(Math.min(size, 1 / Math.sqrt(Math.abs(alpha()))), time);
    if (far == 0) {
      return 0;
    }
    double near = 0;
    while (timeAt(far) / time < 1) {
      near = far;
      far *= 2;
    }
    return new BrentSolver(2e-16, 0, 0)
        .solve(1000, chi -> timeAt(chi) / time - 1, Math.min(near, far), Math.max(near, far));
  }

  /** The time since perigee, negative before it, where the radius is r and r·v/√μ is σ. */
  private double sincePerigee(double r, double sigma) {
    double alpha = alpha();
    double root = Math.sqrt(Math.abs(alpha));
    double e = eccentricity();
    double chi = sigma;
    if (alpha != 0) {
      chi =
          (alpha > 0 ? Math.atan2(sigma * root, 1 - alpha * r) : FastMath.asinh(sigma * root / e))
              / root;
    }
    return chi * (perigee() + e * chi * chi * stumpffS(alpha * chi * chi)) / Math.sqrt(mu);
  }

  /** The time since the nearest perigee, which is negative on the way down. */
  public double sincePerigee() {
    return sincePerigee(start.radius(), sigma());
  }

  /** How long until it comes down to a radius: 0 if it is there already, infinite if never. */
  public double timeToFall(double radius) {
    if (start.radius() <= radius) {
      return 0;
    }
    if (perigee() >= radius) {
      return Double.POSITIVE_INFINITY;
    }
    double sigma = -Math.sqrt(Math.max(0, radius * (2 - alpha() * radius) - semiLatus()));
    double now = sincePerigee();
    return Math.max(0, sincePerigee(radius, sigma) - now + (now > 0 ? period() : 0));
  }

  private static double stumpffC(double z) {
    if (z == 0) {
      return 0.5;
    }
    double half = Math.sqrt(Math.abs(z)) / 2;
    double ratio = (z > 0 ? Math.sin(half) : Math.sinh(half)) / half;
    return ratio * ratio / 2;
  }

  private static double stumpffS(double z) {
    if (Math.abs(z) < 1) {
      double sum = 1;
      for (int k = 19; k > 3; k -= 2) {
        sum = 1 - z * sum / (k * (k - 1));
      }
      return sum / 6;
    }
    double root = Math.sqrt(Math.abs(z));
    return (root - (z > 0 ? Math.sin(root) : Math.sinh(root))) / (z * root);
  }
}
