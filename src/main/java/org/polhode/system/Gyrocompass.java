package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.gyro.Ship;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.sentence.GyrocompassSentence;
import org.polhode.system.sentence.GyrocompassSentence.Rest;

/**
 * A pendulous gyro on the turning Earth (Thomson 6.4, 6.5), at any angle. X is north, Y west and Z
 * up. A {@link Ship} adds to the turning of those axes, and the compass seeks the level part of the
 * sum.
 *
 * <p>With a and b its axis's true angular velocity about the level and the upward cross axis, and r
 * the roll of those axes, A(ȧ − rb) + Hb = wl sin α and A(ḃ + ra) − Ha = −we sin α. The terms in A
 * add only a tremor a million times faster than the swing, so they are left out unless asked for.
 */
public final class Gyrocompass implements Mechanism, Narrated {
  private static final Dial AXIAL =
      Dial.of("rotor.axial", "C", "The rotor's axial moment", "kg·m²", 0.34, 0.05, 1);
  private static final Dial TRANSVERSE =
      Dial.of("rotor.transverse", "A", "The rotor's transverse moment", "kg·m²", 0.2, 0.05, 1);
  private static final Dial SPIN =
      Dial.of("rotor.spin", "n", "The rotor's spin", "rad/s", 1000, 100, 3000);
  private static final Dial PENDULUM =
      Dial.of("compass.pendulum", "w·l", "The hanging weight times its depth", "N·m", 8.5, 1, 20);
  private static final Dial DAMPING =
      Dial.of(
          "compass.damping",
          "w·e",
          "The weight times its offset to the east, which damps the swing",
          "N·m",
          0,
          0,
          0.5);
  private static final Dial LATITUDE =
      Dial.of("compass.latitude", "λ", "Latitude, north of the equator", "°", 45, -85, 85);
  private static final Dial EARTH =
      Dial.of(
          "compass.earth_rate",
          "Ω",
          "The Earth's rate of turning",
          "rad/s",
          7.292115e-5,
          1e-5,
          2e-4);
  private static final Dial HEADING =
      Dial.of("start.heading", "ψ", "Starting heading, west of north", "°", 30, -179, 179);
  private static final Dial TILT =
      Dial.of("start.tilt", "α", "Starting tilt above the horizon", "°", 0, -5, 5);
  private static final List<Dial> DIALS =
      List.of(
          HEADING,
          TILT,
          LATITUDE,
          DAMPING,
          PENDULUM,
          SPIN,
          MomentDials.third(AXIAL, TRANSVERSE, TRANSVERSE),
          MomentDials.transverse(TRANSVERSE, AXIAL),
          EARTH);
  private static final Parameter<Boolean> FAST_MODE =
      Parameter.of("compass.fast_mode", "Keep the fast mode", Kind.FLAG, false)
          .means("Keeps the rotor's transverse inertia; play then slows to what can be solved");

  /**
   * The compass at an instant.
   *
   * @param torque gravity's, in local axes, over its usual size
   * @param sailing the ship's velocity
   * @param speedError how far west of north the ship's motion puts the heading that it seeks
   */
  public record Pose(
      double heading,
      double predictedHeading,
      double tilt,
      double predictedTilt,
      double latitude,
      Vector3D torque,
      Vector3D sailing,
      double speedError) {
    /** Ashore. */
    public Pose(
        double heading,
        double predictedHeading,
        double tilt,
        double predictedTilt,
        double latitude,
        Vector3D torque) {
      this(heading, predictedHeading, tilt, predictedTilt, latitude, torque, Vector3D.ZERO, 0);
    }
  }

  static final Apparatus SYSTEM =
      new Apparatus(
          "gyrocompass",
          Apparatus.keys(
              Stream.concat(DIALS.stream(), Ship.DIALS.stream()).toList(), List.of(FAST_MODE)),
          List.of(),
          List.of(
              Dial.group("Compass", DIALS),
              Dial.group("Ship", Ship.DIALS),
              Apparatus.toggle("Model", FAST_MODE)),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "heading",
                  "Heading, and linear theory",
                  Unit.DEGREE,
                  Pose::heading,
                  Pose::predictedHeading),
              Gauges.compared(
                  Pose.class,
                  "tilt",
                  "Tilt, and its equilibrium",
                  Unit.DEGREE,
                  Pose::tilt,
                  Pose::predictedTilt)),
          Gyrocompass::new);

  private final Settings settings;
  private final double momentum;
  private final Ship ship;

  /** The angular velocity of the local axes. */
  private final Vector3D earth;

  /** The size of its level part, and that part's heading. */
  private final double northing;

  private final double speedError;

  /** The axis's angles, its cross axes, the torques about those, and its rates about them. */
  private record Now(
      double heading,
      double tilt,
      Attitude frame,
      double levelTorque,
      double upTorque,
      double a,
      double b) {}

  private Gyrocompass(Settings settings) {
    this.settings = settings;
    momentum = AXIAL.in(settings) * SPIN.in(settings);
    ship = Ship.of(settings);
    earth =
        new Vector3D(0, LATITUDE.in(settings))
            .scalarMultiply(EARTH.in(settings))
            .add(ship.turning(LATITUDE.in(settings)));
    northing = Math.hypot(earth.getX(), earth.getY());
    speedError = earth.getAlpha();
    TRANSVERSE.key().blamed(this::body);
  }

  private Now now(double[] v) {
    double level = PENDULUM.in(settings) * Math.sin(v[1]);
    double up = -DAMPING.in(settings) * Math.sin(v[1]);
    Attitude frame = Attitude.ofTurns(new Vector3D(0, -v[1], v[0]));
    return settings.get(FAST_MODE)
        ? new Now(v[0], v[1], frame, level, up, v[2], v[3])
        : new Now(v[0], v[1], frame, level, up, -up / momentum, level / momentum);
  }

  private double restoring() {
    return PENDULUM.in(settings) + momentum * northing;
  }

  /** Thomson's eq. 6.5-6. */
  private double slowRate() {
    return Math.sqrt(restoring() * northing / momentum);
  }

  /**
   * The same for setting scales, which a ship that keeps up with the Sun must not bring to zero.
   */
  private double usualRate() {
    double ashore = EARTH.in(settings) * Math.cos(LATITUDE.in(settings));
    return Math.sqrt(restoring() * Math.max(northing, ashore) / momentum);
  }

  private double settledTilt() {
    return momentum * earth.getZ() / restoring();
  }

  private double settledHeading() {
    return speedError - DAMPING.in(settings) * earth.getZ() / northing / restoring();
  }

  private double decay() {
    return DAMPING.in(settings) / momentum / 2;
  }

  /** The period of small swings, which damping lengthens and at last does away with. */
  private OptionalDouble linearPeriod() {
    double squared = slowRate() * slowRate() - decay() * decay();
    return squared > 0
        ? OptionalDouble.of(2 * Math.PI / Math.sqrt(squared))
        : OptionalDouble.empty();
  }

  /** The tilt at which a heading, taken from the one that it seeks, stays as it is. */
  private double holdingTilt(double heading) {
    return Math.atan2(
        momentum * earth.getZ(), PENDULUM.in(settings) + momentum * northing * Math.cos(heading));
  }

  /** The exact equilibrium nearest that heading, at which that tilt stays as it is, too. */
  private Optional<Rest> rest() {
    UnivariateFunction dipping =
        heading ->
            momentum * northing * Math.sin(heading)
                + DAMPING.in(settings) * Math.sin(holdingTilt(heading));
    if (dipping.value(0) == 0) {
      return Optional.of(new Rest(speedError, holdingTilt(0)));
    }
    double side = -Math.signum(dipping.value(0));
    return IntStream.rangeClosed(1, 90)
        .mapToObj(degrees -> side * Math.toRadians(degrees))
        .filter(beyond -> side * dipping.value(beyond) >= 0)
        .findFirst()
        .map(
            beyond ->
                new BrentSolver(1e-14, 1e-15, 0)
                    .solve(200, dipping, Math.min(0, beyond), Math.max(0, beyond)))
        .map(
            heading ->
                new Rest(
                    Math.IEEEremainder(speedError + heading, 2 * Math.PI), holdingTilt(heading)));
  }

  /** The main body is the rotor's housing, with x along the spin axis. */
  @Override
  public Body body() {
    return Body.of(
        Inertia.diagonal(
            new Vector3D(AXIAL.in(settings), TRANSVERSE.in(settings), TRANSVERSE.in(settings))));
  }

  @Override
  public double spinEnergy() {
    return momentum * SPIN.in(settings) / 2;
  }

  @Override
  public double[] start() {
    Vector3D carried =
        Attitude.ofTurns(new Vector3D(0, -TILT.in(settings), HEADING.in(settings))).toBody(earth);
    return new double[] {HEADING.in(settings), TILT.in(settings), carried.getY(), carried.getZ()};
  }

  @Override
  public Scales scales() {
    double slow =
        usualRate()
            + (DAMPING.in(settings) + PENDULUM.in(settings) * Math.abs(TILT.in(settings)))
                / momentum;
    double tilt = earth.getNorm() / usualRate();
    double fast = settings.get(FAST_MODE) ? momentum / TRANSVERSE.in(settings) : 0;
    return new Scales(
        slow + fast, slow, List.of(1.0, tilt, slow, slow), PENDULUM.in(settings) * tilt * tilt);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Now now = now(variables);
    Vector3D turning = now.frame.toBody(earth);
    rates[0] = (now.b - turning.getZ()) / Math.cos(now.tilt);
    rates[1] = turning.getY() - now.a;
    if (settings.get(FAST_MODE)) {
      double roll = turning.getX() + rates[0] * Math.sin(now.tilt);
      rates[2] = roll * now.b + (now.levelTorque - momentum * now.b) / TRANSVERSE.in(settings);
      rates[3] = -roll * now.a + (now.upTorque + momentum * now.a) / TRANSVERSE.in(settings);
    }
    return new Power(now.levelTorque * turning.getY(), -now.upTorque * now.b);
  }

  @Override
  public double margin(double[] variables) {
    return Math.cos(now(variables).tilt) - 0.1;
  }

  @Override
  public String ending() {
    return "The axis has tipped to within 6° of the vertical";
  }

  @Override
  public Instant read(double time, double[] variables) {
    Now now = now(variables);
    double transverse = settings.get(FAST_MODE) ? TRANSVERSE.in(settings) : 0;
    double energy =
        transverse * (now.a * now.a + now.b * now.b) / 2
            + 2 * PENDULUM.in(settings) * Math.pow(Math.sin(now.tilt / 2), 2);
    Vector3D turning = now.frame.toBody(earth);
    Vector3D torque =
        now.frame
            .toSpace(new Vector3D(0, now.levelTorque, now.upTorque))
            .scalarMultiply(usualRate() / (PENDULUM.in(settings) * earth.getNorm() * 0.2));
    return new Instant(
        now.frame,
        new Vector3D(turning.getX() + (now.b - turning.getZ()) * Math.tan(now.tilt), now.a, now.b),
        now.frame.toSpace(new Vector3D(momentum, transverse * now.a, transverse * now.b)),
        energy,
        new Pose(
            Math.IEEEremainder(now.heading, 2 * Math.PI),
            predictedHeading(time),
            now.tilt,
            settledTilt(),
            LATITUDE.in(settings),
            torque,
            ship.velocity(),
            speedError));
  }

  /** The solution of Thomson's eq. 6.5-15. */
  private double predictedHeading(double time) {
    double decay = decay();
    double offset = HEADING.in(settings) - settledHeading();
    double push = restoring() / momentum * (TILT.in(settings) - settledTilt()) + decay * offset;
    double squared = slowRate() * slowRate() - decay * decay;
    double rate = Math.sqrt(Math.abs(squared)) + 1e-12;
    double t = Math.max(0, time);
    return settledHeading()
        + (squared > 0
            ? Math.exp(-decay * t)
                * (offset * Math.cos(rate * t) + push / rate * Math.sin(rate * t))
            : ((offset + push / rate) * Math.exp((rate - decay) * t)
                    + (offset - push / rate) * Math.exp(-(rate + decay) * t))
                / 2);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new GyrocompassSentence(rest(), linearPeriod(), DAMPING.in(settings) > 0)
        .tell(run)
        .then(GyrocompassSentence.underWay(speedError));
  }

  @Override
  public Dash dash(String column) {
    Optional<Rest> rest = rest();
    if (rest.isEmpty()) {
      return Dash.WITHHELD;
    }
    // Where linear theory misplaces the equilibrium, its tilt is judged like any other curve.
    boolean right = Math.abs(rest.get().tilt() - settledTilt()) <= 0.01 * Math.abs(settledTilt());
    return column.equals("tilt") && right ? Dash.LEVEL : Dash.CURVE;
  }

  @Override
  public List<Fact> predictions() {
    boolean rests = rest().isPresent();
    return List.of(
        Fact.of(
            "predicted_period",
            "Period of small swings",
            rests ? linearPeriod() : OptionalDouble.empty(),
            Unit.SECOND),
        new Fact("predicted_tilt", "Predicted tilt", rests ? settledTilt() : null, Unit.RADIAN),
        new Fact(
            "predicted_heading", "Predicted heading", rests ? settledHeading() : null, Unit.RADIAN),
        new Fact(
            "predicted_fast_mode",
            "Predicted fast mode",
            momentum / TRANSVERSE.in(settings),
            Unit.RATE),
        new Fact("speed_error", "Speed error, west of north", speedError, Unit.RADIAN));
  }
}
