package org.polhode.system.table;

import java.util.Optional;
import java.util.OptionalDouble;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/** What a body on a table does, told in the terms of the toy that it is drawn as. */
record TableSentence(Toy toy, Table table, Theory theory) {
  /** An axis that stays within this of the vertical counts as being along it. */
  private static final double NEAR = Math.toRadians(15);

  /** The share of a run over which it must stay so. */
  private static final double LATE = 0.1;

  /**
   * The spins that theory gives, where it applies.
   *
   * @param leaves above which a tippe top leaves the upright
   * @param inverts the starting spin above which it can stay upside down
   * @param stands above which a top-heavy toy can stand on end
   */
  record Theory(OptionalDouble leaves, OptionalDouble inverts, OptionalDouble stands) {}

  Statement tell(Watch run) {
    Statement motion =
        switch (toy.look()) {
          case TOP, EGG -> rising(run).then(thresholds());
          case CELT -> reversing(run);
          case DISK -> sinking(run);
        };
    return table.rolls() && run.stop().isEmpty() ? motion.then(grip(run)) : motion;
  }

  private static Statement rising(Watch run) {
    Signal tilt = run.column("tilt");
    Signal height = run.column("height").shownIn(Unit.of("mm"));
    Claim first = run.first(tilt);
    Claim least = run.lastShare(LATE).least(tilt);
    Claim most = run.lastShare(LATE).most(tilt);
    Claim low = run.first(height);
    Claim high = run.last(height);
    Statement lift =
        low.text().equals(high.text())
            ? Statement.NONE
            : Statement.of(
                "Its centre of mass %s from %s to %s.",
                high.value() > low.value() ? "rises" : "sinks", low, high);
    Optional<Claim> level = run.firstZero(tilt.minus(Math.PI / 2));
    if (first.value() < Math.PI / 4 && least.value() > Math.PI - NEAR && level.isPresent()) {
      return Statement.of("It turns over, and its axis passes the level at %s.", level.get())
          .because(first, least)
          .then(lift);
    }
    boolean lay = Math.abs(first.value() - Math.PI / 2) < Math.PI / 4;
    if (lay
        && high.value() > low.value()
        && (most.value() < NEAR || least.value() > Math.PI - NEAR)) {
      return Statement.of("It stands up: its tilt goes from %s to %s.", first, run.last(tilt))
          .because(least, most, low, high)
          .then(lift);
    }
    return least.text().equals(most.text())
        ? Statement.of("Its tilt starts at %s and ends at %s.", first, most).because(least)
        : Statement.of("Its tilt starts at %s, and ends between %s and %s.", first, least, most);
  }

  private Statement thresholds() {
    if (theory.stands().isPresent()) {
      return Statement.of("By theory it can stand upright above %s.", rate(theory.stands()));
    }
    if (theory.leaves().isPresent() && theory.inverts().isPresent()) {
      return Statement.of(
          "By theory it leaves the upright above %s, and can stay over from a start above %s.",
          rate(theory.leaves()), rate(theory.inverts()));
    }
    if (theory.leaves().isPresent()) {
      return Statement.of(
          "By theory it leaves the upright above %s, but cannot stay upside down.",
          rate(theory.leaves()));
    }
    return theory.inverts().isPresent()
        ? Statement.of("By theory this top is stable upright at any spin.")
        : Statement.NONE;
  }

  private static String rate(OptionalDouble spin) {
    return Statement.given(Unit.RATE, spin.orElseThrow());
  }

  private static Statement reversing(Watch run) {
    Signal spin = run.column("spin");
    Claim first = run.first(spin);
    Claim last = run.last(spin);
    if (first.isNil()) {
      return Statement.of("It starts with no spin about the vertical, and ends with %s.", last)
          .because(first);
    }
    String sense = first.value() < 0 ? "clockwise" : "anticlockwise";
    return run.firstZero(spin)
        .map(zero -> Statement.of("Spun %s, it first turns back at %s.", sense, zero))
        .orElseGet(() -> Statement.of("Spun %s, it does not turn back in this run.", sense))
        .then("Its spin goes from %s to %s.", first, last);
  }

  private Statement sinking(Watch run) {
    Signal tilt = run.column("tilt");
    Signal rattle = run.column("rattle");
    Statement sinks = Statement.of("Its tilt goes from %s to %s", run.first(tilt), run.last(tilt));
    return toy.isThin()
        ? Statement.of(
            "%s, and its rattle from %s to %s.", sinks, run.first(rattle), run.last(rattle))
        : Statement.of("%s.", sinks);
  }

  private static Statement grip(Watch run) {
    Claim most = run.most(run.column("friction").with(run.column("normal"), (f, n) -> f / n));
    return most.isNil()
        ? Statement.NONE
        : Statement.of("To roll so, it needs a coefficient of friction of %s.", most);
  }
}
