package org.polhode.system.sentence;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;

/**
 * What a disk on a spring does.
 *
 * @param smallPeriod that of small swings, in s
 */
public record SpringDiskSentence(double smallPeriod, boolean damped, boolean driven) {
  /** The disk has come to rest once its angle keeps within this share of its whole swing. */
  private static final double REST = 0.02;

  public Statement tell(Watch run) {
    Signal angle = run.column("angle");
    // The angle wraps round, so a passage is found from its cosine.
    Optional<Claim> over = run.firstZero(angle.map(Math::cos));
    if (over.isPresent()) {
      return Statement.of(
              "The torque carries it past a right angle after %s, where the spring stops pulling"
                  + " it back.",
              over.get())
          .then(new Formula("Small-angle theory", "a small swing and no torque").fails());
    }
    Claim least = run.least(angle);
    Claim most = run.most(angle);
    double swing = most.value() - least.value();
    if (swing <= angle.floor()) {
      return Statement.of("It stays at rest at %s, where the torques on it balance.", most)
          .because(least);
    }
    Claim last = run.last(angle);
    Optional<Claim> rest =
        run.settled(angle.minus(last.value()), REST * swing)
            .filter(since -> damped && run.end() - since.value() > smallPeriod / 2);
    Statement ending =
        rest.map(since -> Statement.of("Friction has all but stopped it by %s.", since))
            .orElse(Statement.NONE);
    Optional<Claim> period = run.period(run.column("h"));
    if (period.isEmpty()) {
      return Statement.of("In this run it moves between %s and %s.", least, most)
          .then(ending)
          .then(theory().along(run, "angle"));
    }
    return Statement.of("It swings between %s and %s, every %s.", least, most, period.get())
        .then(ending)
        .then(theory().against(period.get(), smallPeriod));
  }

  private Formula theory() {
    return new Formula(
        "Small-angle theory",
        "a small swing"
            + (damped && driven
                ? ", no friction and no torque"
                : damped ? " and no friction" : driven ? " and no torque" : ""));
  }
}
