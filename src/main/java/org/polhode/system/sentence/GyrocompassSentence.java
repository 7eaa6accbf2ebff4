package org.polhode.system.sentence;

import java.util.Optional;
import java.util.OptionalDouble;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a gyrocompass does.
 *
 * @param rest its exact equilibrium, if it has one
 * @param linearPeriod that of linear theory, in s, unless that is overdamped
 */
public record GyrocompassSentence(
    Optional<Rest> rest, OptionalDouble linearPeriod, boolean damped) {
  /** It has settled once its heading keeps within this share of its widest error. */
  private static final double SETTLED = 0.02;

  private static final Formula THEORY =
      new Formula("Linear theory", "an axis that keeps near north, and near level");

  /** A heading west of north and a tilt above the horizon, in rad. */
  public record Rest(double heading, double tilt) {}

  public Statement tell(Watch run) {
    if (run.stop().isPresent()) {
      return THEORY.fails();
    }
    // The heading wraps round, but qw goes as the cosine of half of it.
    Optional<Claim> south = run.firstZero(run.column("qw"));
    Statement path =
        south
            .map(when -> Statement.of("It turns through south after %s.", when))
            .orElseGet(() -> range(run));
    if (rest.isEmpty()) {
      return path.then(
          "It has no heading to rest at: at this latitude, the damping weight turns it away"
              + " faster than the Earth brings it back.");
    }
    Signal error = run.column("heading").minus(rest.get().heading());
    Claim widest = run.most(error.abs());
    if (widest.isNil()) {
      return Statement.of("It stays pointing %s.", bearing()).because(widest);
    }
    Statement settling =
        run.settled(error, SETTLED * widest.value())
            .filter(since -> damped && run.end() - since.value() > linearPeriod.orElse(0) / 2)
            .map(since -> Statement.of("It has all but settled %s by %s.", bearing(), since))
            .orElse(Statement.NONE);
    if (south.isPresent()) {
      return path.then(settling).then(THEORY.fails());
    }
    Optional<Claim> period = run.period(error);
    if (period.isPresent()) {
      return swinging(run, error, period.get());
    }
    boolean creeps = linearPeriod.isEmpty() && run.countZeros(error) < 2;
    return (creeps
            ? Statement.of(
                "It is overdamped, and does not swing: its heading goes from %s to %s.",
                run.first(run.column("heading")), run.last(run.column("heading")))
            : path)
        .then(settling)
        .then(THEORY.along(run, "heading"));
  }

  /** What a ship's motion does, given how far west it puts the heading that is sought. */
  public static Statement underWay(double speedError) {
    return Math.abs(speedError) < 1e-9
        ? Statement.NONE
        : Statement.of(
            "The ship's motion alone puts its north %s too far %s.",
            degrees(Math.abs(speedError)), speedError > 0 ? "west" : "east");
  }

  private static Statement range(Watch run) {
    Signal heading = run.column("heading");
    Claim least = run.least(heading);
    Claim most = run.most(heading);
    return least.text().equals(most.text())
        ? Statement.of("Its heading barely moves from %s.", most).because(least)
        : Statement.of("Its heading moves between %s and %s.", least, most);
  }

  private Statement swinging(Watch run, Signal error, Claim period) {
    Claim lastSwing = run.between(run.end() - period.value(), run.end()).most(error.abs());
    return Statement.of(
            "It swings every %s about %s, and a tilt of %s.",
            period, bearing(), degrees(rest.orElseThrow().tilt()))
        .then(
            !damped
                ? Statement.of("Undamped, it keeps swinging by %s.", lastSwing)
                : lastSwing.isNil()
                    ? Statement.of("The swing dies away.").because(lastSwing)
                    : Statement.of("The last swing is down to %s.", lastSwing))
        .then(
            linearPeriod.isPresent()
                ? THEORY.against(period, linearPeriod.getAsDouble())
                : THEORY.fails());
  }

  private String bearing() {
    double heading = rest.orElseThrow().heading();
    return heading == 0
        ? "due north"
        : degrees(Math.abs(heading)) + (heading > 0 ? " west" : " east") + " of north";
  }

  private static String degrees(double angle) {
    return Statement.given(Unit.DEGREE, angle);
  }
}
