package org.polhode.system.sentence;

import java.util.List;
import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a craft with a damper does.
 *
 * @param greatest the numbers, from 1, of the axes that share the greatest moment
 * @param off the angle from L to that axis, or to the plane of those two
 * @param steady whether it starts exactly about a principal axis
 */
public record DampedCraftSentence(
    List<Integer> greatest, Signal off, boolean steady, boolean damped) {
  /** L has arrived once it keeps within this angle, and within a tenth of where it began. */
  private static final double NEAR = Math.toRadians(10);

  public Statement tell(Watch run) {
    Signal energy = run.column("kinetic");
    double whole = run.first(energy).value();
    Claim lost = run.last(energy.map(e -> 1 - e / whole).shownIn(Unit.PERCENT).withFloor(1e-9));
    if (steady) {
      return steadily(run).because(lost);
    }
    if (!damped) {
      Signal cone = run.column("coning");
      return Statement.of(
              "With no damping it keeps its energy, and turns as a rigid body round its free slug."
                  + " The angle from its own axis to L %s.",
              Spread.of(run, cone))
          .because(lost);
    }
    double spare = 1 - run.first(run.column("predicted_kinetic")).value() / whole;
    return course(run)
        .then("The damper takes %s of its energy, of a possible %s.", lost, lost.text(spare));
  }

  private Statement steadily(Watch run) {
    if (greatest.size() == 3) {
      return Statement.of(
          "With equal moments any spin is steady: nothing slips in the damper, and it keeps its"
              + " energy.");
    }
    Claim away = run.most(off);
    return Statement.of(
            "It spins exactly about a principal axis, so nothing slips in the damper and it keeps"
                + " its energy.")
        .then(
            damped && !away.isNil()
                ? Statement.of("The slightest tilt towards %s would grow.", goal())
                : Statement.NONE)
        .because(away);
  }

  private Statement course(Watch run) {
    Claim first = run.first(off);
    double band = Math.min(NEAR, first.value() / 10);
    Optional<Claim> arrived = band > off.floor() ? run.settled(off, band) : Optional.empty();
    if (arrived.isEmpty()) {
      return Statement.of(
          "L starts %s from %s, and is %s from it when the run ends. In theory that gap closes.",
          first, goal(), run.last(off));
    }
    return Statement.of(
        "It ends in a %s spin: L starts %s from %s, and keeps within %s of it after %s.",
        greatest.contains(3) ? "steady" : "flat",
        first,
        goal(),
        Statement.given(Unit.DEGREE, band),
        arrived.get());
  }

  private String goal() {
    return greatest.size() == 1
        ? "the greatest axis (%s)".formatted(greatest.get(0))
        : "the plane of the greatest axes (%s and %s)".formatted(greatest.get(0), greatest.get(1));
  }
}
