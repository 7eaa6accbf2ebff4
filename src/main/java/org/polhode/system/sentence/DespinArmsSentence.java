package org.polhode.system.sentence;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What the arms do to a craft's spin. The theory is exact, so it never fails.
 *
 * @param latched turns positive when the arms latch
 * @param finalRate theory's spin from then on, in rad/s
 */
public record DespinArmsSentence(Signal latched, double finalRate) {

  public Statement tell(Watch run) {
    Signal spin = run.column("rate");
    Claim last = run.last(spin);
    Optional<Claim> latch = run.firstZero(latched);
    if (latch.isEmpty()) {
      return Statement.of(
          "The run ends before the arms latch: they are %s out, and the spin is %s. Theory has it"
              + " fall to %s with the arms right out.",
          run.last(run.column("opening")), last, last.text(finalRate));
    }
    double energy = run.first(run.column("energy")).value();
    return Statement.of(
            "The arms latch after %s, with the spin down from %s to %s.",
            latch.get(), run.first(spin), last)
        .then(new Formula("Constant L", "a smaller solver tolerance").against(last, finalRate))
        .then(
            "The latches take %s of the energy.",
            run.last(Signal.of("share lost", Unit.PERCENT, state -> 1 - state.energy() / energy)));
  }
}
