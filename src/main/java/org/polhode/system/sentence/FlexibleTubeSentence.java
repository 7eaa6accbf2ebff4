package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What the averaged model of a flexing tube gives. It integrates the textbook's formula, so its
 * figures are that formula's, and no test of it.
 *
 * @param growth Thomson's K, in 1/s
 * @param flexing the rate at which the bend goes round the tube on a narrow cone, in rad/s
 * @param lacking by how much A is too small for any disks that have the moment C, in kg·m², or 0
 */
public record FlexibleTubeSentence(double growth, double flexing, double lacking) {
  /** An average over a cycle means little once the cone changes by this share within one. */
  private static final double ABRUPT = 0.1;

  public Statement tell(Watch run) {
    Statement caveat = caveat(run);
    Signal cone = run.column("coning");
    Claim first = run.first(cone);
    Claim last = run.last(cone);
    if (growth == 0) {
      return Statement.of(
              "Averaged model: with equal moments the tube's bend never changes, so nothing is lost"
                  + " and the cone stays at %s.",
              last)
          .because(first)
          .then(caveat);
    }
    String verb = growth > 0 ? "widens" : "shrinks";
    Statement change =
        first.text().equals(last.text())
            ? Statement.of("%s too slowly to show, from %s", verb, first).because(last)
            : Statement.of("%s from %s to %s", verb, first, last);
    Statement tenfold =
        run.firstZero(cone.minus(first.value() * (growth > 0 ? 10 : 0.1)))
            .map(time -> Statement.of(", tenfold in the first %s", time))
            .orElse(Statement.NONE);
    return Statement.of("Averaged model: by Thomson's formula the cone %s%s.", change, tenfold)
        .then(caveat);
  }

  /** The gravest thing that is wrong, if anything is. */
  private Statement caveat(Watch run) {
    if (lacking > 0) {
      return Statement.of(
          "But no real craft has these moments: such disks need A greater by %s.",
          Statement.given(Unit.INERTIA, lacking));
    }
    if (2 * Math.PI * Math.abs(growth) > ABRUPT * Math.abs(flexing)) {
      return new Formula("But averaging", "a cone that changes little in one cycle of flexing")
          .fails();
    }
    return Formula.isFollowed(run, "coning")
        ? Statement.NONE
        : new Formula("Its small-angle form", "a narrow cone").fails();
  }
}
