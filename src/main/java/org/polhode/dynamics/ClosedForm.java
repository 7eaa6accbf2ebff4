package org.polhode.dynamics;

import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/** The exact motion of a {@link Mechanism} that loses no energy. */
@FunctionalInterface
public interface ClosedForm {
  /** The mechanism's variables, at the same cost for any time. */
  double[] variablesAt(double time);

  /** The work done on it between t = 0 and a time, in J. */
  default double workBy(double time) {
    return 0;
  }

  /** When it stops for good; infinite if it never does. It is asked about no later time. */
  default double stop() {
    return Double.POSITIVE_INFINITY;
  }

  /** Refuses a time at which rounding leaves nothing of a motion of this rate, in rad/s. */
  static void checkReach(double time, double rate) {
    if (Math.abs(time) * rate > 1e18) {
      throw new BadInputException(
          "By %s the body has turned through more than 1e18 rad, and no digit of its attitude is left."
              .formatted(Unit.SECOND.format(time, 3)));
    }
  }
}
