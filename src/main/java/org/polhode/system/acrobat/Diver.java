package org.polhode.system.acrobat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Trajectory;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Move;
import org.polhode.system.kit.Turning;

/**
 * A diver who somersaults about Y with both arms overhead, throws the left one down sideways, and
 * later raises it. The trunk's x is forwards, y to the left and z to the head. No torque acts, so
 * in those axes L̇ = L × ω, and the {@link Physique} gives ω.
 *
 * <p>The variables are L in those axes, q, the angles of somersault and twist, and the time of the
 * raising, which is 0 until the throw is over.
 */
public final class Diver implements Narrated {
  private static final Dial RATE =
      Dial.of("start.rate", "ω₀", "Starting rate of somersault", "°/s", 300, 90, 720);
  private static final Dial ACROSS =
      Dial.of("diver.transverse", "A", "The somersault's moment, arm down", "kg·m²", 12, 6, 24);
  private static final Dial AXIAL =
      Dial.of("diver.axial", "C", "The moment about the long axis", "kg·m²", 0.6, 0.4, 2);
  private static final Dial MASS =
      Dial.of("arm.mass", "m", "The mass of the thrown arm", "kg", 4.47225, 1, 8);
  private static final Dial START =
      Dial.of("arm.start", "t₀", "When the arm is thrown", "s", 1.1, 0, 2);
  private static final Dial LENGTH =
      Dial.of("arm.time", "Δt", "How long the throw takes", "s", 0.2, 0.05, 0.6);
  private static final Dial TWISTS =
      Dial.of(
          "diver.twists", "n", "Twists until the arm is up again; 0 leaves it down", "", 3, 0, 6);

  private static final int SOMERSAULT = Turning.OWN;
  private static final int TWIST = Turning.OWN + 1;
  private static final int RAISING = Turning.OWN + 2;
  private static final double TURN = 2 * Math.PI;

  /** A time that no run reaches, in s. */
  private static final double NEVER = 1e12;

  /**
   * The diver at one instant.
   *
   * @param arm its angle from overhead
   * @param centre the centre of mass, from the trunk's and in its axes
   * @param tilt of the head out of the somersault's plane, away from L
   * @param twist to the diver's right
   * @param raising when the arm starts back up; known once it is down
   */
  public record Pose(
      double arm,
      Vector3D centre,
      double tilt,
      double somersault,
      double twist,
      double somersaultRate,
      double twistRate,
      double predictedTwistRate,
      double raising) {}

  public static final Apparatus SYSTEM =
      Apparatus.of(
          "twisting-diver",
          "Diver",
          List.of(RATE, TWISTS, MASS, LENGTH, START, ACROSS, AXIAL),
          List.of(
              Gauges.single(Pose.class, "tilt", "Tilt", "τ", Unit.DEGREE, Pose::tilt),
              Chart.of(
                  "turns",
                  "Turns made",
                  List.of(
                      count("somersaults", "Somersaults", Meaning.AXIS_2, Pose::somersault),
                      count("twists", "Twists", Meaning.AXIS_3, Pose::twist)),
                  Chart.Style.PLAIN),
              Gauges.compared(
                  Pose.class,
                  "twist_rate",
                  "Rate of twist",
                  Unit.RATE,
                  Pose::twistRate,
                  Pose::predictedTwistRate),
              Gauges.single(Pose.class, "arm", "Arm, from overhead", "α", Unit.DEGREE, Pose::arm)),
          Diver::new);

  private final Settings settings;
  private final Physique physique;
  private final double momentum;
  private final double thrown;
  private final double length;

  private Diver(Settings settings) {
    this.settings = settings;
    physique = new Physique(ACROSS.in(settings), AXIAL.in(settings), MASS.in(settings));
    if (physique.trunk() < AXIAL.in(settings) / 2) {
      throw new BadInputException(
          "No diver has these moments: diver.transverse is too small for diver.axial and arm.mass.");
    }
    momentum = physique.moments(0).getY() * RATE.in(settings);
    thrown = START.in(settings);
    length = LENGTH.in(settings);
  }

  private static Quantity count(
      String key, String symbol, Meaning meaning, ToDoubleFunction<Pose> angle) {
    return Gauges.of(
        Pose.class, key, symbol, Unit.NONE, meaning, pose -> angle.applyAsDouble(pose) / TURN);
  }

  @Override
  public Body body() {
    return Apparatus.symmetric(AXIAL, ACROSS.in(settings), AXIAL.in(settings));
  }

  @Override
  public double[] start() {
    return new Turning(new Vector3D(0, momentum, 0), Attitude.IDENTITY).followedBy(0, 0, 0);
  }

  /** A throw tilts the diver by less than about 0.3 rad. */
  @Override
  public Scales scales() {
    double somersault = momentum / ACROSS.in(settings);
    return new Scales(
        Math.max(Math.PI / length, somersault + 0.3 * momentum / AXIAL.in(settings)),
        somersault,
        Turning.sizes(momentum, 1.0, 1.0, 1.0),
        momentum * somersault);
  }

  private Move arm(double time, double[] variables) {
    Move down = Move.stroke(Math.PI, thrown, length, time);
    double raising = variables[RAISING];
    return raising > 0 ? down.minus(Move.stroke(Math.PI, raising, length, time)) : down;
  }

  /** How fast the long axis goes round L. */
  private static double somersaultRate(Vector3D own, Vector3D omega) {
    return own.getNorm()
        * (omega.getX() * own.getX() + omega.getY() * own.getY())
        / (own.getX() * own.getX() + own.getY() * own.getY());
  }

  private static double twistRate(Vector3D own, Vector3D omega) {
    return somersaultRate(own, omega) * own.getZ() / own.getNorm() - omega.getZ();
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Move arm = arm(time, variables);
    Vector3D own = Turning.of(variables).spin();
    Vector3D omega = physique.omega(own, arm);
    Turning.of(variables).derive(rates, own.crossProduct(omega), omega);
    rates[SOMERSAULT] = somersaultRate(own, omega);
    rates[TWIST] = twistRate(own, omega);
    return new Power(physique.torque(own, omega, arm) * arm.rate(), 0);
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return variables[RAISING] > 0 ? 1 : thrown + length - time;
  }

  /**
   * Times the raising. If it mirrors the throw it adds as much twist as that did, so the steady
   * twisting between them must make up the rest, with whole turns added if there is none.
   */
  @Override
  public Jump change(double time, double[] variables) {
    Vector3D own = Turning.of(variables).spin();
    double rate = twistRate(own, physique.omega(own, new Move(Math.PI, 0, 0)));
    double rest = TURN * TWISTS.in(settings) - 2 * Math.signum(rate) * variables[TWIST];
    rest -= TURN * Math.min(0, Math.floor(rest / TURN));
    boolean raises = TWISTS.in(settings) > 0 && rest < NEVER * Math.abs(rate);
    variables[RAISING] = raises ? time + rest / Math.abs(rate) : NEVER;
    return Jump.NONE;
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    double raising = MechanismState.pose(run.at(thrown + 1.01 * length), Pose.class).raising;
    return Stream.of(
            new Motion.Event(thrown + length / 2, "throw", length),
            new Motion.Event(raising + length / 2, "raise", length))
        .filter(event -> event.time() < NEVER)
        .toList();
  }

  @Override
  public Instant read(double time, double[] variables) {
    Move arm = arm(time, variables);
    Vector3D own = Turning.of(variables).spin();
    Vector3D omega = physique.omega(own, arm);
    Attitude attitude = Turning.of(variables).attitude();
    Vector3D moments = physique.moments(arm.angle());
    double lean = -attitude.toSpace(Vector3D.PLUS_K).getY();
    return new Instant(
        attitude,
        omega,
        attitude.toSpace(own),
        physique.energy(own, omega, arm),
        new Pose(
            arm.angle(),
            physique.centre(arm.angle()),
            Math.asin(Math.max(-1, Math.min(1, lean))),
            variables[SOMERSAULT],
            variables[TWIST],
            somersaultRate(own, omega),
            twistRate(own, omega),
            momentum * lean * (1 / moments.getZ() - 1 / moments.getX()),
            variables[RAISING]));
  }

  /** The dashed rate is exact while the arm rests, and is what the motion must come back to. */
  @Override
  public Dash dash(String column) {
    return Dash.LEVEL;
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new DiverSentence(thrown + length, length, ratio()).tell(run);
  }

  private double ratio() {
    return ACROSS.in(settings) / AXIAL.in(settings);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(new Fact("inertia_ratio", "A/C", ratio(), Unit.NONE));
  }
}
