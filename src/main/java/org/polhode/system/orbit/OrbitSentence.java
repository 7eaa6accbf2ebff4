package org.polhode.system.orbit;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Unit;

/** What becomes of a craft: its plan, the path that its burns leave it on, and its target. */
record OrbitSentence(Orbit orbit, Optional<Plan> plan, Watch run) {
  /** Two craft this close have met, in m. */
  private static final double MET = 10;

  /** A burn that leaves less than this share of the speed has brought the craft to rest. */
  private static final double REST = 1e-5;

  /** The words are few, so a plan and a chase crowd out what matters less. */
  Statement tell() {
    Statement aim = plan.map(this::planned).orElse(Statement.NONE).then(chase());
    if (plan.isPresent() && run.stop().isPresent() && orbit.target().isPresent()) {
      return aim;
    }
    if (orbit.planet().isKeplerian()) {
      return aim.then(kepler());
    }
    return aim.text().isEmpty() ? heights().then(theory()) : aim.then(heights());
  }

  private static Signal signal(String name, Unit unit, ToDoubleFunction<Orbit.Pose> reader) {
    return Signal.of(
        name, unit, state -> reader.applyAsDouble(MechanismState.pose(state, Orbit.Pose.class)));
  }

  private Signal height() {
    return run.column("height").withFloor(1e-9 * orbit.planet().radius());
  }

  private Claim last(String name, Unit unit, ToDoubleFunction<Conic> reader) {
    return run.last(signal(name, unit, pose -> reader.applyAsDouble(pose.conic())));
  }

  private int made() {
    return (int) run.last(signal("burns", Unit.NONE, Orbit.Pose::made)).value();
  }

  private Statement planned(Plan found) {
    if (!found.isFound()) {
      return Statement.of("There is no plan: %s.", found.problem());
    }
    return Statement.of(
        "%s is %s of %s, to arrive at %s.",
        orbit.planet().isKeplerian() ? "The plan" : "The plan, blind to the bulge,",
        found.burns().size() == 1 ? "a burn" : "two burns,",
        found.burns().stream()
            .map(burn -> Statement.given(OrbitKeys.SPEED, burn.size()))
            .collect(Collectors.joining(" and ")),
        Unit.time(found.arrival()));
  }

  /** The subject of the sentence on the path, with the burns that led to it. */
  private Statement craft() {
    int made = made();
    Claim spent = run.last(run.column("spent"));
    if (made == 0) {
      return Statement.of("The craft");
    }
    if (plan.filter(found -> found.burns().size() == made && made == orbit.burns().size())
        .isPresent()) {
      return Statement.of("The craft then");
    }
    return made == 1
        ? Statement.of("After a burn of %s, the craft", spent)
        : Statement.of("After %s burns, of %s in all, the craft", String.valueOf(made), spent);
  }

  private Statement kepler() {
    Flight.Leg leg = orbit.flight().legs().get(made());
    Conic conic = leg.conic();
    double radius = orbit.planet().radius();
    if (run.stop().isPresent() && run.ending().startsWith("The craft")) {
      return fall(leg);
    }
    Claim eccentricity = run.last(run.column("eccentricity"));
    double fall = conic.timeToFall(orbit.planet().ground());
    if (Double.isFinite(fall)) {
      return Statement.of(
              "%s is on a %s that meets the ground at %s.",
              craft(),
              conic.start().isVertical() ? "vertical line" : "path",
              Unit.time(leg.from() + fall))
          .because(eccentricity);
    }
    double excess = -conic.alpha() * conic.start().radius();
    if (Math.abs(excess) < 1e-9) {
      return Statement.of(
              "%s just escapes%s, with no speed to spare.", craft(), shape(conic, "parabola"))
          .because(eccentricity);
    }
    if (excess > 0) {
      return Statement.of(
          "%s escapes%s, with %s to spare.",
          craft(),
          shape(conic, "hyperbola"),
          last(
              "spare speed",
              OrbitKeys.SPEED,
              path -> Math.sqrt(Math.max(0, -path.mu() * path.alpha()))));
    }
    Claim low = last("perigee", OrbitKeys.KM, path -> path.perigee() - radius);
    Claim high = last("apogee", OrbitKeys.KM, path -> path.apogee() - radius);
    return conic.eccentricity() < 1e-3 && low.text().equals(high.text())
        ? Statement.of("%s circles %s up, once in %s.", craft(), low, Unit.time(conic.period()))
            .because(high)
        : Statement.of(
            "%s follows an ellipse of e = %s, from %s to %s up, once in %s.",
            craft(), eccentricity, low, high, Unit.time(conic.period()));
  }

  private static String shape(Conic conic, String name) {
    return conic.start().isVertical() ? " straight up" : " on a " + name;
  }

  private Statement fall(Flight.Leg leg) {
    StateVector start = leg.conic().start();
    Claim top = run.between(leg.from(), run.end()).most(height());
    String how = "comes down from";
    if (start.speed() < REST * orbit.planet().circularSpeed(start.radius())) {
      how = "falls straight down from rest at";
    } else if (start.climb() > 1e-9) {
      how = start.isVertical() ? "rises straight up to" : "climbs to";
    }
    return Statement.of(
        "%s %s %s, and hits the ground at %s, at %s.",
        craft(), how, top, run.stop().orElseThrow(), run.last(run.column("speed")));
  }

  /** Since the last burn. */
  private Statement heights() {
    Watch coast = run.between(made() == 0 ? 0 : orbit.burns().get(made() - 1).time(), run.end());
    Claim low = coast.least(height());
    Claim high = coast.most(height());
    return low.text().equals(high.text())
        ? Statement.of("%s stays %s up.", craft(), low).because(high)
        : Statement.of("%s flies between %s and %s up.", craft(), low, high);
  }

  private Statement theory() {
    Planet planet = orbit.planet();
    if (planet.exponent() >= 3) {
      return Statement.of("Where gravity weakens this fast, no circle is stable.");
    }
    if (planet.exponent() != 2) {
      return Statement.of(
          "Under this law, a path near a circle turns %s from perigee to apogee.",
          Statement.given(Unit.DEGREE, Math.PI / Math.sqrt(3 - planet.exponent())));
    }
    Conic first = orbit.flight().legAt(0).conic();
    if (!first.hasNodes() || made() > orbit.flight().burnsBy(0) || run.end() < first.period()) {
      return Statement.NONE;
    }
    boolean west = run.last(run.column("node")).value() < 0;
    Claim drift = run.last(run.column("node").abs());
    return Statement.of(
            "The bulge moves its node %s %s.",
            drift, drift.isNil() ? "in all" : west ? "west" : "east")
        .then(
            new Formula("First-order theory", "a slight bulge and many laps")
                .against(drift, (west ? -1 : 1) * run.last(run.column("predicted_node")).value()));
  }

  private Statement chase() {
    if (orbit.target().isEmpty()) {
      return Statement.NONE;
    }
    Signal range = run.column("range");
    if (run.first(range).value() <= MET) {
      return Statement.of("The two start together, and part by %s.", run.most(range));
    }
    Claim nearest = run.least(range);
    Optional<Claim> met =
        nearest.value() < MET
            ? run.between(0, nearest.when()).firstZero(range.minus(MET))
            : Optional.empty();
    if (met.isEmpty()) {
      return Statement.of("The target is never nearer than %s.", nearest);
    }
    Signal closing =
        signal(
            "closing",
            OrbitKeys.SPEED,
            pose -> pose.target().orElseThrow().velocity().distance(pose.craft().velocity()));
    double when = met.get().value();
    return Statement.of(
            "The two meet at %s, closing at %s.", Unit.time(when), run.at(closing, when))
        .because(run.at(range, when));
  }
}
