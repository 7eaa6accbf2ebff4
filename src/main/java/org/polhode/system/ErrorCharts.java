package org.polhode.system;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;

/** The plots and columns that judge numerical methods. Each has a line for each method, a to d. */
final class ErrorCharts {
  /** Errors are plotted no lower than one rounding. */
  private static final double FLOOR = 1e-16;

  private static final Chart ATTITUDE =
      chart("attitude-error", "Attitude error", Unit.RADIAN, Trial::attitudeError);
  private static final Chart ENERGY =
      chart("energy-error", "Drift of energy", Unit.NONE, Trial::energyError);
  private static final Chart MOMENTUM =
      chart("momentum-error", "Drift of L", Unit.NONE, Trial::momentumError);
  private static final Chart CONSTRAINT =
      chart("constraint-error", "Constraint error", Unit.NONE, Trial::constraintError);
  private static final Chart EVALUATIONS =
      Chart.of(
          "evaluations",
          "Evaluations",
          lines("evaluations", Unit.NONE, Trial::evaluations),
          Chart.Style.PLAIN);
  private static final Chart WORK =
      new Chart(
          "work",
          "Error against log₁₀ evaluations",
          ATTITUDE.quantities(),
          new Quantity(
              "log_evaluations",
              "log₁₀ evaluations",
              Unit.NONE,
              Meaning.NEUTRAL,
              state -> Math.log10(Math.max(1, EVALUATIONS.quantities().get(0).of(state)))),
          Chart.Style.SURVEY);

  static final List<Chart> USUAL = List.of(ATTITUDE, ENERGY, MOMENTUM, CONSTRAINT);
  private static final List<Chart> IN_TIME =
      List.of(ATTITUDE, ENERGY, MOMENTUM, CONSTRAINT, EVALUATIONS);
  static final List<Chart> ALL = Stream.concat(IN_TIME.stream(), Stream.of(WORK)).toList();

  private ErrorCharts() {}

  private static Chart chart(String key, String title, Unit unit, ToDoubleFunction<Trial> error) {
    return Chart.of(
        key,
        title,
        lines(key, unit, trial -> Math.max(FLOOR, error.applyAsDouble(trial))),
        Chart.Style.LOGARITHMIC);
  }

  private static List<Quantity> lines(String key, Unit unit, ToDoubleFunction<Trial> read) {
    return IntStream.range(0, CompareKeys.MOST)
        .mapToObj(
            i ->
                new Quantity(
                    key.replace('-', '_') + "_" + "abcd".charAt(i),
                    "ABCD".substring(i, i + 1),
                    unit,
                    Trial.COLOURS.get(i),
                    state ->
                        i < Trial.in(state).size()
                            ? read.applyAsDouble(Trial.in(state).get(i))
                            : 0))
        .toList();
  }

  static boolean has(Quantity quantity) {
    return IN_TIME.stream()
        .flatMap(chart -> chart.quantities().stream())
        .anyMatch(line -> line.key().equals(quantity.key()));
  }

  static List<Quantity> columns(List<Recipe> judged) {
    return IN_TIME.stream()
        .flatMap(chart -> chart.quantities().stream().limit(judged.size()))
        .toList();
  }

  /** With only the lines in use, named by what tells their methods apart. */
  static Chart fitted(Chart chart, List<Recipe> judged) {
    if (!has(chart.quantities().get(0))) {
      return chart;
    }
    List<String> names =
        judged.isEmpty()
            ? List.of("Exact")
            : Stream.of(
                    judged.stream().map(recipe -> recipe.method().brief()).toList(),
                    judged.stream().map(recipe -> recipe.coordinates().brief()).toList())
                .filter(tried -> Set.copyOf(tried).size() == judged.size())
                .findFirst()
                .orElse(List.of("A", "B", "C", "D").subList(0, judged.size()));
    List<Quantity> lines =
        IntStream.range(0, names.size())
            .mapToObj(
                i -> {
                  Quantity line = chart.quantities().get(i);
                  return new Quantity(
                      line.key(), names.get(i), line.unit(), line.meaning(), line.reader());
                })
            .toList();
    return new Chart(chart.key(), chart.title(), lines, chart.across(), chart.style());
  }
}
