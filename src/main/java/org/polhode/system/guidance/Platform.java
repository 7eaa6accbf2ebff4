package org.polhode.system.guidance;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;

/**
 * A platform in three gimbals, held still by three gyros and three motors while its vehicle turns
 * (Thomson 6.9, with a damper and a servo added). φ is its small turn in space, θ holds the gyros'
 * turns in space about their output axes, and the pickoffs read σ = θ − Bφ:
 *
 * <pre>Jφ̈ + hθ̇ = T + cBᵀσ̇ − K·NᵀNσ,   Iθ̈ − hφ̇ = −cσ̇.</pre>
 *
 * The variables are φ, θ, φ̇ and θ̇.
 */
public final class Platform implements Narrated {
  /** The greatest angle that counts as small. */
  static final double SMALL = Math.toRadians(5);

  /**
   * Its angles, in rad, and the torques on it, in N·m.
   *
   * @param turn φ
   * @param steady the pickoffs at which the motors would cancel the disturbance
   * @param vehicle its roll, pitch and yaw
   */
  public record Pose(
      Vector3D turn,
      Vector3D pickoffs,
      Vector3D steady,
      Vector3D vehicle,
      Vector3D disturbance,
      Vector3D servo) {}

  private static final List<Chart> PLOTS =
      List.of(
          pickoff(0),
          Chart.of(
              "turn",
              "The platform's turn φ",
              Quantity.components(
                  "turn_", i -> "φ" + "xyz".charAt(i), Unit.DEGREE, state -> pose(state).turn()),
              Chart.Style.PLAIN),
          Chart.of(
              "vehicle",
              "The vehicle's turn",
              IntStream.range(0, 3).mapToObj(Platform::vehicleAngle).toList(),
              Chart.Style.PLAIN),
          pickoff(1),
          pickoff(2));

  public static final Apparatus SYSTEM =
      new Apparatus(
          "three-axis-platform",
          PlatformKeys.ALL,
          List.of(),
          PlatformKeys.CONTROLS,
          PLOTS,
          Platform::new);

  private final Settings settings;
  private final Vector3D torque;
  private final Vector3D turned;
  private final double turnTime;

  /** Once the vehicle has turned. */
  private final ServoLoop loop;

  private Platform(Settings settings) {
    this.settings = settings;
    torque = Vectors.of(i -> PlatformKeys.TORQUE.get(i).in(settings));
    turned =
        new Vector3D(
            PlatformKeys.ROLL.in(settings),
            PlatformKeys.PITCH.in(settings),
            PlatformKeys.YAW.in(settings));
    turnTime = PlatformKeys.TURN.in(settings);
    loop =
        new ServoLoop(
            PlatformKeys.MOMENT.in(settings),
            PlatformKeys.GYRO.in(settings),
            PlatformKeys.MOMENTUM.in(settings),
            PlatformKeys.DAMPER.in(settings),
            PlatformKeys.GAIN.in(settings),
            settings.get(PlatformKeys.RESOLVER),
            Resolver.at(turned.getY(), turned.getZ()));
  }

  public static Pose pose(State state) {
    return MechanismState.pose(state, Pose.class);
  }

  private static Chart pickoff(int axis) {
    char name = "xyz".charAt(axis);
    return Gauges.compared(
        Pose.class,
        "pickoff_" + name,
        "Pickoff σ" + name + ", and its steady value",
        Unit.DEGREE,
        pose -> Vectors.get(pose.pickoffs(), axis),
        pose -> Vectors.get(pose.steady(), axis));
  }

  private static Quantity vehicleAngle(int axis) {
    String name = List.of("roll", "pitch", "yaw").get(axis);
    return Gauges.of(
        Pose.class,
        name,
        name,
        Unit.DEGREE,
        Meaning.axis(axis),
        pose -> Vectors.get(pose.vehicle(), axis));
  }

  /** The vehicle's roll, pitch and yaw, which grow steadily until its turn is over. */
  Vector3D vehicleAt(double time) {
    return time >= turnTime
        ? turned
        : turned.scalarMultiply(Math.max(0, time) / Math.max(turnTime, Double.MIN_NORMAL));
  }

  ServoLoop loopAt(double time) {
    if (time >= turnTime) {
      return loop;
    }
    Vector3D vehicle = vehicleAt(time);
    return loop.through(Resolver.at(vehicle.getY(), vehicle.getZ()));
  }

  double turnTime() {
    return turnTime;
  }

  private static Vector3D part(double[] variables, int index) {
    return new Vector3D(variables[3 * index], variables[3 * index + 1], variables[3 * index + 2]);
  }

  /** σ from φ and θ, which are parts 0 and 1; or its rate, from parts 2 and 3. */
  private static Vector3D pickoffs(double[] variables, int first) {
    return part(variables, first + 1).subtract(ServoLoop.alongOutputs(part(variables, first)));
  }

  @Override
  public double[] start() {
    return new double[12];
  }

  @Override
  public Scales scales() {
    double stiffest = loop.gain() / (1 - Math.abs(Math.sin(turned.getZ())));
    double fast =
        loop.nutation()
            + loop.damper() / loop.gyro()
            + 2 * loop.damper() / loop.moment()
            + Math.cbrt(stiffest * loop.momentum() / (loop.moment() * loop.gyro()));
    double slow = loop.nutation() / 2;
    double angle =
        Math.min(SMALL, (torque.getNorm() + 1e-12) / (loop.gain() + loop.momentum() * slow));
    double rate = angle * slow;
    return new Scales(
        fast,
        slow,
        IntStream.range(0, 12).mapToObj(i -> i < 6 ? angle : rate).toList(),
        loop.moment() * rate * rate);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Vector3D platformRate = part(variables, 2);
    Vector3D slip = pickoffs(variables, 2);
    Vector3D applied = torque.add(loopAt(time).servo(pickoffs(variables, 0)));
    System.arraycopy(variables, 6, rates, 0, 6);
    System.arraycopy(
        loop.platformAcceleration(applied, part(variables, 3), slip).toArray(), 0, rates, 6, 3);
    System.arraycopy(loop.gyroAcceleration(platformRate, slip).toArray(), 0, rates, 9, 3);
    return new Power(Vectors.dot(applied, platformRate), loop.damper() * slip.getNormSq());
  }

  @Override
  public double margin(double[] variables) {
    return SMALL - Math.max(part(variables, 0).getNorm(), pickoffs(variables, 0).getNorm());
  }

  @Override
  public String ending() {
    return "The angles reach 5° and are no longer small";
  }

  /** The attitude of a platform that has made a turn φ. */
  public static Attitude attitude(Vector3D turn) {
    double angle = turn.getNorm();
    return angle < 1e-100 ? Attitude.IDENTITY : Attitude.about(turn.normalize(), angle);
  }

  @Override
  public Instant read(double time, double[] variables) {
    Vector3D turn = part(variables, 0);
    Vector3D omega = part(variables, 2);
    Vector3D pickoffs = pickoffs(variables, 0);
    ServoLoop now = loopAt(time);
    Attitude attitude = attitude(turn);
    return new Instant(
        attitude,
        omega,
        attitude.toSpace(omega.scalarMultiply(loop.moment())),
        (loop.moment() * omega.getNormSq() + loop.gyro() * part(variables, 3).getNormSq()) / 2,
        new Pose(
            turn, pickoffs, now.balance(torque), vehicleAt(time), torque, now.servo(pickoffs)));
  }

  @Override
  public Body body() {
    return Body.of(Inertia.diagonal(Vectors.of(i -> loop.moment())));
  }

  /** Whether the motors can cancel the torque at a small angle, once the vehicle has turned. */
  boolean canBalance() {
    return loop.gain() > 0 && loop.balance(torque).getNorm() < SMALL;
  }

  @Override
  public Dash dash(String column) {
    return canBalance() ? Dash.LEVEL : Dash.WITHHELD;
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new PlatformSentence(this, torque).tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_pickoff",
            "Steady |σ|, if stable",
            canBalance() ? loop.balance(torque).getNorm() : null,
            Unit.DEGREE),
        new Fact(
            "predicted_gain_limit",
            "Greatest K for one axis alone, ch/I",
            loop.damper() * loop.momentum() / loop.gyro(),
            Unit.of("N·m")));
  }
}
