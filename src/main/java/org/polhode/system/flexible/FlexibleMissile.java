package org.polhode.system.flexible;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;

/**
 * A {@link Beam} under thrust F, whose autopilot swivels the engine (Thomson 9.11, 9.12). With K
 * its {@linkplain Beam#push push}, and s = θ + qφ′ what the gyro reads,
 *
 * <pre>Mü + m(2ζω₁q̇ + ω₁²q)·(0, 0, 1, 0) = FKu,   δ̈ = ωₐ²(k₁s + k₂ṡ − δ) − 2ζₐωₐδ̇.</pre>
 *
 * <p>The second replaces the last row of the first. The variables are u and then u̇. It flies along
 * Z, and a positive pitch takes its nose towards Y.
 */
public final class FlexibleMissile implements Narrated {
  /** The largest pitch or swivel that counts as small, in rad. */
  private static final double SMALL = Math.toRadians(20);

  private static final int RATES = 4;

  /**
   * How it stands.
   *
   * @param sensed what the gyro reads
   * @param rigidPitch that of a rigid missile whose engine is light and obeys at once
   * @param strain the bend, as a share of the one that breaks it
   */
  public record Pose(
      double drift,
      double pitch,
      double bend,
      double swivel,
      double sensed,
      double rigidPitch,
      double strain) {
    public boolean isBroken() {
      return strain > 1 - 1e-6;
    }
  }

  public static final Apparatus SYSTEM =
      new Apparatus(
          "flexible-missile",
          MissileKeys.ALL,
          List.of(),
          MissileKeys.CONTROLS,
          List.of(
              Gauges.compared(
                  Pose.class,
                  "pitch",
                  "Pitch θ, beside a rigid missile’s",
                  Unit.DEGREE,
                  Pose::pitch,
                  Pose::rigidPitch),
              Gauges.single(Pose.class, "bend", "Bending", "q", Unit.of("mm"), Pose::bend),
              Chart.of(
                  "steering",
                  "Gyro s and swivel δ",
                  List.of(
                      Gauges.of(
                          Pose.class, "sensed", "s", Unit.DEGREE, Meaning.POLHODE, Pose::sensed),
                      Gauges.of(
                          Pose.class, "swivel", "δ", Unit.DEGREE, Meaning.FORCE, Pose::swivel)),
                  Chart.Style.PLAIN),
              Gauges.single(Pose.class, "drift", "Sideways drift", "y", Unit.METRE, Pose::drift)),
          FlexibleMissile::new);

  private final Settings settings;
  private final Beam beam;
  private final boolean rigid;
  private final double natural;
  private final double damping;
  private final double gyroSlope;
  private final double servo;
  private final double[][] inertia;
  private final double[][] push;

  /** The inverse of the part of M that is free to move. */
  private final double[][] yielding;

  private FlexibleMissile(Settings settings) {
    this.settings = settings;
    beam = MissileKeys.beam(settings);
    rigid = settings.get(MissileKeys.RIGID);
    natural = beam.bendingRate(MissileKeys.STIFFNESS.in(settings));
    damping = 2 * MissileKeys.DAMPING.in(settings) * natural * beam.mass();
    gyroSlope = beam.slope(gyro());
    servo = MissileKeys.SERVO_RATE.in(settings);
    RealMatrix whole = beam.inertia();
    inertia = whole.getData();
    push = beam.push().scalarMultiply(thrust()).getData();
    int last = rigid ? Beam.PITCH : Beam.BEND;
    yielding =
        new LUDecomposition(whole.getSubMatrix(0, last, 0, last), 0)
            .getSolver()
            .getInverse()
            .getData();
  }

  public Beam beam() {
    return beam;
  }

  /** Where the gyro is, forward of the middle. */
  public double gyro() {
    return MissileKeys.GYRO.in(settings);
  }

  public double thrust() {
    return MissileKeys.THRUST.in(settings);
  }

  /** The beam has no width, so it is given that of a solid rod a twelfth as wide as it is long. */
  @Override
  public Body body() {
    double across = inertia[Beam.PITCH][Beam.PITCH];
    return Body.of(Inertia.diagonal(new Vector3D(across, across, across / 96)));
  }

  @Override
  public double[] start() {
    return new double[] {
      0, MissileKeys.PITCH.in(settings), rigid ? 0 : MissileKeys.BEND.in(settings), 0, 0, 0, 0, 0
    };
  }

  /** A rigid missile's angular acceleration for each radian of swivel, against the swivel. */
  private double authority() {
    return -thrust() * beam.hinge() / inertia[Beam.PITCH][Beam.PITCH];
  }

  @Override
  public Scales scales() {
    double shaking = MissileKeys.SHAKE.in(settings) > 0 ? MissileKeys.SHAKE_RATE.in(settings) : 0;
    double slow = Math.max(shaking, rigid ? 4 : natural) / 2;
    double angle =
        Math.max(
            1e-6,
            Math.abs(start()[Beam.PITCH])
                + Math.abs(start()[Beam.BEND]) / beam.length()
                + MissileKeys.SHAKE.in(settings));
    double side = angle * beam.length();
    return new Scales(
        servo * Math.max(1, 2 * MissileKeys.SERVO_DAMPING.in(settings)) + 2 * slow,
        slow,
        List.of(side, angle, side / 100, angle, side, angle, side * slow / 100, angle * slow),
        inertia[Beam.PITCH][Beam.PITCH] * angle * angle);
  }

  /** The gyro's reading, or with {@code from} at the rates, its rate. */
  private double sensed(double[] variables, int from) {
    return variables[from + Beam.PITCH] + gyroSlope * variables[from + Beam.BEND];
  }

  private static double times(double[] row, double[] variables, int from) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * variables[from + i];
    }
    return sum;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    double command =
        MissileKeys.GAIN.in(settings) * sensed(variables, 0)
            + MissileKeys.RATE_GAIN.in(settings) * sensed(variables, RATES)
            + MissileKeys.SHAKE.in(settings) * Math.sin(MissileKeys.SHAKE_RATE.in(settings) * time);
    double swivelRate = variables[RATES + Beam.SWIVEL];
    double swing =
        servo
            * (servo * (command - variables[Beam.SWIVEL])
                - 2 * MissileKeys.SERVO_DAMPING.in(settings) * swivelRate);
    double[] forces = new double[Beam.SWIVEL];
    double input = 0;
    for (int i = 0; i < forces.length; i++) {
      double pushed = times(push[i], variables, 0);
      input += pushed * variables[RATES + i];
      forces[i] = pushed - inertia[i][Beam.SWIVEL] * swing;
    }
    double flexing = variables[RATES + Beam.BEND];
    forces[Beam.BEND] -= damping * flexing + beam.mass() * natural * natural * variables[Beam.BEND];
    System.arraycopy(variables, RATES, rates, 0, RATES);
    for (int i = 0; i < yielding.length; i++) {
      rates[RATES + i] = times(yielding[i], forces, 0);
    }
    rates[RATES + Beam.SWIVEL] = swing;
    // The last row of Mü is what the actuator and the thrust together must put on the engine.
    return new Power(
        input + times(inertia[Beam.SWIVEL], rates, RATES) * swivelRate,
        damping * flexing * flexing);
  }

  private double strain(double[] variables) {
    return 2 * Math.abs(variables[Beam.BEND]) / MissileKeys.BREAKING.in(settings);
  }

  @Override
  public double margin(double[] variables) {
    double angle = Math.max(Math.abs(variables[Beam.PITCH]), Math.abs(variables[Beam.SWIVEL]));
    return 1 - Math.max(strain(variables), angle / SMALL);
  }

  @Override
  public String ending(Record stopped) {
    Pose pose = (Pose) stopped;
    if (pose.isBroken()) {
      return "The missile bends until it breaks";
    }
    return (Math.abs(pose.pitch) > Math.abs(pose.swivel)
            ? "The missile pitches"
            : "The engine swings")
        + " too far for small angles to hold";
  }

  /** The solution of θ̈ = −b(k₁θ + k₂θ̇) from rest. */
  private double rigidPitch(double time) {
    double decay = authority() * MissileKeys.RATE_GAIN.in(settings) / 2;
    double excess = decay * decay - authority() * MissileKeys.GAIN.in(settings);
    double rate = Math.sqrt(Math.abs(excess));
    double pitch = MissileKeys.PITCH.in(settings);
    if (excess > 0) {
      double gone = -Math.expm1(-2 * rate * time) / 2;
      return pitch * Math.exp((rate - decay) * time) * (1 - gone + decay * gone / rate);
    }
    return pitch
        * Math.exp(-decay * time)
        * (Math.cos(rate * time) + decay * (rate > 0 ? Math.sin(rate * time) / rate : time));
  }

  @Override
  public Instant read(double time, double[] variables) {
    double energy = beam.mass() * Math.pow(natural * variables[Beam.BEND], 2) / 2;
    for (int i = 0; i < RATES; i++) {
      energy += variables[RATES + i] * times(inertia[i], variables, RATES) / 2;
    }
    return new Instant(
        Attitude.about(Vector3D.MINUS_I, variables[Beam.PITCH]),
        new Vector3D(-variables[RATES + Beam.PITCH], 0, 0),
        new Vector3D(-times(inertia[Beam.PITCH], variables, RATES), 0, 0),
        energy,
        new Pose(
            variables[0],
            variables[Beam.PITCH],
            variables[Beam.BEND],
            variables[Beam.SWIVEL],
            sensed(variables, 0),
            rigidPitch(time),
            strain(variables)));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Dash dash(String column) {
    return MissileKeys.SHAKE.in(settings) > 0 ? Dash.WITHHELD : Dash.CURVE;
  }

  @Override
  public Statement tell(Watch run) {
    double gain = MissileKeys.GAIN.in(settings) + MissileKeys.RATE_GAIN.in(settings);
    return new FlexibleMissileSentence(
            rigid, gyro(), gain > 0 && MissileKeys.SHAKE.in(settings) == 0)
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    double squared = natural * natural - push[Beam.BEND][Beam.BEND] / beam.mass();
    return List.of(
        new Fact(
            "predicted_bending_rate",
            "Rate of bending, engine locked",
            rigid || squared < 0 ? null : Math.sqrt(squared),
            Unit.RATE),
        new Fact(
            "predicted_null_rate",
            "Rate of swivelling that cannot pitch it, if rigid",
            nullRate(),
            Unit.RATE));
  }

  /** Where the engine's inertia cancels its thrust. */
  private double nullRate() {
    return Math.sqrt(Math.abs(push[Beam.PITCH][Beam.SWIVEL] / inertia[Beam.PITCH][Beam.SWIVEL]));
  }
}
