package org.polhode.system;

import java.util.List;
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
import org.polhode.system.sentence.YoYoSentence;

/**
 * Despinning with two weights on cords (Thomson 7.5). With φ the angle unwound, σ = ω + φ̇ the rate
 * at which the cords swing, and C = I/mR² + 1, Lagrange's equations are
 *
 * <pre>Cω̇ = −φσ²,   φσ̇ = σ(2ω − σ).</pre>
 */
public final class YoYo implements Mechanism, Narrated {
  private static final Dial SPIN =
      Dial.of("start.rate", "ω₀", "Starting rate of spin", "rpm", 400, 20, 600);
  private static final Dial CORD =
      Dial.of("yoyo.cord", "ℓ", "The length of each cord", "m", 1.5, 0.2, 3);
  private static final Dial MASS =
      Dial.of("yoyo.mass", "m", "The mass of both weights", "kg", 0.011, 0.002, 0.1);
  private static final Dial RADIUS =
      Dial.of("yoyo.radius", "R", "The radius that the cords are wound on", "m", 0.127, 0.05, 0.3);
  private static final Dial MOMENT =
      Dial.of("craft.axial", "I", "The craft's axial moment", "kg·m²", 0.027, 0.005, 0.1);

  /**
   * One cord, in radii and space axes; the other is opposite.
   *
   * @param tangent where it leaves the drum, or did
   * @param releasedAt zero until it is let go
   */
  public record Pose(
      double rate,
      double predictedRate,
      double tension,
      Vector3D tangent,
      Vector3D weight,
      double releasedAt) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "yo-yo",
          "Craft and cords",
          List.of(SPIN, CORD, MASS, RADIUS, MOMENT),
          List.of(
              Gauges.compared(
                  Pose.class, "rate", "Spin", Unit.of("rpm"), Pose::rate, Pose::predictedRate),
              Gauges.single(
                  Pose.class, "tension", "Tension in each cord", "F", Unit.of("N"), Pose::tension)),
          YoYo::new);

  private final Settings settings;
  private final double spin;

  /** mR². */
  private final double weights;

  private final double ratio;

  private YoYo(Settings settings) {
    this.settings = settings;
    spin = SPIN.in(settings);
    weights = MASS.in(settings) * Math.pow(RADIUS.in(settings), 2);
    ratio = MOMENT.in(settings) / weights + 1;
  }

  /** The cord's length, in radii. */
  public double cord() {
    return CORD.in(settings) / RADIUS.in(settings);
  }

  /** Eq. 7.5-12. */
  private double predictedRate(double time) {
    double squared = Math.pow(Math.min(cord(), spin * time), 2);
    return spin * (ratio - squared) / (ratio + squared);
  }

  @Override
  public Body body() {
    return Apparatus.disc(MOMENT.in(settings));
  }

  /** Only σ = 2ω keeps σ̇ finite at φ = 0. */
  @Override
  public double[] start() {
    return Despin.start(spin, 2 * spin);
  }

  @Override
  public Scales scales() {
    return new Scales(2 * spin, spin, Despin.sizes(spin, spin), ratio * weights * spin * spin);
  }

  private double slowing(Despin now) {
    return now.ended() ? 0 : now.out() * now.swing() * now.swing() / ratio;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Despin now = Despin.of(variables);
    double swingRate =
        now.out() == 0 ? 0 : now.swing() * (2 * now.rate() - now.swing()) / now.out();
    now.derive(rates, -slowing(now), now.swing() - now.rate(), swingRate);
    return Power.NONE;
  }

  @Override
  public double untilChange(double time, double[] variables) {
    Despin now = Despin.of(variables);
    return now.ended() ? 1 : cord() - now.out();
  }

  @Override
  public Jump change(double time, double[] variables) {
    Despin.end(variables, time, Despin.of(variables).swing());
    return Jump.NONE;
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    double release = MechanismState.pose(run.at(1.5 * cord() / spin), Pose.class).releasedAt;
    return List.of(new Motion.Event(release, "release", release / 5));
  }

  @Override
  public Instant read(double time, double[] variables) {
    Despin now = Despin.of(variables);
    double flown = now.ended() ? time - now.endedAt() : 0;
    Attitude cord = Attitude.about(Vector3D.PLUS_K, now.angle() - now.rate() * flown + now.out());
    Vector3D velocity = cord.toSpace(new Vector3D(-now.rate(), now.out() * now.swing(), 0));
    Vector3D place = cord.toSpace(new Vector3D(now.out(), 1, 0)).add(flown, velocity);
    double moment = MOMENT.in(settings);
    Vector3D omega = new Vector3D(0, 0, now.rate());
    return new Instant(
        Attitude.about(Vector3D.PLUS_K, now.angle()),
        omega,
        new Vector3D(moment, omega, weights, place.crossProduct(velocity)),
        (moment * now.rate() * now.rate() + weights * velocity.getNormSq()) / 2,
        new Pose(
            now.rate(),
            predictedRate(time),
            moment * slowing(now) / (2 * RADIUS.in(settings)),
            cord.toSpace(Vector3D.PLUS_J),
            place,
            now.endedAt()));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new YoYoSentence(
            Signal.of(
                "released",
                Unit.NONE,
                state -> MechanismState.pose(state, Pose.class).releasedAt > 0 ? 1 : -1),
            cord() / spin,
            predictedRate(cord() / spin),
            RADIUS.in(settings) * Math.sqrt(ratio))
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("inertia_ratio", "C", ratio, Unit.NONE),
        new Fact("predicted_release", "Predicted release", cord() / spin, Unit.SECOND),
        new Fact(
            "predicted_rate", "Predicted final spin", predictedRate(cord() / spin), Unit.RATE));
  }
}
