package org.polhode.system.driven;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Claim;
import org.polhode.claim.Narrated;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Move;

/**
 * Someone on a stool that turns only about the vertical tips a spinning wheel by β(t) from upright.
 * The wheel keeps its spin momentum H, and has moment A across its axle. With M = S + A sin²β,
 * Lagrange's equations for the stool's angle ψ and the hands' torque Q are
 *
 * <pre>Mψ̈ = (H − 2Aψ̇ cos β) β̇ sin β,   Q = Aβ̈ + (H − Aψ̇ cos β) ψ̇ sin β.</pre>
 */
public final class WheelAndStool implements Narrated {
  private static final Dial TIP =
      Dial.of("wheel.tip", "β", "How far the wheel is tipped from upright", "°", 180, 0, 360);
  private static final Dial TIME =
      Dial.of("wheel.time", "Time", "How long the tipping takes", "s", 4, 0.5, 10);
  private static final Dial SPIN =
      Dial.of("wheel.momentum", "H", "The wheel's momentum about its axle", "kg·m²/s", 5, -10, 10);
  private static final Dial ACROSS =
      Dial.of(
          "wheel.transverse", "A", "The wheel's moment across its axle", "kg·m²", 0.1, 0.02, 0.3);
  private static final Dial STOOL =
      Dial.of(
          "stool.moment",
          "S",
          "The whole moment about the vertical, less the upright wheel's own",
          "kg·m²",
          2,
          1,
          6);
  private static final Dial RATE =
      Dial.of("start.rate", "ψ̇₀", "The stool's starting rate", "rad/s", 0, -3, 3);

  /** How long the wheel is held upright first, in s. */
  private static final double WAIT = 1;

  /**
   * How things stand.
   *
   * @param wheelPart the vertical part of the wheel's spin momentum; {@code stoolPart} is the rest
   * @param gained how much further the stool has turned than it would at its starting rate
   */
  public record Pose(
      double tip,
      double rate,
      double predictedRate,
      double wheelAngle,
      double wheelRate,
      double wheelPart,
      double stoolPart,
      double gained) {
    /** With no angle gained. */
    public Pose(
        double tip,
        double rate,
        double predictedRate,
        double wheelAngle,
        double wheelRate,
        double wheelPart,
        double stoolPart) {
      this(tip, rate, predictedRate, wheelAngle, wheelRate, wheelPart, stoolPart, 0);
    }
  }

  public static final Apparatus SYSTEM =
      Apparatus.of(
          "wheel-and-stool",
          "Wheel and stool",
          List.of(TIP, TIME, SPIN, ACROSS, STOOL, RATE),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "rate",
                  "The stool’s rate",
                  Unit.RATE,
                  Pose::rate,
                  Pose::predictedRate),
              Chart.of(
                  "shares",
                  "Momentum about the vertical",
                  List.of(
                      share("wheel", "Wheel", Meaning.POLHODE, Pose::wheelPart),
                      share("stool", "Stool", Meaning.HERPOLHODE, Pose::stoolPart),
                      share(
                          "vertical",
                          "Both",
                          Meaning.MOMENTUM,
                          pose -> pose.wheelPart + pose.stoolPart)),
                  Chart.Style.PLAIN),
              Gauges.single(Pose.class, "tip", "The wheel’s tip", "β", Unit.DEGREE, Pose::tip)),
          WheelAndStool::new);

  private final Settings settings;
  private final double spin;
  private final double across;
  private final double stool;
  private final double tip;
  private final double tippingTime;

  private WheelAndStool(Settings settings) {
    this.settings = settings;
    spin = SPIN.in(settings);
    across = ACROSS.in(settings);
    stool = STOOL.in(settings);
    tip = TIP.in(settings);
    tippingTime = TIME.in(settings);
  }

  private static Quantity share(
      String key, String name, Meaning meaning, ToDoubleFunction<Pose> part) {
    return Gauges.of(Pose.class, key + "_momentum", name, Unit.MOMENTUM, meaning, part);
  }

  /** H. */
  public double spin() {
    return spin;
  }

  /** The most that the wheel or the stool can have about the vertical. */
  public double mostMomentum() {
    return Math.abs(spin) + Math.abs(spin + stool * RATE.in(settings));
  }

  private double moment(double angle) {
    return stool + across * Math.pow(Math.sin(angle), 2);
  }

  /** From the constancy of Mψ̇ + H cos β. */
  private double predictedRate(double angle) {
    return (stool * RATE.in(settings) + spin * (1 - Math.cos(angle))) / moment(angle);
  }

  /** The wheel is a hoop, whose axial moment is 2A. */
  private double wheelRate(double angle, double rate) {
    return spin / (2 * across) - rate * Math.cos(angle);
  }

  @Override
  public Body body() {
    return Apparatus.disc(2 * across);
  }

  /** ψ, ψ̇, and the wheel's angle on its axle. */
  @Override
  public double[] start() {
    return new double[] {0, RATE.in(settings), 0};
  }

  @Override
  public Scales scales() {
    double rate = mostMomentum() / stool + Math.PI / tippingTime;
    return new Scales(
        rate, rate, List.of(1.0, rate, 1 + Math.abs(spin) / (across * rate)), stool * rate * rate);
  }

  @Override
  public double longestStep() {
    return tippingTime / 4;
  }

  @Override
  public double spinEnergy() {
    return spin * spin / (4 * across);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Move now = Move.quintic(tip, WAIT, tippingTime, time);
    double rate = variables[1];
    double sin = Math.sin(now.angle());
    double swung = across * rate * Math.cos(now.angle());
    rates[0] = rate;
    rates[1] = (spin - 2 * swung) * now.rate() * sin / moment(now.angle());
    rates[2] = wheelRate(now.angle(), rate);
    return new Power((across * now.acceleration() + (spin - swung) * rate * sin) * now.rate(), 0);
  }

  /** The attitude and ω are the stool's. The wheel is tipped about the stool's x. */
  @Override
  public Instant read(double time, double[] variables) {
    Move now = Move.quintic(tip, WAIT, tippingTime, time);
    double rate = variables[1];
    double cos = Math.cos(now.angle());
    double stoolPart = moment(now.angle()) * rate;
    Attitude attitude = Attitude.about(Vector3D.PLUS_K, variables[0]);
    Vector3D momentum =
        new Vector3D(
            across * now.rate(),
            (across * rate * cos - spin) * Math.sin(now.angle()),
            stoolPart + spin * cos);
    return new Instant(
        attitude,
        new Vector3D(0, 0, rate),
        attitude.toSpace(momentum),
        (stoolPart * rate + across * now.rate() * now.rate()) / 2,
        new Pose(
            now.angle(),
            rate,
            predictedRate(now.angle()),
            variables[2],
            wheelRate(now.angle(), rate),
            spin * cos,
            stoolPart,
            variables[0] - RATE.in(settings) * time));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    Signal rate = run.column("rate").withFloor(1e-8 * scales().fastRate());
    Signal wheel = run.column("wheel_momentum").shownIn(Unit.of("kg·m²/s"));
    Claim tipped = run.last(run.column("tip"));
    Claim before = run.first(wheel);
    Claim after = run.last(wheel);
    if (before.text().equals(after.text())) {
      return (tipped.value() > Math.PI && !before.isNil()
              ? lentAndTakenBack(run, tipped, rate)
              : Statement.of(
                  "Tipped by %s, the wheel keeps its %s about the vertical, and the stool ends at %s.",
                  tipped, before, run.last(rate)))
          .because(before, after);
    }
    return Statement.of(
        "Tipping the wheel by %s takes its momentum about the vertical from %s to %s. The total"
            + " about the vertical cannot change, so the stool goes from %s to %s.",
        tipped, before, after, run.first(rate), run.last(rate));
  }

  private Statement lentAndTakenBack(Watch run, Claim tipped, Signal rate) {
    Signal gained =
        Signal.of("gained", Unit.DEGREE, state -> MechanismState.pose(state, Pose.class).gained);
    return Statement.of(
            "Tipping the wheel by %s lends its spin to the stool, which reaches %s, and then takes it back.",
            tipped, spin > 0 ? run.most(rate) : run.least(rate))
        .then(
            RATE.in(settings) == 0
                ? "The stool ends up turned by %s."
                : "The stool ends up turned by %s from where its starting rate would have left it.",
            run.last(gained.abs()));
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    return tip == 0
        ? List.of()
        : List.of(new Motion.Event(WAIT + tippingTime / 2, "tip", tippingTime));
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("predicted_rate", "Predicted final rate", predictedRate(tip), Unit.RATE));
  }
}
