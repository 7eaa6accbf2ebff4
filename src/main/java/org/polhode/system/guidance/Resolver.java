package org.polhode.system.guidance;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * The matrix N, which takes a small turn of the platform to the turns of its three gimbals: outer,
 * inner and middle. The vehicle is pitched about the platform's y, and then yawed about its own z.
 */
record Resolver(Vector3D outer, Vector3D inner, Vector3D middle) {
  static Resolver at(double pitch, double yaw) {
    Vector3D level = new Vector3D(Math.cos(pitch), 0, -Math.sin(pitch));
    return new Resolver(
        level.scalarMultiply(1 / Math.cos(yaw)),
        Vector3D.PLUS_J.subtract(Math.tan(yaw), level),
        new Vector3D(Math.sin(pitch), 0, Math.cos(pitch)));
  }

  /** N times a turn. */
  Vector3D resolve(Vector3D turn) {
    return new Vector3D(
        Vectors.dot(outer, turn), Vectors.dot(inner, turn), Vectors.dot(middle, turn));
  }

  /** Nᵀ times the three motors' torques: what reaches the platform. */
  Vector3D transmit(Vector3D motors) {
    return Vectors.combine(motors.getX(), outer, motors.getY(), inner, motors.getZ(), middle);
  }
}
