package org.polhode.system.sentence;

import java.util.List;
import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * Where the nose of a spinning body with one flaw goes.
 *
 * @param stray the angle from the nose to its first aim
 * @param miss the angle from the nose to where linear theory puts it
 * @param circles the rates of the circles of linear theory, in rad/s
 * @param runaway whether a torque acts on equal moments, so that nothing turns its effect aside
 */
public record MissileSentence(Signal stray, Signal miss, List<Double> circles, boolean runaway) {
  /** Theory is lost once it misses by this share of the farthest that the nose strays. */
  private static final double ASTRAY = 0.1;

  public Statement tell(Watch run) {
    Claim farthest = run.most(stray);
    if (farthest.isNil()) {
      return Statement.of(
              circles.isEmpty() && !runaway
                  ? "It spins about a principal axis with no torque, so the nose stays on its aim."
                  : "The nose stays on its aim.")
          .because(farthest);
    }
    Statement told = Statement.of("The nose strays up to %s from its aim.", farthest);
    if (runaway) {
      Signal rate = run.column("pitch_rate");
      told =
          told.then(
              "With equal moments the torque changes ω₁ steadily, from %s to %s.",
              run.first(rate), run.last(rate));
    }
    Optional<Claim> lost = run.firstZero(miss.minus(ASTRAY * farthest.value()));
    if (lost.isPresent()) {
      return told.then(
          "Linear theory%s fails after %s: it needs smaller angles.", path(), lost.get());
    }
    Statement verdict =
        new Formula("Linear theory" + path(), "smaller angles").along(run, "nose_x");
    return told.then(verdict.because(run.most(miss)));
  }

  /** Where the thrust has sent it. */
  public static Statement flight(Watch run) {
    Claim veer = run.last(run.column("veer"));
    return veer.isNil()
        ? Statement.NONE
        : Statement.of("The craft ends up flying %s off its aim.", veer);
  }

  private String path() {
    List<String> rates = circles.stream().map(rate -> Statement.given(Unit.RATE, rate)).toList();
    return switch (rates.size()) {
      case 1 -> ", with one circle at %s,".formatted(rates.get(0));
      case 2 -> ", with circles at %s and %s together,".formatted(rates.get(0), rates.get(1));
      default -> "";
    };
  }
}
