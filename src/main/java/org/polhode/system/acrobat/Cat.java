package org.polhode.system.acrobat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Move;

/**
 * Two like cylinders that bend at the waist but do not twist (Kane and Scher 1969, with a constant
 * bend). Their attitudes are Rx(χ)·Rz(±β)·Rx(φ); the cat sets β and φ, and no torque acts, so
 *
 * <pre>d/dt [(J cos²β + I sin²β)χ̇ + Jφ̇ cos β] = 0.</pre>
 *
 * <p>The variables are χ and χ̇, so L = 0 is a result and not an assumption. The belly is towards
 * body z. χ starts at 90° and φ at −90°, so the cat starts on its back and first bends forwards.
 */
public final class Cat implements Narrated {
  private static final Dial BEND =
      Dial.of("cat.bend", "β", "How far each half bends from straight", "°", 30, 0, 60);
  private static final Dial RATE =
      Dial.of("cat.rate", "φ̇", "The mean rate of its one roll", "°/s", 360, 180, 1800);
  private static final Dial AXIAL =
      Dial.of("cat.axial", "J", "Each half's moment about its spine", "kg·m²", 0.0025, 0.001, 0.01);
  private static final Dial ACROSS =
      Dial.of("cat.transverse", "I", "Each half's moment across it", "kg·m²", 0.01, 0.005, 0.03);

  /** The time that bending takes, and straightening, as a share of the roll's. */
  private static final double BENDING = 0.3;

  /** The degrees of bend between the falls that make up the chart of the net turn. */
  private static final int SWEEP_STEP = 2;

  private static final int SWEEP_END = 70;
  private static final double SWEEP_TOLERANCE = 1e-7;

  /**
   * One half, with ω in its own axes and L in those of space. Its centre moves along X, and adds no
   * L.
   */
  public record Half(Attitude attitude, Vector3D omega, Vector3D momentum, double energy) {}

  /**
   * The cat at one instant.
   *
   * @param turn about +X since the start, χ + φ
   */
  public record Pose(double bend, double turn, double predictedTurn, Half front, Half rear) {
    public Vector3D momentum() {
      return front.momentum.add(rear.momentum);
    }
  }

  private static final Chart TURN =
      Gauges.compared(
          Pose.class, "turn", "Turn about X", Unit.DEGREE, Pose::turn, Pose::predictedTurn);

  public static final Apparatus SYSTEM =
      Apparatus.of(
          "falling-cat",
          "Cat",
          List.of(BEND, RATE, AXIAL, ACROSS),
          List.of(
              new Chart(
                  "net-turn",
                  "Net turn against the bend",
                  TURN.quantities(),
                  Gauges.of(Pose.class, "bend", "β", Unit.DEGREE, Meaning.NEUTRAL, Pose::bend),
                  Chart.Style.OUTCOME),
              Chart.of(
                  "halves",
                  "L along Y",
                  List.of(
                      alongY("front_Ly", "Front", Meaning.HERPOLHODE, p -> p.front.momentum.getY()),
                      alongY("rear_Ly", "Rear", Meaning.POLHODE, p -> p.rear.momentum.getY()),
                      alongY("sum_Ly", "Sum", Meaning.MOMENTUM, p -> p.momentum().getY())),
                  Chart.Style.PLAIN),
              TURN),
          settings -> new Cat(settings, BEND.in(settings)));

  private final Settings settings;
  private final double fullBend;
  private final double rollTime;
  private final double axial;
  private final double across;

  /** md², for a uniform cylinder whose centre is d from the waist. */
  private final double sliding;

  private final Body half;

  private Cat(Settings settings, double fullBend) {
    this.settings = settings;
    this.fullBend = fullBend;
    rollTime = 2 * Math.PI / RATE.in(settings);
    axial = AXIAL.in(settings);
    across = ACROSS.in(settings);
    sliding = 3 * (across - axial / 2);
    half = AXIAL.key().blamed(() -> Body.of(Inertia.diagonal(new Vector3D(axial, across, across))));
  }

  private static Quantity alongY(
      String key, String symbol, Meaning meaning, ToDoubleFunction<Pose> reader) {
    return Gauges.of(Pose.class, key, symbol, Unit.MOMENTUM, meaning, reader);
  }

  /** When it is straight again. */
  public double finish() {
    return (1 + 2 * BENDING) * rollTime;
  }

  private Move bend(double time) {
    double length = BENDING * rollTime;
    return Move.stroke(fullBend, 0, length, time)
        .minus(Move.stroke(fullBend, length + rollTime, length, time));
  }

  private Move roll(double time) {
    return Move.stroke(2 * Math.PI, BENDING * rollTime, rollTime, time);
  }

  /** The share of the roll that is left as a turn, by L = 0. */
  private double kept() {
    double cos = Math.cos(fullBend);
    return 1 - axial * cos / (across + (axial - across) * cos * cos);
  }

  @Override
  public Body body() {
    return half;
  }

  @Override
  public double[] start() {
    return new double[] {Math.PI / 2, 0};
  }

  @Override
  public Scales scales() {
    double rate = RATE.in(settings);
    return new Scales(2 * rate, rate, List.of(1.0, rate), across * rate * rate);
  }

  /** The power is that of the waist's two torques, from Lagrange's equations for β and φ. */
  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Move bend = bend(time);
    Move roll = roll(time);
    double sin = Math.sin(bend.angle());
    double cos = Math.cos(bend.angle());
    double swing = variables[1];
    rates[0] = swing;
    rates[1] =
        (axial * (sin * bend.rate() * roll.rate() - cos * roll.acceleration())
                - 2 * (across - axial) * sin * cos * bend.rate() * swing)
            / (axial * cos * cos + across * sin * sin);
    double rolling = axial * (rates[1] * cos - swing * sin * bend.rate() + roll.acceleration());
    double bending =
        (across + sliding * sin * sin) * bend.acceleration()
            + sliding * sin * cos * bend.rate() * bend.rate()
            + swing * sin * (axial * (swing * cos + roll.rate()) - across * swing * cos);
    return new Power(2 * (rolling * roll.rate() + bending * bend.rate()), 0);
  }

  @Override
  public Instant read(double time, double[] variables) {
    Move bend = bend(time);
    Move roll = roll(time);
    Half front = half(bend, roll, variables);
    Half rear = half(Move.NONE.minus(bend), roll, variables);
    Pose pose =
        new Pose(
            bend.angle(),
            variables[0] - Math.PI / 2 + roll.angle(),
            kept() * roll.angle(),
            front,
            rear);
    return new Instant(
        front.attitude(), front.omega(), pose.momentum(), front.energy() + rear.energy(), pose);
  }

  private Half half(Move bend, Move roll, double[] variables) {
    Attitude plane = Attitude.about(Vector3D.PLUS_I, variables[0]);
    Attitude attitude =
        plane
            .times(Attitude.about(Vector3D.PLUS_K, bend.angle()))
            .times(Attitude.about(Vector3D.PLUS_I, roll.angle() - Math.PI / 2));
    Vector3D omega =
        attitude
            .toBody(plane.toSpace(new Vector3D(variables[1], 0, bend.rate())))
            .add(roll.rate(), Vector3D.PLUS_I);
    Vector3D own = new Vector3D(axial * omega.getX(), across * omega.getY(), across * omega.getZ());
    double slide = Math.sin(bend.angle()) * bend.rate();
    return new Half(
        attitude,
        omega,
        attitude.toSpace(own),
        (own.dotProduct(omega) + sliding * slide * slide) / 2);
  }

  /** Whole falls, each solved, of cats that differ only in their bend. */
  @Override
  public Optional<Sweep> sweep() {
    List<Record> falls =
        DoubleStream.concat(
                IntStream.rangeClosed(0, SWEEP_END / SWEEP_STEP)
                    .mapToDouble(i -> Math.toRadians(i * SWEEP_STEP)),
                DoubleStream.of(fullBend))
            .sorted()
            .distinct()
            .<Record>mapToObj(bend -> new Cat(settings, bend).outcome())
            .toList();
    return Optional.of(new Sweep(falls, Map.of("this cat", fullBend)));
  }

  private Pose outcome() {
    Pose end =
        MechanismState.pose(
            new MechanismMotion(this, SWEEP_TOLERANCE, () -> false).at(finish()), Pose.class);
    return new Pose(fullBend, end.turn, end.predictedTurn, end.front, end.rear);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new CatSentence(finish(), 2 * Math.PI * kept(), across * RATE.in(settings)).tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact("predicted_turn", "Predicted net turn", 2 * Math.PI * kept(), Unit.DEGREE));
  }
}
