package org.polhode.system.turning;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * What acts on one kilogram in a turning frame, whose axes are x south, y east and z up.
 *
 * @param rate Ω, in rad/s
 * @param whirls whether the centrifugal force acts apart from g, as on a turntable
 * @param damping c, in 1/s
 */
public record Field(double rate, double latitude, boolean whirls, double damping) {
  public static final double G = 9.80665;

  /** The direction of a positive Ω. */
  public Vector3D pole() {
    return new Vector3D(-Math.cos(latitude), 0, Math.sin(latitude));
  }

  public Vector3D omega() {
    return pole().scalarMultiply(rate);
  }

  /** Ω sin λ, the rate at which the floor turns about the vertical. */
  public double floorRate() {
    return rate * Math.sin(latitude);
  }

  /** Whether it is a turntable whose axis is upright. */
  public boolean isLevelTable() {
    return whirls && Math.cos(latitude) < 1e-9;
  }

  public Vector3D coriolis(Vector3D velocity) {
    return Vectors.cross(omega(), velocity).scalarMultiply(-2);
  }

  public Vector3D centrifugal(Vector3D position) {
    return whirls ? Vectors.cross(Vectors.cross(omega(), position), omega()) : Vector3D.ZERO;
  }

  Vector3D acceleration(Vector3D position, Vector3D velocity) {
    return Vectors.combine(-G, Vector3D.PLUS_K, 1, coriolis(velocity), -damping, velocity)
        .add(centrifugal(position));
  }

  /** Of gravity and the centrifugal force. The Coriolis force does no work. */
  double potential(Vector3D position) {
    return G * position.getZ() - Vectors.dot(centrifugal(position), position) / 2;
  }

  /** ∫exp(−ct) dt: how far a unit speed carries a particle against the damping. */
  double glide(double time) {
    return damping > 0 ? -Math.expm1(-damping * time) / damping : time;
  }
}
