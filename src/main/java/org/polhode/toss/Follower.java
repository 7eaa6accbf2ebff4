package org.polhode.toss;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * Runs Euler's equations with drag from one sample to the next:
 *
 * <pre>ω̇₁ = k₁ ω₂ω₃ − c₁ |ω| ω₁,   and likewise about the other principal axes.</pre>
 *
 * <p>At each sample it can be drawn part of the way to what was measured, so that it forgets its
 * start within a given angle. With an endless memory it is the plain solution. A short memory suits
 * a flight with gusts of torque, and leaves a fit no false minimum near the separatrix.
 */
final class Follower {
  /** The longest Runge–Kutta step, in rad. Its error is about a millionth of |ω|. */
  private static final double STEP = 0.25;

  private static final int MOST_STEPS = 200;

  private final Recording recording;
  private final Shape shape;
  private final double memory;
  private final double[] coupling = new double[3];
  private final double[] drag;

  /** In principal axes. */
  private final double[] omega = new double[3];

  /** For each of the sensor's axes, the angle since it was last drawn to a sample. */
  private final double[] blind = new double[3];

  private final double[][] slopes = new double[4][3];
  private int sample;

  /** {@code omega} is in the sensor's axes, {@code drag} is per rad, and {@code memory} in rad. */
  Follower(
      Recording recording, int sample, Shape shape, Vector3D omega, double[] drag, double memory) {
    this.recording = recording;
    this.sample = sample;
    this.shape = shape;
    this.drag = drag;
    this.memory = memory;
    for (int rank = 0; rank < 3; rank++) {
      coupling[rank] = shape.coupling(rank);
      this.omega[rank] = Vectors.dot(shape.axis(rank), omega);
    }
  }

  Follower copy() {
    return new Follower(recording, sample, shape, omega(), drag, memory);
  }

  int sample() {
    return sample;
  }

  Vector3D omega() {
    return Vectors.of(this::rate);
  }

  private double rate(int axis) {
    return omega[0] * shape.axis(0, axis)
        + omega[1] * shape.axis(1, axis)
        + omega[2] * shape.axis(2, axis);
  }

  /** The sample's reading about one of the sensor's axes, less the prediction. */
  double miss(int axis) {
    return recording.rate(sample, axis) - rate(axis);
  }

  double blind(int axis) {
    return blind[axis];
  }

  /** Goes to the next (1) or the previous (−1) sample. */
  void step(int direction) {
    double turn = recording.turn(sample, sample + direction);
    advance(recording.time(sample + direction) - recording.time(sample), turn);
    sample += direction;
    for (int axis = 0; axis < 3; axis++) {
      blind[axis] += turn;
    }
  }

  /** Moves on by a time, in which it turns by about an angle. */
  void advance(double time, double turn) {
    int steps = (int) Math.min(MOST_STEPS, 1 + turn / STEP);
    recording.ration().spend(steps);
    double h = time / steps;
    for (int n = 0; n < steps; n++) {
      // Drag is slight, so one |ω| serves a whole step.
      double speed = Math.sqrt(omega[0] * omega[0] + omega[1] * omega[1] + omega[2] * omega[2]);
      derive(0, slopes[0], speed, slopes[0]);
      derive(h / 2, slopes[0], speed, slopes[1]);
      derive(h / 2, slopes[1], speed, slopes[2]);
      derive(h, slopes[2], speed, slopes[3]);
      for (int i = 0; i < 3; i++) {
        omega[i] += h / 6 * (slopes[0][i] + 2 * (slopes[1][i] + slopes[2][i]) + slopes[3][i]);
      }
    }
  }

  private void derive(double ahead, double[] along, double speed, double[] slope) {
    double a = omega[0] + ahead * along[0];
    double b = omega[1] + ahead * along[1];
    double c = omega[2] + ahead * along[2];
    slope[0] = coupling[0] * b * c - drag[0] * speed * a;
    slope[1] = coupling[1] * c * a - drag[1] * speed * b;
    slope[2] = coupling[2] * a * b - drag[2] * speed * c;
  }

  /** Is drawn towards the sample, along the sensor's axes whose bits are set. */
  void heed(int axes) {
    for (int axis = 0; axis < 3; axis++) {
      if ((axes >> axis & 1) != 0) {
        double pull = miss(axis) * blind[axis] / (blind[axis] + memory);
        for (int rank = 0; rank < 3; rank++) {
          omega[rank] += pull * shape.axis(rank, axis);
        }
        blind[axis] = 0;
      }
    }
  }
}
