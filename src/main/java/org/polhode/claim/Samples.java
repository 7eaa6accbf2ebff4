package org.polhode.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;

/**
 * A run's states, as close together as its solver's steps, so that they resolve whatever it did.
 *
 * @param stop when the motion stopped for good; the states end just before that
 * @param cutShort whether they end early because the run is too long, or too hard, to follow
 */
record Samples(List<State> states, OptionalDouble stop, boolean cutShort) {
  /** About half a second of work. */
  private static final int MOST = 50_000;

  private static final int FEWEST = 1000;

  static Samples of(MechanismMotion motion, double duration, BooleanSupplier cancelled) {
    List<State> states = new ArrayList<>(List.of(motion.at(0)));
    if (hasStopped(states.get(0))) {
      return new Samples(states, OptionalDouble.of(0), false);
    }
    double time = 0;
    try {
      while (time < duration && states.size() < MOST) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        double next = Math.min(duration, time + Math.min(duration / FEWEST, motion.stepAt(time)));
        State state = motion.at(next);
        if (hasStopped(state)) {
          return stopped(motion, states, next);
        }
        states.add(state);
        time = next;
      }
    } catch (BadInputException beyondTheSolver) {
      if (time == 0) {
        throw beyondTheSolver;
      }
    }
    return new Samples(states, OptionalDouble.empty(), time < duration);
  }

  /** A run that stops early is sampled again, as finely as a whole one. */
  private static Samples stopped(MechanismMotion motion, List<State> states, double after) {
    double before = states.get(states.size() - 1).time();
    double beyond = after;
    for (int i = 0; i < 60; i++) {
      double middle = (before + beyond) / 2;
      if (hasStopped(motion.at(middle))) {
        beyond = middle;
      } else {
        before = middle;
      }
    }
    List<State> until = states;
    if (states.size() < FEWEST / 2) {
      until = new ArrayList<>();
      for (int i = 0; i < FEWEST; i++) {
        until.add(motion.at(before * i / FEWEST));
      }
    }
    until.add(motion.at(before));
    return new Samples(until, OptionalDouble.of(beyond), false);
  }

  static boolean hasStopped(State state) {
    return ((MechanismState) state).stopped();
  }
}
