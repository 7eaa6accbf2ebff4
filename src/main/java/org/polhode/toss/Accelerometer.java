package org.polhode.toss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.polhode.math.Vectors;
import org.polhode.toss.table.Heading;

/**
 * An accelerometer's readings at the gyroscope's samples, in g, which tell a fall from a turn on a
 * support. At r from the centre of mass, a falling sensor reads only ω̇ × r + ω × (ω × r), which
 * may be several g. A supported one reads 1 g besides.
 */
final class Accelerometer {
  static final Accelerometer NONE = new Accelerometer(List.of());
  static final double GRAVITY = 9.81;

  /** What it says of a stretch. */
  enum Witness {
    FALLING,
    SUPPORTED,
    SILENT
  }

  /** The body is at rest below this share of its greatest |ω|. */
  private static final double REST = 0.05;

  /** No sensor's range is less, in g. */
  private static final double NARROWEST = 1.9;

  private final List<Vector3D> readings;

  /** The size of a component that may be at the end of the range. */
  private final double range;

  private Accelerometer(List<Vector3D> readings) {
    this.readings = readings;
    double peak =
        readings.stream().filter(a -> !a.isNaN()).mapToDouble(Vector3D::getNormInf).max().orElse(0);
    range = Math.max(NARROWEST, 0.98 * peak);
  }

  /**
   * Takes 1 g from the readings at rest, or else from the heading. None if an app has taken gravity
   * out of them, since a fall then reads 1 g and rest reads nothing.
   */
  static Optional<Accelerometer> of(Heading heading, double[][] columns, double[][] rates) {
    List<Vector3D> readings = vectors(columns);
    double[] speeds = vectors(rates).stream().mapToDouble(Vector3D::getNorm).toArray();
    double slow = REST * StatUtils.max(speeds);
    double[] atRest =
        IntStream.range(0, speeds.length)
            .filter(i -> speeds[i] < slow && !readings.get(i).isNaN())
            .mapToDouble(i -> readings.get(i).getNorm())
            .toArray();
    OptionalDouble gravity =
        atRest.length >= FlightFinder.FEWEST ? steady(atRest) : stated(heading, readings);
    return gravity.stream()
        .mapToObj(g -> new Accelerometer(readings.stream().map(a -> Vectors.divide(a, g)).toList()))
        .findFirst();
  }

  private static List<Vector3D> vectors(double[][] axes) {
    return IntStream.range(0, axes[0].length)
        .mapToObj(i -> new Vector3D(axes[0][i], axes[1][i], axes[2][i]))
        .toList();
  }

  /** In any unit that is in use, g is about 1 or more. */
  private static OptionalDouble steady(double[] sizes) {
    double median = StatUtils.percentile(sizes, 50);
    double spread = StatUtils.percentile(sizes, 75) - StatUtils.percentile(sizes, 25);
    return median > 0.8 && spread < 0.25 * median
        ? OptionalDouble.of(median)
        : OptionalDouble.empty();
  }

  private static OptionalDouble stated(Heading heading, List<Vector3D> readings) {
    if (heading.name().matches(".*(lin|user|without).*")) {
      return OptionalDouble.empty();
    }
    if (heading.unit().matches("g|m/s.+")) {
      return OptionalDouble.of(heading.unit().equals("g") ? 1 : GRAVITY);
    }
    double median =
        StatUtils.percentile(readings.stream().mapToDouble(Vector3D::getNorm).toArray(), 50);
    return DoubleStream.of(1, GRAVITY).filter(g -> Math.abs(median / g - 1) < 0.15).findFirst();
  }

  /** With only these samples. */
  Accelerometer at(int[] samples) {
    return readings.isEmpty()
        ? this
        : new Accelerometer(Arrays.stream(samples).mapToObj(readings::get).toList());
  }

  /** A column that never changes is a filler or a dead sensor, and says nothing. */
  Witness on(Track track) {
    if (readings.isEmpty()) {
      return Witness.SILENT;
    }
    int[] samples =
        IntStream.range(track.from() + 1, track.to())
            .filter(i -> track.usable(i) == Recording.WHOLE)
            .filter(i -> !readings.get(i).isNaN() && readings.get(i).getNormInf() < range)
            .toArray();
    if (samples.length < Math.max(FlightFinder.FEWEST, track.count() / 2)
        || Arrays.stream(samples).allMatch(i -> readings.get(i).equals(readings.get(samples[0])))) {
      return Witness.SILENT;
    }
    RealVector read =
        MatrixUtils.createRealVector(
            Arrays.stream(samples)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(readings.get(i).toArray()))
                .toArray());
    RealMatrix whirl = whirl(track.recording(), samples);
    RealVector offset = new SingularValueDecomposition(whirl).getSolver().solve(read);
    RealVector left = read.subtract(whirl.operate(offset));
    double force = left.getNorm() / Math.sqrt(samples.length);
    if (force < 0.3) {
      return Witness.FALLING;
    }
    // A small part of a large reading may be only the sensor's error.
    return Math.abs(force - 1) < 0.45 && left.getNorm() > 0.25 * read.getNorm()
        ? Witness.SUPPORTED
        : Witness.SILENT;
  }

  /** Takes r to ω̇ × r + ω × (ω × r), in three rows for each sample. */
  private static RealMatrix whirl(Recording recording, int[] samples) {
    RealMatrix whirl = MatrixUtils.createRealMatrix(3 * samples.length, 3);
    List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
    for (int n = 0; n < samples.length; n++) {
      Vector3D omega = recording.omega(samples[n]);
      for (int column = 0; column < 3; column++) {
        Vector3D r = axes.get(column);
        Vector3D felt =
            recording
                .slope(samples[n])
                .crossProduct(r)
                .add(omega.crossProduct(omega.crossProduct(r)));
        for (int axis = 0; axis < 3; axis++) {
          whirl.setEntry(3 * n + axis, column, Vectors.get(felt, axis));
        }
      }
    }
    return whirl;
  }
}
