package org.polhode.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.parameter.Control;
import org.polhode.scenario.Scenario;

/** One run while it is measured, for use by one thread. Nothing is found until it is asked for. */
final class Trial {
  private final Scenario scenario;
  private final Motion motion;
  private final BooleanSupplier cancelled;
  private @Nullable List<Fact> facts;
  private boolean followed;

  Trial(Scenario scenario, BooleanSupplier cancelled) {
    this.scenario = scenario;
    this.cancelled = cancelled;
    motion = scenario.solve(cancelled);
  }

  List<Fact> facts() {
    facts = facts == null ? motion.facts() : facts;
    return facts;
  }

  List<Quantity> columns() {
    return scenario.system().columns(scenario.settings());
  }

  /**
   * A number among the facts, or at a place from 1 in a list of them; place 0 is the fact itself.
   */
  OptionalDouble fact(String key, int place) {
    Object value =
        facts().stream().filter(f -> f.key().equals(key)).findFirst().map(Fact::value).orElse(null);
    if (place > 0) {
      value = value instanceof List<?> list && place <= list.size() ? list.get(place - 1) : null;
    }
    return value instanceof Number number ? finite(number.doubleValue()) : OptionalDouble.empty();
  }

  /** A flip that is the start itself, but for rounding, does not count. */
  OptionalDouble firstFlip() {
    return motion
        .eventsAfter(0)
        .filter(event -> event.name().equals("flip") && event.time() > 1e-9 * event.duration())
        .mapToDouble(Motion.Event::time)
        .findFirst();
  }

  OptionalDouble column(String key, Metric.Part part) {
    Optional<Quantity> column = columns().stream().filter(c -> c.key().equals(key)).findFirst();
    if (column.isEmpty()) {
      return OptionalDouble.empty();
    }
    Quantity quantity = column.get();
    Control.Range times = scenario.times();
    motion.checkReach(times.most());
    double value =
        switch (part) {
          case LAST -> quantity.of(motion.at(times.most()));
          case MAX -> new Summit(motion, quantity, 1, cancelled).within(times);
          case MIN -> -new Summit(motion, quantity, -1, cancelled).within(times);
        };
    followed = true;
    return finite(value);
  }

  /** What stopped before the end, if anything was read from the whole run. */
  List<String> stops() {
    return followed ? motion.stopsBy(scenario.times().most()) : List.of();
  }

  private static OptionalDouble finite(double value) {
    // Adding zero turns −0.0 into 0.0.
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }
}
