package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What its jet does to a rocket's tumbling and spin. Each follows a power of the mass exactly, so
 * it only ever rises or falls.
 *
 * @param burn the time to burnout, in s
 * @param across the power of m/m₀ that the tumbling follows
 * @param along the same for the spin
 */
public record RocketSentence(boolean fuelled, double burn, double across, double along) {
  /** A share of a starting rate that counts as none. */
  private static final double NONE = 1e-6;

  /** A power that is only the rounding of zero. */
  private static final double TIE = 1e-9;

  public Statement tell(Watch run) {
    // A jet that fails to damp takes longer to explain, which leaves no room for more.
    return across < TIE ? rates(run) : rates(run).then(attack(run));
  }

  private static Statement attack(Watch run) {
    Claim widest = run.most(run.column("attack"));
    return widest.isNil()
        ? Statement.NONE
        : Statement.of("The angle of attack reaches %s.", widest);
  }

  private Statement rates(Watch run) {
    Signal tumble = rate(run, "tumble");
    Signal spin = rate(run, "spin");
    Claim tumbling = run.first(tumble);
    Claim spinning = run.first(spin);
    if (tumbling.isNil() && spinning.isNil()) {
      return Statement.of("It neither tumbles nor spins, so there is nothing for a jet to damp.")
          .because(run.most(tumble), run.most(spin));
    }
    if (!fuelled) {
      return Statement.of(
              "With no fuel there is no jet: the tumbling stays at %s, and the spin at %s.",
              run.last(tumble), run.last(spin))
          .because(tumbling, spinning);
    }
    Statement when =
        run.end() < burn
            ? Statement.of("So far, with fuel still burning,")
            : Statement.of("By burnout, at %s,", Statement.given(Unit.SECOND, burn));
    if (tumbling.isNil()) {
      return Statement.of("%s the spin %s.", when, change(run, spin))
          .then("It has no tumbling to damp.")
          .because(run.most(tumble))
          .then(law("spin", along));
    }
    return Statement.of(
            "%s the tumbling %s%s.",
            when,
            change(run, tumble),
            spinning.isNil()
                ? Statement.NONE
                : Statement.of(", and the spin %s", change(run, spin)))
        .then(law("tumbling", across));
  }

  private static Signal rate(Watch run, String column) {
    Signal rate = run.column(column);
    return rate.withFloor(Math.max(rate.floor(), NONE * run.first(rate).value()));
  }

  private static Statement change(Watch run, Signal rate) {
    Claim first = run.first(rate);
    Claim last = run.last(rate);
    if (first.text().equals(last.text())) {
      return Statement.of("has stayed at %s", last).because(first);
    }
    if (last.isNil()) {
      return Statement.of("has fallen from %s to almost nothing", first).because(last);
    }
    return Statement.of(
        "has %s from %s to %s", last.value() < first.value() ? "fallen" : "grown", first, last);
  }

  private static Statement law(String rate, double power) {
    if (Math.abs(power) < TIE) {
      return Statement.of(
          "The exhaust takes just its own share of that momentum, which leaves the %s as it is.",
          rate);
    }
    return Statement.of(
        "Theory has the %s go as the mass to the power %s%s.",
        rate,
        Statement.given(Unit.NONE, power),
        power < 0 ? ": the exhaust takes less than its share of that momentum" : "");
  }
}
