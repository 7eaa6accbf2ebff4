package org.polhode.system.sentence;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What two kicks do to a spinning satellite.
 *
 * @param first the time of the first kick, and {@code second} of the other, in s
 * @param half the time of half a precession between them, in s
 */
public record TwoKicksSentence(double first, double second, double half) {
  private static final Signal TURN_OF_L =
      Signal.of(
          "turn of L",
          Unit.DEGREE,
          state -> Vector3D.angle(state.momentumInSpace(), Vector3D.PLUS_K));

  public Statement tell(Watch run) {
    Signal tilt = run.column("tilt");
    if (run.end() <= first) {
      return Statement.of(
              "It spins steadily: the run ends before the first kick, which is due at %s.",
              Statement.given(Unit.SECOND, first))
          .because(run.most(tilt));
    }
    if (run.end() <= second) {
      return Statement.of(
          "The first kick tips L by %s, and the axis starts to circle it. The run ends before the"
              + " second, which is due at %s.",
          run.at(TURN_OF_L, (first + run.end()) / 2), Statement.given(Unit.SECOND, second));
    }
    String apart = Statement.given(Unit.SECOND, second - first);
    Claim wobble = run.last(run.column("coning"));
    if (wobble.isNil()) {
      return Statement.of(
              "Two kicks %s apart, %s, turn the axis by %s and leave no wobble.",
              apart,
              second - first < 2 * half ? "half a precession" : "an odd number of half precessions",
              run.last(tilt))
          .because(wobble);
    }
    return Statement.of(
        "Two kicks %s apart turn L by %s, but leave the axis wobbling %s from it. Half a"
            + " precession apart, %s, they would leave no wobble.",
        apart, run.last(TURN_OF_L), wobble, Statement.given(Unit.SECOND, half));
  }
}
