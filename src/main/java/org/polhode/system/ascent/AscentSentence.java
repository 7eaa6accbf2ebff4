package org.polhode.system.ascent;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/** What becomes of a rocket: its burn, where its ideal speed went, and the coast that follows. */
record AscentSentence(Launcher rocket, World world, Watch run) {
  static final String LOST = "The flight changes too abruptly to be followed";

  /** Lengths and speeds below this, in SI units, read as 0. */
  private static final double SLIGHT = 1e-5;

  Statement tell() {
    if (run.stop().isPresent() && run.ending().equals(LOST)) {
      return Statement.NONE;
    }
    Signal aloft = flag("aloft", flight -> flight.phase() != Flight.Phase.ON_PAD);
    if (run.last(aloft).value() < 0) {
      Signal lift =
          signal(
              "lift",
              Unit.PERCENT,
              f ->
                  f.thrust()
                      * Math.max(0, f.heading().getY())
                      / (f.mass() * world.gravity(f.place()).getNorm()));
      return Statement.of(
          "It is too weak to leave the pad%s: its upward thrust ends at %s of its weight.",
          run.stop().isPresent() ? "" : " so far", run.at(lift, run.end() * (1 - 1e-9)));
    }
    Statement wait =
        run.firstZero(aloft)
            .filter(liftOff -> liftOff.value() > 1e-6 * run.end())
            .map(liftOff -> Statement.of("It is too heavy to lift for %s.", liftOff))
            .orElse(Statement.NONE);
    if (run.end() < rocket.burnout()) {
      return wait.then(
          run.stop().isPresent()
              ? Statement.of(
                  "It was still burning, and rose no higher than %s.", length(run.most(height())))
              : Statement.of(
                  "The run ends with it still burning, %s up at %s.",
                  length(run.last(height())), run.last(column("speed"))));
    }
    return wait.then(burn()).then(coast());
  }

  private Statement burn() {
    double end = rocket.burnout();
    Claim gravity = run.at(column("gravity_loss"), end);
    Claim steering = run.at(column("steering_loss"), end);
    return Statement.of(
        "It burns out after %s, %s up at %s. Of the ideal %s, gravity %s %s%s.",
        Statement.given(Unit.SECOND, end),
        length(run.at(height(), end)),
        run.at(column("speed"), end),
        run.at(column("ideal_speed"), end),
        gravity.value() < 0 ? "added" : "took",
        run.at(gravity.signal().abs(), end),
        steering.isNil() ? "" : Statement.of(" and steering took %s", steering));
  }

  private Statement coast() {
    Claim top = length(run.most(height()));
    if (run.stop().isPresent()) {
      return Statement.of("It reaches %s, and hits the ground after %s.", top, run.stop().get());
    }
    Claim perigee = length(run.last(signal("perigee", Unit.METRE, f -> conic(f).perigee())));
    Claim apogee = length(run.last(signal("apogee", Unit.METRE, f -> conic(f).apogee())));
    Claim falls = run.last(flag("falls", f -> conic(f).fate() == Coast.Fate.FALLS));
    Claim escapes = run.last(flag("escapes", f -> conic(f).fate() == Coast.Fate.ESCAPES));
    if (escapes.value() > 0) {
      return Statement.of("It escapes, never to return.").because(escapes);
    }
    if (falls.value() < 0) {
      return Statement.of("It is in orbit, between %s and %s up.", perigee, apogee);
    }
    Claim climbs = run.last(flag("climbs", f -> f.velocity().dotProduct(world.up(f.place())) > 0));
    return (climbs.value() > 0
            ? Statement.of("It will climb to %s, and fall back.", apogee)
            : Statement.of("It is falling back from a summit of %s.", top))
        .because(falls, climbs);
  }

  private Coast conic(Flight flight) {
    return world.coast(flight.place(), flight.velocity());
  }

  private Signal height() {
    return column("height");
  }

  private Signal column(String key) {
    return run.column(key).withFloor(SLIGHT);
  }

  private static Claim length(Claim claim) {
    return new Claim(
        claim.kind(),
        claim.signal().shownIn(Flight.unitFor(claim.value())),
        claim.from(),
        claim.to(),
        claim.value(),
        claim.when());
  }

  private static Signal signal(String name, Unit unit, ToDoubleFunction<Flight> reader) {
    return Signal.of(name, unit, state -> reader.applyAsDouble(Flight.of(state)));
  }

  private static Signal flag(String name, Predicate<Flight> holds) {
    return signal(name, Unit.NONE, flight -> holds.test(flight) ? 1 : -1);
  }
}
