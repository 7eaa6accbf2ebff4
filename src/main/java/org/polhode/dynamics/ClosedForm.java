package org.polhode.dynamics;

import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/** The exact motion of a {@link Mechanism} that takes no work, loses no energy and never stops. */
@FunctionalInterface
public interface ClosedForm {
  /** The mechanism's variables, at the same cost for any time. */
  double[] variablesAt(double time);

  /** Refuses a time at which rounding leaves nothing of a motion of this rate, in rad/s. */
  static void checkReach(double time, double rate) {
    if (Math.abs(time) * rate > 1e18) {
      throw new BadInputException(
          "By %s the body has turned through more than 1e18 rad, and no digit of its attitude is left."
              .formatted(Unit.SECOND.format(time, 3)));
    }
  }
}
