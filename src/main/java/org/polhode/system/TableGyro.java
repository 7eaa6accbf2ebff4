package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.PlatformSentence;
import org.polhode.system.sentence.SensingGyroSentence;

/**
 * A rotor in one gimbal on a table that turns about the vertical (Thomson 6.6–6.8). With θ the tilt
 * of the spin axis out of the level and ψ the table's angle,
 *
 * <pre>Aθ̈ = Hψ̇ cos θ − Aψ̇² sin θ cos θ − cθ̇ − Kθ,   d/dt ((J + A cos²θ)ψ̇ + H sin θ) = T.</pre>
 *
 * A rate gyro has a spring, and an integrating gyro only a damper; for both the table is swung to
 * and fro. On a stable platform the table is free, and a servo opposes a disturbing torque.
 */
public final class TableGyro implements Mechanism, Narrated {
  private static final Dial MOMENTUM =
      Dial.of("rotor.momentum", "Cn", "The rotor's angular momentum", "kg·m²/s", 1, 0.1, 3);
  private static final Dial TRANSVERSE =
      Dial.of(
          "rotor.transverse",
          "A",
          "The rotor's transverse moment; its axial one is twice this",
          "kg·m²",
          0.01,
          0.002,
          0.05);
  private static final Dial DAMPER =
      Dial.of("gimbal.damping", "c", "The gimbal's viscous damping", "N·m·s", 0.25, 0, 5);
  private static final Dial SPRING =
      Dial.of("gimbal.spring", "K", "Stiffness of the gimbal's spring", "N·m", 3, 0.5, 10);
  private static final Dial RATE =
      Dial.of("table.rate", "dψ/dt", "The table's greatest rate of turning", "rad/s", 0.8, 0, 2);
  private static final Dial PERIOD =
      Dial.of(
          "table.period",
          "Cycle",
          "The time that the table takes to swing to and fro",
          "s",
          6,
          1,
          30);
  private static final Dial TABLE =
      Dial.of(
          "table.moment", "J", "The platform's moment about the vertical", "kg·m²", 0.5, 0.05, 2);
  private static final Dial PUSH =
      Dial.of("table.torque", "T", "The steady disturbing torque", "N·m", 0.2, -1, 1);
  private static final Dial GAIN =
      Dial.of(
          "table.gain",
          "Gain",
          "The servo's torque for each radian of the gimbal",
          "N·m",
          0.7,
          0,
          5);

  /** The gimbal's greatest tilt. */
  private static final double STOP = Math.toRadians(70);

  /** Which instrument it is. */
  public enum Use {
    RATE,
    INTEGRATING,
    PLATFORM
  }

  /**
   * Its angles, and the torques on it over the greatest expected.
   *
   * @param applied about the vertical, from outside
   */
  public record Pose(
      double psi,
      double theta,
      double phi,
      double predicted,
      double gyroscopic,
      double applied,
      double servo) {}

  private static final List<Chart> PLOTS =
      List.of(
          Gauges.compared(
              Pose.class, "output", "Output angle θ", Unit.DEGREE, Pose::theta, Pose::predicted),
          Gauges.single(Pose.class, "table", "The table's angle", "ψ", Unit.RADIAN, Pose::psi));

  static final Apparatus RATE_GYRO =
      Apparatus.of(
          "rate-gyro",
          "Gyro and table",
          List.of(RATE, PERIOD, SPRING, DAMPER, MOMENTUM, TRANSVERSE),
          PLOTS,
          s -> new TableGyro(s, Use.RATE));
  static final Apparatus INTEGRATING_GYRO =
      Apparatus.of(
          "integrating-gyro",
          "Gyro and table",
          List.of(RATE, PERIOD, DAMPER, MOMENTUM, TRANSVERSE),
          PLOTS,
          s -> new TableGyro(s, Use.INTEGRATING));
  static final Apparatus STABLE_PLATFORM =
      Apparatus.of(
          "stable-platform",
          "Platform and servo",
          List.of(PUSH, GAIN, TABLE, DAMPER, MOMENTUM, TRANSVERSE),
          PLOTS,
          s -> new TableGyro(s, Use.PLATFORM));

  private final Settings settings;
  private final Use use;
  private final double momentum;
  private final double rotor;
  private final double damper;
  private final double spring;
  private final double table;
  private final double gain;

  private TableGyro(Settings settings, Use use) {
    this.settings = settings;
    this.use = use;
    momentum = MOMENTUM.in(settings);
    rotor = TRANSVERSE.in(settings);
    damper = DAMPER.in(settings);
    spring = use == Use.RATE ? SPRING.in(settings) : 0;
    table = use == Use.PLATFORM ? TABLE.in(settings) : 0;
    gain = GAIN.in(settings);
  }

  public Use use() {
    return use;
  }

  private Apparatus system() {
    return switch (use) {
      case RATE -> RATE_GYRO;
      case INTEGRATING -> INTEGRATING_GYRO;
      case PLATFORM -> STABLE_PLATFORM;
    };
  }

  private double swing() {
    return 2 * Math.PI / PERIOD.in(settings);
  }

  private double nutation() {
    return momentum / Math.sqrt((table + rotor) * rotor);
  }

  @Override
  public Body body() {
    return Apparatus.disc(2 * rotor);
  }

  @Override
  public double spinEnergy() {
    return momentum * momentum / (4 * rotor);
  }

  @Override
  public double[] start() {
    return new double[5];
  }

  @Override
  public Scales scales() {
    double slow =
        use == Use.PLATFORM ? (nutation() + gain / momentum) / 2 : swing() + RATE.in(settings);
    double fast = slow + damper / rotor + Math.sqrt((spring + momentum * slow) / rotor);
    return new Scales(fast, slow, List.of(1.0, 1.0, 1.0, slow, slow), momentum * slow);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    GimbalAngles now = GimbalAngles.of(variables);
    double cosine = Math.cos(now.theta());
    double sine = Math.sin(now.theta());
    double moment = table + rotor * cosine * cosine;
    double reaction = (momentum - 2 * rotor * sine * now.psiRate()) * cosine * now.thetaRate();
    double torque =
        use == Use.PLATFORM
            ? PUSH.in(settings) - gain * now.theta()
            : moment * RATE.in(settings) * swing() * Math.cos(swing() * time) + reaction;
    rates[0] = now.psiRate();
    rates[1] = now.thetaRate();
    rates[2] = momentum / (2 * rotor) - now.psiRate() * sine;
    rates[3] = (torque - reaction) / moment;
    rates[4] =
        ((momentum - rotor * now.psiRate() * sine) * now.psiRate() * cosine
                - damper * now.thetaRate()
                - spring * now.theta())
            / rotor;
    return new Power(torque * now.psiRate(), damper * now.thetaRate() * now.thetaRate());
  }

  @Override
  public double margin(double[] variables) {
    return STOP - Math.abs(GimbalAngles.of(variables).theta());
  }

  @Override
  public String ending() {
    return "The gimbal has hit its stop, at 70°";
  }

  /** Eqs. 6.6-1 and 6.7-1; for a platform, eq. 6.8-4 or, with a servo, its slow part. */
  private double predicted(double time, GimbalAngles now) {
    double push = PUSH.in(settings);
    return switch (use) {
      case RATE -> momentum * now.psiRate() / spring;
      case INTEGRATING -> damper == 0 ? 0 : momentum * now.psi() / damper;
      case PLATFORM ->
          gain == 0
              ? push / momentum * (time - Math.sin(nutation() * time) / nutation())
              : -push / gain * Math.expm1(-gain * Math.max(0, time) / momentum);
    };
  }

  @Override
  public Instant read(double time, double[] variables) {
    GimbalAngles now = GimbalAngles.of(variables);
    Attitude gimbal = Attitude.ofEuler(new Vector3D(now.psi(), Math.PI / 2 - now.theta(), 0));
    Attitude spin = Attitude.about(Vector3D.PLUS_K, now.phi());
    Vector3D omega =
        new Vector3D(
            -now.thetaRate(), now.psiRate() * Math.cos(now.theta()), momentum / (2 * rotor));
    double energy =
        (rotor * (Math.pow(omega.getX(), 2) + Math.pow(omega.getY(), 2))
                + table * now.psiRate() * now.psiRate()
                + spring * now.theta() * now.theta())
            / 2;
    double usual =
        (use == Use.PLATFORM ? Math.abs(PUSH.in(settings)) : momentum * RATE.in(settings)) + 1e-12;
    boolean platform = use == Use.PLATFORM;
    Pose pose =
        new Pose(
            now.psi(),
            now.theta(),
            now.phi(),
            Math.max(-Math.PI / 2, Math.min(Math.PI / 2, predicted(time, now))),
            momentum * omega.getY() / usual,
            platform ? PUSH.in(settings) / usual : 0,
            platform ? -gain * now.theta() / usual : 0);
    return new Instant(
        gimbal.times(spin),
        spin.toBody(omega),
        gimbal
            .toSpace(body().inertia().momentum(omega))
            .add(table * now.psiRate(), Vector3D.PLUS_K),
        energy,
        pose);
  }

  @Override
  public String summary() {
    return system().summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return use == Use.PLATFORM
        ? new PlatformSentence(PUSH.in(settings), gain, momentum, damper * momentum / rotor, STOP)
            .tell(run)
        : new SensingGyroSentence(momentum, rotor, damper, spring, RATE.in(settings), swing())
            .tell(run);
  }

  @Override
  public Dash dash(String column) {
    return use == Use.INTEGRATING && damper == 0 ? Dash.WITHHELD : Dash.CURVE;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        switch (use) {
          case RATE -> new Fact("predicted_gain", "θ per rad/s", momentum / spring, Unit.SECOND);
          case INTEGRATING ->
              new Fact(
                  "predicted_gain", "θ per ψ", damper > 0 ? momentum / damper : null, Unit.NONE);
          case PLATFORM ->
              new Fact(
                  "predicted_nutation",
                  "Nutation, if undamped",
                  damper < 2 * rotor * nutation() ? nutation() : null,
                  Unit.RATE);
        });
  }
}
