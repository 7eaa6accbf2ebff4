package org.polhode.system.acrobat;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.system.kit.Move;

/**
 * A diver's masses: a symmetric trunk, and a uniform rod that swings in its yz plane about a
 * shoulder on its axis. The rod is α from overhead, towards y. With k, b and the moments A and C
 * that the whole has at α = π, about the common centre of mass,
 *
 * <pre>Ixx = A + 2b(1 + cos α),   Iyy = Ixx − k sin²α,   Izz = C + k sin²α,
 * Iyz = −(k cos α + b) sin α,   L = Iω − (k + b cos α) α̇ x.</pre>
 */
public final class Physique {
  /** The arm's length, in m. */
  public static final double ARM = 0.7;

  /** The shoulder's height above the centre of the rest, in m. */
  public static final double SHOULDER = 0.45;

  /** The mass of all but that arm, in kg. */
  private static final double REST = 65;

  private final double across;
  private final double axial;
  private final double share;

  /** k, the arm's moment about its shoulder, with the trunk free to recoil. */
  private final double swing;

  /** b, which couples the arm to the trunk through the shoulder's height. */
  private final double lever;

  Physique(double across, double axial, double armMass) {
    this.across = across;
    this.axial = axial;
    share = armMass / (armMass + REST);
    swing = armMass * ARM * ARM / 12 + share * REST * ARM * ARM / 4;
    lever = share * REST * SHOULDER * ARM / 2;
  }

  /** The trunk's own moment across its axis. */
  double trunk() {
    return across - swing - share * REST * SHOULDER * SHOULDER + 2 * lever;
  }

  /** The centre of mass, from the trunk's. */
  Vector3D centre(double arm) {
    return new Vector3D(0, ARM / 2 * Math.sin(arm), SHOULDER + ARM / 2 * Math.cos(arm))
        .scalarMultiply(share);
  }

  /** Ixx, Iyy and Izz. */
  Vector3D moments(double arm) {
    double xx = across + 2 * lever * (1 + Math.cos(arm));
    double out = swing * Math.pow(Math.sin(arm), 2);
    return new Vector3D(xx, xx - out, axial + out);
  }

  private double coupling(Move arm) {
    return swing + lever * Math.cos(arm.angle());
  }

  /** ω, from L, both in the trunk's axes. */
  Vector3D omega(Vector3D momentum, Move arm) {
    Vector3D moments = moments(arm.angle());
    double yz = -(swing * Math.cos(arm.angle()) + lever) * Math.sin(arm.angle());
    double determinant = moments.getY() * moments.getZ() - yz * yz;
    return new Vector3D(
        (momentum.getX() + coupling(arm) * arm.rate()) / moments.getX(),
        (moments.getZ() * momentum.getY() - yz * momentum.getZ()) / determinant,
        (moments.getY() * momentum.getZ() - yz * momentum.getY()) / determinant);
  }

  double energy(Vector3D momentum, Vector3D omega, Move arm) {
    double armMomentum = swing * arm.rate() - coupling(arm) * omega.getX();
    return (momentum.dotProduct(omega) + armMomentum * arm.rate()) / 2;
  }

  /** The shoulder's torque, from Lagrange's equation for α. */
  double torque(Vector3D momentum, Vector3D omega, Move arm) {
    double sin = Math.sin(arm.angle());
    double cos = Math.cos(arm.angle());
    double x = omega.getX();
    double y = omega.getY();
    double z = omega.getZ();
    double quickening =
        (momentum.crossProduct(omega).getX()
                + coupling(arm) * arm.acceleration()
                + lever * sin * arm.rate() * (2 * x - arm.rate()))
            / moments(arm.angle()).getX();
    double centrifugal =
        swing * sin * cos * (z * z - y * y)
            - lever * sin * (x * x + y * y)
            - (swing * (cos * cos - sin * sin) + lever * cos) * y * z;
    return swing * arm.acceleration() - coupling(arm) * quickening - centrifugal;
  }
}
