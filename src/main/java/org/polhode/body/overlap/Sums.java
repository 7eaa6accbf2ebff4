package org.polhode.body.overlap;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** The integrals of 1, r and rr over matter that is gathered in straight threads. */
public final class Sums {
  /** An offset or a product below this share of its scale is the error of the rays. */
  private static final double NOISE = 1e-5;

  private long threads;
  private double mass;
  private final double[] first = new double[3];
  private final double[][] second = new double[3][3];

  /** Adds a uniform thread, whose mass may be negative. */
  public void add(double weight, Vector3D from, Vector3D to) {
    double[] a = from.toArray();
    double[] b = to.toArray();
    threads++;
    mass += weight;
    for (int i = 0; i < 3; i++) {
      first[i] += weight * (a[i] + b[i]) / 2;
      for (int j = 0; j < 3; j++) {
        second[i][j] +=
            weight * (2 * (a[i] * a[j] + b[i] * b[j]) + (a[i] * b[j] + b[i] * a[j])) / 6;
      }
    }
  }

  public boolean isEmpty() {
    return threads == 0;
  }

  public double mass() {
    return mass;
  }

  /**
   * Corrects a body by these sums, which were taken about {@code origin}. What the rays cannot tell
   * from zero is zero, so that a symmetric body keeps its axes.
   *
   * @param offset its ∫ r dm about the origin
   * @param spread its ∫ rᵢrⱼ dm about the origin, which is changed to that about the new centre
   * @return the new centre
   */
  public Vector3D correct(double bodyMass, Vector3D offset, Vector3D origin, double[][] spread) {
    double total = bodyMass + mass;
    double[] lever = offset.add(new Vector3D(first)).toArray();
    for (int k = 0; k < 9; k++) {
      spread[k / 3][k % 3] += second[k / 3][k % 3] - lever[k / 3] * lever[k % 3] / total;
    }
    for (int k = 0; k < 9; k++) {
      double scale = Math.sqrt(spread[k / 3][k / 3] * spread[k % 3][k % 3]);
      spread[k / 3][k % 3] = cleaned(spread[k / 3][k % 3], scale);
    }
    return Vectors.of(
        i -> Vectors.get(origin, i) + cleaned(lever[i] / total, Math.sqrt(spread[i][i] / total)));
  }

  private static double cleaned(double value, double scale) {
    return Math.abs(value) < NOISE * scale ? 0 : value;
  }
}
