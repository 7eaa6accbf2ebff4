package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Load;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.RigidBody;
import org.polhode.math.Attitude;
import org.polhode.math.Jacobi;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.SpringDiskSentence;

/** A disk on an axle, with a spring at its rim (Shivarama and Fahrenthold, example 1). */
public final class SpringDisk implements Mechanism, Narrated {
  private static final Dial MOMENT =
      Dial.of("disk.moment", "J", "Moment of inertia about the axle", "kg·m²", 2, 0.2, 10);
  private static final Dial RADIUS =
      Dial.of("disk.radius", "r", "Radius at which the spring pulls", "m", 1, 0.2, 2);
  private static final Dial STIFFNESS =
      Dial.of("disk.stiffness", "k", "Stiffness of the spring", "N/m", 10, 1, 50);
  private static final Dial FRICTION =
      Dial.of("disk.friction", "c", "Viscous friction at the axle", "N·m·s", 0, 0, 2);
  private static final Dial DRIVE =
      Dial.of("disk.torque", "T", "Steady applied torque", "N·m", 0, -5, 5);
  private static final Dial ANGLE =
      Dial.of("start.angle", "φ", "Angle from which it is released", "°", 30, -89, 89);

  /** {@code pull} is the spring's force over the greatest that it can give. */
  public record Pose(double angle, double predicted, double momentum, double pull) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "spring-disk",
          "Disk and spring",
          List.of(MOMENT, RADIUS, STIFFNESS, FRICTION, DRIVE, ANGLE),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "angle",
                  "Angle, and small-angle theory",
                  Unit.DEGREE,
                  Pose::angle,
                  Pose::predicted),
              Gauges.single(
                  Pose.class, "h", "Angular momentum", "h", Unit.MOMENTUM, Pose::momentum)),
          SpringDisk::new);

  private final Settings settings;
  private final RigidBody disk;

  /** The frequency of small swings, in rad/s. */
  private final double natural;

  private SpringDisk(Settings settings) {
    this.settings = settings;
    double stiffness = STIFFNESS.in(settings);
    Vector3D rim = new Vector3D(RADIUS.in(settings), 0, 0);
    natural = RADIUS.in(settings) * Math.sqrt(stiffness / MOMENT.in(settings));
    disk =
        new RigidBody(
            Double.POSITIVE_INFINITY,
            body().inertia(),
            List.of(
                new Load.Potential(at -> at.inSpace(rim, 1).square().multiply(stiffness / 2)),
                new Load.Drive(
                    phase -> Load.Wrench.ofTorque(new Vector3D(0, 0, DRIVE.in(settings)))),
                new Load.Friction(
                    phase ->
                        Load.Wrench.ofTorque(
                            phase.omega().scalarMultiply(-FRICTION.in(settings))))));
  }

  @Override
  public Body body() {
    return Apparatus.disc(MOMENT.in(settings));
  }

  @Override
  public double[] start() {
    return disk.variables(
        new RigidBody.Phase(
            Vector3D.ZERO,
            Vector3D.ZERO,
            Attitude.about(Vector3D.PLUS_K, ANGLE.in(settings)),
            Vector3D.ZERO));
  }

  @Override
  public Scales scales() {
    double driven = Math.sqrt(Math.abs(DRIVE.in(settings)) / MOMENT.in(settings));
    return disk.scales(
        natural + driven + FRICTION.in(settings) / MOMENT.in(settings), natural + driven, 1, 0);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    return disk.derive(variables, rates);
  }

  @Override
  public Instant read(double time, double[] variables) {
    RigidBody.Phase phase = disk.phase(variables);
    double angle = phase.attitude().euler().getX();
    return disk.instant(
        phase,
        new Pose(
            angle,
            ANGLE.in(settings) * Math.cos(natural * time),
            MOMENT.in(settings) * phase.omega().getZ(),
            -Math.sin(angle)));
  }

  /** Twice the angle swings like a pendulum, so the period is 4K(sin φ)/ω. */
  private double period() {
    return 4 * new Jacobi(Math.log(Math.cos(ANGLE.in(settings)))).quarterPeriod() / natural;
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new SpringDiskSentence(
            2 * Math.PI / natural, FRICTION.in(settings) > 0, DRIVE.in(settings) != 0)
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    boolean free = FRICTION.in(settings) == 0 && DRIVE.in(settings) == 0;
    return List.of(
        new Fact("predicted_period", "Predicted period", free ? period() : null, Unit.SECOND));
  }
}
