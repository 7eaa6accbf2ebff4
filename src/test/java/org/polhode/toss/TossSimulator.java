package org.polhode.toss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * Makes up a gyroscope recording: handling, throws, flights and catches, with a sensor's noise. It
 * shares no code with the fit, and its drag is linear in ω where the fit's is quadratic.
 */
public final class TossSimulator {
  public static final Vector3D PHONE = new Vector3D(0.8, 0.21, 1);

  private final Random random;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Window> flights = new ArrayList<>();
  private Vector3D moments = PHONE;
  private Attitude mounting = Attitude.IDENTITY;
  private double step = 0.01;
  private double noise = 0.03;
  private double jitter;
  private double range = Double.POSITIVE_INFINITY;
  private Vector3D drag = new Vector3D(0.09, 0.14, 0.03);
  private Vector3D latest = Vector3D.ZERO;

  public TossSimulator(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** {@code turn} takes principal axes to the sensor's. */
  public TossSimulator body(Vector3D principalMoments, Attitude turn) {
    moments = principalMoments;
    mounting = turn;
    return this;
  }

  /** The noise and the range are in rad/s, and the jitter of the clock is a share of a step. */
  public TossSimulator sensor(double hertz, double newNoise, double newJitter, double newRange) {
    step = 1 / hertz;
    noise = newNoise;
    jitter = newJitter;
    range = newRange;
    return this;
  }

  /** About each principal axis, in 1/s. */
  public TossSimulator drag(Vector3D rates) {
    drag = rates;
    return this;
  }

  public Vector3D gaussian() {
    return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  /** Wanders about, at some {@code vigour} in rad/s and up to 3 Hz. */
  public TossSimulator handle(double seconds, double vigour) {
    List<Vector3D> sizes = Stream.generate(this::gaussian).limit(8).toList();
    double[] rates = random.doubles(8, 1, 19).toArray();
    double[] phases = random.doubles(8, 0, 7).toArray();
    Vector3D from = latest;
    return record(
        seconds,
        t -> {
          Vector3D sum = from.scalarMultiply(Math.exp(-t / 0.03));
          for (int i = 0; i < 8; i++) {
            sum =
                sum.add(
                    vigour / 3 * Math.min(1, 10 * t) * Math.sin(rates[i] * t + phases[i]),
                    sizes.get(i));
          }
          return sum;
        });
  }

  /** Throws it with this ω in principal axes, lets it fly, and catches it. */
  public TossSimulator toss(Vector3D omega, double seconds) {
    Vector3D from = latest;
    record(
        0.15, t -> from.add(Math.pow(Math.sin(Math.PI / 2 * t / 0.15), 2), omega.subtract(from)));
    fly(omega, seconds);
    Vector3D caught = latest;
    Vector3D knock = gaussian().scalarMultiply(6);
    return record(
        0.3,
        t ->
            new Vector3D(
                Math.exp(-t / 0.03), caught, Math.exp(-t / 0.08) * Math.sin(70 * t), knock));
  }

  /** A flight alone, as if cut from a recording. */
  public TossSimulator fly(Vector3D omega, double seconds) {
    double start = rows.size() * step;
    double[] state = omega.toArray();
    double[] now = {0};
    DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-9, 1, 1e-10, 1e-10);
    record(
        seconds,
        t -> {
          integrator.integrate(new Euler(), now[0], state, t, state);
          now[0] = t;
          return new Vector3D(state);
        });
    flights.add(new Window(start - step, (rows.size() - 1) * step));
    return this;
  }

  /** Records any ω, in principal axes, as a function of the time from now. */
  public TossSimulator record(double seconds, DoubleFunction<Vector3D> omega) {
    for (int i = 1; i <= Math.round(seconds / step); i++) {
      latest = omega.apply(i * step);
      Vector3D read = mounting.toSpace(latest).add(noise, gaussian());
      double[] row = {(rows.size() + jitter * (random.nextDouble() - 0.5)) * step, 0, 0, 0};
      for (int axis = 0; axis < 3; axis++) {
        row[axis + 1] = Math.max(-range, Math.min(range, Vectors.get(read, axis)));
      }
      rows.add(row);
    }
    return this;
  }

  /** Where the flights truly are. */
  public List<Window> flights() {
    return flights;
  }

  Recording recording() {
    IntFunction<double[]> column = i -> rows.stream().mapToDouble(row -> row[i]).toArray();
    return new Recording(
        column.apply(0), new double[][] {column.apply(1), column.apply(2), column.apply(3)}, false);
  }

  /** As phyphox would head it. */
  public String csv() {
    return rows.stream()
        .map(
            row ->
                String.format(Locale.ROOT, "%.3f,%.4f,%.4f,%.4f\n", row[0], row[1], row[2], row[3]))
        .collect(
            Collectors.joining(
                "", "Time (s),Gyroscope x (rad/s),Gyroscope y (rad/s),Gyroscope z (rad/s)\n", ""));
  }

  private final class Euler implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 3;
    }

    @Override
    public void computeDerivatives(double time, double[] omega, double[] slope) {
      Vector3D torque =
          Vectors.of(i -> omega[i] * Vectors.get(moments, i)).crossProduct(new Vector3D(omega));
      Arrays.setAll(
          slope,
          i -> Vectors.get(torque, i) / Vectors.get(moments, i) - Vectors.get(drag, i) * omega[i]);
    }
  }
}
