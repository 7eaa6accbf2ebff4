package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Load;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.RigidBody;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.BodyControls;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.SpinKeys;
import org.polhode.system.sentence.ThrowSentence;

/** A body in flight: its centre of mass follows a parabola while it turns as a free body would. */
public final class ThrownBody implements Mechanism, Narrated {
  private static final Dial UP =
      Dial.of("throw.up", "Up", "Upward speed of the throw", "m/s", 5, 1, 12);
  private static final Dial FORWARD =
      Dial.of("throw.forward", "Along", "Forward speed of the throw", "m/s", 1.5, 0, 6);
  private static final Dial GRAVITY =
      Dial.of("throw.gravity", "g", "Acceleration of gravity", "m/s²", 9.80665, 0.5, 25);
  private static final Dial DRAG =
      Dial.of(
          "throw.drag",
          "Drag",
          "Share of its speed and spin that the air takes each second",
          "1/s",
          0,
          0,
          1);
  private static final List<Dial> DIALS = List.of(UP, FORWARD, GRAVITY, DRAG);

  /** Where its centre of mass is, and the height that it would have with no air. */
  public record Pose(Vector3D position, double predictedHeight) {}

  static final Apparatus SYSTEM =
      new Apparatus(
          "thrown-body",
          Apparatus.keys(DIALS, BodyKeys.ALL, SpinKeys.ALL, AttitudeKeys.ALL),
          Stream.concat(BodyKeys.FORMS.stream(), Stream.of(SpinKeys.FORMS, AttitudeKeys.FORMS))
              .toList(),
          List.of(Dial.group("Throw", DIALS), BodyControls.group("box"), SpinKeys.controls()),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "height",
                  "Height, and in a vacuum",
                  Unit.METRE,
                  pose -> pose.position.getZ(),
                  Pose::predictedHeight)),
          ThrownBody::new);

  private final Settings settings;
  private final Body body;
  private final RigidBody flier;

  private ThrownBody(Settings settings) {
    this.settings = settings;
    body = BodyKeys.body(settings);
    double mass = body.mass().orElse(1);
    double drag = DRAG.in(settings);
    Load air =
        new Load.Friction(
            phase ->
                new Load.Wrench(
                    phase.velocity().scalarMultiply(-drag * mass),
                    body.inertia().momentum(phase.omega()).scalarMultiply(-drag)));
    flier =
        new RigidBody(
            mass,
            body.inertia(),
            List.of(Load.weight(mass * GRAVITY.in(settings), Vector3D.ZERO), air));
  }

  /** With no air, in s. */
  public double flightTime() {
    return 2 * UP.in(settings) / GRAVITY.in(settings);
  }

  /** The top of the arc with no air. */
  public Vector3D apex() {
    return new Vector3D(
        0, FORWARD.in(settings) * flightTime() / 2, UP.in(settings) * flightTime() / 4);
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public double[] start() {
    Vector3D velocity = new Vector3D(0, FORWARD.in(settings), UP.in(settings));
    return flier.variables(
        new RigidBody.Phase(
            Vector3D.ZERO, velocity, AttitudeKeys.attitude(settings), SpinKeys.omega(settings)));
  }

  @Override
  public Scales scales() {
    double rate = Vectors.length(SpinKeys.omega(settings)) + 4 / flightTime() + DRAG.in(settings);
    return flier.scales(rate, rate, apex().getNorm(), UP.in(settings));
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    return flier.derive(variables, rates);
  }

  /** It is caught on coming down to the height that it was thrown from. */
  @Override
  public double margin(double[] variables) {
    RigidBody.Phase phase = flier.phase(variables);
    return phase.position().getZ() + Math.max(0, phase.velocity().getZ()) * flightTime();
  }

  @Override
  public String ending() {
    return "Caught at the height of the throw";
  }

  @Override
  public Instant read(double time, double[] variables) {
    RigidBody.Phase phase = flier.phase(variables);
    return flier.instant(
        phase,
        new Pose(
            phase.position(),
            Math.max(0, time * (UP.in(settings) - GRAVITY.in(settings) * time / 2))));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new ThrowSentence(flightTime(), DRAG.in(settings), freeFlip()).tell(run);
  }

  /** The first flip of a free body with the same start. */
  private Optional<ThrowSentence.Flip> freeFlip() {
    Inertia inertia = body.inertia();
    SpinAnalysis free = new SpinAnalysis(inertia, SpinKeys.omega(settings));
    return free.middleAxisZerosAfter(
            1e-6 / (SpinKeys.omega(settings).getNorm() + Double.MIN_NORMAL))
        .limit(free.isStable() ? 0 : 1)
        .mapToObj(time -> new ThrowSentence.Flip(inertia.axis(inertia.ascending().get(1)), time))
        .findFirst();
  }

  /** Its first flip, if that comes before the catch. It is marked for half a turn. */
  @Override
  public List<Motion.Event> events(Trajectory run) {
    double halfTurn = Math.PI / SpinKeys.omega(settings).getNorm();
    return freeFlip().stream()
        .map(flip -> flip.slowedBy(DRAG.in(settings)))
        .filter(time -> time <= flightTime() && !((MechanismState) run.at(time)).stopped())
        .map(time -> new Motion.Event(time, "flip", halfTurn))
        .toList();
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_flight_time",
            "Predicted flight",
            DRAG.in(settings) == 0 ? flightTime() : null,
            Unit.SECOND));
  }
}
