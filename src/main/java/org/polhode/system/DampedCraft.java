package org.polhode.system;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.DampedCraftSentence;

/**
 * A spacecraft with a spherical slug of moment J, which turns at s in a viscous fluid. With I the
 * moments of the rest,
 *
 * <pre>Iω̇ + ω × Iω = c(s − ω),   J(ṡ + ω × s) = c(ω − s).</pre>
 */
public final class DampedCraft implements Mechanism, Narrated {
  private static final Dial FIRST =
      Dial.of(
          "craft.moment_1", "I₁", "The whole craft's moment about cross axis 1", "kg·m²", 5, 1, 10);
  private static final Dial SECOND =
      Dial.of(
          "craft.moment_2",
          "I₂",
          "The whole craft's moment about cross axis 2",
          "kg·m²",
          4.4,
          1,
          10);
  private static final Dial AXIAL =
      Dial.of(
          "craft.axial", "I₃", "The whole craft's moment about its own axis", "kg·m²", 1.2, 1, 9);
  private static final Dial SLUG =
      Dial.of("damper.moment", "J", "The slug's moment", "kg·m²", 0.5, 0.05, 0.6);
  private static final Dial DAMPING =
      Dial.of(
          "damper.damping", "c", "The fluid's torque for each rad/s of slip", "N·m·s", 0.12, 0, 2);
  private static final Dial RATE =
      Dial.of("start.rate", "ω", "Starting rate of spin", "rad/s", 6, 1, 20);
  private static final Dial TILT =
      Dial.of(
          "start.tilt", "Tilt", "Starting angle of ω from axis 3, towards axis 1", "°", 1, 0, 90);
  private static final String NO_SHELL =
      "Without the slug, no moment can exceed the sum of the other two: at that limit the shell is flat.";

  /**
   * {@code momentum} is the whole L, and {@code drag} the fluid's torque over its usual size, in
   * body axes.
   */
  public record Pose(double energy, double leastEnergy, Vector3D momentum, Vector3D drag) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "damped-craft",
          "Craft and damper",
          List.of(
              RATE,
              TILT,
              DAMPING,
              SLUG.within(DampedCraft::slugs, NO_SHELL),
              moment(FIRST, SECOND, AXIAL),
              moment(SECOND, FIRST, AXIAL),
              moment(AXIAL, FIRST, SECOND)),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "kinetic",
                  "Energy, and its least for this L",
                  Unit.JOULE,
                  Pose::energy,
                  Pose::leastEnergy),
              Gauges.single(
                  Pose.class,
                  "coning",
                  "Angle from axis 3 to L",
                  "θ",
                  Unit.DEGREE,
                  pose -> Turning.tilt(pose.momentum)),
              Chart.of(
                  "L",
                  "Size of L",
                  List.of(
                      Gauges.of(
                          Pose.class,
                          "L",
                          "|L|",
                          Unit.MOMENTUM,
                          Meaning.MOMENTUM,
                          pose -> pose.momentum.getNorm())),
                  Chart.Style.CONSERVED)),
          DampedCraft::new);

  private final Settings settings;
  private final Inertia whole;
  private final Inertia shell;
  private final double slug;
  private final double damping;
  private final Vector3D startingOmega;

  private DampedCraft(Settings settings) {
    this.settings = settings;
    Vector3D moments = new Vector3D(FIRST.in(settings), SECOND.in(settings), AXIAL.in(settings));
    slug = SLUG.in(settings);
    damping = DAMPING.in(settings);
    whole = AXIAL.key().blamed(() -> Inertia.diagonal(moments));
    try {
      shell = Inertia.diagonal(moments.subtract(new Vector3D(slug, slug, slug)));
    } catch (BadInputException e) {
      throw new BadInputException(
          SLUG.key().key(),
          "The slug is too large for these moments: no real body is left round it.");
    }
    startingOmega = Turning.tilted(TILT.in(settings)).scalarMultiply(RATE.in(settings));
  }

  private static Dial moment(Dial moment, Dial one, Dial other) {
    return moment.within(
        s ->
            new Control.Range(
                Math.abs(one.in(s) - other.in(s)) + SLUG.in(s),
                one.in(s) + other.in(s) - SLUG.in(s)),
        NO_SHELL);
  }

  private static Control.Range slugs(Settings settings) {
    Vector3D moments = new Vector3D(FIRST.in(settings), SECOND.in(settings), AXIAL.in(settings));
    return new Control.Range(0, moments.getNorm1() - 2 * moments.getNormInf());
  }

  private double leastEnergy() {
    return whole.momentum(startingOmega).getNormSq() / (2 * whole.moments().getNormInf());
  }

  private static Vector3D slugOmega(double[] v) {
    return new Vector3D(v[Turning.OWN], v[Turning.OWN + 1], v[Turning.OWN + 2]);
  }

  @Override
  public Body body() {
    return Body.of(whole);
  }

  @Override
  public double[] start() {
    return new Turning(
            startingOmega, Attitude.between(whole.momentum(startingOmega), Vector3D.PLUS_K))
        .followedBy(startingOmega.toArray());
  }

  @Override
  public Scales scales() {
    double rate = startingOmega.getNorm();
    return new Scales(
        rate + damping / slug + damping / shell.moment(shell.ascending().get(0)),
        rate / 10,
        Turning.sizes(rate, rate, rate, rate),
        leastEnergy());
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Turning now = Turning.of(variables);
    Vector3D slip = slugOmega(variables).subtract(now.spin());
    now.derive(
        rates, Turning.acceleration(shell, now.spin(), slip.scalarMultiply(damping)), now.spin());
    System.arraycopy(
        Vectors.cross(slip, now.spin()).subtract(damping / slug, slip).toArray(),
        0,
        rates,
        Turning.OWN,
        3);
    return new Power(0, damping * slip.getNormSq());
  }

  @Override
  public Instant read(double time, double[] variables) {
    Turning now = Turning.of(variables);
    Vector3D inner = slugOmega(variables);
    Vector3D momentum = shell.momentum(now.spin()).add(slug, inner);
    double energy =
        (Vectors.dot(shell.momentum(now.spin()), now.spin()) + slug * inner.getNormSq()) / 2;
    Vector3D drag =
        inner.subtract(now.spin()).scalarMultiply(damping > 0 ? 3 / startingOmega.getNorm() : 0);
    return new Instant(
        now.attitude(),
        now.spin(),
        now.attitude().toSpace(momentum),
        energy,
        new Pose(energy, leastEnergy(), momentum, drag));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  /** Whether it starts about a principal axis. ω starts between axes 1 and 3. */
  private boolean isSteady() {
    return startingOmega.getX() * startingOmega.getZ() * (whole.moment(0) - whole.moment(2)) == 0;
  }

  private boolean isGreatest(int axis) {
    return whole.moment(axis) == whole.moments().getNormInf();
  }

  /** The angle from a vector to the greatest axis, or to the plane of two that tie. */
  private double offGreatest(Vector3D vector) {
    Vector3D along = Vectors.of(i -> isGreatest(i) ? Vectors.get(vector, i) : 0);
    return Math.atan2(vector.distance(along), along.getNorm());
  }

  @Override
  public Statement tell(Watch run) {
    return new DampedCraftSentence(
            Stream.of(1, 2, 3).filter(axis -> isGreatest(axis - 1)).toList(),
            Signal.of(
                "L from the greatest axis",
                Unit.DEGREE,
                state -> offGreatest(MechanismState.pose(state, Pose.class).momentum)),
            isSteady(),
            damping > 0)
        .tell(run);
  }

  @Override
  public Dash dash(String column) {
    return Dash.LEVEL;
  }

  @Override
  public List<Fact> predictions() {
    boolean reached = offGreatest(startingOmega) == 0 || (damping > 0 && !isSteady());
    return List.of(
        new Fact(
            "predicted_energy",
            "Predicted final energy",
            reached ? leastEnergy() : null,
            Unit.JOULE));
  }
}
