package org.polhode.system.driven;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Solid;
import org.polhode.claim.Dash;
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
import org.polhode.system.kit.Driven;
import org.polhode.system.kit.Faults;
import org.polhode.system.kit.Gyrostat;
import org.polhode.system.kit.SpinKeys;
import org.polhode.system.kit.Turning;

/**
 * Any body, with wheels and with torques that are given as formulas. With H the whole momentum in
 * body axes, Ḣ = H × ω + T, and the {@link Gyrostat} gives ω from H.
 */
public final class DrivenBody extends Driven {
  /** Its own variables are ∫T dt in space axes, which only the theory uses. */
  private static final int IMPULSE = OWN;

  /**
   * What acts on it.
   *
   * @param bodyTorque in body axes, as is {@code spaceTorque}
   * @param error the angle from its target
   * @param gained L less its starting value, in space axes, as is {@code impulse}
   */
  public record Pose(
      Vector3D bodyTorque,
      Vector3D spaceTorque,
      List<Gyrostat.Rotor> rotors,
      double error,
      Vector3D gained,
      Vector3D impulse,
      int fault) {
    Vector3D torque() {
      return bodyTorque.add(spaceTorque);
    }

    Vector3D wheelMomentum() {
      return Gyrostat.momentum(rotors);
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
          .withAside(DrivenCharts.NOD)
          .withAside(DrivenCharts.IMPULSE);

  private final Settings settings;
  private final Body body;
  private final Attitude target;

  private final List<Calculator.Entry> inBody;
  private final List<Calculator.Entry> inSpace;
  private final Vector3D firstMomentum;

  private DrivenBody(Settings settings) {
    this(settings, thick(BodyKeys.body(settings)));
  }

  private DrivenBody(Settings settings, Body body) {
    super(DriveKeys.VARIABLES, body.inertia(), DriveKeys.WHEELS.in(settings), 3);
    this.settings = settings;
    this.body = body;
    target = target().orElse(Attitude.IDENTITY);
    inBody = entries(DriveKeys.BODY, "the body torque about ", "xyz");
    inSpace = entries(DriveKeys.SPACE, "the space torque about ", "XYZ");
    calculator.set(1, DriveKeys.constants(settings, body.inertia()));
    begin(SpinKeys.omega(settings), 0);
    Turning first = Turning.of(start());
    firstMomentum = first.attitude().toSpace(first.spin());
  }

  private static Body thick(Body body) {
    if (body.inertia().isLine()) {
      throw new BadInputException(
          "A body in a line has no moment about that line for a torque to act on. Give it some"
              + " thickness.");
    }
    return body;
  }

  private List<Calculator.Entry> entries(
      Parameter<List<Arithmetic>> key, String name, String axes) {
    return Stream.of(0, 1, 2)
        .map(i -> calculator.add(name + axes.charAt(i), settings.get(key).get(i)))
        .toList();
  }

  @Override
  protected Turning setOut(Vector3D rigid, double[] variables) {
    return new Turning(rigid, AttitudeKeys.attitude(settings));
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
    return survey().torque();
  }

  @Override
  protected void sense(Turning now, Vector3D w) {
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

  @Override
  protected Vector3D torque(Attitude attitude) {
    return vector(inBody).add(attitude.toBody(vector(inSpace)));
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public Scales scales() {
    double carried = Turning.CARRIED * leastMoment * survey().turning();
    return scales(List.of(carried, carried, carried), 0, survey().pace());
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Vector3D omega = load(time, variables);
    Turning now = Turning.of(variables);
    Vector3D torque = torque(now.attitude());
    Vector3D change = Vectors.cross(now.spin(), omega).add(torque);
    now.derive(rates, change, omega);
    Vectors.write(now.attitude().toSpace(torque), rates, IMPULSE);
    return new Power(
        Vectors.dot(torque, omega) + gyrostat.derive(omega, change, variables, rates), 0);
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
    Turning now = Turning.of(variables);
    Attitude attitude = now.attitude();
    return new Pose(
        shown(vector(inBody)),
        shown(attitude.toBody(vector(inSpace))),
        gyrostat.rotors(omega, variables),
        attitude.angleTo(target),
        attitude.toSpace(now.spin()).subtract(firstMomentum),
        Vectors.read(variables, IMPULSE),
        fault(variables));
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
    double[] start = start();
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
    return super.judged(DrivenCharts.completed(chart, stableSpin()), states);
  }

  /** The impulse is exact theory, so any gap from it is the solver's error. */
  @Override
  public Dash dash(String column) {
    if (column.equals(DrivenCharts.IMPULSE.key())) {
      return Dash.LEVEL;
    }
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
