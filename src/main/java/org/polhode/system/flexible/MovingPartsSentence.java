package org.polhode.system.flexible;

import java.util.List;
import java.util.stream.IntStream;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;

/**
 * What its sliders and wheels do to a hub.
 *
 * @param part what a slider is called; empty if it has none
 * @param offsets where each slider starts
 * @param spinning whether it has any angular momentum
 */
record MovingPartsSentence(
    String part, List<Double> offsets, boolean spinning, Mechanism.Scales scales) {
  /** The solver's error, as a share of a quantity's usual size. */
  private static final double ERROR = 1e-9;

  Statement tell(Watch run) {
    return (spinning ? coning(run) : fromRest(run))
        .then(part.isEmpty() ? Statement.NONE : sliding(run));
  }

  private static Statement coning(Watch run) {
    Signal coning = run.column("coning");
    Claim first = run.first(coning);
    Claim last = run.last(coning);
    if (!first.text().equals(last.text())) {
      return Statement.of(
          "The angle from axis 3 to L goes from %s to %s, while L itself stays fixed.",
          first, last);
    }
    Claim least = run.least(coning);
    Claim most = run.most(coning);
    return least.text().equals(most.text())
        ? Statement.of("Axis 3 stays %s from L.", most).because(least)
        : Statement.of("Axis 3 swings between %s and %s from L.", least, most);
  }

  private Statement fromRest(Watch run) {
    Claim fastest =
        run.most(
            Signal.of("rate", Unit.RATE, state -> state.omega().getNorm())
                .withFloor(ERROR * scales.slowRate()));
    Signal turned =
        Signal.of("turned", Unit.DEGREE, state -> state.attitude().angleTo(Attitude.IDENTITY));
    return fastest.isNil()
        ? Statement.of("The hub does not turn.").because(fastest)
        : Statement.of(
            "With no L at all, the hub turns at up to %s, and ends %s from where it began.",
            fastest, run.last(turned));
  }

  /** The furthest that any slider is from where it started. */
  private double moved(State state) {
    List<Double> now = MechanismState.pose(state, MovingParts.Pose.class).offsets();
    return IntStream.range(0, now.size())
        .mapToDouble(j -> Math.abs(now.get(j) - offsets.get(j)))
        .max()
        .orElse(0);
  }

  private Statement sliding(Watch run) {
    boolean several = offsets.size() > 1;
    Claim furthest = run.most(Signal.of("moved", Unit.METRE, this::moved));
    Claim lost = run.last(run.column("lost").withFloor(ERROR * scales.energy()));
    String subject = "The " + part + (several ? "s" : "");
    String s = several ? "" : "s";
    if (furthest.isNil()) {
      return Statement.of("%s stay%s still.", subject, s).because(furthest);
    }
    return lost.isNil()
        ? Statement.of("%s move%s by up to %s.", subject, s, furthest)
        : Statement.of(
            "%s move%s by up to %s and turn%s %s into heat.", subject, s, furthest, s, lost);
  }
}
