package org.polhode.system.guidance;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.polhode.math.Vectors;

/**
 * The platform, its gyros and its motors, with the gimbals at one setting.
 *
 * @param moment J, the platform's
 * @param gyro I, about an output axis
 * @param momentum h, of a rotor
 * @param resolved whether the motors are driven by Nσ, rather than by σ
 */
record ServoLoop(
    double moment,
    double gyro,
    double momentum,
    double damper,
    double gain,
    boolean resolved,
    Resolver gimbals) {

  /** Bφ: how much of the platform's turn lies along each gyro's output axis. */
  static Vector3D alongOutputs(Vector3D turn) {
    return new Vector3D(turn.getY(), -turn.getX(), turn.getY());
  }

  /** Bᵀ times torques about the three output axes: their sum in the platform's axes. */
  private static Vector3D fromOutputs(Vector3D torques) {
    return new Vector3D(-torques.getY(), torques.getX() + torques.getZ(), 0);
  }

  ServoLoop through(Resolver turned) {
    return new ServoLoop(moment, gyro, momentum, damper, gain, resolved, turned);
  }

  double nutation() {
    return momentum / Math.sqrt(moment * gyro);
  }

  /** The motors' torque on the platform. */
  Vector3D servo(Vector3D pickoffs) {
    return gimbals.transmit(resolved ? gimbals.resolve(pickoffs) : pickoffs).scalarMultiply(-gain);
  }

  /** φ̈, under a torque that includes the motors'. */
  Vector3D platformAcceleration(Vector3D torque, Vector3D gyroRates, Vector3D pickoffRates) {
    return Vectors.combine(
        1 / moment,
        torque,
        damper / moment,
        fromOutputs(pickoffRates),
        -momentum / moment,
        gyroRates);
  }

  /** θ̈. */
  Vector3D gyroAcceleration(Vector3D platformRate, Vector3D pickoffRates) {
    return new Vector3D(momentum / gyro, platformRate, -damper / gyro, pickoffRates);
  }

  /** The pickoffs at which the motors cancel a torque, by Cramer's rule; 0 if they give none. */
  Vector3D balance(Vector3D torque) {
    Vector3D x = servo(Vector3D.MINUS_I);
    Vector3D y = servo(Vector3D.MINUS_J);
    Vector3D z = servo(Vector3D.MINUS_K);
    double volume = Vectors.dot(x, Vectors.cross(y, z));
    return volume == 0
        ? Vector3D.ZERO
        : new Vector3D(
            Vectors.dot(torque, Vectors.cross(y, z)) / volume,
            Vectors.dot(torque, Vectors.cross(z, x)) / volume,
            Vectors.dot(torque, Vectors.cross(x, y)) / volume);
  }

  /** Whether any mode grows, from the eigenvalues of the equations for σ, φ̇ and θ̇. */
  boolean isUnstable() {
    // Time is in radians of nutation, and each rate is scaled to match, to balance the matrix.
    double pace = nutation();
    double[] sizes = {1, pace * Math.sqrt(gyro / moment), pace};
    RealMatrix matrix = MatrixUtils.createRealMatrix(9, 9);
    for (int column = 0; column < 9; column++) {
      Vector3D[] state = {Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO};
      state[column / 3] = Vectors.axis(column % 3).scalarMultiply(sizes[column / 3]);
      Vector3D slip = state[2].subtract(alongOutputs(state[1]));
      Vector3D[] rates = {
        slip,
        platformAcceleration(servo(state[0]), state[2], slip),
        gyroAcceleration(state[1], slip)
      };
      for (int row = 0; row < 9; row++) {
        matrix.setEntry(
            row, column, Vectors.get(rates[row / 3], row % 3) / (sizes[row / 3] * pace));
      }
    }
    return Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues())
        .anyMatch(growth -> growth > 1e-9);
  }
}
