package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Dash;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;

/**
 * What the bearings of a skewed disk carry.
 *
 * @param rate the shaft's, about itself
 * @param balanced whether the shaft is a principal axis of the disk
 * @param stiffness the bearings', against tilting the shaft, in N·m/rad
 * @param moment the disk's greatest
 */
public record UnbalancedRotorSentence(
    Signal rate, boolean balanced, double stiffness, double moment) {
  /** The solver's error in the shaft's direction, in rad, which the bearings turn into a couple. */
  private static final double ERROR = 1e-9;

  /** A balanced shaft whirls once it has tilted by this, in rad, which is far above that error. */
  private static final double WHIRL = 1e-4;

  /** Below this share of their natural frequency, the bearings are as good as rigid. */
  private static final double SLOW = 0.15;

  /** A loss of speed is told if it is more than this share. */
  private static final double SLOWED = 0.01;

  public Statement tell(Watch run) {
    Signal column = run.column("couple");
    Signal couple = column.withFloor(column.floor() + ERROR * stiffness);
    Claim first = run.first(rate);
    Claim most = run.most(couple);
    if (first.isNil()) {
      return Statement.of("The shaft is still, so the bearings carry no couple.")
          .because(first, most);
    }
    if (balanced) {
      return Statement.of(
              most.value() < WHIRL * stiffness
                  ? "The shaft is a principal axis, so L lies along it and the bearings carry no"
                      + " couple."
                  : "The shaft is a principal axis, but at this speed it is unstable on these"
                      + " bearings: the least error, here the solver's, grows into a whirl.")
          .because(most);
    }
    boolean soft = first.value() > SLOW * Math.sqrt(stiffness / moment);
    Formula theory =
        new Formula(
            "The rule |C − A|·ω²·sin α·cos α",
            soft ? "stiffer bearings" : "time for the bearings to take up the load");
    if (run.stop().isPresent()) {
      return Statement.of("The couple on the bearings reached %s.", most).then(theory.fails());
    }
    Claim last = run.last(rate);
    Claim carried = run.last(couple);
    return (last.value() < (1 - SLOWED) * first.value()
            ? Statement.of(
                "The shaft whirls in its bearings, and slows from %s to %s. They then carry a couple"
                    + " of %s.",
                first, last, carried)
            : Statement.of("The bearings come to carry a turning couple of %s.", carried))
        .then(theory.against(carried, run.last(run.column(Dash.PREFIX + "couple")).value()));
  }
}
