package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.CoinSentence;

/**
 * A thin uniform disk that rolls without slipping (Thomson 5.16). In axes along its horizontal
 * diameter, up its face and along its axis, with Ω₃ = ω₂ cot θ, moments about the centre give
 *
 * <pre>5ω̇₁ = Ω₃ω₂ − 6ω₂ω₃ − 4(g/R) cos θ,   ω̇₂ = ω₁(2ω₃ − Ω₃),   3ω̇₃ = 2ω₁ω₂.</pre>
 */
public final class RollingCoin implements Mechanism, Narrated {
  private static final Dial RADIUS =
      Dial.of("coin.radius", "R", "The coin's radius", "m", 0.05, 0.01, 0.3);
  private static final Dial MASS =
      Dial.of("coin.mass", "m", "The coin's mass", "kg", 0.1, 0.005, 1);
  private static final Dial GRAVITY =
      Dial.of("coin.gravity", "g", "Acceleration of gravity", "m/s²", 9.80665, 0.5, 25);
  private static final Dial LEAN =
      Dial.of("start.lean", "Lean", "Starting lean from upright", "°", 10, -90, 90);
  private static final Dial ROLL =
      Dial.of("start.spin", "n", "Rate of rolling", "rad/s", 12, 0, 40);
  private static final Dial TURN =
      Dial.of(
          "start.precession", "dψ/dt", "Rate of turning about the vertical", "rad/s", 0, -40, 40);

  /** The sine of the tilt at which it counts as lying flat. */
  private static final double FLAT = 0.02;

  /** The point of contact in radii, and the floor's force on it in weights. */
  public record Pose(
      double lean,
      double predictedLean,
      double turning,
      Vector3D contact,
      Vector3D centre,
      Vector3D reaction) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "rolling-coin",
          "Coin",
          List.of(LEAN, ROLL, TURN, RADIUS, MASS, GRAVITY),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "lean",
                  "Lean, and linear theory",
                  Unit.DEGREE,
                  Pose::lean,
                  Pose::predictedLean),
              Gauges.single(
                  Pose.class, "turning", "Rate of turning", "dψ/dt", Unit.RATE, Pose::turning)),
          RollingCoin::new);

  /** The Euler angles, ω in the axes above, and where the centre is over the floor, in radii. */
  private record Variables(
      double psi, double theta, double phi, Vector3D omega, double x, double y) {
    static Variables of(double[] v) {
      return new Variables(v[0], v[1], v[2], new Vector3D(v[3], v[4], v[5]), v[6], v[7]);
    }

    Attitude frame() {
      return Attitude.ofEuler(new Vector3D(psi, theta, 0));
    }

    /** Of θ. It is exactly zero for an upright coin, which rounding would otherwise topple. */
    double cosine() {
      return Math.sin(Math.PI / 2 - theta);
    }

    double turning() {
      return omega.getY() / Math.max(Math.abs(Math.sin(theta)), FLAT / 100);
    }

    /** Of the centre, in radii a second. */
    Vector3D velocity() {
      return new Vector3D(-omega.getZ(), 0, omega.getX());
    }
  }

  private final Settings settings;

  /** g/R. */
  private final double gravity;

  private RollingCoin(Settings settings) {
    this.settings = settings;
    gravity = GRAVITY.in(settings) / RADIUS.in(settings);
  }

  private double moment() {
    return MASS.in(settings) * RADIUS.in(settings) * RADIUS.in(settings);
  }

  @Override
  public Body body() {
    return Apparatus.disc(moment() / 2).weighing(MASS.in(settings));
  }

  @Override
  public double[] start() {
    double theta = Math.PI / 2 + LEAN.in(settings);
    return new double[] {
      0, theta, 0, 0, TURN.in(settings) * Math.sin(theta), ROLL.in(settings), 0, 0
    };
  }

  @Override
  public Scales scales() {
    double rate = 2 * ROLL.in(settings) + Math.abs(TURN.in(settings)) + Math.sqrt(gravity);
    return new Scales(
        rate, rate, List.of(1.0, 1.0, 1.0, rate, rate, rate, 1.0, 1.0), moment() * rate * rate);
  }

  private Vector3D acceleration(Variables now) {
    Vector3D w = now.omega;
    double frameSpin = now.turning() * now.cosine();
    return new Vector3D(
        (frameSpin * w.getY() - 6 * w.getY() * w.getZ() - 4 * gravity * now.cosine()) / 5,
        w.getX() * (2 * w.getZ() - frameSpin),
        2 * w.getX() * w.getY() / 3);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Variables now = Variables.of(variables);
    Vector3D change = acceleration(now);
    Vector3D travel = now.frame().toSpace(now.velocity());
    double spinning = now.omega.getZ() - now.turning() * now.cosine();
    System.arraycopy(
        new double[] {
          now.turning(),
          now.omega.getX(),
          spinning,
          change.getX(),
          change.getY(),
          change.getZ(),
          travel.getX(),
          travel.getY()
        },
        0,
        rates,
        0,
        8);
    return Power.NONE;
  }

  /** The floor's force on it, in weights. */
  private Vector3D reaction(Variables now) {
    Vector3D change = acceleration(now);
    Vector3D frameRate = Vectors.with(now.omega, 2, now.turning() * now.cosine());
    Vector3D centreAcceleration =
        new Vector3D(-change.getZ(), 0, change.getX())
            .add(Vectors.cross(frameRate, now.velocity()));
    return Vector3D.PLUS_K.add(1 / gravity, now.frame().toSpace(centreAcceleration));
  }

  @Override
  public double margin(double[] variables) {
    Variables now = Variables.of(variables);
    return Math.min(Math.sin(now.theta) - FLAT, reaction(now).getZ());
  }

  @Override
  public String ending() {
    return "The coin lies flat, and rolling ends";
  }

  @Override
  public String ending(Record pose) {
    Pose last = (Pose) pose;
    return last.centre.getZ() - FLAT <= Math.max(0, last.reaction.getZ())
        ? ending()
        : "The table would have to pull the coin down, so rolling ends";
  }

  @Override
  public Instant read(double time, double[] variables) {
    Variables now = Variables.of(variables);
    Attitude frame = now.frame();
    Vector3D w = now.omega;
    Vector3D centre = new Vector3D(now.x, now.y, Math.sin(now.theta));
    Vector3D momentum = body().inertia().momentum(w);
    Pose pose =
        new Pose(
            now.theta - Math.PI / 2,
            predictedLean(time),
            now.turning(),
            centre.subtract(frame.toSpace(Vector3D.PLUS_J)),
            centre,
            reaction(now));
    Attitude spin = Attitude.about(Vector3D.PLUS_K, now.phi);
    double energy =
        Vectors.dot(momentum, w) / 2
            + moment() * (now.velocity().getNormSq() / 2 + gravity * centre.getZ());
    return new Instant(frame.times(spin), spin.toBody(w), frame.toSpace(momentum), energy, pose);
  }

  /** The square of the rate at which a small lean rocks; negative if it falls. */
  private double stiffness() {
    return (3 * Math.pow(ROLL.in(settings), 2) + 1.25 * Math.pow(TURN.in(settings), 2) - gravity)
        / 1.25;
  }

  private double predictedLean(double time) {
    double lean = LEAN.in(settings);
    double turn = TURN.in(settings);
    double push = ((gravity - turn * turn / 4) * lean - 1.5 * turn * ROLL.in(settings)) / 1.25;
    double phase = Math.sqrt(Math.abs(stiffness())) * time / 2;
    double shape =
        phase == 0
            ? 1
            : (stiffness() > 0 ? Math.sin(phase) : Math.sinh(Math.min(50, Math.abs(phase))))
                / phase;
    return Math.max(
        -Math.PI / 2, Math.min(Math.PI / 2, lean + push * Math.pow(time * shape, 2) / 2));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new CoinSentence(stiffness(), stableRoll(), stableSpin()).tell(run);
  }

  private double stableRoll() {
    return Math.sqrt(gravity / 3);
  }

  private double stableSpin() {
    return Math.sqrt(0.8 * gravity);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("stable_roll", "Rolls stably above", stableRoll(), Unit.RATE),
        new Fact("stable_spin", "Spins upright above", stableSpin(), Unit.RATE));
  }
}
