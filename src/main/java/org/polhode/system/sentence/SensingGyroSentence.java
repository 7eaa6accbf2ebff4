package org.polhode.system.sentence;

import java.util.Comparator;
import java.util.stream.Stream;
import org.polhode.claim.Claim;
import org.polhode.claim.Dash;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a rate gyro or an integrating gyro reads, on a table that is swung to and fro.
 *
 * @param spring K, which an integrating gyro lacks
 * @param rate the table's greatest, in rad/s
 * @param swing the table's frequency, in rad/s
 */
public record SensingGyroSentence(
    double momentum, double transverse, double damping, double spring, double rate, double swing) {
  /** An error below this share would not by itself spoil the reading of a long run. */
  private static final double SLIGHT = 0.08;

  /** An assumption of the textbook's rule, and the rough share by which breaking it misleads. */
  private record Need(String words, double error) {}

  public Statement tell(Watch run) {
    Signal output = run.column("output");
    Claim tilt = run.most(output.abs());
    if (rate == 0) {
      return Statement.of("The table is still, so the gimbal stays at %s.", tilt);
    }
    boolean stopped = run.stop().isPresent();
    Statement reach =
        stopped ? Statement.NONE : Statement.of("The gimbal tilts by up to %s.", tilt);
    if (spring == 0 && damping == 0) {
      return reach.then("With no damper to push against, it cannot measure the angle turned.");
    }
    String measured = spring > 0 ? "the rate of turn" : "the angle turned";
    String rule = spring > 0 ? "θ = Cn·(dψ/dt)/K" : "θ = Cn·ψ/c";
    Claim miss = run.most(output.minus(run.column(Dash.PREFIX + "output")).abs());
    if (stopped || !Formula.isFollowed(run, "output")) {
      String needs = stopped ? "a small tilt" : mostBroken(tilt.value(), run.end());
      return reach
          .then("It does not measure %s truly.", measured)
          .then(new Formula("The rule " + rule, needs).fails())
          .because(miss);
    }
    return Statement.of(
        "The gimbal measures %s: %s, or %s. It tilts by up to %s, and keeps within %s of that rule.",
        measured,
        rule,
        spring > 0
            ? Statement.given(Unit.DEGREE, momentum / spring) + " for each rad/s"
            : Statement.given(Unit.NONE, momentum / damping) + " times the table's",
        tilt,
        miss);
  }

  /**
   * Each error is a term that the rule drops from the gimbal's equation, over one that it keeps.
   */
  private String mostBroken(double tilt, double duration) {
    double drag = spring > 0 ? damping / spring : 0;
    double inertia = spring > 0 ? Math.sqrt(transverse / spring) : transverse / damping;
    Need worst =
        Stream.of(
                new Need("a small tilt", spring > 0 ? 1 - Math.cos(tilt) : tilt * tilt / 6),
                new Need(
                    "less damping or a longer cycle, so that the gimbal does not lag",
                    drag * swing),
                new Need(
                    spring > 0
                        ? "a cycle much longer than the gimbal's own swing"
                        : "more damping or a longer cycle, so that the gimbal does not coast",
                    inertia * swing),
                new Need("a rotor much faster than the table", transverse * rate * tilt / momentum))
            .max(Comparator.comparingDouble(Need::error))
            .orElseThrow();
    boolean starting = worst.error() < SLIGHT && worst.error() < (drag + inertia) / duration;
    return starting ? "a longer run, for the gimbal to catch up" : worst.words();
  }
}
