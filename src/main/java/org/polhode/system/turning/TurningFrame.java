package org.polhode.system.turning;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/**
 * One kilogram, free or on a rod, in a frame that turns steadily (Thomson 2.4 to 2.6, 9.8). The
 * attitude and ω are the frame's, L is about the origin, and the energy is Jacobi's integral.
 */
public final class TurningFrame implements Narrated {
  public static final Parameter<Boolean> MAGNIFIED =
      Layers.layer("magnified", "Magnify the sideways part", true)
          .means("Magnifies a veer or a deflection that is too small to see, and says by how much");
  public static final Parameter<Boolean> TANK =
      Layers.layer("tank", "Fuel tank", false)
          .means("Draws a pendulum as the liquid in a round tank");

  public static final Apparatus SYSTEM =
      new Apparatus(
          "turning-frame",
          TurningKeys.ALL,
          List.of(),
          TurningKeys.CONTROLS,
          List.of(MAGNIFIED, TANK),
          TurningCharts.ALL,
          TurningFrame::new);

  /** After r and v comes an angle that follows the swing's long axis, and counts its half turns. */
  private static final int FOLLOWER = 6;

  /** Level ground and a constant g mean nothing this far away, in m. */
  private static final double FURTHEST = 1e7;

  private final Settings settings;
  private final Field field;
  private final Start start;
  private final double firstAxis;
  private final double leastTilt;
  private final Scales scales;

  private TurningFrame(Settings settings) {
    this.settings = settings;
    field = TurningKeys.field(settings);
    start = TurningKeys.start(settings);
    firstAxis = start.isFree() ? 0 : firstSwing().axis();
    leastTilt = start.isFree() ? 0 : start.leastTilt();
    scales = sizes(field, start);
  }

  public Field field() {
    return field;
  }

  public Start release() {
    return start;
  }

  /** The angle from x of the long axis of a rod's first swing. */
  public double firstAxis() {
    return firstAxis;
  }

  private Swing firstSwing() {
    return Swing.of(field, start, start.position(), start.velocity());
  }

  /** Whether it is on a rod, and starts nearly enough along a line for a veer to be seen. */
  public boolean swingsInLine() {
    return !start.isFree() && firstSwing().flatness() > 0.9;
  }

  /** The particle is a point, so this is only a token. */
  @Override
  public Body body() {
    return Apparatus.disc(1);
  }

  @Override
  public double[] start() {
    double[] variables = new double[FOLLOWER + 1];
    Vectors.write(start.position(), variables, 0);
    Vectors.write(start.velocity(), variables, 3);
    variables[FOLLOWER] = firstAxis;
    return variables;
  }

  @Override
  public Scales scales() {
    return scales;
  }

  private static Scales sizes(Field field, Start start) {
    double spin = Math.abs(field.rate());
    double own =
        start.isFree()
            ? 3 / Math.max(0.01, start.flightTime())
            : Math.max(start.frequency(), start.topSpeed() / start.length());
    double r =
        start.isFree()
            ? Math.max(1e-3, start.position().getNorm() + start.topSpeed() / own)
            : start.length();
    double v = r * (own + (field.whirls() ? spin : 0));
    return new Scales(
        own + 2 * spin + field.damping(), own + spin, List.of(r, r, r, v, v, v, 1.0), v * v);
  }

  /** Short enough that a path which dips into the ground is seldom out again by the next step. */
  @Override
  public double longestStep() {
    return start.isFree() ? 1 / scales.slowRate() : Double.POSITIVE_INFINITY;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Vector3D r = Vectors.read(variables, 0);
    Vector3D v = Vectors.read(variables, 3);
    Vector3D a = field.acceleration(r, v);
    if (!start.isFree()) {
      a = a.subtract((Vectors.dot(a, r) + v.getNormSq()) / r.getNormSq(), r);
      rates[FOLLOWER] =
          start.frequency() / 2 * Swing.of(field, start, r, v).pullOn(variables[FOLLOWER])
              - field.floorRate();
    }
    Vectors.write(v, rates, 0);
    Vectors.write(a, rates, 3);
    return new Power(0, field.damping() * v.getNormSq());
  }

  @Override
  public double margin(double[] variables) {
    if (!start.isFree()) {
      return 1;
    }
    // A rising particle is clear of the ground, so that it can be shot from there.
    double clear = variables[2] + (start.position().getZ() < 0 ? 0 : Math.max(0, variables[5]));
    return Math.min(clear, FURTHEST - Vectors.read(variables, 0).getNorm());
  }

  static boolean isFarAway(Pose pose) {
    return pose.position().getNorm() > 0.999 * FURTHEST;
  }

  @Override
  public String ending(Record pose) {
    if (margin(start()) <= 0) {
      return start.position().getZ() < 0
          ? "It is below the ground, which is at z = 0"
          : "It is on the ground, and not rising";
    }
    return isFarAway((Pose) pose) ? "It is flung 10,000 km away" : "It has landed";
  }

  @Override
  public Instant read(double time, double[] variables) {
    Vector3D r = Vectors.read(variables, 0);
    Vector3D v = Vectors.read(variables, 3);
    Attitude frame = Attitude.about(field.pole(), field.rate() * time);
    return new Instant(
        frame,
        field.omega(),
        frame.toSpace(Vectors.cross(r, v.add(Vectors.cross(field.omega(), r)))),
        v.getNormSq() / 2 + field.potential(r) + Field.G * start.length(),
        start.isFree() ? flying(time, r, v) : swinging(time, r, v, variables[FOLLOWER]));
  }

  private Pose flying(double time, Vector3D r, Vector3D v) {
    Vector3D off = r.subtract(start.position()).subtract(field.glide(time), start.velocity());
    return new Pose(
        time, r, v, Vectors.with(off, 2, 0), 0, 0, new Pose.Theory(0, firstOrderEast(time), 0));
  }

  /** The Coriolis force on the undeflected flight, integrated twice. */
  private double firstOrderEast(double time) {
    Vector3D meanVelocity = start.velocity().subtract(Field.G * time / 3, Vector3D.PLUS_K);
    return field.coriolis(meanVelocity).getY() * time * time / 2;
  }

  private Pose swinging(double time, Vector3D r, Vector3D v, double follower) {
    return new Pose(
        time,
        r,
        v,
        Vector3D.ZERO,
        firstAxis - Swing.of(field, start, r, v).axisNear(follower),
        Math.atan2(Math.hypot(r.getX(), r.getY()), -r.getZ()),
        new Pose.Theory(field.floorRate() * time, 0, settles() ? settledTilt() : leastTilt));
  }

  /** Whether drag brings it to rest on a level turntable. */
  private boolean settles() {
    return !start.isFree() && field.isLevelTable() && field.damping() > 0;
  }

  /** Where gravity and the centrifugal force balance: cos θ = g/ℓΩ², or straight down. */
  private double settledTilt() {
    return outrunsSwing() ? Math.acos(Math.pow(start.frequency() / field.rate(), 2)) : 0;
  }

  /** Whether it is the plain spherical pendulum. */
  boolean isSpherical() {
    return !start.isFree() && field.rate() == 0 && field.damping() == 0;
  }

  @Override
  public Dash dash(String column) {
    return switch (column) {
      case "veer" -> swingsInLine() ? Dash.CURVE : Dash.WITHHELD;
      case "east" -> start.isFree() ? Dash.CURVE : Dash.WITHHELD;
      default -> isSpherical() || settles() ? Dash.LEVEL : Dash.WITHHELD;
    };
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new TurningSentence(this, run).tell();
  }

  /** Whether it hangs on the axis of a turntable that turns faster than it swings. */
  boolean outrunsSwing() {
    return !start.isFree() && field.isLevelTable() && Math.abs(field.rate()) > start.frequency();
  }

  /** The greater real part of the roots of s² + (c + 2iΩ)s + g/ℓ − Ω² = 0. */
  private double growthRate() {
    Complex half = new Complex(field.damping() / 2, field.rate());
    double stiffness = Field.G / start.length() - field.rate() * field.rate();
    return half.multiply(half).subtract(stiffness).sqrt().getReal() - half.getReal();
  }

  @Override
  public List<Fact> predictions() {
    boolean rod = !start.isFree();
    return List.of(
        new Fact(
            "predicted_period",
            "Period of a small swing",
            rod ? 2 * Math.PI / start.frequency() : null,
            Unit.SECOND),
        new Fact(
            "predicted_veer_rate", "Foucault’s rate", rod ? field.floorRate() : null, Unit.RATE),
        new Fact(
            "predicted_east",
            "Deflection, first order",
            rod || field.whirls() || field.damping() > 0
                ? null
                : firstOrderEast(start.flightTime()),
            Unit.METRE),
        new Fact(
            "predicted_least_tilt", "Least tilt", isSpherical() ? leastTilt : null, Unit.RADIAN),
        new Fact(
            "predicted_growth_rate",
            "Growth of a small swing",
            rod && field.isLevelTable() ? growthRate() : null,
            Unit.PER_SECOND));
  }
}
