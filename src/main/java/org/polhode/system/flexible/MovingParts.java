package org.polhode.system.flexible;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.formula.Calculator;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Faults;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Gyrostat;
import org.polhode.system.kit.Survey;
import org.polhode.system.kit.Turning;
import org.polhode.system.kit.Wheel;

/**
 * A free hub with wheels and sliders (Thomson 7.11). With H the whole momentum about the common
 * centre of mass, and Pⱼ the momentum of slider j, whose part along its line n is p,
 *
 * <pre>Ḣ = H × ω,   ṗ = P · (ω × n) − kζ − cζ̇.</pre>
 *
 * <p>{@link Recoil} finds ω and each P from H and each p.
 */
public final class MovingParts implements Narrated {
  /** Why the wheels stopped it; 0 while they have not. */
  private static final int FAULT = Turning.OWN;

  /** A spin has run away at so many times the rate expected of it. */
  private static final double MOST_GROWTH = 200;

  /**
   * How its parts stand, in body axes.
   *
   * @param offsets each slider's ζ
   * @param forces of each spring and dashpot on its slider
   * @param centre the common centre of mass, from the hub's
   * @param leastEnergy the least that the craft could have with this H, if locked as it starts
   */
  public record Pose(
      List<Double> offsets,
      List<Double> forces,
      List<Gyrostat.Rotor> rotors,
      Vector3D centre,
      Vector3D momentum,
      double energy,
      double leastEnergy,
      int fault) {
    double furthest() {
      return offsets.stream().mapToDouble(Math::abs).max().orElse(0);
    }
  }

  public static final Apparatus SYSTEM =
      new Apparatus(
          "moving-parts",
          HubKeys.ALL,
          List.of(),
          HubKeys.CONTROLS,
          List.of(
              Gauges.single(
                  Pose.class,
                  "coning",
                  "Angle from axis 3 to L",
                  "θ",
                  Unit.DEGREE,
                  pose -> Turning.tilt(pose.momentum)),
              Gauges.single(
                  Pose.class,
                  "slide",
                  "The first slider’s offset",
                  "ζ",
                  Unit.METRE,
                  pose -> pose.offsets.isEmpty() ? 0 : pose.offsets.get(0)),
              Gauges.compared(
                  Pose.class,
                  "mechanical",
                  "Energy, and its least if rigid",
                  Unit.JOULE,
                  Pose::energy,
                  Pose::leastEnergy),
              Gauges.single(
                  Pose.class,
                  "furthest",
                  "The largest offset of any slider",
                  "|ζ|",
                  Unit.METRE,
                  Pose::furthest)),
          MovingParts::new);

  private final Settings settings;
  private final Inertia hub;
  private final double hubMass;
  private final List<Slider> sliders;
  private final double mass;
  private final Calculator calculator = new Calculator(HubKeys.VARIABLES);
  private final Gyrostat gyrostat;
  private final boolean wheeled;
  private final List<Vector3D> tensor;
  private final int firstSide;
  private final double[] start;
  private final Inertia locked;
  private final Survey survey;

  private MovingParts(Settings settings) {
    this.settings = settings;
    hub = HubKeys.inertia(settings);
    hubMass = HubKeys.MASS.in(settings);
    sliders = SliderKeys.in(settings);
    mass = hubMass + sliders.stream().mapToDouble(Slider::mass).sum();
    List<Wheel> wheels = HubKeys.WHEELS.in(settings);
    wheeled = !wheels.isEmpty();
    gyrostat = new Gyrostat(hub, wheels, calculator, Sliding.slot(sliders.size()));
    tensor = gyrostat.tensor();
    firstSide = Sliding.slot(sliders.size()) + 2 * wheels.size();
    start = new double[firstSide + calculator.switchCount()];
    locked =
        Inertia.ofTensor(
            Stream.of(0, 1, 2)
                .map(Vectors::axis)
                .map(axis -> hub.momentum(axis).add(carried(startingMomenta(axis, 0))))
                .toList());
    begin();
    survey = survey();
  }

  /** Each m(u − ū) at the start, for a turning and a share of the sliders' own speeds. */
  private List<Vector3D> startingMomenta(Vector3D omega, double sliding) {
    Function<Slider, Vector3D> own =
        one ->
            Vectors.cross(omega, one.at(one.offset())).add(sliding * one.speed(), one.direction());
    Vector3D mean =
        sliders.stream()
            .map(one -> own.apply(one).scalarMultiply(one.mass() / mass))
            .reduce(Vector3D.ZERO, Vector3D::add);
    return sliders.stream()
        .map(one -> own.apply(one).subtract(mean).scalarMultiply(one.mass()))
        .toList();
  }

  private Vector3D carried(List<Vector3D> momenta) {
    return new Recoil(
            hubMass, tensor, sliders, sliders.stream().map(one -> one.at(one.offset())).toList())
        .moment(momenta);
  }

  /** It starts with H along Z. */
  private void begin() {
    Vector3D omega = HubKeys.omega(settings);
    calculator.hold(start, firstSide);
    calculator.throwSwitches();
    List<Vector3D> momenta = startingMomenta(omega, 1);
    Vector3D whole = gyrostat.start(omega, start).add(carried(momenta));
    Attitude attitude =
        whole.getNorm() > 0 ? Attitude.between(whole, Vector3D.PLUS_K) : Attitude.IDENTITY;
    System.arraycopy(new Turning(whole, attitude).followedBy(), 0, start, 0, Turning.OWN);
    for (int j = 0; j < sliders.size(); j++) {
      start[Sliding.slot(j)] = sliders.get(j).offset();
      start[Sliding.slot(j) + 1] = Vectors.dot(momenta.get(j), sliders.get(j).direction());
    }
    Arrays.fill(start, firstSide, start.length, 0);
    sense(omega, attitude);
    calculator.throwSwitches();
    int lacking = calculator.firstWithoutValue();
    start[FAULT] = lacking < 0 ? 0 : Faults.NO_VALUE + lacking;
  }

  private Survey survey() {
    double[] trial = start.clone();
    Vector3D omega = load(0, trial).omega();
    double wheels =
        gyrostat.rotors(omega, trial).stream()
            .mapToDouble(rotor -> Math.abs(rotor.momentum()))
            .sum();
    double rate = omega.getNorm() + wheels / leastMoment();
    return Survey.of(
        rate > 0 && rate < 1e-3 ? 1e-3 : rate,
        calculator,
        gyrostat,
        time -> {
          load(time, trial);
          calculator.throwSwitches();
          return Vector3D.ZERO;
        });
  }

  private double leastMoment() {
    return hub.moment(hub.ascending().get(0));
  }

  private void sense(Vector3D w, Attitude q) {
    calculator.set(1, w.getX(), w.getY(), w.getZ(), q.w(), q.x(), q.y(), q.z());
  }

  /** Finds the speeds at an instant, and gives that instant to the calculator. */
  private Sliding load(double time, double[] variables) {
    Turning now = Turning.of(variables);
    calculator.hold(variables, firstSide);
    calculator.set(0, time);
    Sliding sliding =
        new Sliding(hubMass, tensor, sliders, gyrostat.omega(now.spin(), variables), variables);
    sense(sliding.omega(), now.attitude());
    return sliding;
  }

  public List<Slider> sliders() {
    return sliders;
  }

  public Inertia hub() {
    return hub;
  }

  /** How far a slider can go to either side, in m. */
  public double travel() {
    return SliderKeys.TRAVEL.in(settings);
  }

  public boolean hasWhips() {
    return settings.get(SliderKeys.WHIPS);
  }

  /** The whole craft, locked as it starts. */
  @Override
  public Body body() {
    return Body.of(locked);
  }

  @Override
  public double[] start() {
    return start.clone();
  }

  @Override
  public Scales scales() {
    double rate = survey.turning();
    double momentum = leastMoment() * rate;
    double quickest = 0;
    List<Double> sizes = new ArrayList<>(Turning.sizes(momentum, 1.0, 1.0, 1.0));
    for (Slider one : sliders) {
      double yielding = 1 / one.mass() + 1 / hubMass + one.position().getNormSq() / leastMoment();
      double own = Math.sqrt(one.stiffness() * yielding) + one.damping() * yielding;
      quickest = Math.max(quickest, own);
      sizes.addAll(List.of(travel(), one.mass() * travel() * (rate + own)));
    }
    sizes.addAll(gyrostat.sizes(momentum, rate));
    IntStream.range(firstSide, start.length).forEach(side -> sizes.add(1.0));
    return new Scales(
        survey.pace() + quickest,
        survey.pace() / 4,
        sizes,
        momentum * rate + read(0, start).energy());
  }

  /** While nothing happens the steps would grow, and could pass right over a wheel's pulse. */
  @Override
  public double longestStep() {
    return calculator.isTimed() ? 0.1 / survey.pace() : Double.POSITIVE_INFINITY;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Sliding moving = load(time, variables);
    Turning now = Turning.of(variables);
    Vector3D omega = moving.omega();
    now.derive(rates, Vectors.cross(now.spin(), omega), omega);
    double work =
        wheeled
            ? gyrostat.derive(omega, moving.hubChange(now.spin(), gyrostat), variables, rates)
            : 0;
    return new Power(work, moving.derive(rates));
  }

  @Override
  public double margin(double[] variables) {
    double furthest = 0;
    for (int j = 0; j < sliders.size(); j++) {
      furthest = Math.max(furthest, Math.abs(variables[Sliding.slot(j)]));
    }
    return variables[FAULT] == 0 ? 1 - furthest / travel() : -1;
  }

  private double headroom(double time, double[] variables) {
    return 1 - load(time, variables).omega().getNorm() / (MOST_GROWTH * Math.max(1, survey.pace()));
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return wheeled && variables[FAULT] == 0
        ? Math.min(headroom(time, variables), calculator.clearance())
        : 1;
  }

  /** A set momentum that jumps is a blow from the motor, whose work is the energy that it adds. */
  @Override
  public Jump change(double time, double[] variables) {
    double before = read(time, variables).energy();
    if (headroom(time, variables) <= 0) {
      variables[FAULT] = Faults.RUNAWAY;
    } else if (calculator.throwSwitches()) {
      Faults.noteJump(variables, FAULT, time, survey.pace());
    }
    return new Jump(read(time, variables).energy() - before, 0);
  }

  @Override
  public boolean giveUp(double time, double[] variables) {
    load(time + 1e-6 / survey.pace(), variables);
    int lacking = calculator.firstWithoutValue();
    variables[FAULT] = lacking < 0 ? Faults.ABRUPT : Faults.NO_VALUE + lacking;
    return wheeled;
  }

  @Override
  public String ending(Record pose) {
    int fault = ((Pose) pose).fault;
    return fault == 0
        ? (hasWhips() ? "A whip bends as far as it can" : "A slider reaches the end of its travel")
        : Faults.words(fault, calculator);
  }

  @Override
  public Instant read(double time, double[] variables) {
    Sliding moving = load(time, variables);
    Turning now = Turning.of(variables);
    Vector3D omega = moving.omega();
    List<Gyrostat.Rotor> rotors = gyrostat.rotors(omega, variables);
    double energy = gyrostat.energy(omega, rotors) + moving.energy();
    return new Instant(
        now.attitude(),
        omega,
        now.attitude().toSpace(now.spin()),
        energy,
        new Pose(
            moving.offsets(),
            moving.forces(),
            rotors,
            Vectors.divide(moving.firstMoment(), mass),
            now.spin(),
            energy,
            leastEnergy(),
            (int) variables[FAULT]));
  }

  private double leastEnergy() {
    return Turning.of(start).spin().getNormSq() / (2 * locked.moments().getNormInf());
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Dash dash(String column) {
    return wheeled ? Dash.WITHHELD : Dash.LEVEL;
  }

  @Override
  public Statement tell(Watch run) {
    String parts = sliders.isEmpty() ? "" : (hasWhips() ? "whip" : "slider");
    return new MovingPartsSentence(
            parts, sliders.size() > 1, Turning.of(start).spin().getNorm() > 0, scales())
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "least_rigid_energy",
            "Least energy if rigid",
            wheeled ? null : leastEnergy(),
            Unit.JOULE));
  }
}
