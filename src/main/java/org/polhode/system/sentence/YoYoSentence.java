package org.polhode.system.sentence;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What the cords do to a craft's spin. The theory is exact, so it never fails.
 *
 * @param released turns positive when the cords are let go
 * @param release when theory has that happen, in s
 * @param finalRate theory's spin from then on, in rad/s
 * @param stoppingCord the length that leaves no spin, in m
 */
public record YoYoSentence(Signal released, double release, double finalRate, double stoppingCord) {
  /** A share of the starting spin that counts as none. */
  private static final double NONE = 1e-7;

  public Statement tell(Watch run) {
    Signal spin = run.column("rate");
    spin = spin.withFloor(NONE * run.first(spin).value());
    Claim first = run.first(spin);
    Claim last = run.last(spin);
    Optional<Claim> letGo = run.firstZero(released);
    if (letGo.isEmpty()) {
      return Statement.of(
          "The run ends with the cords still unwinding, and the spin at %s. Theory has them let go"
              + " after %s, at %s.",
          last, Statement.given(Unit.SECOND, release), last.text(finalRate));
    }
    if (last.isNil()) {
      return Statement.of(
              "The cords are just long enough: when they are let go, after %s, its spin of %s is"
                  + " gone.",
              letGo.get(), first)
          .because(last);
    }
    return Statement.of(
            last.value() > 0
                ? "The cords are let go after %s, with the spin down from %s to %s."
                : "The cords are too long: they are let go after %s, with the spin reversed from %s"
                    + " to %s.",
            letGo.get(),
            first,
            last)
        .then(new Formula("Theory", "a smaller solver tolerance").against(last, finalRate))
        .then("Cords of %s would just stop it.", Unit.METRE.format(stoppingCord, 4));
  }
}
