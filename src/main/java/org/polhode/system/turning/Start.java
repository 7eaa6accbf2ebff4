package org.polhode.system.turning;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * How the particle sets out, in the turning frame's axes.
 *
 * @param length of its rod from the origin, or 0 if it is free
 */
public record Start(double length, Vector3D position, Vector3D velocity) {
  /** A rod takes only the direction of the position, and only the velocity across itself. */
  static Start of(double length, Vector3D position, Vector3D velocity) {
    if (length == 0) {
      return new Start(0, position, velocity);
    }
    Vector3D along = position.getNormInf() > 0 ? Vectors.direction(position) : Vector3D.MINUS_K;
    return new Start(
        length,
        along.scalarMultiply(length),
        velocity.subtract(Vectors.dot(velocity, along), along));
  }

  public boolean isFree() {
    return length == 0;
  }

  /** That of a rod's small swings, in rad/s. */
  public double frequency() {
    return Math.sqrt(Field.G / length);
  }

  /** The speed that it would have at the bottom of its swing, or at the ground, with Ω = c = 0. */
  public double topSpeed() {
    return Math.sqrt(velocity.getNormSq() + 2 * Field.G * Math.max(0, position.getZ() + length));
  }

  /** How long a free particle would fly, with Ω = c = 0. */
  public double flightTime() {
    return (velocity.getZ() + Math.sqrt(Math.pow(velocity.getZ(), 2) + 2 * Field.G * height()))
        / Field.G;
  }

  public double height() {
    return Math.max(0, position.getZ());
  }

  /** Its angular momentum about the vertical, for one kilogram. */
  public double circling() {
    return Vectors.cross(position, velocity).getZ();
  }

  /** The least tilt that a rod's energy and angular momentum allow, with Ω = c = 0. */
  double leastTilt() {
    double allowed = -position.getZ() / length;
    double energy = velocity.getNormSq() / 2 + Field.G * position.getZ();
    double barred = 1;
    // The start may itself be a root of this cubic in cos θ, so its ends do not bracket a sign.
    for (int i = 0; i < 60; i++) {
      double u = (allowed + barred) / 2;
      if (2 * (energy + Field.G * length * u) * (1 - u * u) >= Math.pow(circling() / length, 2)) {
        allowed = u;
      } else {
        barred = u;
      }
    }
    return Math.acos(Math.min(1, allowed));
  }
}
