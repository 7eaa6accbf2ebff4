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
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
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
  private static final Parameter<Boolean> STEADY =
      Parameter.of("start.steady", "Turn steadily", Kind.FLAG, false)
          .means("Starts it turning at the rate that keeps its lean, in place of start.precession");

  /** It shows the rate that the coin starts with, and moving it ends a steady start. */
  private static final Dial TURNING =
      new Dial(
          TURN.key(),
          new Control.Slider(
              TURN.slider().label(),
              TURN.slider().description(),
              TURN.slider().meaning(),
              Control.Scale.linear(
                      Unit.RATE,
                      s ->
                          TURN.slider().scale().travel().apply(s.with(TURN.key(), startingTurn(s))))
                  .limited(TURN.slider().scale().limit()),
              RollingCoin::startingTurn,
              (s, rate) -> s.with(STEADY, false).with(TURN.key(), rate),
              TURN.slider().target()));

  private static final List<Dial> DIALS = List.of(LEAN, ROLL, TURNING, RADIUS, MASS, GRAVITY);

  /** The sine of the tilt at which it counts as lying flat. */
  private static final double FLAT = 0.02;

  /**
   * The point of contact in radii, and the floor's force on it in weights.
   *
   * @param steadyTurning the nearest rate of turning that would keep its present lean
   */
  public record Pose(
      double lean,
      double predictedLean,
      double turning,
      Vector3D contact,
      Vector3D centre,
      Vector3D reaction,
      double steadyTurning) {
    /** Of a coin that turns steadily. */
    public Pose(
        double lean,
        double predictedLean,
        double turning,
        Vector3D contact,
        Vector3D centre,
        Vector3D reaction) {
      this(lean, predictedLean, turning, contact, centre, reaction, turning);
    }
  }

  static final Apparatus SYSTEM =
      new Apparatus(
              "rolling-coin",
              Apparatus.keys(DIALS, List.of(STEADY)),
              List.of(),
              List.of(Dial.group("Coin", DIALS), Apparatus.toggle("Start", STEADY)),
              List.of(
                  Gauges.compared(
                      Pose.class,
                      "lean",
                      "Lean, and theory",
                      Unit.DEGREE,
                      Pose::lean,
                      Pose::predictedLean),
                  Chart.of(
                      "turning",
                      "Rate of turning",
                      List.of(
                          Gauges.of(
                              Pose.class,
                              "turning",
                              "dψ/dt",
                              Unit.RATE,
                              Meaning.HERPOLHODE,
                              Pose::turning),
                          Gauges.of(
                              Pose.class,
                              "predicted_turning",
                              "To keep its lean",
                              Unit.RATE,
                              Meaning.NEUTRAL,
                              Pose::steadyTurning)),
                      Chart.Style.PLAIN)),
              RollingCoin::new)
          .endingWith("predicted_turning");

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

  /**
   * The rate of turning that keeps a lean: the root of ψ̇² sin θ cos θ − 6nψ̇ sin θ = 4(g/R) cos θ
   * that is nearer to a given rate, or the slower one. With no spin, ψ̇² = 4g/(R sin θ).
   */
  private static double steadyTurn(Settings settings, double lean, double spin, double near) {
    double sine = Math.max(FLAT, Math.cos(lean));
    double cosine = -Math.sin(lean);
    double weight = 4 * GRAVITY.in(settings) / RADIUS.in(settings) * cosine;
    double rolling = 3 * sine * spin;
    double sum =
        rolling + Math.copySign(Math.sqrt(rolling * rolling + weight * sine * cosine), spin);
    if (sum == 0) {
      return near;
    }
    double slow = 0 - weight / sum;
    double fast = sum / (sine * cosine);
    return near != 0 && Math.abs(fast - near) < Math.abs(slow - near) ? fast : slow;
  }

  private static double startingTurn(Settings settings) {
    return settings.get(STEADY)
        ? steadyTurn(settings, LEAN.in(settings), ROLL.in(settings), 0)
        : TURN.in(settings);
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
      0, theta, 0, 0, startingTurn(settings) * Math.sin(theta), ROLL.in(settings), 0, 0
    };
  }

  @Override
  public Scales scales() {
    double rate = 2 * ROLL.in(settings) + Math.abs(startingTurn(settings)) + Math.sqrt(gravity);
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
            reaction(now),
            steadyTurn(settings, now.theta - Math.PI / 2, w.getZ(), now.turning()));
    Attitude spin = Attitude.about(Vector3D.PLUS_K, now.phi);
    double energy =
        Vectors.dot(momentum, w) / 2
            + moment() * (now.velocity().getNormSq() / 2 + gravity * centre.getZ());
    return new Instant(frame.times(spin), spin.toBody(w), frame.toSpace(momentum), energy, pose);
  }

  /** The square of the rate at which a small lean rocks; negative if it falls. */
  private double stiffness() {
    return (3 * Math.pow(ROLL.in(settings), 2)
            + 1.25 * Math.pow(startingTurn(settings), 2)
            - gravity)
        / 1.25;
  }

  private double predictedLean(double time) {
    double lean = LEAN.in(settings);
    if (settings.get(STEADY)) {
      return lean;
    }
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

  @Override
  public Dash dash(String column) {
    return column.equals("turning") ? Dash.LEVEL : Dash.CURVE;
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
