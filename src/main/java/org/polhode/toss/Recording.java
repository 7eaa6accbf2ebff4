package org.polhode.toss;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** A gyroscope's samples, in order of time and in SI units. Recordings are compared by identity. */
public final class Recording {
  /** The bits of a sample whose x, y and z are all within the sensor's range. */
  static final int WHOLE = 0b111;

  private final double[] times;

  /** By axis, then by sample. */
  private final double[][] rates;

  private final byte[] usable;
  private final boolean exact;
  private final Accelerometer accelerometer;

  /** ∫|ω| dt from the first sample: the clock by which all rotations look alike. */
  private final double[] turned;

  /** What following it is charged to. Recordings that are made from it have the same. */
  private final Ration ration;

  /** Takes the arrays over. Exact values, unlike a sensor's, are never taken for clipped. */
  Recording(double[] times, double[][] rates, boolean exact) {
    this(times, rates, exact, Accelerometer.NONE);
  }

  Recording(double[] times, double[][] rates, boolean exact, Accelerometer accelerometer) {
    this(times, rates, unclipped(rates, exact), exact, accelerometer, Ration.UNLIMITED);
  }

  private Recording(
      double[] times,
      double[][] rates,
      byte[] usable,
      boolean exact,
      Accelerometer accelerometer,
      Ration ration) {
    this.ration = ration;
    this.times = times;
    this.rates = rates;
    this.usable = usable;
    this.exact = exact;
    this.accelerometer = accelerometer;
    turned = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      turned[i] = turned[i - 1] + (times[i] - times[i - 1]) * (speed(i) + speed(i - 1)) / 2;
    }
  }

  private Recording(Recording same, Ration ration) {
    this.ration = ration;
    times = same.times;
    rates = same.rates;
    usable = same.usable;
    exact = same.exact;
    accelerometer = same.accelerometer;
    turned = same.turned;
  }

  private static byte[] unclipped(double[][] rates, boolean exact) {
    byte[] usable = new byte[rates[0].length];
    Arrays.fill(usable, (byte) WHOLE);
    if (!exact) {
      Clipping.clear(rates, usable);
    }
    return usable;
  }

  /** With ω multiplied by a factor. */
  Recording times(double factor) {
    double[][] scaled = new double[3][];
    Arrays.setAll(scaled, axis -> Arrays.stream(rates[axis]).map(rate -> rate * factor).toArray());
    return new Recording(times, scaled, usable, exact, accelerometer, ration);
  }

  /** One sample in every {@code stride}, from one to another. */
  Recording part(int from, int to, int stride) {
    int[] kept = IntStream.iterate(from, i -> i <= to, i -> i + stride).toArray();
    UnaryOperator<double[]> pick = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    byte[] bits = new byte[kept.length];
    for (int i = 0; i < kept.length; i++) {
      bits[i] = usable[kept[i]];
    }
    return new Recording(
        pick.apply(times),
        Arrays.stream(rates).map(pick).toArray(double[][]::new),
        bits,
        exact,
        accelerometer.at(kept),
        ration);
  }

  /** The same samples, to be followed at the cost of a ration. */
  Recording chargedTo(Ration payer) {
    return new Recording(this, payer);
  }

  Ration ration() {
    return ration;
  }

  /** Whether it is a computed motion, and no sensor's. */
  boolean isExact() {
    return exact;
  }

  Accelerometer accelerometer() {
    return accelerometer;
  }

  /** The least |ω| that cannot be a sensor's offset, in rad/s. */
  double slowest() {
    return exact ? Double.MIN_NORMAL : 0.2;
  }

  public int count() {
    return times.length;
  }

  public Window span() {
    return new Window(times[0], times[times.length - 1]);
  }

  public double time(int sample) {
    return times[sample];
  }

  public Vector3D omega(int sample) {
    return new Vector3D(rates[0][sample], rates[1][sample], rates[2][sample]);
  }

  double rate(int sample, int axis) {
    return rates[axis][sample];
  }

  /** |ω|. */
  double speed(int sample) {
    return Math.sqrt(
        rates[0][sample] * rates[0][sample]
            + rates[1][sample] * rates[1][sample]
            + rates[2][sample] * rates[2][sample]);
  }

  /** A bit for each axis that is not clipped. */
  int usable(int sample) {
    return usable[sample];
  }

  boolean isWhole(int sample) {
    return usable[sample] == WHOLE;
  }

  public int clipped() {
    return (int) IntStream.range(0, count()).filter(i -> !isWhole(i)).count();
  }

  /** The angle turned between two samples, in rad. */
  double turn(int from, int to) {
    return Math.abs(turned[to] - turned[from]);
  }

  /** The last sample at or before a time, or else the first. */
  public int before(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The first sample at or after a time, or else the last. */
  public int after(double time) {
    int before = before(time);
    return times[before] >= time ? before : Math.min(before + 1, count() - 1);
  }

  /** ω on a smooth curve through the samples (Catmull–Rom), and held beyond their ends. */
  public Vector3D omegaAt(double time) {
    int i = before(time);
    if (time <= times[i] || i == count() - 1) {
      return omega(i);
    }
    double step = times[i + 1] - times[i];
    double s = (time - times[i]) / step;
    return new Vector3D(
        (1 + 2 * s) * (1 - s) * (1 - s),
        omega(i),
        s * s * (3 - 2 * s),
        omega(i + 1),
        step * s * (1 - s) * (1 - s),
        slope(i),
        step * s * s * (s - 1),
        slope(i + 1));
  }

  /** ω̇, from the samples on either side. */
  Vector3D slope(int sample) {
    int from = Math.max(0, sample - 1);
    int to = Math.min(count() - 1, sample + 1);
    return Vectors.divide(omega(to).subtract(omega(from)), times[to] - times[from]);
  }
}
