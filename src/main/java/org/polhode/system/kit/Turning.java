package org.polhode.system.kit;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Mechanism;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * The first seven variables of a spacecraft.
 *
 * @param spin ω or L, in body axes, as the mechanism chooses
 */
public record Turning(Vector3D spin, Attitude attitude) {
  /** The index of the first variable that is the mechanism's own. */
  public static final int OWN = 7;

  /** The typical size to give an integral that nothing depends on, so that it sets no step. */
  public static final double CARRIED = 1e12;

  public static Turning of(double[] v) {
    return new Turning(Vectors.read(v, 0), Attitude.normalised(v[3], v[4], v[5], v[6]));
  }

  public double[] followedBy(double... own) {
    double[] variables = new double[OWN + own.length];
    put(variables, spin, attitude);
    System.arraycopy(own, 0, variables, OWN, own.length);
    return variables;
  }

  /** Fills in their rates, given that of the spin and the body's ω. */
  public void derive(double[] rates, Vector3D change, Vector3D omega) {
    put(rates, change, attitude.rate(omega));
  }

  private static void put(double[] into, Vector3D spin, Attitude e) {
    System.arraycopy(
        new double[] {spin.getX(), spin.getY(), spin.getZ(), e.w(), e.x(), e.y(), e.z()},
        0,
        into,
        0,
        OWN);
  }

  /** Typical magnitudes of all the variables. */
  public static List<Double> sizes(double spin, Double... own) {
    return Stream.concat(Stream.of(spin, spin, spin, 1.0, 1.0, 1.0, 1.0), Stream.of(own)).toList();
  }

  /** ω̇ by Euler's equations. */
  public static Vector3D acceleration(Inertia inertia, Vector3D omega, Vector3D torque) {
    return inertia.angularVelocity(Vectors.cross(inertia.momentum(omega), omega).add(torque));
  }

  /** The direction at an angle from z towards x. Round-off on an axis would seed a wobble. */
  public static Vector3D tilted(double angle) {
    return new Vector3D(Math.sin(angle), 0, Math.sin(Math.PI / 2 - angle));
  }

  /** The angle from z to a vector. */
  public static double tilt(Vector3D vector) {
    return Math.atan2(Math.hypot(vector.getX(), vector.getY()), vector.getZ());
  }

  /** A single rigid body whose spin is its ω. */
  public Mechanism.Instant instant(Inertia inertia, Record pose) {
    Vector3D momentum = inertia.momentum(spin);
    return new Mechanism.Instant(
        attitude, spin, attitude.toSpace(momentum), Vectors.dot(momentum, spin) / 2, pose);
  }
}
