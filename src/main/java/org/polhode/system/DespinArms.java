package org.polhode.system;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.DespinArmsSentence;

/**
 * Four weights on hinged arms, which swing out and latch at 90° (Thomson 7.6, problem 3). With r =
 * r₀ + l sin θ, and a hub too heavy to move along its axis,
 *
 * <pre>d/dt ((C₀ + 4mr²)ω) = 0,   lθ̈ = rω² cos θ.</pre>
 */
public final class DespinArms implements Mechanism, Narrated {
  private static final Dial SPIN =
      Dial.of("start.rate", "ω₀", "Starting rate of spin", "rad/s", 4, 0.5, 15);
  private static final Dial MASS =
      Dial.of("arms.mass", "m", "The mass of each weight", "kg", 1, 0.1, 4);
  private static final Dial LENGTH =
      Dial.of("arms.length", "ℓ", "The length of each arm", "m", 1, 0.2, 2);
  private static final Dial HINGE =
      Dial.of("arms.hinge", "r₀", "Distance from the axis to each hinge", "m", 0.3, 0.1, 0.8);
  private static final Dial MOMENT =
      Dial.of("craft.axial", "C₀", "The craft's axial moment", "kg·m²", 2, 0.5, 10);

  /**
   * {@code pull} is an arm's tension, over that at the start if it were out; {@code latchedAt} is
   * zero until then.
   */
  public record Pose(
      double rate, double predictedRate, double opening, double pull, double latchedAt) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "despin-arms",
          "Craft and arms",
          List.of(SPIN, MASS, LENGTH, HINGE, MOMENT),
          List.of(
              Gauges.compared(
                  Pose.class, "rate", "Spin", Unit.RATE, Pose::rate, Pose::predictedRate),
              Gauges.single(
                  Pose.class, "opening", "Angle of the arms", "θ", Unit.DEGREE, Pose::opening)),
          DespinArms::new);

  private final Settings settings;
  private final double spin;
  private final double length;
  private final double weights;

  private DespinArms(Settings settings) {
    this.settings = settings;
    spin = SPIN.in(settings);
    length = LENGTH.in(settings);
    weights = 4 * MASS.in(settings);
  }

  /** The hinge's distance from the axis, as a share of the whole reach. */
  public double hinge() {
    return radius(0) / radius(Math.PI / 2);
  }

  private double radius(double opening) {
    return HINGE.in(settings) + length * Math.sin(opening);
  }

  private double moment(double opening) {
    return MOMENT.in(settings) + weights * Math.pow(radius(opening), 2);
  }

  private double predictedRate(double opening) {
    return spin * moment(0) / moment(opening);
  }

  private double swingEnergy(Despin now) {
    return weights * Math.pow(length * now.swing(), 2) / 2;
  }

  @Override
  public Body body() {
    return Apparatus.disc(MOMENT.in(settings));
  }

  @Override
  public double[] start() {
    return Despin.start(spin, 0);
  }

  @Override
  public Scales scales() {
    double rate = spin * Math.sqrt(1 + radius(0) / length);
    return new Scales(rate, rate, Despin.sizes(spin, rate), moment(0) * spin * spin);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Despin now = Despin.of(variables);
    double lever = radius(now.out()) * Math.cos(now.out());
    double slowing = 2 * weights * lever * length * now.swing() * now.rate() / moment(now.out());
    now.derive(rates, -slowing, now.swing(), lever * now.rate() * now.rate() / length);
    return Power.NONE;
  }

  @Override
  public double untilChange(double time, double[] variables) {
    Despin now = Despin.of(variables);
    return now.ended() || time <= 0 ? 1 : Math.PI / 2 - now.out();
  }

  @Override
  public Jump change(double time, double[] variables) {
    Jump impact = new Jump(0, swingEnergy(Despin.of(variables)));
    Despin.end(variables, time, 0);
    return impact;
  }

  /** The arms only ever gain speed, so they do reach the latch. */
  @Override
  public List<Motion.Event> events(Trajectory run) {
    double latch =
        DoubleStream.iterate(1 / scales().fastRate(), time -> 2 * time)
            .map(time -> MechanismState.pose(run.at(time), Pose.class).latchedAt)
            .filter(time -> time > 0)
            .findFirst()
            .orElseThrow();
    return List.of(new Motion.Event(latch, "latch", latch / 4));
  }

  @Override
  public Instant read(double time, double[] variables) {
    Despin now = Despin.of(variables);
    double moment = moment(now.out());
    double pull =
        length * now.swing() * now.swing()
            + radius(now.out()) * now.rate() * now.rate() * Math.sin(now.out());
    return new Instant(
        Attitude.about(Vector3D.PLUS_K, now.angle()),
        new Vector3D(0, 0, now.rate()),
        new Vector3D(0, 0, moment * now.rate()),
        moment * now.rate() * now.rate() / 2 + swingEnergy(now),
        new Pose(
            now.rate(),
            predictedRate(now.out()),
            now.out(),
            pull / (radius(Math.PI / 2) * spin * spin),
            now.endedAt()));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new DespinArmsSentence(
            Signal.of(
                "latched",
                Unit.NONE,
                state -> MechanismState.pose(state, Pose.class).latchedAt > 0 ? 1 : -1),
            predictedRate(Math.PI / 2))
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("predicted_rate", "Predicted final spin", predictedRate(Math.PI / 2), Unit.RATE));
  }
}
