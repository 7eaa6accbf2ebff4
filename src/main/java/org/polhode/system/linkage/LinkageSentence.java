package org.polhode.system.linkage;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Unit;

/**
 * What a linkage does.
 *
 * @param name that of the chosen body, to open a sentence
 * @param moved whether the start had to be changed
 * @param heavy whether gravity pulls in its plane, towards −y
 * @param blows in order of time
 */
record LinkageSentence(String name, boolean moved, boolean heavy, List<Layout.Blow> blows) {
  /** Less than this is the solver's error, in SI units. */
  private static final double ERROR = 1e-6;

  /** The spin that a blow leaves is read so long after it, in s. */
  private static final double JUST_AFTER = 1e-7;

  Statement tell(Watch run) {
    Signal angle = run.column("angle").withFloor(1e-7);
    Statement told =
        (moved
                ? Statement.of("The start was adjusted to fit the joints and walls.")
                : Statement.NONE)
            .then(turning(run, angle));
    Claim release = run.last(time("first release", Pose.History::firstRelease));
    Claim impact = run.last(time("first impact", Pose.History::firstImpact));
    Claim work = run.last(run.column("work").withFloor(1e-9));
    Claim lost = run.last(run.column("lost").withFloor(1e-7));
    boolean struck = impact.value() >= 0;
    boolean freed = release.value() > 0 && (!struck || release.value() < impact.value());
    if (freed) {
      told =
          told.then(
              "A contact lets go after %s, at an angle of %s.",
              release, run.at(angle, release.value()));
    } else if (!struck) {
      told = told.then(travel(run)).then(firstBlow(run));
    }
    if (!work.isNil()) {
      told = told.then("Blows do %s of work.", work);
    }
    if (!struck) {
      return work.isNil() && lost.isNil()
          ? told.then("No energy is lost.").because(work, lost)
          : told;
    }
    Statement when =
        impact.value() > 0 ? Statement.of("after %s", impact) : Statement.of("at once");
    return lost.isNil()
        ? told.then("The first impact comes %s, and no energy is lost.", when).because(lost)
        : told.then("The first impact comes %s, and impacts take %s in all.", when, lost);
  }

  private Statement turning(Watch run, Signal angle) {
    Claim least = run.least(angle);
    Claim range = run.most(angle.minus(least.value()).withFloor(ERROR));
    if (range.isNil()) {
      return Statement.of("%s stays at an angle of %s.", name, least).because(range);
    }
    Signal spin = run.column("spin").withFloor(ERROR);
    Optional<Claim> back = run.firstZero(spin);
    Statement told =
        range.value() >= 2 * Math.PI
            ? Statement.of(
                back.isEmpty()
                    ? "%s goes right round."
                    : "%s turns both ways, and goes right round.",
                name)
            : Statement.of(
                back.isEmpty() ? "%s turns through %s." : "%s turns to and fro through %s.",
                name,
                range);
    return told.because(least, range);
  }

  /** How far the centre gets from where it starts. */
  private Statement travel(Watch run) {
    Signal across = fromStart(run, "x");
    Signal up = fromStart(run, "y");
    Claim far = run.most(across.with(up, Math::hypot));
    if (far.isNil()) {
      return Statement.of("Its centre stays still.").because(far);
    }
    Claim drop = run.most(up.map(rise -> -rise));
    if (!heavy || drop.isNil()) {
      return Statement.of("Its centre travels as far as %s from its start.", far);
    }
    Claim aside = run.most(across.abs());
    return aside.isNil()
        ? Statement.of("Its centre drops by up to %s.", drop).because(aside)
        : Statement.of(
            "Its centre drops by up to %s, and travels as far as %s sideways.", drop, aside);
  }

  private static Signal fromStart(Watch run, String column) {
    Signal place = run.column(column).withFloor(ERROR);
    return place.minus(run.first(place).value());
  }

  private Statement firstBlow(Watch run) {
    if (blows.isEmpty() || blows.get(0).time() + JUST_AFTER > run.end()) {
      return Statement.NONE;
    }
    Claim spin =
        run.at(run.column("spin").withFloor(ERROR).abs(), blows.get(0).time() + JUST_AFTER);
    String blow = blows.size() == 1 ? "The blow" : "The first blow";
    return spin.isNil()
        ? Statement.of("%s leaves it with no spin.", blow).because(spin)
        : Statement.of("%s leaves it spinning at %s.", blow, spin);
  }

  private static Signal time(String name, ToDoubleFunction<Pose.History> time) {
    return Signal.of(
        name,
        Unit.SECOND,
        state -> time.applyAsDouble(MechanismState.pose(state, Pose.class).history()));
  }
}
