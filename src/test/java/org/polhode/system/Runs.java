package org.polhode.system;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.scenario.Scenario;

/** Reads a built-in scenario's quantities as functions of time. */
public record Runs(Scenario scenario, Motion motion) {
  public static Runs of(String name, String... overrides) {
    Scenario scenario = Scenarios.builtIn(name, overrides);
    return new Runs(scenario, scenario.solve());
  }

  DoubleUnaryOperator column(String key) {
    Quantity quantity =
        scenario.system().quantities().stream()
            .filter(other -> other.key().equals(key))
            .findFirst()
            .orElseThrow();
    return time -> quantity.of(motion.at(time));
  }

  double at(String key, double time) {
    return column(key).applyAsDouble(time);
  }

  double most(String key, double end) {
    return Measure.samples(column(key), end).max().orElseThrow();
  }

  /** The time between every second passage of a quantity through a level. */
  double period(String key, double level, double end) {
    DoubleUnaryOperator column = column(key);
    List<Double> passages = Measure.zeros(time -> column.applyAsDouble(time) - level, end);
    return passages.get(2) - passages.get(0);
  }

  double fact(String key) {
    return (Double) Measure.fact(motion, key);
  }
}
