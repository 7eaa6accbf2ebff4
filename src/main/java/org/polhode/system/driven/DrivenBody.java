package org.polhode.system.driven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Solid;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.State;
import org.polhode.formula.Arithmetic;
import org.polhode.formula.Calculator;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.BodyControls;
import org.polhode.system.kit.Faults;
import org.polhode.system.kit.Gyrostat;
import org.polhode.system.kit.SpinKeys;
import org.polhode.system.kit.Survey;
import org.polhode.system.kit.Turning;
import org.polhode.system.kit.Wheel;

/**
 * Any body, with wheels and with torques that are given as formulas. With H the whole momentum in
 * body axes, Ḣ = H × ω + T, and the {@link Gyrostat} gives ω from H.
 */
public final class DrivenBody implements Narrated {
  /** Why it stopped; 0 while it runs. */
  private static final int FAULT = Turning.OWN;

  private static final int FIRST_WHEEL = FAULT + Faults.VARIABLES;

  /** A spin has run away at so many times the rate expected of it, or of 1 rad/s. */
  private static final double MOST_GROWTH = 500;

  /**
   * What acts on it.
   *
   * @param bodyTorque in body axes, as is {@code spaceTorque}
   * @param error the angle from its target
   */
  public record Pose(
      Vector3D bodyTorque,
      Vector3D spaceTorque,
      List<Gyrostat.Rotor> rotors,
      double error,
      int fault) {
    Vector3D torque() {
      return bodyTorque.add(spaceTorque);
    }

    Vector3D wheelMomentum() {
      return rotors.stream()
          .map(rotor -> rotor.axis().scalarMultiply(rotor.momentum()))
          .reduce(Vector3D.ZERO, Vector3D::add);
    }
  }

  public static final Apparatus SYSTEM =
      new Apparatus(
              "driven-body",
              Apparatus.keys(
                  List.of(), BodyKeys.ALL, SpinKeys.ALL, AttitudeKeys.ALL, DriveKeys.ALL),
              Stream.concat(BodyKeys.FORMS.stream(), Stream.of(SpinKeys.FORMS, AttitudeKeys.FORMS))
                  .toList(),
              List.of(
                  DriveKeys.torques(),
                  DriveKeys.WHEELS.controls(),
                  BodyControls.group(),
                  SpinKeys.controls(),
                  AttitudeKeys.controls(),
                  DriveKeys.targets()),
              DrivenCharts.ALL,
              DrivenBody::new)
          .withAside(DrivenCharts.NOD);

  private final Settings settings;
  private final Body body;
  private final Attitude target;

  private final Calculator calculator = new Calculator(DriveKeys.VARIABLES);
  private final List<Calculator.Entry> inBody;
  private final List<Calculator.Entry> inSpace;
  private final Gyrostat gyrostat;
  private final int firstSide;
  private final double[] start;
  private final Survey survey;

  private DrivenBody(Settings settings) {
    this.settings = settings;
    body = BodyKeys.body(settings);
    if (body.inertia().isLine()) {
      throw new BadInputException(
          "A body in a line has no moment about that line for a torque to act on. Give it some"
              + " thickness.");
    }
    target = target().orElse(Attitude.IDENTITY);

    inBody = entries(DriveKeys.BODY, "the body torque about ", "xyz");
    inSpace = entries(DriveKeys.SPACE, "the space torque about ", "XYZ");
    List<Wheel> wheels = DriveKeys.WHEELS.in(settings);
    gyrostat = new Gyrostat(body.inertia(), wheels, calculator, FIRST_WHEEL);
    firstSide = FIRST_WHEEL + 2 * wheels.size();
    start = new double[firstSide + calculator.switchCount()];
    begin();
    survey = survey();
  }

  private List<Calculator.Entry> entries(
      Parameter<List<Arithmetic>> key, String name, String axes) {
    return Stream.of(0, 1, 2)
        .map(i -> calculator.add(name + axes.charAt(i), settings.get(key).get(i)))
        .toList();
  }

  private void begin() {
    calculator.set(1, DriveKeys.constants(settings, body.inertia()));
    calculator.hold(start, firstSide);
    calculator.throwSwitches();
    Vector3D omega = SpinKeys.omega(settings);
    Turning turning = new Turning(gyrostat.start(omega, start), AttitudeKeys.attitude(settings));
    System.arraycopy(turning.followedBy(), 0, start, 0, Turning.OWN);
    Arrays.fill(start, firstSide, start.length, 0);
    sense(turning, omega);
    calculator.throwSwitches();
    int lacking = calculator.firstWithoutValue();
    start[FAULT] = lacking < 0 ? 0 : Faults.NO_VALUE + lacking;
  }

  private Survey survey() {
    double[] trial = start.clone();
    Vector3D spin = load(0, trial);
    double least = body.inertia().moment(body.inertia().ascending().get(0));
    return Survey.of(
        spin.getNorm() + pose(spin, trial).wheelMomentum().getNorm() / least,
        calculator,
        gyrostat,
        time -> {
          load(time, trial);
          calculator.throwSwitches();
          return torque(Turning.of(trial).attitude());
        });
  }

  public Optional<Attitude> target() {
    return DriveKeys.target(settings);
  }

  /** What a body that is known only by its moments is drawn as. */
  public Solid solid() {
    return settings.get(BodyKeys.SOLID);
  }

  /** The size of the torques from outside, in N·m; 0 if none was foreseen. */
  public double usualTorque() {
    return survey.torque();
  }

  /** Gives the calculator an instant, and returns ω. */
  private Vector3D load(double time, double[] variables) {
    Turning now = Turning.of(variables);
    calculator.hold(variables, firstSide);
    calculator.set(0, time);
    Vector3D omega = gyrostat.omega(now.spin(), variables);
    sense(now, omega);
    return omega;
  }

  private void sense(Turning now, Vector3D w) {
    Attitude q = now.attitude();
    Attitude e = target.inverse().times(q);
    Vector3D h = now.spin();
    calculator.set(
        DriveKeys.SCHEDULED,
        w.getX(),
        w.getY(),
        w.getZ(),
        q.w(),
        q.x(),
        q.y(),
        q.z(),
        h.getX(),
        h.getY(),
        h.getZ(),
        e.w(),
        e.x(),
        e.y(),
        e.z());
  }

  private static Vector3D vector(List<Calculator.Entry> parts) {
    return Vectors.of(i -> parts.get(i).value().getAsDouble());
  }

  private Vector3D torque(Attitude attitude) {
    return vector(inBody).add(attitude.toBody(vector(inSpace)));
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public double[] start() {
    return start.clone();
  }

  @Override
  public Scales scales() {
    double momentum = body.inertia().moment(body.inertia().ascending().get(0)) * survey.turning();
    List<Double> sizes = new ArrayList<>(Turning.sizes(momentum, 1.0, 1.0, 1.0));
    sizes.addAll(gyrostat.sizes(momentum, survey.turning()));
    IntStream.range(firstSide, start.length).forEach(side -> sizes.add(1.0));
    return new Scales(
        survey.pace(), survey.pace(), sizes, momentum * survey.turning() + read(0, start).energy());
  }

  /** While nothing happens the steps would grow, and could pass right over a pulse. */
  @Override
  public double longestStep() {
    return calculator.isTimed() ? 0.1 / survey.pace() : Double.POSITIVE_INFINITY;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Vector3D omega = load(time, variables);
    Turning now = Turning.of(variables);
    Vector3D torque = torque(now.attitude());
    Vector3D change = Vectors.cross(now.spin(), omega).add(torque);
    now.derive(rates, change, omega);
    return new Power(
        Vectors.dot(torque, omega) + gyrostat.derive(omega, change, variables, rates), 0);
  }

  @Override
  public double margin(double[] variables) {
    return variables[FAULT] == 0 ? 1 : -1;
  }

  /** Positive until the spin has run away. */
  private double headroom(Vector3D omega) {
    return 1 - omega.getNorm() / (MOST_GROWTH * Math.max(1, survey.pace()));
  }

  @Override
  public double untilChange(double time, double[] variables) {
    if (variables[FAULT] != 0) {
      return 1;
    }
    Vector3D omega = load(time, variables);
    return Math.min(headroom(omega), calculator.clearance());
  }

  /** A set momentum that jumps is a blow from the motor, whose work is the energy that it adds. */
  @Override
  public Jump change(double time, double[] variables) {
    double before = read(time, variables).energy();
    if (headroom(load(time, variables)) <= 0) {
      variables[FAULT] = Faults.RUNAWAY;
    } else if (calculator.throwSwitches()) {
      Faults.noteJump(variables, FAULT, time, survey.pace());
    }
    return new Jump(read(time, variables).energy() - before, 0);
  }

  /** Looks just ahead for a formula that has no value there. */
  @Override
  public boolean giveUp(double time, double[] variables) {
    load(time, variables);
    int lacking = calculator.firstWithoutValue();
    if (lacking < 0) {
      double[] ahead = new double[variables.length];
      double step = 10 * Faults.INSTANT / survey.pace();
      derive(time, variables, ahead);
      Arrays.setAll(ahead, i -> variables[i] + (Double.isFinite(ahead[i]) ? step * ahead[i] : 0));
      load(time + step, ahead);
      lacking = calculator.firstWithoutValue();
    }
    variables[FAULT] = lacking < 0 ? Faults.ABRUPT : Faults.NO_VALUE + lacking;
    return true;
  }

  @Override
  public String ending(Record pose) {
    return Faults.words(((Pose) pose).fault, calculator);
  }

  /** A torque that has no value has stopped the run, and is not shown. */
  private static Vector3D shown(Vector3D torque) {
    return Double.isFinite(torque.getNorm()) ? torque : Vector3D.ZERO;
  }

  private Pose pose(Vector3D omega, double[] variables) {
    Attitude attitude = Turning.of(variables).attitude();
    return new Pose(
        shown(vector(inBody)),
        shown(attitude.toBody(vector(inSpace))),
        gyrostat.rotors(omega, variables),
        attitude.angleTo(target),
        (int) variables[FAULT]);
  }

  @Override
  public Instant read(double time, double[] variables) {
    Vector3D omega = load(time, variables);
    Turning now = Turning.of(variables);
    Pose pose = pose(omega, variables);
    return new Instant(
        now.attitude(),
        omega,
        now.attitude().toSpace(now.spin()),
        gyrostat.energy(omega, pose.rotors),
        pose);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  private Optional<DualSpin> dualSpin() {
    return DriveKeys.areWheelsSteady(settings) && DriveKeys.isLeftAlone(settings)
        ? DualSpin.of(
            body.inertia(), SpinKeys.omega(settings), pose(load(0, start), start).wheelMomentum())
        : Optional.empty();
  }

  private Optional<DualSpin> stableSpin() {
    return dualSpin().filter(DualSpin::isStable);
  }

  @Override
  public Chart judged(Chart chart, List<State> states) {
    return Narrated.super.judged(DrivenCharts.completed(chart, stableSpin()), states);
  }

  @Override
  public Dash dash(String column) {
    return stableSpin().isPresent() ? Dash.CURVE : Dash.WITHHELD;
  }

  @Override
  public Statement tell(Watch run) {
    return new DrivenSentence(
            DriveKeys.isLeftAlone(settings),
            target().isPresent(),
            SpinKeys.omega(settings),
            AttitudeKeys.attitude(settings),
            dualSpin(),
            scales())
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_nod_rate",
            "Predicted rate of nodding",
            stableSpin().map(DualSpin::nodRate).orElse(null),
            Unit.RATE));
  }
}
