package org.polhode.system.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** Finds the burns that {@code [plan]} asks for, by conics. They follow the listed burns. */
final class Planner {
  private static final Kind<Double> TIME = BurnKeys.TIME.kind();
  private static final int MOST_LAPS = 1_000_000;

  static final Parameter<Double> RADIUS =
      Parameter.of("plan.radius", "Radius", Kind.number(Unit.METRE, 1, 1e15))
          .means(
              "The radius of the circle, from the planet's centre, to reach by Hohmann's transfer")
          .byDefault("No transfer");
  static final Parameter<Double> MEET =
      Parameter.of("plan.meet", "Meet at", TIME)
          .means("The time at which to meet the target")
          .byDefault("No meeting");
  static final Parameter<Double> START =
      Parameter.of("plan.start", "Leave at", TIME, 0.0)
          .means("The time of the first planned burn, unless a listed burn is later");
  static final Parameter<Integer> LAPS =
      Parameter.of("plan.laps", "Laps", Kind.whole(0, MOST_LAPS))
          .means("The whole laps to make on the way to the target")
          .byDefault("The cheapest");
  static final Parameter<Boolean> MATCH =
      Parameter.of("plan.match", "Stay with the target", Kind.FLAG, false)
          .means("Whether a second burn matches the target's velocity when they meet");

  static final List<Parameter<?>> KEYS = List.of(RADIUS, MEET, START, LAPS, MATCH);
  static final Alternatives GOALS =
      new Alternatives(false, List.of(Alternatives.Form.of(RADIUS), Alternatives.Form.of(MEET)));

  /** Places this close, as a share of their radius, are one place, or lie in one plane. */
  private static final double SAME = 1e-8;

  /** Lap counts are tried this far above none, and either side of each craft's own. */
  private static final int SPREAD = 3;

  private final Settings settings;
  private final Planet planet;
  private final double leaving;
  private final Flight flight;
  private final StateVector craft;

  private Planner(Settings settings) {
    this.settings = settings;
    planet = OrbitKeys.planet(settings);
    leaving = leaving(settings);
    flight = Flight.of(planet, OrbitKeys.start(settings), BurnKeys.inOrder(settings));
    craft = flight.at(leaving);
  }

  static double leaving(Settings settings) {
    return BurnKeys.in(settings).stream()
        .mapToDouble(Burn::time)
        .reduce(settings.get(START), Math::max);
  }

  /** Empty if nothing is asked for. */
  static Optional<Plan> plan(Settings settings) {
    if (settings.has(MEET) && !settings.has(OrbitKeys.TARGET)) {
      throw new BadInputException(
          MEET.key(), "There is nothing to meet. Give target.position too.");
    }
    return settings.has(RADIUS) || settings.has(MEET)
        ? Optional.of(new Planner(settings).solve())
        : Optional.empty();
  }

  /** The listed burns as they are listed, and then the planned ones. */
  static List<Burn> allBurns(Settings settings) {
    return Stream.concat(
            BurnKeys.in(settings).stream(),
            plan(settings).stream().flatMap(plan -> plan.burns().stream()))
        .toList();
  }

  /** With these burns listed, and nothing left to plan. */
  static Settings listing(Settings settings, List<Burn> burns) {
    return BurnKeys.with(settings.without(KEYS), burns);
  }

  private Plan solve() {
    if (planet.exponent() != 2) {
      return Plan.failed("it needs n = 2");
    }
    if (flight.impact() <= leaving) {
      return Plan.failed("the craft is down before it can leave");
    }
    return settings.has(RADIUS) ? hohmann(settings.get(RADIUS)) : meeting(settings.get(MEET));
  }

  /** Thomson 4.11. From an ellipse, the first burn also levels the path. */
  private Plan hohmann(double radius) {
    if (radius < planet.radius()) {
      return Plan.failed("a circle of " + OrbitKeys.KM.format(radius, 4) + " is inside the planet");
    }
    double r = craft.radius();
    double a = (r + radius) / 2;
    double speed = Math.sqrt(planet.mu() * radius / (r * a));
    double arrival = leaving + Math.PI * Math.sqrt(a * a * a / planet.mu());
    double rounding = Math.sqrt(planet.mu() / radius) - speed * r / radius;
    return new Plan(
        List.of(leavingAt(craft.ahead().scalarMultiply(speed)), new Burn(arrival, rounding, 0, 0)),
        arrival,
        0,
        Math.abs(rounding),
        "");
  }

  private Burn leavingAt(Vector3D velocity) {
    return Burn.adding(leaving, craft, velocity.subtract(craft.velocity()));
  }

  /** Thomson 4.16: the cheapest of the paths that clear the planet. */
  private Plan meeting(double arrival) {
    Flight target = Flight.of(planet, OrbitKeys.target(settings).orElseThrow(), List.of());
    double time = arrival - leaving;
    if (time <= 0) {
      return Plan.failed("the meeting must come after " + Unit.time(leaving));
    }
    if (target.impact() <= arrival) {
      return Plan.failed("the target is down by then");
    }
    StateVector goal = target.at(arrival);
    List<Plan> plans = new ArrayList<>();
    boolean blocked = false;
    for (int laps : lapsToTry(time, List.of(flight.last().conic(), target.last().conic()))) {
      for (Vector3D velocity : velocities(goal.position(), time, laps)) {
        Conic path = new Conic(planet.mu(), craft.moving(velocity));
        if (path.timeToFall(planet.ground()) < time) {
          blocked = true;
        } else if (velocity.getNorm() < BurnKeys.LARGEST / 2) {
          plans.add(following(path, goal, arrival, laps));
        }
      }
    }
    return plans.stream()
        .min(Comparator.comparingDouble(plan -> Burn.total(plan.burns())))
        .orElse(
            Plan.failed(
                blocked
                    ? "the way lies through the planet"
                    : "no path"
                        + (settings.has(LAPS) ? " of so many laps" : "")
                        + " is there in time"));
  }

  private Plan following(Conic path, StateVector goal, double arrival, int laps) {
    StateVector end = path.after(arrival - leaving);
    Burn first = leavingAt(path.start().velocity());
    Burn second = Burn.adding(arrival, end, goal.velocity().subtract(end.velocity()));
    return new Plan(
        settings.get(MATCH) ? List.of(first, second) : List.of(first),
        arrival,
        laps,
        second.size(),
        "");
  }

  private List<Integer> lapsToTry(double time, List<Conic> present) {
    if (settings.has(LAPS)) {
      return List.of(settings.get(LAPS));
    }
    return Stream.concat(
            Stream.of(0),
            present.stream().map(conic -> (int) Math.min(MOST_LAPS, time / conic.period())))
        .flatMap(own -> IntStream.rangeClosed(Math.max(0, own - SPREAD), own + SPREAD).boxed())
        .distinct()
        .toList();
  }

  /** Both ways round. At 0° and 180° any plane would do, and the craft keeps its own. */
  private List<Vector3D> velocities(Vector3D goal, double time, int laps) {
    double near = SAME * goal.getNorm();
    if (goal.distance(craft.position()) < near) {
      return returning(time, laps);
    }
    Vector3D normal =
        Math.abs(goal.dotProduct(craft.normal())) < near
            ? craft.normal()
            : Vectors.direction(craft.position().crossProduct(goal));
    return Stream.of(normal, normal.negate())
        .flatMap(
            way ->
                new Lambert(planet.mu(), craft.position(), goal, way)
                    .velocities(time, laps).stream())
        .toList();
  }

  /** To be back here, only the period matters, so the cheapest burn is along the path. */
  private List<Vector3D> returning(double time, int laps) {
    double alpha = Math.cbrt(Math.pow(2 * Math.PI * laps / time, 2) / planet.mu());
    double squared = planet.mu() * (2 / craft.radius() - alpha);
    return laps > 0 && squared > 0
        ? List.of(craft.along().scalarMultiply(Math.sqrt(squared)))
        : List.of();
  }
}
