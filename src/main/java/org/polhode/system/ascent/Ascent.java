package org.polhode.system.ascent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/**
 * A rocket in stages, in a vertical plane with no air (Thomson 7.7, 8.1–8.5). With d the direction
 * of the thrust F, and u the speed of the jet,
 *
 * <pre>v̇ = (F/m)d + gravity,   ṁ = −F/u.</pre>
 *
 * <p>Space axes are X downrange and Y up at the pad. The body's x axis lies along d, and after
 * burnout stays as it was.
 */
public final class Ascent implements Narrated {
  public static final Parameter<Boolean> BEST_STAGING =
      Layers.layer("best_staging", "Best staging", false)
          .means("The rocket as written, beside the lightest that reaches the ideal speed V");

  public static final Apparatus SYSTEM =
      new Apparatus(
          "ascent",
          AscentKeys.ALL,
          List.of(),
          AscentKeys.controls(),
          List.of(BEST_STAGING),
          AscentCharts.ALL,
          Ascent::new);

  private static final int PLACE = 0;
  private static final int VELOCITY = 2;
  private static final int MASS = 4;
  private static final int GRAVITY_LOSS = 5;
  private static final int STEERING_LOSS = 6;
  private static final int STAGE = 7;
  private static final int PHASE = 8;

  /** 1 while it climbs and −1 while it sinks, so that the solver steps to each summit. */
  private static final int SENSE = 9;

  /** The angle of the nose at burnout. */
  private static final int LAST_PITCH = 10;

  /** A rate of climb, in m/s, that must be passed before the sense changes. */
  private static final double HAIR = 1e-9;

  private static final List<Flight.Phase> PHASES = List.of(Flight.Phase.values());

  private final Settings settings;
  private final Launcher rocket;
  private final Steering steering;
  private final World world;
  private final Optional<Flight> released;

  private Ascent(Settings settings) {
    this(settings, Optional.empty());
  }

  private Ascent(Settings settings, Optional<Flight> released) {
    this.settings = settings;
    this.released = released;
    rocket = AscentKeys.launcher(settings);
    steering = AscentKeys.steering(settings);
    world = settings.get(AscentKeys.SHAPE);
  }

  public Launcher rocket() {
    return rocket;
  }

  public World world() {
    return world;
  }

  public Staging staging() {
    return AscentKeys.staging(settings);
  }

  /** The fall of something that is let go in flight, timed from then, and fine enough to draw. */
  public MechanismMotion release(Flight from) {
    return new MechanismMotion(new Ascent(settings, Optional.of(from)), 1e-9, () -> false);
  }

  /** The furthest time to which a run is solved just to see what lies ahead. */
  public double horizon() {
    return 1000 / scales().fastRate();
  }

  /** A solid cylinder six times as long as it is wide, as dense as water. The flight ignores it. */
  @Override
  public Body body() {
    double axial = rocket.full(0) * Math.pow(rocket.full(0) / (12_000 * Math.PI), 2.0 / 3) / 2;
    return Body.of(Inertia.diagonal(new Vector3D(axial, 24.5 * axial, 24.5 * axial)));
  }

  private static Vector3D vector(double[] variables, int index) {
    return new Vector3D(variables[index], variables[index + 1], 0);
  }

  private static void put(double[] variables, int index, Vector3D vector) {
    variables[index] = vector.getX();
    variables[index + 1] = vector.getY();
  }

  private static Flight.Phase phase(double[] variables) {
    return PHASES.get((int) variables[PHASE]);
  }

  private static void enter(double[] variables, Flight.Phase phase) {
    variables[PHASE] = PHASES.indexOf(phase);
  }

  private boolean burns(double[] variables) {
    return variables[STAGE] < rocket.stages().size();
  }

  @Override
  public double[] start() {
    double[] start = new double[LAST_PITCH + 1];
    start[MASS] = rocket.full(0);
    start[SENSE] = 1;
    released.ifPresent(
        from -> {
          put(start, PLACE, from.place());
          put(start, VELOCITY, from.velocity());
          start[STAGE] = rocket.stages().size();
          enter(start, from.phase());
        });
    return start;
  }

  @Override
  public Scales scales() {
    double speed = Math.max(100, Math.min(20_000, rocket.ideal()));
    double length = speed * speed / (100 * World.G);
    double mass = rocket.spent(rocket.stages().size() - 1);
    return new Scales(
        10 * World.G / speed,
        2 * World.G / speed,
        List.of(length, length, speed, speed, mass, speed, speed, 1.0, 1.0, 1.0, 1.0),
        mass * speed * speed);
  }

  private Vector3D heading(double time, double[] variables) {
    if (!burns(variables)) {
      return new Vector3D(variables[LAST_PITCH], 0);
    }
    return phase(variables) == Flight.Phase.TURNING
        ? Vectors.direction(vector(variables, VELOCITY))
        : steering.programmed(time);
  }

  private double thrust(double[] variables) {
    return burns(variables) ? rocket.thrust((int) variables[STAGE], variables[MASS]) : 0;
  }

  /** F/m. A trial step may overshoot burnout, and must not find the mass gone. */
  private double push(double[] variables) {
    return burns(variables)
        ? thrust(variables) / Math.max(variables[MASS], rocket.spent((int) variables[STAGE]) / 2)
        : 0;
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    double push = push(variables);
    if (burns(variables)) {
      rates[MASS] = -thrust(variables) / rocket.stages().get((int) variables[STAGE]).exhaust();
    }
    if (phase(variables) == Flight.Phase.ON_PAD) {
      rates[GRAVITY_LOSS] = push;
      return Power.NONE;
    }
    Vector3D place = vector(variables, PLACE);
    Vector3D velocity = vector(variables, VELOCITY);
    Vector3D heading = heading(time, variables);
    Vector3D gravity = world.gravity(place);
    Vector3D acceleration = gravity.add(push, heading);
    Vector3D onward =
        velocity.getX() == 0 && acceleration.getX() == 0
            ? new Vector3D(0, variables[SENSE], 0)
            : Vectors.direction(velocity.getNormInf() > 0 ? velocity : acceleration);
    put(rates, PLACE, velocity);
    put(rates, VELOCITY, acceleration);
    rates[GRAVITY_LOSS] = -Vectors.dot(gravity, onward);
    rates[STEERING_LOSS] = push * heading.distanceSq(onward) / 2;
    return new Power(
        thrust(variables) * Vectors.dot(heading, velocity),
        -rates[MASS] * world.energy(place, velocity));
  }

  private double untilBurnout(double[] variables) {
    return burns(variables) ? variables[MASS] / rocket.spent((int) variables[STAGE]) - 1 : 1;
  }

  /** Until lift-off, or until the tip that begins a gravity turn. */
  private double untilNextPhase(double time, double[] variables) {
    if (phase(variables) == Flight.Phase.ON_PAD) {
      return world.gravity(Vector3D.ZERO).getNorm()
          + HAIR
          - push(variables) * heading(time, variables).getY();
    }
    return phase(variables) == Flight.Phase.PROGRAMMED && steering.tips() && burns(variables)
        ? steering.speed() - variables[VELOCITY + 1]
        : 1;
  }

  private double untilApse(double[] variables) {
    double climb = Vectors.dot(vector(variables, VELOCITY), world.up(vector(variables, PLACE)));
    return phase(variables) == Flight.Phase.ON_PAD ? 1 : variables[SENSE] * climb + HAIR;
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return Math.min(
        untilBurnout(variables), Math.min(untilNextPhase(time, variables), untilApse(variables)));
  }

  @Override
  public Jump change(double time, double[] variables) {
    if (untilBurnout(variables) <= 0) {
      return drop(time, variables);
    }
    if (untilApse(variables) <= 0) {
      variables[SENSE] = -variables[SENSE];
    } else if (phase(variables) == Flight.Phase.ON_PAD) {
      enter(variables, Flight.Phase.PROGRAMMED);
    } else {
      Attitude tip = Attitude.about(Vector3D.PLUS_K, -steering.tip());
      put(variables, VELOCITY, tip.toSpace(vector(variables, VELOCITY)));
      enter(variables, Flight.Phase.TURNING);
    }
    return Jump.NONE;
  }

  private Jump drop(double time, double[] variables) {
    int stage = (int) variables[STAGE];
    double dropped = rocket.drops(stage) ? variables[MASS] - rocket.full(stage + 1) : 0;
    variables[LAST_PITCH] = heading(time, variables).getAlpha();
    variables[MASS] -= dropped;
    variables[STAGE]++;
    return new Jump(
        0, dropped * world.energy(vector(variables, PLACE), vector(variables, VELOCITY)));
  }

  @Override
  public double margin(double[] variables) {
    if (phase(variables) == Flight.Phase.ON_PAD) {
      return burns(variables) ? 1 : -1;
    }
    return variables[SENSE] > 0 ? 1 : world.height(vector(variables, PLACE));
  }

  @Override
  public boolean giveUp(double time, double[] variables) {
    enter(variables, Flight.Phase.LOST);
    return true;
  }

  @Override
  public String ending(Record pose) {
    return switch (((Flight) pose).phase()) {
      case ON_PAD -> "The rocket has burnt out without lifting off";
      case LOST -> AscentSentence.LOST;
      case PROGRAMMED, TURNING -> "The rocket has hit the ground";
    };
  }

  @Override
  public Instant read(double time, double[] variables) {
    Vector3D place = vector(variables, PLACE);
    Vector3D velocity = vector(variables, VELOCITY);
    Vector3D heading = heading(time, variables);
    int stage = (int) variables[STAGE];
    double mass = variables[MASS];
    double ideal = rocket.ideal(stage);
    double turning = 0;
    if (burns(variables)) {
      ideal += rocket.stages().get(stage).exhaust() * Math.log(rocket.full(stage) / mass);
      turning =
          phase(variables) == Flight.Phase.TURNING
              ? velocity.crossProduct(world.gravity(place)).getZ() / velocity.getNormSq()
              : steering.programmedRate(time);
    }
    return new Instant(
        Attitude.about(Vector3D.PLUS_K, heading.getAlpha()),
        new Vector3D(0, 0, turning),
        world.momentum(place, velocity).scalarMultiply(mass),
        mass * world.energy(place, velocity),
        new Flight(
            place,
            velocity,
            heading,
            Math.max(0, world.height(place)),
            mass,
            thrust(variables),
            stage,
            phase(variables),
            new Flight.Budget(ideal, variables[GRAVITY_LOSS], variables[STEERING_LOSS])));
  }

  /** The flight at each burnout that it lives to see, within the {@link #horizon}. */
  public List<Flight> burnouts(Trajectory run) {
    return IntStream.range(0, rocket.stages().size())
        .mapToDouble(rocket::burnout)
        .takeWhile(time -> time < horizon())
        .takeWhile(time -> !((MechanismState) run.at(time * (1 - 1e-9))).stopped())
        .mapToObj(time -> Flight.of(run.at(time)))
        .toList();
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    return IntStream.range(0, burnouts(run).size())
        .mapToObj(i -> new Motion.Event(rocket.burnout(i), "burnout", rocket.burnout() / 10))
        .toList();
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new AscentSentence(rocket, world, run).tell();
  }

  @Override
  public List<Fact> predictions() {
    List<Flight> burnouts = burnouts(SYSTEM.solve(settings, () -> false));
    return Stream.concat(
            AscentFacts.of(
                rocket, world, burnouts.stream().skip(rocket.stages().size() - 1L).findFirst())
                .stream(),
            staging().facts().stream())
        .toList();
  }
}
