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
 * What a heavy top does.
 *
 * @param weighted whether gravity has a torque on it at any attitude
 * @param theory present if it is symmetric about axis 3
 */
public record TopSentence(boolean weighted, Optional<Theory> theory) {
  /** A top that starts within this tilt, in rad, is asked whether it sleeps. */
  private static final double UPRIGHT = 0.1;

  /** It sleeps while it keeps within this tilt. */
  private static final double ASLEEP = Math.toRadians(10);

  /** A nod of less than this share of the tilt does not show in the tilt's three digits. */
  private static final double SLIGHT = 0.01;

  /**
   * What the cubic gives for a symmetric top.
   *
   * @param spin the size of n, and {@code threshold} that above which it sleeps, in rad/s
   * @param raised whether its centre of mass starts above the pivot
   * @param nod the period of nutation, in s
   */
  public record Theory(
      double spin,
      double threshold,
      boolean raised,
      double leastTilt,
      double mostTilt,
      OptionalDouble nod) {
    private boolean isSteady() {
      return leastTilt == mostTilt;
    }

    private boolean sleeps() {
      return spin >= threshold;
    }

    private String rule() {
      return "%s the threshold for sleep, %s"
          .formatted(
              spin == threshold ? "exactly at" : sleeps() ? "above" : "below",
              Statement.given(Unit.RATE, threshold));
    }

    private Statement bounds() {
      return Statement.of(
          "Exact theory bounds the tilt by %s and %s.",
          Statement.given(Unit.DEGREE, leastTilt), Statement.given(Unit.DEGREE, mostTilt));
    }
  }

  public Statement tell(Watch run) {
    Claim fastest = run.most(Signal.of("rate", Unit.RATE, state -> state.omega().getNorm()));
    if (fastest.isNil()) {
      return Statement.of(
              weighted
                  ? "It stays at rest, with its centre of mass on the vertical through the pivot."
                  : "It has no spin and gravity has no torque on it, so it stays at rest.")
          .then(
              theory.filter(Theory::raised).isPresent()
                  ? Statement.of("The least tilt would topple it.")
                  : Statement.NONE)
          .because(fastest);
    }
    Statement kind =
        weighted
            ? Statement.NONE
            : Statement.of("Gravity has no torque on it, so it turns as a free body.");
    return theory.isPresent()
        ? symmetric(run, theory.get()).then(kind)
        : Statement.of("This top is not symmetric about axis 3, so the cubic does not apply.")
            .then("In this run its axis %s.", tilting(run, "moves"))
            .then(kind);
  }

  private Statement symmetric(Watch run, Theory top) {
    Signal tilt = run.column("tilt");
    Claim least = run.least(tilt);
    Claim most = run.most(tilt);
    boolean still = most.value() - least.value() <= 10 * tilt.floor();
    if (still && top.isSteady()) {
      return steady(run, top, most).because(least, most);
    }
    if (top.raised && top.spin > 0 && run.first(tilt).value() < UPRIGHT) {
      return sleep(top, most);
    }
    Statement kind =
        weighted && top.spin == 0 ? Statement.of("With no spin it is a pendulum.") : Statement.NONE;
    Optional<Claim> period = run.period(tilt.minus((least.value() + most.value()) / 2));
    if (period.isEmpty() || top.nod.isEmpty()) {
      return kind.then("In this run its axis %s.", tilting(run, "moves")).then(top.bounds());
    }
    return kind.then("Its axis %s, every %s.", tilting(run, "nods"), period.get())
        .then(
            new Formula("Exact theory", "a start that is less sensitive to the solver's error")
                .against(period.get(), top.nod.getAsDouble()));
  }

  private static Statement tilting(Watch run, String verb) {
    Signal tilt = run.column("tilt");
    Claim least = run.least(tilt);
    Claim nod = run.most(tilt.minus(least.value()));
    if (nod.isNil()) {
      return Statement.of("keeps a tilt of %s", least).because(nod);
    }
    return nod.value() < SLIGHT * least.value()
        ? Statement.of("%s by only %s at a tilt of %s", verb, nod, least)
        : Statement.of("%s between tilts of %s and %s", verb, least, run.most(tilt));
  }

  private Statement steady(Watch run, Theory top, Claim tilt) {
    if (Math.sin(tilt.value()) > tilt.floor()) {
      Claim rate = run.last(run.column("precession"));
      return rate.isNil()
          ? Statement.of("Its axis stays fixed, at a tilt of %s.", tilt).because(rate)
          : Statement.of("Steady precession, at %s and a constant tilt of %s.", rate, tilt);
    }
    if (!top.raised) {
      return Statement.of(
          weighted ? "It spins steadily, hanging straight down." : "Its axis stays vertical.");
    }
    return Statement.of(
        top.sleeps()
            ? "It stays asleep, exactly upright. Its spin is %s."
            : "It is balanced exactly upright, but the least tilt would grow: its spin is %s.",
        top.rule());
  }

  private static Statement sleep(Theory top, Claim most) {
    if (most.value() > ASLEEP) {
      return top.sleeps()
          ? Statement.of(
              "It swings down to %s. Its spin is %s, but that rule fails here: it needs a smaller"
                  + " tilt or push.",
              most, top.rule())
          : Statement.of("It wakes and swings down to %s: its spin is %s.", most, top.rule());
    }
    return top.sleeps() && top.mostTilt <= ASLEEP
        ? Statement.of("It stays asleep, within %s of upright: its spin is %s.", most, top.rule())
        : Statement.of(
            "In this run it keeps within %s of upright. Its spin is %s, and exact theory lets it"
                + " tilt to %s.",
            most, top.rule(), Statement.given(Unit.DEGREE, top.mostTilt));
  }
}
