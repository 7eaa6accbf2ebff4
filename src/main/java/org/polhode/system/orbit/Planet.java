package org.polhode.system.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A planet and its pull (Thomson 4.15 and 4.18).
 *
 * @param mu GM, in m³/s²
 * @param exponent n, where the pull is (μ/R²)(R/r)ⁿ
 */
public record Planet(double mu, double radius, double j2, double exponent) {
  /** Whether every path is a conic. */
  public boolean isKeplerian() {
    return j2 == 0 && exponent == 2;
  }

  /** A hair below the surface, so that rounding does not bury a craft that starts on it. */
  double ground() {
    return radius * (1 - 1e-12);
  }

  /** Whether a craft is on the surface, and is neither rising nor fast enough to stay up. */
  boolean holdsDown(StateVector craft) {
    double level = 1e-9;
    return Math.abs(craft.radius() / radius - 1) < 1e-12
        && craft.climb() < level
        && (craft.climb() < -level || craft.speed() < (1 - level) * circularSpeed(radius));
  }

  private double pull(double r) {
    return mu / (r * r) * (exponent == 2 ? 1 : Math.pow(radius / r, exponent - 2));
  }

  /** The speed on a circle, leaving out oblateness. */
  public double circularSpeed(double r) {
    return Math.sqrt(r * pull(r));
  }

  public Vector3D acceleration(Vector3D position) {
    double r = position.getNorm();
    double s = position.getZ() / r;
    double bulge = 1.5 * j2 * mu * Math.pow(radius / (r * r), 2);
    return new Vector3D(
        -(pull(r) + bulge * (1 - 5 * s * s)) / r, position, -2 * bulge * s, Vector3D.PLUS_K);
  }

  /** Of each kilogram. On the surface the central part is −μ/R whatever n is. */
  double energy(StateVector craft) {
    double r = craft.radius();
    double s = craft.position().getZ() / r;
    double log = Math.log(r / radius);
    double climbed = exponent == 1 ? log : Math.expm1((1 - exponent) * log) / (1 - exponent);
    return craft.velocity().getNormSq() / 2
        + (exponent == 2 ? -mu / r : mu / radius * (climbed - 1))
        + mu / r * j2 * Math.pow(radius / r, 2) * (3 * s * s - 1) / 2;
  }

  /** The mean rate of the node, to first order in J₂. It is 0 where there is no node or no lap. */
  double nodeRate(Conic conic) {
    if (!conic.isClosed() || !conic.hasNodes()) {
      return 0;
    }
    return -3
        * Math.PI
        * j2
        * Math.pow(radius / conic.semiLatus(), 2)
        * Math.cos(conic.inclination())
        / conic.period();
  }
}
