package org.polhode.system.guidance;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Earth;
import org.polhode.system.kit.Gauges;

/**
 * The errors of an inertial navigator that follows a great circle (Thomson 6.10, 6.11): x to the
 * right, y ahead and z up. With ω₀² = μ/r³, w = v/r and the accelerometers' error b,
 *
 * <pre>ẍ + ω₀²x = bx,   ÿ + (ω₀² − w²)y = by − 2wż,   z̈ − (2ω₀² + w²)z = bz + 2wẏ.</pre>
 *
 * An altimeter holds z = 0. The variables are the error and its rate. The energy is that of these
 * equations, and L that of the vehicle about the Earth's centre, each for one kilogram.
 */
public final class Navigator implements Narrated {

  /** The greatest error that counts as small, as a share of r. */
  private static final double SMALL = 0.05;

  /** The vehicle's axes at the start: at 20° north and 15° east, heading east. */
  private static final Attitude FIRST =
      Attitude.about(Vector3D.PLUS_K, Math.toRadians(15))
          .times(Attitude.about(Vector3D.PLUS_J, Math.toRadians(70)));

  /**
   * The believed position less the true one, in m.
   *
   * @param predicted the same if the three errors did not act on each other
   * @param push b, with the table's tilt, in m/s²
   */
  public record Pose(Vector3D error, Vector3D predicted, Vector3D push) {}

  private static final List<Chart> PLOTS =
      List.of(
          chart(0, "Error to the right, x"),
          chart(1, "Error ahead, y"),
          chart(2, "Error in height, z"));

  public static final Apparatus SYSTEM =
      new Apparatus(
          "navigator", NavigatorKeys.ALL, List.of(), NavigatorKeys.CONTROLS, PLOTS, Navigator::new);

  private final Settings settings;
  private final double radius;
  private final double schuler;
  private final double travel;
  private final boolean held;
  private final List<Channel> channels;

  private Navigator(Settings settings) {
    this.settings = settings;
    radius = Earth.RADIUS + NavigatorKeys.HEIGHT.in(settings);
    schuler = Math.sqrt(Earth.MU / Math.pow(radius, 3));
    travel = NavigatorKeys.SPEED.in(settings) / radius;
    held = settings.get(NavigatorKeys.ALTIMETER);
    double gravity = schuler * schuler;
    double lift = travel * travel;
    Vector3D weight = new Vector3D(0, 0, (gravity - lift) * radius);
    Vector3D bias =
        NavigatorKeys.vector(NavigatorKeys.BIAS, settings)
            .add(Vectors.cross(NavigatorKeys.vector(NavigatorKeys.TILT, settings), weight));
    Vector3D creep = Vectors.cross(NavigatorKeys.vector(NavigatorKeys.DRIFT, settings), weight);
    Vector3D start = NavigatorKeys.vector(NavigatorKeys.START, settings);
    channels =
        List.of(
            new Channel(gravity, start.getX(), bias.getX(), creep.getX()),
            new Channel(gravity - lift, start.getY(), bias.getY(), creep.getY()),
            new Channel(-2 * gravity - lift, held ? 0 : start.getZ(), held ? 0 : bias.getZ(), 0));
  }

  public static Pose pose(State state) {
    return MechanismState.pose(state, Pose.class);
  }

  static String column(int axis) {
    return "error_" + "xyz".charAt(axis);
  }

  private static Chart chart(int axis, String title) {
    return Gauges.compared(
        Pose.class,
        column(axis),
        title,
        Unit.METRE,
        pose -> Vectors.get(pose.error(), axis),
        pose -> Vectors.get(pose.predicted(), axis));
  }

  /** The vehicle's distance from the Earth's centre, in m. */
  public double radius() {
    return radius;
  }

  /** Whether the errors ahead and in height act on each other. */
  private boolean isCoupled() {
    return !held && travel > 0;
  }

  @Override
  public double[] start() {
    return IntStream.range(0, 6).mapToDouble(i -> i < 3 ? channels.get(i).start() : 0).toArray();
  }

  @Override
  public Scales scales() {
    double size =
        1e-9
            + channels.stream()
                .mapToDouble(
                    one ->
                        Math.abs(one.start())
                            + (Math.abs(one.bias()) + Math.abs(one.creep()) / schuler)
                                / (schuler * schuler))
                .sum();
    double speed = size * schuler;
    return new Scales(
        1.5 * schuler + 2 * travel,
        schuler,
        List.of(size, size, size, speed, speed, speed),
        speed * speed);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    double power = 0;
    for (int i = 0; i < 3; i++) {
      Channel channel = channels.get(i);
      rates[i] = variables[i + 3];
      rates[i + 3] = channel.push(time) - channel.stiffness() * variables[i];
      power += channel.push(time) * rates[i];
    }
    if (isCoupled()) {
      rates[4] -= 2 * travel * rates[2];
      rates[5] += 2 * travel * rates[1];
    }
    return new Power(power, 0);
  }

  @Override
  public double margin(double[] variables) {
    return SMALL - Vectors.of(i -> variables[i]).getNorm() / radius;
  }

  @Override
  public String ending() {
    return "The error has reached 5 % of the radius and is no longer small";
  }

  @Override
  public Instant read(double time, double[] variables) {
    double energy = 0;
    for (int i = 0; i < 3; i++) {
      energy +=
          (Math.pow(variables[i + 3], 2) + channels.get(i).stiffness() * Math.pow(variables[i], 2))
              / 2;
    }
    Vector3D omega = new Vector3D(-travel, 0, 0);
    return new Instant(
        FIRST.times(Attitude.about(Vector3D.MINUS_I, travel * time)),
        omega,
        FIRST.toSpace(omega.scalarMultiply(radius * radius)),
        energy,
        new Pose(
            Vectors.of(i -> variables[i]),
            Vectors.of(i -> Math.max(-radius, Math.min(radius, channels.get(i).at(time)))),
            Vectors.of(i -> channels.get(i).push(time))));
  }

  @Override
  public Body body() {
    return Apparatus.disc(1);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new NavigatorSentence(channels, isCoupled()).tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        Fact.of("predicted_period", "Schuler period", channels.get(0).period(), Unit.SECOND),
        Fact.of(
            "predicted_period_ahead",
            "Period ahead",
            isCoupled() ? OptionalDouble.empty() : channels.get(1).period(),
            Unit.SECOND),
        new Fact(
            "predicted_growth_time",
            "Height error grows by e in",
            held || isCoupled() ? null : 1 / channels.get(2).rate(),
            Unit.SECOND));
  }
}
