package org.polhode.system;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Mechanism;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.EarthSentence;

/**
 * The Earth under the tidal torques of the Sun and the Moon (Thomson 5.15). An averaged model: both
 * circle in the ecliptic, the XY plane, the torque is their mean over an orbit, and L lies on the
 * axis.
 */
public final class PrecessingEarth implements Mechanism, Narrated {
  private static final Dial TILT =
      Dial.of(
          "start.tilt", "θ", "The axis's tilt from the pole of the ecliptic", "°", 23.45, 1, 89);
  private static final Dial FLATTENING =
      Dial.of("earth.flattening", "H", "Dynamical flattening, (C − A)/C", "", 0.0032, 0.0005, 0.02);
  private static final Dial SPIN =
      Dial.of(
          "earth.spin",
          "Ω",
          "Rate of spin",
          "rad/s",
          2 * Math.PI * 366.25 / (365.25 * 86_400),
          2e-5,
          3e-4);
  private static final Dial YEAR =
      Dial.of("earth.year", "Year", "The period of its orbit", "days", 365.25, 100, 700);
  private static final Dial MOON =
      Dial.of("moon.mass", "Moon", "The Moon's mass over the Earth's", "", 1 / 81.0, 0, 0.05);
  private static final Dial MONTH =
      Dial.of("moon.period", "Month", "The period of the Moon's orbit", "days", 27.32, 10, 60);

  /** In kg·m². It sizes L and the energy, and has no effect on the motion. */
  private static final double AXIAL = 8.04e37;

  /**
   * The torque is quadratic in the direction, so any three or more even places give its exact mean.
   */
  private static final List<Vector3D> PLACES =
      Stream.of(0, 1, 2).map(i -> new Vector3D(2 * Math.PI * i / 3, 0)).toList();

  /** {@code euler} is ψ, θ and φ, not wrapped; {@code torque} is in space axes. */
  public record Pose(Vector3D euler, double predicted, Vector3D torque) {}

  static final Apparatus SYSTEM =
      Apparatus.of(
          "earth-precession",
          "Earth and Moon",
          List.of(TILT, FLATTENING, SPIN, YEAR, MOON, MONTH),
          List.of(
              Gauges.compared(
                  Pose.class,
                  "equinox",
                  "Travel of the equinox",
                  Unit.of("rev"),
                  pose -> pose.euler.getX(),
                  Pose::predicted),
              Chart.of(
                  "torque",
                  "Mean torque",
                  List.of(
                      Gauges.of(
                          Pose.class,
                          "torque_x",
                          "X",
                          Unit.of("N·m"),
                          Meaning.AXIS_1,
                          pose -> pose.torque.getX()),
                      Gauges.of(
                          Pose.class,
                          "torque_y",
                          "Y",
                          Unit.of("N·m"),
                          Meaning.AXIS_2,
                          pose -> pose.torque.getY())),
                  Chart.Style.PLAIN)),
          PrecessingEarth::new);

  private final Settings settings;
  private final double spin;
  private final double bulge;

  /** GM/r³ of each. */
  private final double sun;

  private final double moon;

  private PrecessingEarth(Settings settings) {
    this.settings = settings;
    spin = SPIN.in(settings);
    bulge = AXIAL * FLATTENING.in(settings);
    sun = Math.pow(2 * Math.PI / YEAR.in(settings), 2);
    moon =
        Math.pow(2 * Math.PI / MONTH.in(settings), 2) * MOON.in(settings) / (1 + MOON.in(settings));
  }

  /** Eqs. 5.15-5 and 5.15-7, without their sign. */
  private double predictedRate(double tide) {
    return 1.5 * tide / spin * FLATTENING.in(settings) * Math.cos(TILT.in(settings));
  }

  private Vector3D torque(Vector3D axis) {
    return PLACES.stream()
        .map(place -> place.crossProduct(axis).scalarMultiply(place.dotProduct(axis)))
        .reduce(Vector3D.ZERO, Vector3D::add)
        .scalarMultiply(3 * (sun + moon) * bulge / PLACES.size());
  }

  /** The variables are ψ and θ. */
  private static Attitude node(double[] variables) {
    return Attitude.ofEuler(new Vector3D(variables[0], variables[1], 0));
  }

  @Override
  public Body body() {
    return Apparatus.symmetric(FLATTENING, AXIAL - bulge, AXIAL);
  }

  @Override
  public double spinEnergy() {
    return AXIAL * spin * spin / 2;
  }

  @Override
  public double[] start() {
    return new double[] {0, TILT.in(settings)};
  }

  @Override
  public Scales scales() {
    double rate = predictedRate(sun + moon);
    return new Scales(rate, rate, List.of(1.0, 1.0), (sun + moon) * bulge);
  }

  @Override
  public double turningRate() {
    return spin;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Attitude node = node(variables);
    Vector3D torque = node.toBody(torque(node.toSpace(Vector3D.PLUS_K)));
    rates[0] = torque.getX() / (AXIAL * spin * Math.sin(variables[1]));
    rates[1] = -torque.getY() / (AXIAL * spin);
    return Power.NONE;
  }

  @Override
  public Instant read(double time, double[] variables) {
    Vector3D euler =
        new Vector3D(
            variables[0], variables[1], spin * time - variables[0] * Math.cos(variables[1]));
    Vector3D axis = node(variables).toSpace(Vector3D.PLUS_K);
    double potential = 0.75 * (sun + moon) * bulge * Math.pow(Math.sin(variables[1]), 2);
    return new Instant(
        node(variables).times(Attitude.about(Vector3D.PLUS_K, euler.getZ())),
        new Vector3D(0, 0, spin),
        axis.scalarMultiply(AXIAL * spin),
        potential,
        new Pose(euler, -predictedRate(sun + moon) * time, torque(axis)));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    double month = moon > 0 ? MONTH.in(settings) : 0;
    return new EarthSentence(
            2 * Math.PI / predictedRate(sun + moon),
            moon / (sun + moon),
            Math.max(2 * Math.PI / spin, Math.max(month, YEAR.in(settings))))
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("predicted_solar", "Predicted, by the Sun", predictedRate(sun), Unit.RATE),
        new Fact("predicted_lunar", "Predicted, by the Moon", predictedRate(moon), Unit.RATE),
        new Fact(
            "predicted_period",
            "Predicted turn",
            2 * Math.PI / predictedRate(sun + moon),
            Unit.SECOND));
  }
}
