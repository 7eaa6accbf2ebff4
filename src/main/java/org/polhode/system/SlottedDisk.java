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
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.SlottedDiskSentence;

/**
 * A disk on an axle, with a mass that slides in a slot through its centre against a spring:
 *
 * <pre>(I + mr²)ω̇ + 2mrṙω = T,   m(r̈ − rω²) = −kr − cṙ.</pre>
 */
public final class SlottedDisk implements Mechanism, Narrated {
  private static final Dial MOMENT =
      Dial.of("disk.moment", "I", "The disk's moment about its axle", "kg·m²", 0.5, 0.05, 2);
  private static final Dial DRIVE =
      Dial.of("disk.torque", "T", "Steady applied torque", "N·m", 0, -0.5, 0.5);
  private static final Dial MASS = Dial.of("slider.mass", "m", "The sliding mass", "kg", 1, 0.1, 3);
  private static final Dial STIFFNESS =
      Dial.of("slider.stiffness", "k", "Stiffness of its spring", "N/m", 6, 0.5, 30);
  private static final Dial FRICTION =
      Dial.of("slider.friction", "c", "Viscous friction in the slot", "N·s/m", 0, 0, 2);
  private static final Dial OFFSET =
      Dial.of("start.offset", "r", "The mass's starting distance from the axle", "m", 0.8, -1, 1);
  private static final Dial RATE =
      Dial.of("start.rate", "ω", "The disk's starting rate", "rad/s", 1, 0, 5);

  /** The length of the slot from the axle, in m. */
  private static final double SLOT = 1.2;

  /**
   * {@code along} is the mass's place as a share of the slot; the forces are in units of k·slot.
   */
  public record Pose(
      double rate, double predictedRate, double offset, double along, double spring, double wall) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "slotted-disk",
          "Disk and slider",
          List.of(RATE, OFFSET, MOMENT, MASS, STIFFNESS, FRICTION, DRIVE),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "rate",
                  "ω, and L/(I + mr²)",
                  Unit.RATE,
                  Pose::rate,
                  Pose::predictedRate),
              Gauges.single(Pose.class, "r", "Place of the mass", "r", Unit.METRE, Pose::offset)),
          SlottedDisk::new);

  private record Variables(double angle, double offset, double rate, double speed) {
    static Variables of(double[] v) {
      return new Variables(v[0], v[1], v[2], v[3]);
    }
  }

  private final Settings settings;
  private final double mass;
  private final double stiffness;

  private SlottedDisk(Settings settings) {
    this.settings = settings;
    mass = MASS.in(settings);
    stiffness = STIFFNESS.in(settings);
  }

  private double moment(double offset) {
    return MOMENT.in(settings) + mass * offset * offset;
  }

  private double startingMomentum() {
    return moment(OFFSET.in(settings)) * RATE.in(settings);
  }

  @Override
  public Body body() {
    return Apparatus.disc(MOMENT.in(settings));
  }

  @Override
  public double[] start() {
    return new double[] {0, OFFSET.in(settings), RATE.in(settings), 0};
  }

  @Override
  public Scales scales() {
    double rate =
        Math.sqrt(stiffness / mass)
            + startingMomentum() / MOMENT.in(settings)
            + Math.sqrt(Math.abs(DRIVE.in(settings)) / MOMENT.in(settings));
    return new Scales(
        rate + FRICTION.in(settings) / mass, rate, List.of(1.0, 1.0, rate, rate), stiffness);
  }

  private double angularAcceleration(Variables now) {
    return (DRIVE.in(settings) - 2 * mass * now.offset * now.speed * now.rate) / moment(now.offset);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Variables now = Variables.of(variables);
    double friction = FRICTION.in(settings) * now.speed;
    rates[0] = now.rate;
    rates[1] = now.speed;
    rates[2] = angularAcceleration(now);
    rates[3] = now.offset * now.rate * now.rate - (stiffness * now.offset + friction) / mass;
    return new Power(DRIVE.in(settings) * now.rate, friction * now.speed);
  }

  @Override
  public double margin(double[] variables) {
    return SLOT - Math.abs(Variables.of(variables).offset);
  }

  @Override
  public String ending() {
    return "The mass has reached the end of its slot";
  }

  @Override
  public Instant read(double time, double[] variables) {
    Variables now = Variables.of(variables);
    double moment = moment(now.offset);
    double wall = mass * (now.offset * angularAcceleration(now) + 2 * now.speed * now.rate);
    return new Instant(
        Attitude.about(Vector3D.PLUS_K, now.angle),
        new Vector3D(0, 0, now.rate),
        new Vector3D(0, 0, moment * now.rate),
        (moment * now.rate * now.rate
                + mass * now.speed * now.speed
                + stiffness * now.offset * now.offset)
            / 2,
        new Pose(
            now.rate,
            (startingMomentum() + DRIVE.in(settings) * time) / moment,
            now.offset,
            now.offset / SLOT,
            -now.offset / SLOT,
            wall / (stiffness * SLOT)));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new SlottedDiskSentence(
            Math.sqrt(stiffness / mass), FRICTION.in(settings) > 0, DRIVE.in(settings) != 0)
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    double central = startingMomentum() / moment(0);
    // The mass has the energy to reach the axle only if k ≥ m·ω·L/I.
    boolean reaches = OFFSET.in(settings) == 0 || stiffness >= mass * RATE.in(settings) * central;
    return List.of(
        new Fact(
            "predicted_central_rate",
            "ω with the mass central",
            reaches && DRIVE.in(settings) == 0 ? central : null,
            Unit.RATE));
  }
}
