package org.polhode.system.flexible;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.Driven;
import org.polhode.system.kit.Faults;
import org.polhode.system.kit.Gauges;
import org.polhode.system.kit.Gyrostat;
import org.polhode.system.kit.Turning;

/**
 * A free hub with wheels and sliders (Thomson 7.11). With H the whole momentum about the common
 * centre of mass, and Pⱼ the momentum of slider j, whose part along its line n is p,
 *
 * <pre>Ḣ = H × ω,   ṗ = P · (ω × n) − kζ − cζ̇.</pre>
 *
 * <p>{@link Recoil} finds ω and each P from H and each p.
 */
public final class MovingParts extends Driven {
  /** A slower turning, in rad/s, would make its scales too fine for its sliders. */
  private static final double SLOWEST = 1e-3;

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
  private final boolean wheeled;
  private final List<Vector3D> tensor;
  private final Inertia locked;
  private final double momentum;
  private final double leastEnergy;

  private MovingParts(Settings settings) {
    this(settings, HubKeys.inertia(settings), SliderKeys.in(settings));
  }

  private MovingParts(Settings settings, Inertia hub, List<Slider> sliders) {
    super(HubKeys.VARIABLES, hub, HubKeys.WHEELS.in(settings), 2 * sliders.size());
    this.settings = settings;
    this.hub = hub;
    this.sliders = sliders;
    hubMass = HubKeys.MASS.in(settings);
    mass = hubMass + sliders.stream().mapToDouble(Slider::mass).sum();
    wheeled = !HubKeys.WHEELS.in(settings).isEmpty();
    tensor = gyrostat.tensor();
    locked =
        Inertia.ofTensor(
            Stream.of(0, 1, 2)
                .map(Vectors::axis)
                .map(axis -> hub.momentum(axis).add(carried(startingMomenta(axis, 0))))
                .toList());
    begin(HubKeys.omega(settings), SLOWEST);
    momentum = Turning.of(start()).spin().getNorm();
    leastEnergy = momentum * momentum / (2 * locked.moments().getNormInf());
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
  @Override
  protected Turning setOut(Vector3D rigid, double[] variables) {
    List<Vector3D> momenta = startingMomenta(HubKeys.omega(settings), 1);
    for (int j = 0; j < sliders.size(); j++) {
      variables[Sliding.slot(j)] = sliders.get(j).offset();
      variables[Sliding.slot(j) + 1] = Vectors.dot(momenta.get(j), sliders.get(j).direction());
    }
    Vector3D whole = rigid.add(carried(momenta));
    return new Turning(
        whole, whole.getNorm() > 0 ? Attitude.between(whole, Vector3D.PLUS_K) : Attitude.IDENTITY);
  }

  @Override
  protected Vector3D omega(Vector3D rigid, double[] variables) {
    return new Sliding(hubMass, tensor, sliders, rigid, variables).omega();
  }

  @Override
  protected void sense(Turning now, Vector3D w) {
    Attitude q = now.attitude();
    calculator.set(1, w.getX(), w.getY(), w.getZ(), q.w(), q.x(), q.y(), q.z());
  }

  /** As {@link #load}, with the sliders' speeds too. */
  private Sliding moving(double time, double[] variables) {
    Sliding moving = new Sliding(hubMass, tensor, sliders, rigidOmega(time, variables), variables);
    sense(Turning.of(variables), moving.omega());
    return moving;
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
  public Scales scales() {
    double rate = survey().turning();
    double quickest = 0;
    List<Double> sizes = new ArrayList<>();
    for (Slider one : sliders) {
      double yielding = 1 / one.mass() + 1 / hubMass + one.position().getNormSq() / leastMoment;
      double own = Math.sqrt(one.stiffness() * yielding) + one.damping() * yielding;
      quickest = Math.max(quickest, own);
      sizes.addAll(List.of(travel(), one.mass() * travel() * (rate + own)));
    }
    return scales(sizes, quickest, survey().pace() / 4);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Sliding moving = moving(time, variables);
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
    return Math.min(super.margin(variables), 1 - furthest / travel());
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
    Sliding moving = moving(time, variables);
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
            leastEnergy,
            fault(variables)));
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
            parts, sliders.stream().map(Slider::offset).toList(), momentum > 0, scales())
        .tell(run);
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "least_rigid_energy",
            "Least energy if rigid",
            wheeled ? null : leastEnergy,
            Unit.JOULE));
  }
}
