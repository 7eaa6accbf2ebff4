package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;
import org.polhode.system.craft.Antennas;

/**
 * What the averaged model of a flexing tube gives. It integrates the textbook's formula, so its
 * figures are that formula's, and no test of it.
 *
 * @param growth Thomson's K, in 1/s, as any antennas change it at the start
 * @param flexing the rate at which the bend goes round the tube on a narrow cone, in rad/s
 * @param lacking by how much A is too small for any disks that have the moment C, in kg·m², or 0
 */
public record FlexibleTubeSentence(
    double growth, double flexing, double lacking, Antennas antennas) {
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
        .then(whips(run))
        .then(caveat);
  }

  private Statement whips(Watch run) {
    if (!antennas.fitted()) {
      return Statement.NONE;
    }
    if (antennas.resonance().isEmpty()) {
      return Statement.of("It flexes too slowly for the antennas to resonate.");
    }
    Claim fastest = run.most(run.column("drift").abs());
    Claim cone = run.at(run.column("coning"), fastest.when());
    return Statement.of(
        "The antennas resonate at %s%s.",
        Statement.given(Unit.DEGREE, antennas.resonance().getAsDouble()),
        fastest.isNil()
            ? Statement.NONE
            : Statement.of(", and this run's drift is fastest at %s", cone).because(fastest));
  }

  /** Whether the cone changes too much in one cycle, at the start or as it passes resonance. */
  private boolean isAbrupt(Watch run) {
    double fastest = Math.max(Math.abs(growth), run.most(run.column("drift").abs()).value());
    return 2 * Math.PI * fastest > ABRUPT * Math.abs(flexing);
  }

  /** The gravest thing that is wrong, if anything is. */
  private Statement caveat(Watch run) {
    if (lacking > 0) {
      return Statement.of(
          "But no real craft has these moments: such disks need A greater by %s.",
          Statement.given(Unit.INERTIA, lacking));
    }
    if (isAbrupt(run)) {
      return new Formula("But averaging", "a cone that changes little in one cycle of flexing")
          .fails();
    }
    return Formula.isFollowed(run, "coning")
        ? Statement.NONE
        : new Formula("Its small-angle form", "a narrow cone").fails();
  }
}
