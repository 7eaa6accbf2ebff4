package org.polhode.system;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.craft.Antennas;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.FlexibleTubeSentence;

/**
 * Two disks on a tube that flexes (Thomson, example 7.6-1). An averaged model: the body precesses
 * steadily about L while hysteresis drains its energy, and its cone follows that energy. {@link
 * Antennas} make that loss resonate.
 */
public final class FlexibleTube implements Mechanism, Narrated {
  private static final Dial SPIN =
      Dial.of(
          "start.spin",
          "ω₀",
          "The spin that it would have about its own axis, L/C",
          "rad/s",
          50 * Math.PI,
          20,
          300);
  private static final Dial TILT =
      Dial.of("start.tilt", "θ₀", "Starting angle from the axis to L", "°", 1, 0.1, 80);
  private static final Dial HYSTERESIS =
      Dial.of(
          "tube.hysteresis",
          "γ",
          "Share of the elastic energy lost in each cycle",
          "",
          0.05,
          0.001,
          0.5);
  private static final Dial MODULUS =
      Dial.of("tube.modulus", "E", "Young's modulus", "N/m²", 2e11, 2e10, 4e11);
  private static final Dial REACH =
      Dial.of("tube.half_length", "ℓ", "Distance from the centre to each disk", "m", 0.3, 0.1, 0.6);
  private static final Dial RADIUS =
      Dial.of("tube.radius", "ξ", "The tube's radius", "m", 0.076, 0.02, 0.15);
  private static final Dial SECTION =
      Dial.of(
          "tube.section", "I", "The second moment of the tube's section", "m⁴", 1.1e-6, 2e-7, 5e-6);
  private static final Dial VOLUME =
      Dial.of("tube.volume", "V", "The volume of the tube's wall", "m³", 2.4e-4, 5e-5, 1e-3);
  private static final Dial MASS =
      Dial.of("craft.mass", "m", "The mass of both disks", "kg", 20, 5, 50);
  private static final Dial TRANSVERSE =
      Dial.of("craft.transverse", "A", "Transverse moment", "kg·m²", 2.3, 0.5, 5);
  private static final Dial AXIAL =
      Dial.of("craft.axial", "C", "Axial moment", "kg·m²", 0.92, 0.2, 4);

  private static final String FIT = "The disks' mℓ² cannot exceed the whole craft's A.";

  private static final List<Dial> DIALS =
      List.of(
          SPIN,
          TILT,
          HYSTERESIS,
          MODULUS,
          REACH.within(s -> new Control.Range(0, Math.sqrt(TRANSVERSE.in(s) / MASS.in(s))), FIT),
          RADIUS,
          SECTION,
          VOLUME,
          MASS.within(s -> new Control.Range(0, TRANSVERSE.in(s) / Math.pow(REACH.in(s), 2)), FIT),
          TRANSVERSE.within(s -> new Control.Range(carried(s), Double.MAX_VALUE), FIT),
          AXIAL);

  /**
   * The craft at an instant.
   *
   * @param euler ψ, θ and φ, not wrapped
   * @param drift θ̇, and {@code resonantDrift} what it would be if antennas resonated on this cone
   * @param whip how far its antennas swing, from 0 to 1, if it has any
   */
  public record Pose(
      Vector3D euler,
      double predictedTilt,
      double power,
      double drift,
      double resonantDrift,
      OptionalDouble whip) {
    /** Of a craft with no antennas, whose cone is not changing. */
    public Pose(Vector3D euler, double predictedTilt, double power) {
      this(euler, predictedTilt, power, 0, 0, OptionalDouble.empty());
    }
  }

  private static final Unit DRIFT = Unit.of("°/s");
  private static final Chart CONE =
      Gauges.compared(
          Pose.class,
          "coning",
          "Cone, and small-angle theory",
          Unit.DEGREE,
          pose -> pose.euler.getY(),
          Pose::predictedTilt);
  private static final Chart RESONANCE =
      new Chart(
          "drift",
          "Drift against the cone",
          List.of(
              Gauges.of(Pose.class, "drift", "dθ/dt", DRIFT, Meaning.OMEGA, Pose::drift),
              Gauges.of(
                  Pose.class,
                  "predicted_drift",
                  "At resonance",
                  DRIFT,
                  Meaning.NEUTRAL,
                  Pose::resonantDrift)),
          CONE.quantities().get(0),
          Chart.Style.PLAIN);

  static final Apparatus SYSTEM =
      new Apparatus(
              "flexible-tube",
              Apparatus.keys(Stream.concat(DIALS.stream(), Antennas.DIALS.stream()).toList()),
              List.of(),
              List.of(
                  Dial.group("Disks and tube", DIALS), Dial.group("Whip antennas", Antennas.DIALS)),
              List.of(
                  CONE,
                  Gauges.single(
                      Pose.class,
                      "power",
                      "Power lost in flexing",
                      "P",
                      Unit.of("J/s"),
                      Pose::power),
                  RESONANCE),
              FlexibleTube::new)
          .endingWith("drift", "predicted_drift");

  /** The most that the solver's pace is raised to keep φ accurate, in rad/s. */
  private static final double BRISKEST = 0.1;

  /** The share by which rounded data may put A below its least. */
  private static final double ROUNDING = 1e-3;

  private final Settings settings;
  private final Body body;
  private final double transverse;
  private final double axial;
  private final double momentum;
  private final double startingTilt;
  private final Antennas antennas;

  /** Thomson's K, which is negative for a body that is wider than it is long. */
  private final double growth;

  private FlexibleTube(Settings settings) {
    this.settings = settings;
    transverse = TRANSVERSE.in(settings);
    axial = AXIAL.in(settings);
    body = Apparatus.symmetric(AXIAL, transverse, axial);
    momentum = axial * SPIN.in(settings);
    startingTilt = TILT.in(settings);
    antennas = Antennas.of(settings, relativeSpin());
    double stress = carried(settings) * RADIUS.in(settings) / SECTION.in(settings);
    growth =
        (exists() ? Math.signum(transverse - axial) : 0)
            * HYSTERESIS.in(settings)
            / (48 * Math.PI * MODULUS.in(settings))
            * stress
            * stress
            * VOLUME.in(settings)
            / axial
            * Math.pow(axial / transverse, 4)
            * Math.pow(SPIN.in(settings), 3);
  }

  /** mℓ², the part of A that the disks have from their distance alone. */
  private static double carried(Settings settings) {
    return MASS.in(settings) * Math.pow(REACH.in(settings), 2);
  }

  /** The first variable is ln tan θ, which stays exact as θ nears 0 or 90°. The second is φ. */
  private static double tilt(double[] variables) {
    return Math.atan(Math.exp(variables[0]));
  }

  /** cos θ, which keeps its digits in a flat spin. */
  private static double cosine(double[] variables) {
    return 1 / Math.hypot(1, Math.exp(variables[0]));
  }

  /** φ̇ at θ = 0. */
  private double relativeSpin() {
    return momentum / axial - momentum / transverse;
  }

  /** K, as the antennas change it on this cone. */
  private double growth(double[] variables) {
    return growth * antennas.gain(cosine(variables));
  }

  /** Thomson's expression (e). */
  private double loss(double[] variables) {
    return growth(variables)
        * momentum
        * relativeSpin()
        * Math.pow(Math.sin(tilt(variables)), 2)
        * Math.pow(cosine(variables), 3);
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public double[] start() {
    return new double[] {Math.log(Math.tan(startingTilt)), 0};
  }

  /**
   * The fast rate keeps steps short, because φ gathers a million radians from θ. A cone that
   * changes quickly is soon done, and ln tan θ is then smooth, so the rate follows a large K only
   * as far as the solver's least step needs.
   */
  @Override
  public Scales scales() {
    double slow = Math.abs(growth) + 1e-9;
    double fast = Math.max(Math.min(100 * slow, BRISKEST), 1e-6 * slow * antennas.greatestGain());
    return new Scales(fast, slow, List.of(1.0, 1.0), momentum * momentum / axial);
  }

  @Override
  public double turningRate() {
    return momentum / Math.min(axial, transverse);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    rates[0] = growth(variables) * cosine(variables);
    rates[1] = relativeSpin() * cosine(variables);
    return new Power(0, loss(variables));
  }

  @Override
  public Instant read(double asked, double[] variables) {
    double time = exists() ? asked : 0;
    double tilt = tilt(variables);
    Vector3D euler = new Vector3D(momentum / transverse * time, tilt, variables[1]);
    Attitude attitude = Attitude.ofEuler(euler);
    Vector3D omega = body.inertia().angularVelocity(attitude.toBody(new Vector3D(0, 0, momentum)));
    double shape = Math.sin(tilt) * Math.pow(cosine(variables), 2);
    return new Turning(omega, attitude)
        .instant(
            body.inertia(),
            new Pose(
                euler,
                Math.min(Math.PI / 2, startingTilt * Math.exp(growth * antennas.gain(1) * time)),
                loss(variables),
                growth(variables) * shape,
                growth * antennas.greatestGain() * shape,
                antennas.fitted()
                    ? OptionalDouble.of(antennas.swing(tilt))
                    : OptionalDouble.empty()));
  }

  private boolean exists() {
    return carried(settings) <= transverse * (1 + ROUNDING);
  }

  @Override
  public double margin(double[] variables) {
    return exists() ? 1 : -1;
  }

  @Override
  public String ending() {
    return "No such craft exists: its disks at that distance (tube.half_length) have a moment of %s, above the whole craft's %s"
        .formatted(
            Statement.given(Unit.INERTIA, carried(settings)),
            Statement.given(Unit.INERTIA, transverse));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    // About its own diameter a disk has at least half of its axial moment.
    double lacking = carried(settings) + axial / 2 - transverse;
    return new FlexibleTubeSentence(
            growth(start()),
            relativeSpin(),
            lacking > ROUNDING * transverse ? lacking : 0,
            antennas)
        .tell(run);
  }

  @Override
  public Dash dash(String column) {
    if (column.equals("drift")) {
      return exists() && antennas.fitted() ? Dash.LEVEL : Dash.WITHHELD;
    }
    return exists() ? Dash.CURVE : Dash.WITHHELD;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("predicted_growth", "K", exists() ? growth : null, Unit.PER_SECOND),
        Fact.of(
            "predicted_resonance", "The antennas resonate at", antennas.resonance(), Unit.RADIAN));
  }
}
