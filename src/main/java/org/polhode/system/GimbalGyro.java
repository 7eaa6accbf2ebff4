package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.sentence.GimbalGyroSentence;

/**
 * A rotor in two massive gimbals (Thomson 6.3). With I(θ) the moment of all three about the
 * vertical,
 *
 * <pre>d/dt (Iψ̇ + Cn cos θ) = 0,   (A + Aᵢ)θ̈ = ½ I′ψ̇² − Cn ψ̇ sin θ.</pre>
 */
public final class GimbalGyro implements Mechanism, Narrated {
  private static final Dial TRANSVERSE =
      Dial.of(
          "rotor.transverse",
          "A",
          "The rotor's transverse moment; its axial one is twice this",
          "kg·m²",
          1,
          0.2,
          3);
  private static final Dial MOMENTUM =
      Dial.of("rotor.momentum", "Cn", "The rotor's angular momentum", "kg·m²/s", 200, 5, 400);
  private static final Dial INNER_A =
      Dial.of(
          "gimbals.inner_a",
          "Aᵢ",
          "The inner gimbal's moment about its pivots",
          "kg·m²",
          0.2,
          0,
          1);
  private static final Dial INNER_B =
      Dial.of(
          "gimbals.inner_b",
          "Bᵢ",
          "The inner gimbal's moment across its pivots and the spin",
          "kg·m²",
          0.3,
          0,
          1);
  private static final Dial INNER_C =
      Dial.of(
          "gimbals.inner_c",
          "Cᵢ",
          "The inner gimbal's moment about the spin axis",
          "kg·m²",
          0.25,
          0,
          1);
  private static final Dial OUTER =
      Dial.of(
          "gimbals.outer",
          "C₀",
          "The outer gimbal's moment about the vertical",
          "kg·m²",
          0.5,
          0,
          2);
  private static final Dial TILT =
      Dial.of(
          "start.tilt", "θ₀", "Starting angle of the spin axis from the vertical", "°", 45, 5, 175);
  private static final Dial KICK =
      Dial.of("start.nutation", "dθ/dt", "Starting rate of the inner gimbal", "rad/s", 1, 0, 5);

  /** The sine of the angle from the vertical at which the gimbals lock. */
  private static final double LOCK = 0.01;

  /** A nutation is small up to this share of the spin axis's angle from the vertical. */
  private static final double SMALL = 0.25;

  /**
   * The gimbals' angles.
   *
   * @param walk ψ with its nutation taken out, from 0 at the start; ψ itself if that is wide
   * @param swing the nutation's amplitude; if that is wide, how far θ now is from its start
   * @param torque that which the gimbals put on the rotor, in space axes, over its usual size
   */
  public record Pose(
      double psi,
      double theta,
      double phi,
      double walk,
      double predictedWalk,
      double swing,
      Vector3D torque) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "gimbal-gyro",
          "Rotor and gimbals",
          List.of(
              TILT,
              KICK,
              MOMENTUM,
              TRANSVERSE,
              MomentDials.third(INNER_A, INNER_B, INNER_C),
              MomentDials.third(INNER_B, INNER_A, INNER_C),
              MomentDials.third(INNER_C, INNER_A, INNER_B),
              OUTER),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "walk",
                  "Walk of the outer gimbal",
                  Unit.RADIAN,
                  Pose::walk,
                  Pose::predictedWalk),
              Gauges.single(
                  Pose.class,
                  "swing",
                  "Size of the nutation",
                  "θ amplitude",
                  Unit.DEGREE,
                  Pose::swing)),
          GimbalGyro::new);

  private final Settings settings;
  private final double momentum;
  private final double rotor;

  /** The moments of rotor and inner gimbal about the pivots, across them, and the rest at θ = 0. */
  private final double aboutPivots;

  private final double acrossPivots;
  private final double upright;

  /** Whether some body has the inner gimbal's moments. */
  private final boolean possible;

  /** Whether the nutation is near enough to a sine wave to be taken out of the angles. */
  private final boolean small;

  private GimbalGyro(Settings settings) {
    this.settings = settings;
    momentum = MOMENTUM.in(settings);
    rotor = TRANSVERSE.in(settings);
    aboutPivots = rotor + INNER_A.in(settings);
    acrossPivots = rotor + INNER_B.in(settings);
    upright = OUTER.in(settings) + INNER_C.in(settings);
    double a = INNER_A.in(settings);
    double b = INNER_B.in(settings);
    double c = INNER_C.in(settings);
    possible = 2 * Math.max(a, Math.max(b, c)) <= (a + b + c) * (1 + 1e-9);
    double fromVertical = Math.asin(Math.sin(TILT.in(settings)));
    small = !locks() && KICK.in(settings) / nutation() <= SMALL * fromVertical;
  }

  /** Whether the tap has the energy to carry the spin axis to the nearer vertical. */
  private boolean locks() {
    double lock = Math.asin(LOCK);
    double taken = momentum * (Math.cos(lock) - Math.abs(Math.cos(TILT.in(settings))));
    return aboutPivots * Math.pow(KICK.in(settings), 2) >= taken * taken / aboutVertical(lock);
  }

  private double aboutVertical(double theta) {
    return upright + (acrossPivots - INNER_C.in(settings)) * Math.pow(Math.sin(theta), 2);
  }

  private double nutation() {
    return momentum
        * Math.sin(TILT.in(settings))
        / Math.sqrt(aboutPivots * aboutVertical(TILT.in(settings)));
  }

  /** Thomson's eq. 6.3-22. */
  private double drift() {
    double tilt = TILT.in(settings);
    if (upright == 0 || KICK.in(settings) == 0 || Math.abs(Math.cos(tilt)) < 1e-12) {
      return 0;
    }
    return -momentum
        * upright
        * Math.cos(tilt)
        / 2
        * Math.pow(KICK.in(settings) / (nutation() * aboutVertical(tilt)), 2);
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
    return new double[] {0, TILT.in(settings), 0, 0, KICK.in(settings)};
  }

  @Override
  public Scales scales() {
    double kick = KICK.in(settings);
    return new Scales(
        nutation() + momentum / (2 * rotor) / 10 + kick,
        0.1,
        List.of(1.0, 1.0, 1.0, kick, kick),
        aboutPivots * kick * kick);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    GimbalAngles now = GimbalAngles.of(variables);
    double sine = Math.sin(now.theta());
    double slope = (acrossPivots - INNER_C.in(settings)) * Math.sin(2 * now.theta());
    rates[0] = now.psiRate();
    rates[1] = now.thetaRate();
    rates[2] = momentum / (2 * rotor) - now.psiRate() * Math.cos(now.theta());
    rates[3] =
        (momentum * sine - slope * now.psiRate()) * now.thetaRate() / aboutVertical(now.theta());
    rates[4] = (slope * now.psiRate() / 2 - momentum * sine) * now.psiRate() / aboutPivots;
    return Power.NONE;
  }

  @Override
  public double margin(double[] variables) {
    return possible ? Math.sin(GimbalAngles.of(variables).theta()) - LOCK : -1;
  }

  @Override
  public String ending() {
    return possible
        ? "Gimbal lock: the spin axis has all but reached the vertical"
        : "No inner gimbal has these moments: none of gimbals.inner_a, inner_b and inner_c can exceed the sum of the other two";
  }

  private double withoutNutation(GimbalAngles now) {
    return now.psi() + aboutPivots * now.thetaRate() / (momentum * Math.sin(now.theta()));
  }

  @Override
  public Instant read(double time, double[] variables) {
    GimbalAngles now = GimbalAngles.of(variables);
    Attitude inner = Attitude.ofEuler(new Vector3D(now.psi(), now.theta(), 0));
    Attitude spin = Attitude.about(Vector3D.PLUS_K, now.phi());
    double across = now.psiRate() * Math.sin(now.theta());
    Vector3D own =
        new Vector3D(
            aboutPivots * now.thetaRate(),
            acrossPivots * across,
            momentum + INNER_C.in(settings) * now.psiRate() * Math.cos(now.theta()));
    double energy =
        (aboutPivots * now.thetaRate() * now.thetaRate()
                + aboutVertical(now.theta()) * now.psiRate() * now.psiRate())
            / 2;
    Pose pose =
        new Pose(
            now.psi(),
            now.theta(),
            now.phi(),
            small ? withoutNutation(now) - withoutNutation(GimbalAngles.of(start())) : now.psi(),
            drift() * time,
            Math.hypot(now.theta() - TILT.in(settings), small ? now.thetaRate() / nutation() : 0),
            inner
                .toSpace(new Vector3D(across, -now.thetaRate(), 0))
                .scalarMultiply(1 / (KICK.in(settings) + 1e-12)));
    return new Instant(
        inner.times(spin),
        spin.toBody(new Vector3D(now.thetaRate(), across, momentum / (2 * rotor))),
        inner.toSpace(own).add(OUTER.in(settings) * now.psiRate(), Vector3D.PLUS_K),
        energy,
        pose);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new GimbalGyroSentence(
            Signal.of("θ", Unit.DEGREE, state -> MechanismState.pose(state, Pose.class).theta()),
            Signal.of("ψ", Unit.RADIAN, state -> MechanismState.pose(state, Pose.class).psi()),
            drift(),
            upright == 0)
        .tell(run);
  }

  private boolean nutates() {
    return possible && !locks();
  }

  @Override
  public Dash dash(String column) {
    return nutates() ? Dash.CURVE : Dash.WITHHELD;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_nutation", "Nutation, if small", nutates() ? nutation() : null, Unit.RATE),
        new Fact(
            "predicted_drift",
            "Drift, if nutation is small",
            nutates() ? drift() : null,
            Unit.RATE));
  }
}
