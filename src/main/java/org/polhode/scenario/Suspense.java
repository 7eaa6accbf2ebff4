package org.polhode.scenario;

import java.util.OptionalDouble;
import org.polhode.dynamics.Motion;
import org.polhode.parameter.Control;

/** How long a lesson's question stays open, and how much of the run may be shown meanwhile. */
public final class Suspense {
  /** The seconds of play for which a run with no event is watched. */
  private static final double WATCHING = 8;

  /** Growing plots are drawn afresh after so many seconds of play, and not for every frame. */
  private static final double GROWTH = 0.1;

  private Suspense() {}

  /**
   * The time at which a step's answer is given: the one that it states, or else the end of the
   * run's first event, or else after a stretch of watching.
   */
  public static double answerTime(Scenario scenario, Motion motion) {
    Control.Range times = scenario.times();
    double start = Math.max(times.least(), scenario.get(Keys.TIME));
    OptionalDouble stated =
        scenario.step().map(Lesson.Step::answerAt).orElseGet(OptionalDouble::empty);
    double due =
        stated.orElseGet(
            () ->
                motion
                    .eventsAfter(start)
                    .filter(event -> event.time() > start)
                    .findFirst()
                    .filter(event -> event.time() <= start + scenario.duration())
                    .map(event -> event.time() + event.duration() / 2)
                    .orElse(start + Math.min(scenario.duration(), WATCHING * scenario.speed())));
    return scenario.extent().isPresent() ? times.clamp(due) : due;
  }

  /** The scenario as it is shown at a time: {@link Keys#CONCEALED} while its question is open. */
  public static Scenario at(Scenario scenario, Motion motion, double time) {
    boolean open =
        scenario.step().filter(Lesson.Step::asks).isPresent()
            && time < answerTime(scenario, motion);
    return open == scenario.get(Keys.CONCEALED) ? scenario : scenario.with(Keys.CONCEALED, open);
  }

  /** The latest instant that plots may show at a time. It is infinite if nothing is concealed. */
  public static double plottedUntil(Scenario shown, double time) {
    double stride = GROWTH * shown.speed();
    return shown.get(Keys.CONCEALED)
        ? Math.min(time, Math.floor(time / stride) * stride)
        : Double.POSITIVE_INFINITY;
  }
}
