package org.polhode.system.acrobat;

import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * How far a cat turns, and which way up that leaves it.
 *
 * @param finish when it is straight again, in s
 * @param predicted theory's net turn, in rad
 * @param momentum a typical L of one half, in kg·m²/s
 */
record CatSentence(double finish, double predicted, double momentum) {
  /** A share of a half's L that counts as none. */
  private static final double NONE = 1e-8;

  /** Within this angle of the vertical, its feet point up or down. */
  private static final double PLUMB = Math.toRadians(15);

  Statement tell(Watch run) {
    Claim turn = run.last(run.column("turn"));
    Claim most =
        run.most(
            Signal.of("|L|", Unit.MOMENTUM, state -> state.momentumInSpace().getNorm())
                .withFloor(NONE * momentum));
    Statement balance =
        most.isNil()
            ? Statement.of("Its halves’ angular momenta cancel throughout.").because(most)
            : Statement.of("The solver's error lets L reach %s.", most);
    if (run.end() < finish) {
      return Statement.of("The run ends before the cat has finished, with it turned %s.", turn)
          .then(balance);
    }
    double fromBack = Math.abs(Math.IEEEremainder(turn.value(), 2 * Math.PI));
    String landing =
        fromBack > Math.PI - PLUMB
            ? "feet down"
            : fromBack < PLUMB ? "on its back" : "with its feet aslant";
    return Statement.of("The cat rolls once and ends %s, turned %s.", landing, turn)
        .then(new Formula("Theory", "a smaller solver tolerance").against(turn, predicted))
        .then(balance);
  }
}
