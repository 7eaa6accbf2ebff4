package org.polhode.system.acrobat;

import java.util.function.ToDoubleFunction;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Unit;

/**
 * What a diver's throw does, and whether raising the arm undoes it.
 *
 * @param down when the arm is down, in s
 * @param stroke how long it takes to move, in s
 * @param ratio A/C, with the arm down
 */
record DiverSentence(double down, double stroke, double ratio) {
  Statement tell(Watch run) {
    Signal tilt = run.column("tilt");
    if (run.end() <= down) {
      return Statement.of(
          "The run ends before the arm is down, with a tilt of %s.", run.last(tilt));
    }
    Claim lean = run.at(tilt, down);
    Claim twisting =
        run.at(signal("twists a somersault", p -> p.twistRate() / p.somersaultRate()), down);
    Statement thrown =
        Statement.of(
                "Throwing an arm tilts the diver %s, which gives %s twists a somersault.",
                lean, twisting)
            .then(
                new Formula("Theory", "a smaller solver tolerance")
                    .against(twisting, (ratio - 1) * Math.sin(lean.value())));
    if (run.last(signal("raising", Diver.Pose::raising)).value() + stroke > run.end()) {
      return thrown;
    }
    Claim left = run.last(tilt);
    return left.isNil()
        ? thrown.then("Raising it undoes the tilt, and the twisting stops.").because(left)
        : thrown.then("Raising it leaves a tilt of %s.", left);
  }

  private static Signal signal(String name, ToDoubleFunction<Diver.Pose> reader) {
    return Signal.of(
        name,
        Unit.NONE,
        state -> reader.applyAsDouble(MechanismState.pose(state, Diver.Pose.class)));
  }
}
