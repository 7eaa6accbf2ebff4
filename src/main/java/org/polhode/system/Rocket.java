package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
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
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.RocketSentence;

/**
 * A rocket whose jet carries off angular momentum (Thomson 7.8, 7.9), with constant radii of
 * gyration. The jet adds the torque ṁ(l² + ρ²/2 − k²)ω across the axis, and ṁ(ρ² − k₃²)ω along it.
 *
 * <p>Its angle of attack (7.10) is from the nose to Z. When small, that is |∫(ω₁ + iω₂)·exp(i∫ω₃dt)
 * dt|, which is integrated beside the motion from theory's own ω.
 */
public final class Rocket implements Mechanism, Narrated {
  private static final Dial PITCH =
      Dial.of("start.pitch_rate", "ω₁", "Starting rate of tumbling", "rad/s", 0.5, 0, 2);
  private static final Dial SPIN =
      Dial.of("start.spin", "n", "Starting rate of spin", "rad/s", 0, 0, 20);
  private static final Dial FUEL =
      Dial.of("rocket.fuel", "Fuel", "The share of the mass that is fuel", "", 0.5, 0, 0.95);
  private static final Dial BURN =
      Dial.of("rocket.burn_time", "Burn", "The time to burnout", "s", 10, 2, 30);
  private static final Dial NOZZLE =
      Dial.of(
          "rocket.nozzle_distance",
          "ℓ",
          "Distance from the centre of mass to the nozzles",
          "m",
          2,
          0.5,
          3);
  private static final Dial CLUSTER =
      Dial.of("rocket.nozzle_spread", "ρ", "The nozzles' distance from the axis", "m", 0, 0, 0.6);
  private static final Dial TRANSVERSE =
      Dial.of("rocket.gyration", "k", "Transverse radius of gyration", "m", 1, 0.5, 2);
  private static final Dial AXIAL =
      Dial.of("rocket.axial_gyration", "k₃", "Axial radius of gyration", "m", 0.3, 0.15, 0.7);
  private static final Dial MASS =
      Dial.of("rocket.mass", "m₀", "Starting mass", "kg", 100, 10, 1000);

  /**
   * Its rates across and along its axis.
   *
   * @param fuel the share of the fuel that is left
   * @param torque the jet's, in body axes, over the starting one
   * @param attack the angle from the nose to Z
   */
  public record Pose(
      double tumble,
      double predictedTumble,
      double spin,
      double predictedSpin,
      double fuel,
      Vector3D torque,
      double attack,
      double predictedAttack) {
    /** With its nose along Z. */
    public Pose(
        double tumble,
        double predictedTumble,
        double spin,
        double predictedSpin,
        double fuel,
        Vector3D torque) {
      this(tumble, predictedTumble, spin, predictedSpin, fuel, torque, 0, 0);
    }
  }

  static final Apparatus SYSTEM =
      Apparatus.of(
              "jet-damping",
              "Rocket",
              List.of(PITCH, SPIN, FUEL, BURN, NOZZLE, CLUSTER, TRANSVERSE, AXIAL, MASS),
              List.of(
                  Gauges.compared(
                      Pose.class,
                      "tumble",
                      "Rate of tumbling",
                      Unit.RATE,
                      Pose::tumble,
                      Pose::predictedTumble),
                  Gauges.compared(
                      Pose.class,
                      "spin",
                      "Rate of spin",
                      Unit.RATE,
                      Pose::spin,
                      Pose::predictedSpin),
                  Gauges.compared(
                      Pose.class,
                      "attack",
                      "Angle of attack, and theory",
                      Unit.DEGREE,
                      Pose::attack,
                      Pose::predictedAttack)),
              Rocket::new)
          .endingWith("attack", "predicted_attack");

  private static final int BURNING = Turning.OWN;

  /** Where small-angle theory's variables start: the phase of its integrand, then its integral. */
  private static final int THEORY = BURNING + 1;

  private final Settings settings;
  private final double burn;

  /** Of a unit mass. */
  private final Inertia gyration;

  /** The powers of m/m₀ that the rates follow, across the axis and along it. */
  private final double across;

  private final double along;

  private Rocket(Settings settings) {
    this.settings = settings;
    burn = BURN.in(settings);
    gyration =
        Apparatus.symmetric(
                AXIAL, Math.pow(TRANSVERSE.in(settings), 2), Math.pow(AXIAL.in(settings), 2))
            .inertia();
    double spread = Math.pow(CLUSTER.in(settings), 2);
    across = (Math.pow(NOZZLE.in(settings), 2) + spread / 2) / gyration.moment(0) - 1;
    along = spread / gyration.moment(2) - 1;
  }

  private boolean isFuelled() {
    return FUEL.in(settings) > 0;
  }

  /** m/m₀, had the burn no end. */
  private double share(double time) {
    return 1 - FUEL.in(settings) * time / burn;
  }

  private Inertia inertia(double share) {
    return Inertia.diagonal(gyration.moments().scalarMultiply(MASS.in(settings) * share));
  }

  /** The jet's part of ω̇, over ṁ/m. */
  private Vector3D jet(Vector3D omega) {
    return new Vector3D(across * omega.getX(), across * omega.getY(), along * omega.getZ());
  }

  @Override
  public Body body() {
    return Body.of(inertia(1)).weighing(MASS.in(settings));
  }

  @Override
  public double[] start() {
    return new Turning(new Vector3D(PITCH.in(settings), 0, SPIN.in(settings)), Attitude.IDENTITY)
        .followedBy(1, 0, 0, 0);
  }

  @Override
  public Scales scales() {
    double rate =
        (PITCH.in(settings) + SPIN.in(settings) + (2 + Math.abs(across) + Math.abs(along)) / burn)
            / share(burn);
    return new Scales(
        rate,
        1 / burn,
        Turning.sizes(rate, 1.0, Turning.CARRIED, Turning.CARRIED, Turning.CARRIED),
        inertia(1).moment(0) * rate * rate);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Turning now = Turning.of(variables);
    double flow = variables[BURNING] * FUEL.in(settings) / burn;
    Vector3D jet = jet(now.spin());
    now.derive(
        rates,
        Turning.acceleration(gyration, now.spin(), Vector3D.ZERO)
            .subtract(flow == 0 ? 0 : flow / share(time), jet),
        now.spin());
    double share = variables[BURNING] > 0.5 ? Math.max(share(time), share(burn) / 2) : share(burn);
    double tumble = PITCH.in(settings) * Math.pow(share, across);
    rates[THEORY] =
        SPIN.in(settings) * Math.pow(share, along) * gyration.moment(2) / gyration.moment(0);
    rates[THEORY + 1] = tumble * Math.cos(variables[THEORY]);
    rates[THEORY + 2] = tumble * Math.sin(variables[THEORY]);
    return new Power(
        0,
        flow
            * MASS.in(settings)
            * Vectors.dot(gyration.momentum(now.spin()), jet.add(0.5, now.spin())));
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return variables[BURNING] > 0.5 ? burn - time : 1;
  }

  @Override
  public Jump change(double time, double[] variables) {
    variables[BURNING] = 0;
    return Jump.NONE;
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    return isFuelled() ? List.of(new Motion.Event(burn, "burnout", burn / 10)) : List.of();
  }

  @Override
  public Instant read(double time, double[] variables) {
    Turning now = Turning.of(variables);
    double share = share(Math.min(time, burn));
    Vector3D omega = now.spin();
    double usual = gyration.momentum(jet(Turning.of(start()).spin())).getNorm() + 1e-12;
    double fuel = isFuelled() ? Math.max(0, 1 - time / burn) : 0;
    return now.instant(
        inertia(share),
        new Pose(
            Math.hypot(omega.getX(), omega.getY()),
            PITCH.in(settings) * Math.pow(share, across),
            omega.getZ(),
            SPIN.in(settings) * Math.pow(share, along),
            fuel,
            gyration.momentum(jet(omega)).scalarMultiply(fuel > 0 ? -1 / usual : 0),
            Turning.tilt(now.attitude().toSpace(Vector3D.PLUS_K)),
            Math.abs(
                Math.IEEEremainder(
                    Math.hypot(variables[THEORY + 1], variables[THEORY + 2]), 2 * Math.PI))));
  }

  private double finalTumble() {
    return PITCH.in(settings) * Math.pow(share(burn), across);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new RocketSentence(isFuelled(), burn, across, along).tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_tumble",
            "Predicted tumbling at burnout",
            isFuelled() ? finalTumble() : null,
            Unit.RATE));
  }
}
