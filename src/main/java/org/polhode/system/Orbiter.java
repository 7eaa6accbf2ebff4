package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.kit.Turning;
import org.polhode.system.sentence.OrbiterSentence;
import org.polhode.system.sentence.SpinOrbitSentence;

/**
 * A body on a Kepler orbit in the XY plane, under the gravity-gradient torque 3(μ/r³) r̂ × Ir̂. The
 * orbit frame has x forward, y along the orbit's normal and z up; roll, pitch and yaw are about
 * those.
 */
public final class Orbiter implements Mechanism, Narrated {
  public static final Parameter<Boolean> RIDING =
      Layers.layer("orbit_frame", "Camera rides the orbit", false)
          .means("Fixes the camera in the frame that goes round with the orbit");
  public static final Parameter<Boolean> CHART =
      Layers.layer("stability", "Stability chart", false)
          .means("A chart of the moments that linear theory finds stable in a circular orbit");

  /** What is drawn, and what it goes round. */
  public enum Subject {
    SATELLITE,
    HYPERION,
    MERCURY,
    MOON
  }

  public static final Parameter<Subject> SUBJECT =
      Parameter.of("craft.drawn_as", "Drawn as", Kind.choice(Subject.class), Subject.SATELLITE)
          .means(
              "What the body and the thing that it orbits look like. It does not change the motion");
  private static final Parameter<Boolean> PLANAR =
      Parameter.of("craft.planar", "Hold the spin axis", Kind.FLAG, false)
          .means("Holds the pitch axis on the orbit's normal, so that there is no roll or yaw");

  /**
   * How far past their sliders an orbit's size and μ may be typed: enough for the Sun's planets.
   */
  private static final double SOLAR = 1e6;

  private static final Dial PITCH =
      Dial.of("start.pitch", "Pitch", "Starting turn about the orbit's normal", "°", 20, -90, 90);
  private static final Dial ROLL =
      Dial.of("start.roll", "Roll", "Starting turn about the forward axis", "°", 0, -90, 90);
  private static final Dial YAW =
      Dial.of("start.yaw", "Yaw", "Starting turn about the vertical", "°", 0, -90, 90);
  private static final Dial PITCHING =
      Dial.of(
          "start.pitching",
          "Rate",
          "Starting rate of pitch, in turns for each orbit",
          "",
          0,
          -10,
          10);
  private static final Dial ROLL_MOMENT =
      Dial.of("craft.roll", "I₁", "Moment about the roll axis", "kg·m²", 80, 10, 150);
  private static final Dial PITCH_MOMENT =
      Dial.of("craft.pitch", "I₂", "Moment about the pitch axis", "kg·m²", 100, 10, 150);
  private static final Dial YAW_MOMENT =
      Dial.of("craft.yaw", "I₃", "Moment about the yaw axis", "kg·m²", 25, 10, 150);
  private static final Dial ECCENTRICITY =
      Dial.of("orbit.eccentricity", "e", "The orbit's eccentricity", "", 0, 0, 0.99);
  private static final Dial AXIS =
      Dial.of(
          "orbit.axis",
          "a",
          "The orbit's semi-major axis",
          "km",
          7000,
          new Control.Range(6600, 45_000),
          SOLAR);
  private static final Dial GRAVITY =
      Dial.of(
          "orbit.mu",
          "μ",
          "The planet's gravitational parameter",
          "km³/s²",
          398_601.2,
          new Control.Range(4900, 500_000),
          SOLAR);

  private static final List<Dial> START = List.of(PITCH, ROLL, YAW, PITCHING);
  private static final List<Dial> CRAFT = List.of(ROLL_MOMENT, PITCH_MOMENT, YAW_MOMENT);
  private static final List<Dial> ORBIT = List.of(ECCENTRICITY, AXIS, GRAVITY);
  private static final Attitude AT_PERIGEE = Attitude.ofAxes(Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** The eccentric anomaly. */
  private static final int ANOMALY = Turning.OWN;

  /**
   * Its angles from the orbit frame.
   *
   * @param frame the orbit frame's attitude
   * @param place in semi-major axes
   * @param torque in body axes, over the greatest possible at this height
   */
  public record Pose(
      double pitch,
      double predictedPitch,
      double roll,
      double yaw,
      Attitude frame,
      Vector3D place,
      Vector3D torque) {}

  static final Apparatus SYSTEM =
      new Apparatus(
              "gravity-gradient",
              Apparatus.keys(
                  Stream.of(START, CRAFT, ORBIT).flatMap(List::stream).toList(),
                  List.of(PLANAR, SUBJECT)),
              List.of(),
              List.of(
                  Dial.group("Start", START),
                  Dial.group(
                      "Craft",
                      List.of(
                          MomentDials.third(ROLL_MOMENT, PITCH_MOMENT, YAW_MOMENT),
                          MomentDials.third(PITCH_MOMENT, YAW_MOMENT, ROLL_MOMENT),
                          MomentDials.third(YAW_MOMENT, ROLL_MOMENT, PITCH_MOMENT))),
                  new Control.Group(
                      "Orbit",
                      Stream.concat(
                              ORBIT.stream().<Control>map(Dial::slider), Stream.of(toggle(PLANAR)))
                          .toList()),
                  new Control.Group("View", List.of(toggle(RIDING), toggle(CHART)))),
              List.of(RIDING, CHART),
              List.of(
                  Gauges.compared(
                      Pose.class,
                      "pitch",
                      "Pitch, and linear theory",
                      Unit.DEGREE,
                      Pose::pitch,
                      Pose::predictedPitch),
                  Chart.of(
                      "roll-yaw",
                      "Roll and yaw",
                      List.of(
                          Gauges.of(
                              Pose.class, "roll", "Roll", Unit.DEGREE, Meaning.AXIS_1, Pose::roll),
                          Gauges.of(
                              Pose.class, "yaw", "Yaw", Unit.DEGREE, Meaning.AXIS_3, Pose::yaw)),
                      Chart.Style.PLAIN),
                  Gauges.single(
                      Pose.class,
                      "distance",
                      "Distance, in semi-major axes",
                      "r/a",
                      Unit.NONE,
                      pose -> pose.place.getNorm())),
              Orbiter::new)
          .withAside(
              Gauges.single(
                  Pose.class,
                  "long-axis",
                  "Long axis, from the vertical",
                  "Pitch",
                  Unit.DEGREE,
                  Pose::pitch));

  private final Settings settings;
  private final Inertia inertia;
  private final double eccentricity;
  private final double meanMotion;
  private final boolean planar;

  private Orbiter(Settings settings) {
    this.settings = settings;
    inertia =
        PITCH_MOMENT
            .key()
            .blamed(() -> Inertia.diagonal(Vectors.of(i -> CRAFT.get(i).in(settings))));
    eccentricity = ECCENTRICITY.in(settings);
    planar = settings.get(PLANAR);
    meanMotion = Math.sqrt(GRAVITY.in(settings) / Math.pow(AXIS.in(settings), 3));
  }

  private static Control toggle(Parameter<Boolean> layer) {
    return new Control.Toggle(
        layer.label(), layer.label(), s -> s.get(layer), (s, on) -> s.with(layer, on));
  }

  /** In m. */
  public double semiMajorAxis() {
    return AXIS.in(settings);
  }

  public double eccentricity() {
    return eccentricity;
  }

  /** Its place at an eccentric anomaly, in semi-major axes. */
  public Vector3D place(double anomaly) {
    return new Vector3D(
        Math.cos(anomaly) - eccentricity,
        Math.sqrt(1 - eccentricity * eccentricity) * Math.sin(anomaly),
        0);
  }

  public Libration libration() {
    return new Libration(inertia.moments());
  }

  private double perigeeRate() {
    return meanMotion * Math.sqrt((1 + eccentricity) / Math.pow(1 - eccentricity, 3));
  }

  private Attitude startInOrbitFrame() {
    Attitude pitched = Attitude.about(Vector3D.PLUS_J, PITCH.in(settings));
    return planar
        ? pitched
        : pitched
            .times(Attitude.about(Vector3D.PLUS_I, ROLL.in(settings)))
            .times(Attitude.about(Vector3D.PLUS_K, YAW.in(settings)));
  }

  /** The greatest moment less the least. */
  private double spread() {
    return inertia.moments().getNormInf() - inertia.moment(inertia.ascending().get(0));
  }

  private Vector3D lever(Turning now, Vector3D place) {
    Vector3D up = now.attitude().toBody(place.normalize());
    return allowed(Vectors.cross(up, inertia.momentum(up)));
  }

  /** The part of a spin or a torque, in body axes, that the model lets act. */
  private Vector3D allowed(Vector3D vector) {
    return planar ? new Vector3D(0, vector.getY(), 0) : vector;
  }

  @Override
  public OptionalDouble drivingPeriod() {
    return OptionalDouble.of(2 * Math.PI / meanMotion);
  }

  @Override
  public Body body() {
    return Body.of(inertia);
  }

  @Override
  public double[] start() {
    Attitude attitude = AT_PERIGEE.times(startInOrbitFrame());
    return new Turning(
            allowed(
                attitude.toBody(
                    new Vector3D(0, 0, perigeeRate() + PITCHING.in(settings) * meanMotion))),
            attitude)
        .followedBy(0);
  }

  @Override
  public Scales scales() {
    double rate = 2 * perigeeRate() + Math.abs(PITCHING.in(settings)) * meanMotion;
    return new Scales(rate, rate, Turning.sizes(rate, 1.0), inertia.moment(1) * rate * rate);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Turning now = Turning.of(variables);
    Vector3D place = place(variables[ANOMALY]);
    Vector3D torque =
        lever(now, place)
            .scalarMultiply(3 * meanMotion * meanMotion / Math.pow(place.getNorm(), 3));
    now.derive(rates, Turning.acceleration(inertia, now.spin(), torque), now.spin());
    rates[ANOMALY] = meanMotion / place.getNorm();
    return new Power(Vectors.dot(torque, now.spin()), 0);
  }

  @Override
  public Instant read(double time, double[] variables) {
    Turning now = Turning.of(variables);
    Vector3D place = place(variables[ANOMALY]);
    Attitude frame = Attitude.about(Vector3D.PLUS_K, place.getAlpha()).times(AT_PERIGEE);
    Attitude relative = frame.inverse().times(now.attitude());
    Vector3D mast = relative.toSpace(Vector3D.PLUS_K);
    Vector3D normal = relative.toBody(Vector3D.PLUS_J);
    Vector3D nose = relative.toSpace(Vector3D.PLUS_I);
    // At a roll of 90°, pitch and yaw are about one axis, and all of the turn is called pitch.
    boolean locked = Math.hypot(mast.getX(), mast.getZ()) < 1e-7;
    return now.instant(
        inertia,
        new Pose(
            locked ? Math.atan2(-nose.getZ(), nose.getX()) : Math.atan2(mast.getX(), mast.getZ()),
            libration()
                .pitch(PITCH.in(settings), PITCHING.in(settings), eccentricity, meanMotion * time),
            Math.atan2(-mast.getY(), Math.hypot(mast.getX(), mast.getZ())),
            locked ? 0 : Math.atan2(normal.getX(), normal.getY()),
            frame,
            place,
            lever(now, place).scalarMultiply(spread() > 0 ? 2 / spread() : 0)));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    if (planar) {

      return new SpinOrbitSentence(2 * Math.PI / meanMotion).tell(run);
    }
    Attitude first = startInOrbitFrame();
    Vector3D normal = first.toBody(Vector3D.PLUS_J);
    OrbiterSentence.Angles angles =
        new OrbiterSentence.Angles(
            angle("lean", now -> Vector3D.angle(now.toSpace(Vector3D.PLUS_K), Vector3D.PLUS_K)),
            angle("turned", first::angleTo),
            angle("strayed", now -> Vector3D.angle(now.toBody(Vector3D.PLUS_J), normal)));
    double orbit = 2 * Math.PI / meanMotion;
    double stiffness = libration().pitchStiffness();
    return new OrbiterSentence(
            angles,
            symmetries(),
            orbit,
            eccentricity,
            stiffness > 0
                ? OptionalDouble.of(orbit / Math.sqrt(stiffness))
                : OptionalDouble.empty(),
            libration().verdict())
        .tell(run);
  }

  /** An angle that is read off its attitude in the orbit frame. */
  private static Signal angle(String name, ToDoubleFunction<Attitude> reader) {
    return Signal.of(
        name,
        Unit.DEGREE,
        state ->
            reader.applyAsDouble(
                MechanismState.pose(state, Pose.class).frame.inverse().times(state.attitude())));
  }

  /** It is in balance if it starts at rest in a circular orbit's frame, along principal axes. */
  private OrbiterSentence.Start symmetries() {
    List<Vector3D> axes =
        Stream.of(0, 1, 2).map(i -> startInOrbitFrame().toBody(Vectors.axis(i))).toList();
    boolean balanced =
        eccentricity == 0
            && PITCHING.in(settings) == 0
            && axes.stream().allMatch(this::isPrincipal);
    Libration there =
        new Libration(Vectors.of(i -> Vectors.dot(axes.get(i), inertia.momentum(axes.get(i)))));
    return new OrbiterSentence.Start(
        spread() == 0,
        isPrincipal(axes.get(1)),
        balanced ? Optional.of(there.verdict()) : Optional.empty());
  }

  private boolean isPrincipal(Vector3D axis) {
    return Vector3D.angle(axis, inertia.momentum(axis)) < 1e-14;
  }

  @Override
  public List<Fact> predictions() {
    double stiffness = libration().pitchStiffness();
    return List.of(
        new Fact("predicted_period", "Predicted orbit", 2 * Math.PI / meanMotion, Unit.SECOND),
        new Fact(
            "predicted_libration",
            "Predicted libration",
            stiffness > 0 ? meanMotion * Math.sqrt(stiffness) : null,
            Unit.RATE));
  }
}
