package org.polhode.system.flexible;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * Whether a missile rights itself, and what becomes of its bending.
 *
 * @param gyro how far forward of the middle that is
 * @param steered whether the autopilot has any gain, and nothing else shakes the engine
 */
record FlexibleMissileSentence(boolean rigid, double gyro, boolean steered) {
  /** So many changes of sign make its bending a shaking. */
  private static final int SHAKES = 4;

  Statement tell(Watch run) {
    Signal ends = run.column("bend").abs().map(bend -> 2 * bend).withFloor(1e-9);
    if (run.stop().isEmpty()) {
      return pitching(run).then(rigid ? Statement.NONE : bending(run, ends));
    }
    Statement stop = Statement.of("%s, after %s.", run.ending(), run.stop().get());
    if (rigid || !steered) {
      return stop;
    }
    // A first swing of the engine, or the thrust alone, can also break it.
    Signal pitch = run.column("pitch");
    Watch late = run.lastShare(0.2);
    Claim mistaken = late.most(run.column("sensed").minus(pitch).abs());
    Claim pitched = late.most(pitch.abs());
    if (mistaken.value() <= pitched.value() || run.countZeros(run.column("bend")) < SHAKES) {
      return stop;
    }
    return stop.then(
            "The gyro, %s %s of the middle, takes bending for pitch, and the engine answers it.",
            Statement.given(Unit.METRE, Math.abs(gyro)), gyro > 0 ? "forward" : "aft")
        .because(mistaken, pitched);
  }

  private static Statement pitching(Watch run) {
    Signal pitch = run.column("pitch");
    Claim first = run.first(pitch.abs());
    Claim most = run.most(pitch.abs());
    if (most.isNil()) {
      return Statement.of("It flies straight.").because(most);
    }
    Optional<Claim> righted =
        first.isNil() ? Optional.empty() : run.settled(pitch, first.value() / 10);
    return righted
        .map(
            since ->
                Statement.of(
                    "It rights itself: from %s off, it stays within a tenth of that after %s.",
                    first, since))
        .orElseGet(
            () -> Statement.of("Its pitch is at most %s, and ends at %s.", most, run.last(pitch)));
  }

  private static Statement bending(Watch run, Signal ends) {
    Claim most = run.most(ends);
    if (most.isNil()) {
      return Statement.of("It does not bend.").because(most);
    }
    Claim late = run.lastShare(0.2).most(ends);
    return late.value() < most.value() / 10
        ? Statement.of("Bending moves its ends by up to %s, and dies down.", most).because(late)
        : Statement.of("Bending moves its ends by up to %s, and has not died down.", most)
            .because(late);
  }
}
