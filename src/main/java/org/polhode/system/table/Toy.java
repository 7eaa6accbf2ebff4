package org.polhode.system.table;

import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/**
 * A body whose surface is an ellipsoid, in the axes of that shape, about its centre of mass.
 *
 * @param semiAxes a, b and c in m; c is 0 for a thin disk
 * @param offset α: the shape's centre is αc above the centre of mass, along z
 * @param mass in kg
 */
public record Toy(Look look, Vector3D semiAxes, double offset, double mass, Inertia inertia) {
  /** The sine of the tilt at which a thin disk counts as lying flat. */
  static final double FLAT = Math.sin(Math.toRadians(0.1));

  /** What it is drawn as, and told as. That has no effect on the motion. */
  public enum Look {
    TOP,
    CELT,
    DISK,
    EGG
  }

  /** The centre of the shape. */
  public Vector3D centre() {
    return new Vector3D(0, 0, offset * semiAxes.getZ());
  }

  /** The greatest semi-axis. */
  public double reach() {
    return semiAxes.getNormInf();
  }

  public boolean isThin() {
    return semiAxes.getZ() == 0;
  }

  /** Whether both its shape and its mass are symmetric about z. */
  boolean isSymmetric() {
    return alike(semiAxes.getX(), semiAxes.getY())
        && inertia.isDiagonal()
        && alike(inertia.moment(0), inertia.moment(1));
  }

  /** Whether it is a symmetric ball, which keeps Jellett's integral. */
  public boolean isBall() {
    return isSymmetric() && alike(semiAxes.getX(), semiAxes.getZ());
  }

  private static boolean alike(double one, double other) {
    return Math.abs(one - other) <= 1e-12 * one;
  }

  /** I₁/I₃, of a symmetric one. */
  public double ratio() {
    return inertia.moment(0) / inertia.moment(2);
  }

  /** Bv, with B = diag(a², b², c²). */
  private Vector3D squared(Vector3D v) {
    return new Vector3D(
        semiAxes.getX() * semiAxes.getX() * v.getX(),
        semiAxes.getY() * semiAxes.getY() * v.getY(),
        semiAxes.getZ() * semiAxes.getZ() * v.getZ());
  }

  /** s = √(γ·Bγ), the height of the shape's centre. It is kept above 0 for a disk lying flat. */
  double support(Vector3D up) {
    return Math.max(Math.sqrt(Vectors.dot(up, squared(up))), reach() * FLAT / 100);
  }

  /** r = d − Bγ/s, from the centre of mass to the contact. */
  Vector3D arm(Vector3D up) {
    return centre().subtract(1 / support(up), squared(up));
  }

  /** ṙ = Bγ (γ·Bγ̇)/s³ − Bγ̇/s. */
  Vector3D armRate(Vector3D up, Vector3D upRate) {
    double s = support(up);
    Vector3D change = squared(upRate);
    return squared(up)
        .scalarMultiply(Vectors.dot(up, change) / (s * s * s))
        .subtract(1 / s, change);
  }

  /**
   * The spin at which a symmetric one, sliding with z up (1) or down (−1), gains or loses its
   * stability. At that pole it is a ball of radius ρ = a²/c, so with its centre of mass at height
   * h, n² = mg(ρ − h)(h/ρ)² / (I₁ − I₃h/ρ).
   */
  OptionalDouble criticalSpin(int pole, double gravity) {
    double radius = semiAxes.getX() * semiAxes.getX() / semiAxes.getZ();
    double share = semiAxes.getZ() * (1 - pole * offset) / radius;
    double squared =
        (mass * gravity * radius * (1 - share) * share * share)
            / (inertia.moment(0) - share * inertia.moment(2));
    return isSymmetric() && squared > 0 && Double.isFinite(squared)
        ? OptionalDouble.of(Math.sqrt(squared))
        : OptionalDouble.empty();
  }
}
