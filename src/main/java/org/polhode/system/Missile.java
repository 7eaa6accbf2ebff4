package org.polhode.system;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Narrated;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.craft.Boost;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.MissileSentence;

/**
 * A spinning body of revolution with one flaw: a thrust line that misses its centre of mass
 * (Thomson 7.2, 7.3), or a principal axis that misses its nose (7.4). Euler's full equations move
 * it.
 */
public final class Missile implements Mechanism, Narrated {
  private static final Dial SPIN =
      Dial.of("start.spin", "n", "Rate of spin", "rad/s", 2 * Math.PI, 1, 20);
  private static final Dial WOBBLE =
      Dial.of("start.pitch_rate", "ω₁", "Starting rate about cross axis 1", "rad/s", 0, -1, 1);
  private static final Dial TORQUE =
      Dial.of("thrust.moment", "M₁", "The thrust times its offset", "N·m", 6, -20, 20);
  private static final Dial SKEW =
      Dial.of("craft.skew", "β", "Angle from the nose to the principal axis", "°", 3, -10, 10);
  private static final Dial TRANSVERSE =
      Dial.of("craft.transverse", "A", "Transverse principal moment", "kg·m²", 10, 1, 20);
  private static final Dial AXIAL =
      Dial.of("craft.axial", "C", "Axial principal moment", "kg·m²", 1, 0.5, 15);

  /** The nose's direction in space, ω about cross axis 1, and the flight of the centre of mass. */
  public record Pose(
      Vector3D nose,
      Vector3D predictedNose,
      double pitchRate,
      double predictedPitchRate,
      Boost.Flight flight) {
    /** With its centre of mass at rest. */
    public Pose(
        Vector3D nose, Vector3D predictedNose, double pitchRate, double predictedPitchRate) {
      this(nose, predictedNose, pitchRate, predictedPitchRate, Boost.Flight.AT_REST);
    }
  }

  private static final Chart ACROSS =
      Gauges.compared(
          Pose.class,
          "nose_x",
          "Nose along X, and linear theory",
          Unit.DEGREE,
          pose -> Math.asin(clamped(pose.nose.getX())),
          pose -> Math.asin(clamped(pose.predictedNose.getX())));
  private static final List<Chart> PLOTS =
      List.of(
          new Chart(
              "nose",
              "Nose end-on: Y against X",
              List.of(
                  Gauges.of(
                      Pose.class,
                      "nose_y",
                      "Y",
                      Unit.DEGREE,
                      Meaning.POLHODE,
                      pose -> Math.asin(clamped(pose.nose.getY())))),
              Gauges.of(
                  Pose.class,
                  "nose_x",
                  "X",
                  Unit.DEGREE,
                  Meaning.NEUTRAL,
                  pose -> Math.asin(clamped(pose.nose.getX()))),
              Chart.Style.PLAIN),
          ACROSS,
          Gauges.compared(
              Pose.class,
              "pitch_rate",
              "ω₁, and theory",
              Unit.RATE,
              Pose::pitchRate,
              Pose::predictedPitchRate));

  private static final List<Chart> FLIGHT =
      List.of(
          Gauges.compared(
              Pose.class,
              "veer",
              "Velocity off Z, and linear theory",
              Unit.DEGREE,
              pose -> Turning.tilt(pose.flight.velocity()),
              pose -> pose.flight.predictedVeer()),
          Chart.of(
              "position",
              "Path of the centre of mass",
              List.of(coordinate(0), coordinate(1), coordinate(2)),
              Chart.Style.PLAIN));

  /** Where the two integrals of the nose's direction start among the variables. */
  private static final int ONCE = Turning.OWN;

  private static final int TWICE = ONCE + 3;

  static final Apparatus MISALIGNED =
      Apparatus.of(
              "thrust-misalignment",
              "Rocket",
              Stream.concat(
                      Stream.of(
                          TORQUE,
                          SPIN,
                          WOBBLE,
                          MomentDials.transverse(TRANSVERSE, AXIAL),
                          MomentDials.third(AXIAL, TRANSVERSE, TRANSVERSE)),
                      Boost.DIALS.stream())
                  .toList(),
              Stream.concat(PLOTS.stream(), FLIGHT.stream()).toList(),
              s -> new Missile(Missile.MISALIGNED, s, TORQUE.in(s), 0, Boost.of(s)))
          .endingWith("veer", "predicted_veer", "x", "y", "z");
  static final Apparatus NEAR_SYMMETRIC =
      Apparatus.of(
          "near-symmetric",
          "Satellite",
          List.of(
              SKEW,
              SPIN,
              WOBBLE,
              MomentDials.transverse(TRANSVERSE, AXIAL),
              MomentDials.third(AXIAL, TRANSVERSE, TRANSVERSE)),
          PLOTS,
          s -> new Missile(Missile.NEAR_SYMMETRIC, s, 0, SKEW.in(s), Boost.NONE));

  private final Apparatus system;
  private final Settings settings;
  private final Inertia inertia;
  private final double torque;
  private final double skew;
  private final double spin;
  private final double wobble;
  private final Boost boost;

  /**
   * The rate at which the cross part of ω goes round in the body, kept off zero for the formulas.
   */
  private final double lambda;

  private Missile(Apparatus system, Settings settings, double torque, double skew, Boost boost) {
    this.boost = boost;
    this.system = system;
    this.settings = settings;
    this.torque = torque;
    this.skew = skew;
    spin = SPIN.in(settings);
    wobble = WOBBLE.in(settings);
    Vector3D moments =
        Apparatus.symmetric(AXIAL, TRANSVERSE.in(settings), AXIAL.in(settings)).inertia().moments();
    Attitude principal = Attitude.about(Vector3D.PLUS_I, skew);
    inertia =
        new Inertia(
            moments, Stream.of(0, 1, 2).map(i -> principal.toSpace(Vectors.axis(i))).toList());
    double excess = moments.getZ() / moments.getX() - 1;
    lambda = spin * (Math.abs(excess) < 1e-8 ? 1e-8 : excess);
  }

  private static Quantity coordinate(int axis) {
    return Gauges.of(
        Pose.class,
        "xyz".substring(axis, axis + 1),
        "XYZ".substring(axis, axis + 1),
        Unit.METRE,
        Meaning.axis(axis),
        pose -> pose.flight.position().toArray()[axis]);
  }

  /** How far it would have flown by a time, in m, had it kept its aim; 0 with no engine. */
  public double reach(double time) {
    return boost.reach(time);
  }

  private static double clamped(double sine) {
    return Math.max(-1, Math.min(1, sine));
  }

  /** About cross axis 1, in N·m. */
  public double torque() {
    return torque;
  }

  @Override
  public Body body() {
    return Body.of(inertia);
  }

  @Override
  public double[] start() {
    return new Turning(new Vector3D(wobble, 0, spin), Attitude.IDENTITY).followedBy(new double[6]);
  }

  @Override
  public Scales scales() {
    double rate = spin + Math.abs(wobble) + Math.sqrt(Math.abs(torque) / inertia.moment(0));
    return new Scales(
        2 * rate,
        rate,
        Turning.sizes(rate, Collections.nCopies(6, Turning.CARRIED).toArray(Double[]::new)),
        inertia.moment(2) * rate * rate);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Turning now = Turning.of(variables);
    now.derive(
        rates, Turning.acceleration(inertia, now.spin(), new Vector3D(torque, 0, 0)), now.spin());
    Vectors.write(now.attitude().toSpace(Vector3D.PLUS_K), rates, ONCE);
    System.arraycopy(variables, ONCE, rates, TWICE, 3);
    return new Power(torque * now.spin().getX(), 0);
  }

  private static Complex turn(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /** The integral of e^iwt from 0. */
  private static Complex swept(double rate, double time) {
    return turn(rate * time / 2).multiply(2 * Math.sin(rate * time / 2) / rate);
  }

  /** The integral of that. */
  private static Complex sweptTwice(double rate, double time) {
    return swept(rate, time).subtract(time).divide(new Complex(0, rate));
  }

  /**
   * By eqs. 7.2-9 and 7.4-11, ω₁ + iω₂ circles a fixed value; eq. 7.4-18 integrates that in space.
   */
  @Override
  public Instant read(double time, double[] variables) {
    Turning now = Turning.of(variables);
    Complex centre = new Complex(0, torque / (lambda * inertia.moment(0)) - skew * spin);
    Complex radius = centre.negate().add(wobble);
    Complex tipped =
        radius.multiply(swept(spin + lambda, time)).add(centre.multiply(swept(spin, time)));
    Vector3D predicted =
        new Vector3D(tipped.getArgument() - Math.PI / 2, Math.PI / 2 - tipped.abs());
    Complex carried =
        radius
            .multiply(sweptTwice(spin + lambda, time))
            .add(centre.multiply(sweptTwice(spin, time)));
    return now.instant(
        inertia,
        new Pose(
            now.attitude().toSpace(Vector3D.PLUS_K),
            predicted,
            now.spin().getX(),
            radius.multiply(turn(lambda * time)).getReal(),
            boost.at(
                time,
                Vectors.read(variables, ONCE),
                Vectors.read(variables, TWICE),
                carried.abs())));
  }

  @Override
  public String summary() {
    return system.summary(settings);
  }

  /** n + λ. */
  private double precession() {
    return spin * inertia.moment(2) / inertia.moment(0);
  }

  private boolean isRound() {
    return inertia.moment(2) == inertia.moment(0);
  }

  /** With equal moments nothing carries the cross rate round, so a torque builds it without end. */
  private boolean runsAway() {
    return isRound() && torque != 0;
  }

  /** The rates of those circles of linear theory that have any size. */
  private List<Double> circles() {
    if (!isRound() && (torque != 0 || skew != 0)) {
      return List.of(spin, precession());
    }
    return wobble == 0 || runsAway() ? List.of() : List.of(precession());
  }

  private static Signal noseFrom(String name, Function<Pose, Vector3D> direction) {
    return Signal.of(
        "nose from " + name,
        Unit.DEGREE,
        state -> {
          Pose pose = MechanismState.pose(state, Pose.class);
          return Vector3D.angle(pose.nose, direction.apply(pose));
        });
  }

  @Override
  public Statement tell(Watch run) {
    return new MissileSentence(
            noseFrom("its aim", pose -> Vector3D.PLUS_K),
            noseFrom("theory", Pose::predictedNose),
            circles(),
            runsAway())
        .tell(run)
        .then(boost.equals(Boost.NONE) ? Statement.NONE : MissileSentence.flight(run));
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_precession",
            "Predicted precession",
            runsAway() ? null : precession(),
            Unit.RATE));
  }
}
