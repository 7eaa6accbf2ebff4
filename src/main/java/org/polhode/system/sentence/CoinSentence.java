package org.polhode.system.sentence;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a rolling coin does. Its lean grows smoothly as it slows through a threshold, so the lean is
 * told, and no verdict.
 *
 * @param stiffness the square of the rate at which a small lean rocks; negative if it grows
 * @param stableRoll the rate above which an upright coin is stable rolling straight, and {@code
 *     stableSpin} spinning on the spot
 */
public record CoinSentence(double stiffness, double stableRoll, double stableSpin) {
  private static final Formula LINEAR = new Formula("Linear theory", "a smaller lean");

  public Statement tell(Watch run) {
    return motion(run)
        .then(
            "Upright, a coin is stable rolling straight above %s, or spinning in place above %s.",
            Statement.given(Unit.RATE, stableRoll), Statement.given(Unit.RATE, stableSpin));
  }

  /** Why a lean is kept, if it is kept by turning. */
  private static Statement steady(Watch run) {
    Claim turning = run.last(run.column("turning"));
    return !turning.isNil()
            && Formula.agrees(turning, run.last(run.column("predicted_turning")).value())
        ? Statement.of("It turns at %s, the rate that holds that lean.", turning)
        : Statement.NONE;
  }

  private Statement motion(Watch run) {
    Signal lean = run.column("lean");
    Claim furthest = run.most(lean.abs());
    if (run.stop().isPresent()) {
      return Statement.of("Its greatest lean was %s.", furthest);
    }
    if (furthest.isNil()) {
      return Statement.of(
              stiffness > 0
                  ? "It stays upright, and a slight nudge would only make it rock."
                  : "It is balanced upright, but the least lean would grow.")
          .because(furthest);
    }
    Claim least = run.least(lean);
    Claim most = run.most(lean);
    if (least.text().equals(most.text())) {
      return Statement.of("In this run it keeps a lean of %s.", most)
          .because(least)
          .then(steady(run));
    }
    Optional<Claim> period = run.period(lean.minus((least.value() + most.value()) / 2));
    if (period.isEmpty()) {
      return Statement.of("In this run its lean moves between %s and %s.", least, most)
          .then(LINEAR.along(run, "lean"));
    }
    return Statement.of("Its lean swings between %s and %s, every %s.", least, most, period.get())
        .then(
            stiffness > 0
                ? LINEAR.against(period.get(), 2 * Math.PI / Math.sqrt(stiffness))
                : LINEAR.fails());
  }
}
