package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.TwoKicksSentence;

/**
 * Turning a spinning satellite with two impulses (Thomson 6.2, problems 5 and 6). The first is
 * along X. The second is along X turned with the spin axis, which Thomson's small angles do not
 * tell apart.
 */
public final class TwoKicks implements Mechanism, Narrated {
  private static final Dial IMPULSE =
      Dial.of("kicks.impulse", "M", "The size of each impulse", "kg·m²/s", 2.5, 0.1, 6);
  private static final Dial FIRST =
      Dial.of("kicks.first", "First", "The time of the first impulse", "s", 1.5, 0.1, 5);
  private static final Dial DELAY =
      Dial.of(
          "kicks.delay",
          "Delay",
          "The wait for the second, in turns of the precession",
          "",
          0.5,
          0.05,
          2.5);
  private static final Dial SPIN = Dial.of("start.spin", "n", "Rate of spin", "rad/s", 3, 0.5, 10);
  private static final Dial TRANSVERSE =
      Dial.of("craft.transverse", "A", "Transverse moment", "kg·m²", 5, 1, 10);
  private static final Dial AXIAL =
      Dial.of("craft.axial", "C", "Axial moment", "kg·m²", 3, 0.5, 10);

  /**
   * {@code lastKick} is the direction of the latest, in space axes, shrinking to nothing as it
   * ages.
   */
  public record Pose(double tilt, double predictedTilt, double wobble, Vector3D lastKick) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "attitude-kick",
          "Satellite and thrusters",
          List.of(
              IMPULSE,
              DELAY,
              FIRST,
              SPIN,
              MomentDials.transverse(TRANSVERSE, AXIAL),
              MomentDials.third(AXIAL, TRANSVERSE, TRANSVERSE)),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "tilt",
                  "Turn of the axis, and its goal",
                  Unit.DEGREE,
                  Pose::tilt,
                  Pose::predictedTilt),
              Gauges.single(
                  Pose.class,
                  "coning",
                  "Angle from the axis to L",
                  "θ",
                  Unit.DEGREE,
                  Pose::wobble)),
          TwoKicks::new);

  private static final int FIRED = Turning.OWN;

  private final Settings settings;
  private final Body body;
  private final double spin;
  private final double goal;
  private final double precession;
  private final List<Double> times;
  private final List<Vector3D> impulses;

  private TwoKicks(Settings settings) {
    this.settings = settings;
    body = Apparatus.symmetric(AXIAL, TRANSVERSE.in(settings), AXIAL.in(settings));
    spin = SPIN.in(settings);
    double size = IMPULSE.in(settings);
    double momentum = AXIAL.in(settings) * spin;
    goal = 2 * Math.atan(size / momentum);
    precession = Math.hypot(size, momentum) / TRANSVERSE.in(settings);
    times =
        List.of(
            FIRST.in(settings), FIRST.in(settings) + DELAY.in(settings) * 2 * Math.PI / precession);
    impulses = List.of(new Vector3D(size, 0, 0), new Vector3D(0, -goal).scalarMultiply(size));
  }

  /** In rad/s. */
  public double precession() {
    return precession;
  }

  private static int fired(double[] variables) {
    return (int) Math.round(variables[FIRED]);
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public double[] start() {
    return new Turning(new Vector3D(0, 0, spin), Attitude.IDENTITY).followedBy(0);
  }

  @Override
  public Scales scales() {
    double rate = spin + 2 * precession;
    return new Scales(
        rate, precession, Turning.sizes(rate, 1.0), body.inertia().moment(2) * rate * rate);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Turning now = Turning.of(variables);
    now.derive(rates, Turning.acceleration(body.inertia(), now.spin(), Vector3D.ZERO), now.spin());
    return Power.NONE;
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return fired(variables) < times.size() ? times.get(fired(variables)) - time : 1;
  }

  @Override
  public Jump change(double time, double[] variables) {
    Turning now = Turning.of(variables);
    Vector3D impulse = now.attitude().toBody(impulses.get(fired(variables)));
    Vector3D after = now.spin().add(body.inertia().angularVelocity(impulse));
    System.arraycopy(after.toArray(), 0, variables, 0, 3);
    variables[FIRED]++;
    return new Jump(Vectors.dot(impulse, now.spin().add(after)) / 2, 0);
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    return times.stream().map(time -> new Motion.Event(time, "kick", 1 / precession)).toList();
  }

  @Override
  public Instant read(double time, double[] variables) {
    Turning now = Turning.of(variables);
    int last = fired(variables) - 1;
    Vector3D kick =
        last < 0
            ? Vector3D.ZERO
            : impulses
                .get(last)
                .normalize()
                .scalarMultiply(
                    Math.max(0, 1 - Math.pow((time - times.get(last)) * precession / 1.5, 4)));
    return now.instant(
        body.inertia(),
        new Pose(
            Turning.tilt(now.attitude().toSpace(Vector3D.PLUS_K)),
            goal,
            Turning.tilt(body.inertia().momentum(now.spin())),
            kick));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new TwoKicksSentence(times.get(0), times.get(1), Math.PI / precession).tell(run);
  }

  @Override
  public Dash dash(String column) {
    return Dash.LEVEL;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("predicted_turn", "Predicted turn", goal, Unit.RADIAN),
        new Fact("predicted_delay", "Half a precession", Math.PI / precession, Unit.SECOND));
  }
}
