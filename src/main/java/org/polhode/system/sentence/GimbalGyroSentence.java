package org.polhode.system.sentence;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;

/**
 * What a tapped gyro in gimbals does.
 *
 * @param tilt θ, the spin axis's angle from the vertical
 * @param outer ψ, the outer gimbal's angle
 * @param drift the walk that theory gives, in rad/s
 * @param massless whether the gimbals have no inertia about the vertical when the axis is upright
 */
public record GimbalGyroSentence(Signal tilt, Signal outer, double drift, boolean massless) {
  private static final Formula THEORY = new Formula("The drift formula", "a small nutation");

  public Statement tell(Watch run) {
    if (run.stop().isPresent()) {
      return Statement.of("The spin is too weak for this tap, so there is no steady walk.")
          .then(THEORY.fails());
    }
    Claim least = run.least(tilt);
    Claim most = run.most(tilt);
    if (most.value() - least.value() <= tilt.floor()) {
      return Statement.of("The spin axis stays at %s: with no nutation, nothing walks.", most)
          .because(least, run.most(outer.abs()));
    }
    double start = run.first(tilt).value();
    Optional<Claim> period = run.period(tilt.minus(start));
    if (period.isEmpty()) {
      return Statement.of(
          "The spin axis strays by up to %s, with too few nutations to time them or to measure a walk.",
          run.most(tilt.minus(start).abs()));
    }
    // Over whole nutations, the outer gimbal's own shiver cancels.
    Claim walk = run.between(period.get().from(), period.get().to()).rate(outer);
    Statement nutation =
        least.text().equals(most.text())
            ? Statement.of(
                "It nutates by %s every %s", run.most(tilt.minus(start).abs()), period.get())
            : Statement.of("It nutates between %s and %s every %s", least, most, period.get());
    if (walk.isNil()) {
      return Statement.of("%s, but %s.", nutation, noWalk(start)).because(walk);
    }
    return Statement.of("%s, and the outer gimbal walks at %s.", nutation, walk)
        .then(THEORY.against(walk, drift));
  }

  private String noWalk(double start) {
    if (massless) {
      return "does not walk: that takes gimbals with inertia about the vertical";
    }
    return Math.abs(start - Math.PI / 2) <= tilt.floor()
        ? "does not walk: about a level axis, the two halves of each nutation cancel"
        : "any walk is too slow to measure";
  }
}
