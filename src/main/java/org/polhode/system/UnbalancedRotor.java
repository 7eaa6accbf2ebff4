package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Load;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.RigidBody;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.sentence.UnbalancedRotorSentence;

/**
 * A disk set askew on a shaft (Thomson 5.9, problem 8). The bearings are stiff, damped springs, so
 * their couple comes out of the motion rather than being imposed.
 */
public final class UnbalancedRotor implements Mechanism, Narrated {
  private static final Dial SKEW =
      Dial.of("rotor.skew", "α", "Angle between the disk's axis and the shaft", "°", 20, 0, 90);
  private static final Dial AXIAL =
      Dial.of("rotor.axial", "C", "The disk's axial moment", "kg·m²", 0.02, 0.002, 0.04);
  private static final Dial TRANSVERSE =
      Dial.of("rotor.transverse", "A", "The disk's transverse moment", "kg·m²", 0.01, 0.002, 0.04);
  private static final Dial SPAN =
      Dial.of("bearings.span", "Span", "Distance between the bearings", "m", 0.4, 0.1, 1);
  private static final Dial STIFFNESS =
      Dial.of("bearings.stiffness", "k", "Stiffness of each bearing", "N/m", 2000, 50, 20_000);
  private static final Dial RATE =
      Dial.of("start.rate", "ω", "The shaft's rate", "rad/s", 3, 0, 30);

  /** The bearings' damping, as a share of critical. */
  private static final double DAMPING = 0.4;

  /** So many decay times of the bearings pass before their couple is steady. */
  private static final double SETTLING = 5;

  /** The shaft's greatest tilt. Past it the springs' couple, which goes as sin 2θ, would weaken. */
  private static final double STOP = Math.toRadians(45);

  /** The solver lets the shaft stray by less than this, in rad, which the bearings then resist. */
  private static final double STRAY = 1e-6;

  /** {@code force} is that of the bearing at +Y on the shaft, in N; the other's is opposite. */
  public record Pose(
      double couple, double predictedCouple, Vector3D force, double usualForce, Vector3D shaft) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "unbalanced-rotor",
          "Rotor and bearings",
          List.of(
              RATE,
              SKEW,
              MomentDials.third(AXIAL, TRANSVERSE, TRANSVERSE),
              MomentDials.transverse(TRANSVERSE, AXIAL),
              SPAN,
              STIFFNESS),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "couple",
                  "Couple on the bearings",
                  Unit.of("N·m"),
                  Pose::couple,
                  Pose::predictedCouple),
              Chart.of(
                  "bearing",
                  "Force of one bearing",
                  List.of(
                      Gauges.of(
                          Pose.class,
                          "bearing_x",
                          "Level",
                          Unit.of("N"),
                          Meaning.AXIS_1,
                          pose -> pose.force.getX()),
                      Gauges.of(
                          Pose.class,
                          "bearing_z",
                          "Upward",
                          Unit.of("N"),
                          Meaning.AXIS_3,
                          pose -> pose.force.getZ())),
                  Chart.Style.PLAIN)),
          UnbalancedRotor::new);

  private final Settings settings;
  private final Body body;
  private final RigidBody rotor;

  /** The shaft's direction in the disk. In space it should lie along Y. */
  private final Vector3D shaft;

  /** Against tilting the shaft, in N·m/rad and N·m·s/rad. */
  private final double stiffness;

  private final double damping;

  private UnbalancedRotor(Settings settings) {
    this.settings = settings;
    body = Apparatus.symmetric(AXIAL, TRANSVERSE.in(settings), AXIAL.in(settings));
    Vector3D along = new Vector3D(Math.sin(SKEW.in(settings)), 0, Math.cos(SKEW.in(settings)));
    shaft = along;
    stiffness = STIFFNESS.in(settings) * Math.pow(SPAN.in(settings), 2) / 2;
    damping = 2 * DAMPING * Math.sqrt(stiffness * TRANSVERSE.in(settings));
    Load springs =
        new Load.Potential(
            at ->
                at.inSpace(along, 0)
                    .square()
                    .add(at.inSpace(along, 2).square())
                    .multiply(stiffness / 2));
    rotor =
        new RigidBody(
            Double.POSITIVE_INFINITY,
            body.inertia(),
            List.of(springs, new Load.Friction(phase -> Load.Wrench.ofTorque(drag(phase)))));
  }

  private Vector3D drag(RigidBody.Phase phase) {
    return phase.omega().subtract(phase.omega().dotProduct(shaft), shaft).scalarMultiply(-damping);
  }

  /** Whether the shaft is a principal axis, to within rounding. */
  private boolean isBalanced() {
    return Math.abs(
            (AXIAL.in(settings) / TRANSVERSE.in(settings) - 1) * Math.sin(2 * SKEW.in(settings)))
        < 1e-12;
  }

  private double couple(double rate) {
    if (isBalanced()) {
      return 0;
    }
    return Math.abs(AXIAL.in(settings) - TRANSVERSE.in(settings))
        * rate
        * rate
        * Math.sin(2 * SKEW.in(settings))
        / 2;
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public double[] start() {
    return rotor.variables(
        new RigidBody.Phase(
            Vector3D.ZERO,
            Vector3D.ZERO,
            Attitude.between(shaft, Vector3D.PLUS_J),
            shaft.scalarMultiply(RATE.in(settings))));
  }

  @Override
  public Scales scales() {
    double least = Math.min(AXIAL.in(settings), TRANSVERSE.in(settings));
    return rotor.scales(
        Math.sqrt(stiffness / least) + damping / least / 4 + RATE.in(settings),
        RATE.in(settings) + 0.1,
        1,
        0);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    return rotor.derive(variables, rates);
  }

  @Override
  public double margin(double[] variables) {
    return rotor.phase(variables).attitude().toSpace(shaft).getY() - Math.cos(STOP);
  }

  @Override
  public String ending() {
    return "The shaft has tilted 45°, and left its bearings";
  }

  @Override
  public Instant read(double time, double[] variables) {
    RigidBody.Phase phase = rotor.phase(variables);
    Vector3D torque = phase.attitude().toSpace(rotor.conservative(phase).torque().add(drag(phase)));
    double span = SPAN.in(settings);
    return rotor.instant(
        phase,
        new Pose(
            torque.getNorm(),
            couple(phase.omega().dotProduct(shaft)),
            torque.crossProduct(Vector3D.PLUS_J).scalarMultiply(1 / span),
            body.inertia().moments().getNormInf() * Math.pow(RATE.in(settings), 2) / (4 * span)
                + STRAY * stiffness / span,
            shaft));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new UnbalancedRotorSentence(
            Signal.of("rate", Unit.RATE, state -> state.omega().dotProduct(shaft)),
            isBalanced(),
            stiffness,
            Math.max(AXIAL.in(settings), TRANSVERSE.in(settings)))
        .tell(run);
  }

  /**
   * The rule is for the steady couple, so it is judged once the bearings have taken up the load.
   */
  @Override
  public Chart judged(Chart chart, List<State> states) {
    double moment = Math.max(AXIAL.in(settings), TRANSVERSE.in(settings));
    double loaded = SETTLING * Math.max(2 * moment / damping, damping / stiffness);
    boolean stops =
        states.stream().anyMatch(state -> state instanceof MechanismState at && at.stopped());
    return Narrated.super.judged(
        couple(RATE.in(settings)) == 0 ? quieted(chart) : chart,
        states.stream().filter(state -> stops || state.time() >= loaded).toList());
  }

  /** With no couple to carry, the solver's error would fill the plots. A whirl still shows. */
  private Chart quieted(Chart chart) {
    List<Quantity> quantities =
        chart.quantities().stream()
            .map(
                quantity ->
                    switch (quantity.key()) {
                      case "couple", "predicted_couple" -> above(quantity, STRAY * stiffness);
                      case "bearing_x", "bearing_z" ->
                          above(quantity, STRAY * stiffness / SPAN.in(settings));
                      default -> quantity;
                    })
            .toList();
    return new Chart(
        chart.key(), chart.title(), quantities, chart.across(), chart.style(), chart.study());
  }

  private static Quantity above(Quantity raw, double floor) {
    return new Quantity(
        raw.key(),
        raw.symbol(),
        raw.unit(),
        raw.meaning(),
        state -> Math.abs(raw.of(state)) < floor ? 0 : raw.of(state));
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_couple",
            "Couple on rigid bearings",
            couple(RATE.in(settings)),
            Unit.of("N·m")));
  }
}
