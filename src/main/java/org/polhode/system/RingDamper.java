package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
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
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.RingDamperSentence;

/**
 * A pivoted rotor with an arc of mercury that slides round a coaxial ring (Shivarama and
 * Fahrenthold, example 4). Their eqs. 60–66 lack the ring's reaction on the rotor. With h the total
 * angular momentum, and p the axial part of the mercury's hₘ,
 *
 * <pre>ḣ = h × ω + T,   ṗ = (hₘ × ωₘ + T)·z − C_d R² β̇.</pre>
 */
public final class RingDamper implements Mechanism, Narrated {
  private static final Dial SPIN =
      Dial.of("start.rate", "ω", "Starting rate of spin", "rad/s", 10, 1, 40);
  private static final Dial TILT =
      Dial.of("start.tilt", "Tilt", "Starting angle of ω from the axis", "°", 30, 0, 80);
  private static final Dial DAMPING =
      Dial.of(
          "ring.damping", "Cd", "Drag on the mercury for each m/s of slip", "kg/s", 0.1, 0, 0.5);
  private static final Dial MASS =
      Dial.of("ring.mass", "m", "The mercury's mass", "kg", 0.15, 0.02, 0.5);
  private static final Dial ARC =
      Dial.of("ring.arc", "γ", "The angle that the mercury fills", "°", 120, 10, 360);
  private static final Dial RADIUS =
      Dial.of("ring.radius", "R", "The ring's radius", "m", 0.06, 0.03, 0.12);
  private static final Dial OFFSET =
      Dial.of(
          "ring.offset",
          "L",
          "The ring's distance along the axis from the pivot",
          "m",
          0.025,
          0,
          0.06);
  private static final Dial GRAVITY =
      Dial.of("ring.gravity", "g", "Acceleration of gravity", "m/s²", 0, 0, 10);
  private static final Dial TRANSVERSE =
      Dial.of(
          "rotor.transverse", "A", "The rotor's transverse moment", "kg·m²", 0.006, 0.005, 0.02);
  private static final Dial AXIAL =
      Dial.of("rotor.axial", "C", "The rotor's axial moment", "kg·m²", 0.01, 0.002, 0.012);

  /**
   * {@code beta} is the mercury's angle round the ring, and {@code drag} its slip over the spin.
   */
  public record Pose(
      double coning, double predictedConing, double beta, double slip, double drag) {}

  /** What there is to draw; the offset is in ring radii. */
  public record Shape(double arc, double offset, boolean heavy) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "ring-damper",
          "Rotor and ring",
          List.of(SPIN, TILT, DAMPING, MASS, ARC, RADIUS, OFFSET, GRAVITY, TRANSVERSE, AXIAL),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "coning",
                  "Cone, and where it settles",
                  Unit.DEGREE,
                  Pose::coning,
                  Pose::predictedConing),
              Gauges.single(
                  Pose.class, "slip", "Slip of the mercury", "dβ/dt", Unit.RATE, Pose::slip)),
          RingDamper::new);

  private static final int BETA = Turning.OWN;
  private static final int AXIAL_MOMENTUM = BETA + 1;

  private final Settings settings;
  private final Body rotor;

  /**
   * In the mercury's axes, with x through the middle of its arc: its centre, moments and xz
   * product.
   */
  private final Vector3D centre;

  private final Vector3D moments;
  private final double product;

  /** The rotor's and the mercury's angular velocities, in the mercury's axes. */
  private record Rates(Attitude slid, Vector3D rotor, Vector3D mercury) {
    double slip() {
      return mercury.getZ() - rotor.getZ();
    }
  }

  private RingDamper(Settings settings) {
    this.settings = settings;
    rotor = Apparatus.symmetric(AXIAL, TRANSVERSE.in(settings), AXIAL.in(settings));
    double arc = ARC.in(settings);
    double squared = Math.pow(RADIUS.in(settings), 2);
    double height = OFFSET.in(settings);
    double uneven = squared * sine(arc) / arc;
    centre = new Vector3D(RADIUS.in(settings) * sine(arc / 2) / (arc / 2), 0, height);
    moments =
        new Vector3D(
                (squared - uneven) / 2 + height * height,
                (squared + uneven) / 2 + height * height,
                squared)
            .scalarMultiply(MASS.in(settings));
    product = MASS.in(settings) * centre.getX() * height;
  }

  /** Exactly zero at a half turn and a whole one, so that a full ring is even. */
  private static double sine(double angle) {
    return angle % Math.PI == 0 ? 0 : Math.sin(angle);
  }

  public Shape shape() {
    return new Shape(
        ARC.in(settings), OFFSET.in(settings) / RADIUS.in(settings), GRAVITY.in(settings) > 0);
  }

  private Vector3D mercuryMomentum(Vector3D w) {
    return new Vector3D(
        moments.getX() * w.getX() - product * w.getZ(),
        moments.getY() * w.getY(),
        moments.getZ() * w.getZ() - product * w.getX());
  }

  private Rates rates(double[] variables) {
    Attitude slid = Attitude.about(Vector3D.PLUS_K, variables[BETA]);
    Vector3D h = slid.toBody(Turning.of(variables).spin());
    double p = variables[AXIAL_MOMENTUM];
    double first = TRANSVERSE.in(settings) + moments.getX();
    double determinant = first * moments.getZ() - product * product;
    double x = (moments.getZ() * h.getX() + product * p) / determinant;
    double y = h.getY() / (TRANSVERSE.in(settings) + moments.getY());
    return new Rates(
        slid,
        new Vector3D(x, y, (h.getZ() - p) / AXIAL.in(settings)),
        new Vector3D(x, y, (product * h.getX() + first * p) / determinant));
  }

  private double weight() {
    return MASS.in(settings) * GRAVITY.in(settings);
  }

  private double friction() {
    return DAMPING.in(settings) * Math.pow(RADIUS.in(settings), 2);
  }

  /** The tilt of the greatest principal axis, with the mercury at rest in its ring. */
  private double settledConing() {
    double excess = AXIAL.in(settings) + moments.getZ() - TRANSVERSE.in(settings) - moments.getX();
    double greatest = moments.getX() + excess / 2 + Math.hypot(excess / 2, product);
    return greatest < moments.getY() ? Math.PI / 2 : Math.abs(Math.atan2(2 * product, excess)) / 2;
  }

  @Override
  public Body body() {
    return rotor;
  }

  @Override
  public double[] start() {
    Vector3D omega = Turning.tilted(TILT.in(settings)).scalarMultiply(SPIN.in(settings));
    Vector3D total = rotor.inertia().momentum(omega).add(mercuryMomentum(omega));
    return new Turning(total, Attitude.between(total, Vector3D.PLUS_K))
        .followedBy(0, mercuryMomentum(omega).getZ());
  }

  @Override
  public Scales scales() {
    double rate = SPIN.in(settings) + Math.sqrt(GRAVITY.in(settings) / RADIUS.in(settings));
    double momentum = AXIAL.in(settings) * rate;
    return new Scales(
        2 * rate + friction() / moments.getZ(),
        rate / 2,
        Turning.sizes(momentum, 1.0, moments.getZ() * rate),
        momentum * rate);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Turning now = Turning.of(variables);
    Rates w = rates(variables);
    Vector3D torque =
        Vectors.cross(centre, now.attitude().times(w.slid).toBody(new Vector3D(0, 0, -weight())));
    Vector3D omega = w.slid.toSpace(w.rotor);
    now.derive(rates, Vectors.cross(now.spin(), omega).add(w.slid.toSpace(torque)), omega);
    rates[BETA] = w.slip();
    rates[AXIAL_MOMENTUM] =
        Vectors.cross(mercuryMomentum(w.mercury), w.mercury).add(torque).getZ()
            - friction() * w.slip();
    return new Power(0, friction() * w.slip() * w.slip());
  }

  @Override
  public Instant read(double time, double[] variables) {
    Turning now = Turning.of(variables);
    Rates w = rates(variables);
    double energy =
        (Vectors.dot(rotor.inertia().momentum(w.rotor), w.rotor)
                    + Vectors.dot(mercuryMomentum(w.mercury), w.mercury))
                / 2
            + weight() * now.attitude().times(w.slid).toSpace(centre).getZ();
    return new Instant(
        now.attitude(),
        w.slid.toSpace(w.rotor),
        now.attitude().toSpace(now.spin()),
        energy,
        new Pose(
            Turning.tilt(now.spin()),
            settledConing(),
            variables[BETA],
            w.slip(),
            friction() > 0 ? -w.slip() / SPIN.in(settings) : 0));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new RingDamperSentence(settledConing(), centre.getX() == 0, friction() > 0, weight() > 0)
        .tell(run);
  }

  /**
   * Whether the cone tends to {@link #settledConing}: L must be kept, and the mercury must slip.
   */
  private boolean settles() {
    boolean driven = product != 0 || (moments.getX() != moments.getY() && TILT.in(settings) > 0);
    boolean there = product == 0 && TILT.in(settings) == 0 && settledConing() == 0;
    return weight() == 0 && (there || (driven && friction() > 0));
  }

  @Override
  public Dash dash(String column) {
    return settles() ? Dash.LEVEL : Dash.WITHHELD;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_coning",
            "Predicted final cone",
            settles() ? settledConing() : null,
            Unit.RADIAN));
  }
}
