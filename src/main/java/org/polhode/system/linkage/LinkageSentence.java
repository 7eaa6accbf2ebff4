package org.polhode.system.linkage;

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
 */
record LinkageSentence(String name, boolean moved) {
  Statement tell(Watch run) {
    Statement told =
        moved
            ? Statement.of("The start was adjusted to fit the joints and walls.")
            : Statement.NONE;
    Signal angle = run.column("angle").withFloor(1e-7);
    Claim least = run.least(angle);
    Claim most = run.most(angle);
    told =
        least.text().equals(most.text())
            ? told.then("%s stays at an angle of %s.", name, most).because(least)
            : told.then("%s turns between %s and %s.", name, least, most);
    Claim release = run.last(time("first release", Pose.History::firstRelease));
    Claim impact = run.last(time("first impact", Pose.History::firstImpact));
    if (release.value() > 0 && (impact.value() < 0 || release.value() < impact.value())) {
      told =
          told.then(
              "A contact lets go after %s, when that angle is %s.",
              release, run.at(angle, release.value()));
    }
    Claim work = run.last(run.column("work").withFloor(1e-9));
    if (!work.isNil()) {
      told = told.then("Blows do %s of work.", work);
    }
    if (impact.value() < 0) {
      return told;
    }
    Claim lost = run.last(run.column("lost").withFloor(1e-7));
    Statement when =
        impact.value() > 0 ? Statement.of("after %s", impact) : Statement.of("at once");
    return lost.isNil()
        ? told.then("The first impact comes %s, and no energy is lost.", when).because(lost)
        : told.then("The first impact comes %s, and impacts take %s in all.", when, lost);
  }

  private static Signal time(String name, ToDoubleFunction<Pose.History> time) {
    return Signal.of(
        name,
        Unit.SECOND,
        state -> time.applyAsDouble(MechanismState.pose(state, Pose.class).history()));
  }
}
