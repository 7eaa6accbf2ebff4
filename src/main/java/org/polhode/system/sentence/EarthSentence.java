package org.polhode.system.sentence;

import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * How the Earth's axis goes round. The model integrates the textbook's mean torque, so its figures
 * are that formula's, and no evidence for it.
 *
 * @param period of a whole turn, in s
 * @param lunar the Moon's share of the torque
 * @param slowest the longest of the day, the month and the year, in s
 */
public record EarthSentence(double period, double lunar, double slowest) {

  /** A mean means little unless a turn lasts this many of the cycles that it is taken over. */
  private static final double CYCLES = 10;

  public Statement tell(Watch run) {
    Signal travel = run.column("equinox").map(angle -> -angle).shownIn(Unit.DEGREE);
    Statement turn =
        run.firstZero(travel.minus(2 * Math.PI))
            .map(time -> Statement.of("the axis goes round in %s", time))
            .orElseGet(
                () ->
                    Statement.of(
                        "the axis goes %s round in this run, and would need %s for a turn",
                        run.last(travel), Statement.given(Unit.SECOND, period)));
    return Statement.of("Averaged model: %s.", turn)
        .then("That is the textbook's formula integrated, not a test of it.")
        .then(period < CYCLES * slowest ? tooFast() : shares());
  }

  private static Statement tooFast() {
    return new Formula("Averaging", "a turn far slower than the spin and orbits").fails();
  }

  private Statement shares() {
    return lunar == 0
        ? Statement.of("With no Moon, the Sun gives all the torque.")
        : Statement.of("The Moon gives %s of the torque.", Statement.given(Unit.PERCENT, lunar));
  }
}
