package org.polhode.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.polhode.body.Body;

/** One run of a system: its trajectory, and what can be said about it. For use by one thread. */
public interface Motion extends Trajectory {

  /**
   * Something worth marking on the timeline, which takes {@code duration} seconds about its time.
   */
  record Event(double time, String name, double duration) {}

  /**
   * The factor on the speed in slow motion, which eases down to a fifth in the middle of an event.
   */
  static double slowing(List<Event> events, double time) {
    return events.stream()
        .mapToDouble(event -> Math.abs(time - event.time) / (event.duration / 2))
        .filter(away -> away < 1)
        .map(away -> 0.2 + 0.8 * Math.pow(away, 4))
        .min()
        .orElse(1);
  }

  /** The time after which it repeats, as seen from the body, if it does. */
  OptionalDouble period();

  /** One plain sentence on what the motion is and will do. */
  String summary();

  /** Whether {@link #summary} has to solve the run, and so must not hold up a frame. */
  default boolean isSummarySlow() {
    return false;
  }

  /** A chart as it is to be drawn over some states, with any prediction that fails so marked. */
  default Chart judged(Chart chart, List<State> states) {
    return chart;
  }

  /** The main body. */
  Body body();

  /** Mass properties and analysis. */
  List<Fact> facts();

  /** The events that are not over by a time, in order. The stream may have no end. */
  Stream<Event> eventsAfter(double time);

  /** The latest time, up to this one, at which what it conserves was set: 0, or that of a kick. */
  default double undisturbedSince(double time) {
    return 0;
  }

  /** A sentence for each thing in it that has stopped for good by a time. */
  List<String> stopsBy(double time);

  /** The fastest that a quantity varies, in rad/s: sampling must resolve this rate. */
  double rateOf(Quantity quantity);

  /** States along the graph of a function, and the named points of its horizontal axis. */
  record Swept(List<State> states, Map<String, Double> landmarks) {}

  default Optional<Swept> swept() {
    return Optional.empty();
  }

  /** Present if it was recorded rather than solved. */
  default Optional<Replay> replay() {
    return Optional.empty();
  }

  /** Refuses at once a time that the solver could not reach. */
  void checkReach(double time);
}
