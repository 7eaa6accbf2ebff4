package org.polhode.bench;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.Scenarios;
import org.polhode.dynamics.State;
import org.polhode.io.Resources;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.scenario.ScenarioReader;

/** Counts the reference states that each solver gets within the tolerance of docs/accuracy.md. */
final class ReferenceBenchmark {
  record Answer(Attitude attitude, Vector3D omega) {}

  /** The numbers of a row of the table, after its name. */
  private record Row(List<Double> numbers) {
    Vector3D vector(int from) {
      return Vectors.of(i -> numbers.get(from + i));
    }

    Attitude attitude(int from) {
      return Attitude.normalised(
          numbers.get(from), numbers.get(from + 1), numbers.get(from + 2), numbers.get(from + 3));
    }

    double time() {
      return numbers.get(10);
    }

    boolean accepts(Answer answer) {
      double rate = Vectors.length(vector(3));
      double tolerance = 1e-11 + 1e-14 * rate * time();
      return answer.attitude.angleTo(attitude(11)) < tolerance
          && Vectors.length(answer.omega.subtract(vector(15))) / rate < tolerance;
    }

    Answer solved(String... overrides) {
      String text =
          Scenarios.text(inside(0, 3), inside(3, 6)) + "attitude = [" + inside(6, 10) + "]\n";
      State state = ScenarioReader.parse(text, "row", List.of(overrides)).solve().at(time());
      return new Answer(state.attitude(), state.omega());
    }

    private String inside(int from, int to) {
      return numbers.subList(from, to).stream()
          .map(String::valueOf)
          .collect(Collectors.joining(", "));
    }
  }

  private ReferenceBenchmark() {}

  static void run() {
    List<Row> rows =
        new String(
                Resources.bytes("/org/polhode/system/reference-states.csv"), StandardCharsets.UTF_8)
            .lines()
            .skip(1)
            .map(
                line ->
                    new Row(Stream.of(line.split(",", -1)).skip(1).map(Double::valueOf).toList()))
            .toList();
    count("Polhode, exact", rows, Row::solved);
    count(
        "Orekit",
        rows,
        row ->
            Orekit.at(
                Orekit.torqueFree(row.vector(0), row.attitude(6), row.vector(3)), row.time()));
    count(
        "Dormand–Prince at 1e-14",
        rows,
        row -> row.solved("solver.method=adaptive", "solver.tolerance=1e-14"));
  }

  private static void count(String name, List<Row> rows, Function<Row, Answer> solver) {
    int right = 0;
    int refused = 0;
    for (Row row : rows) {
      try {
        right += row.accepts(solver.apply(row)) ? 1 : 0;
      } catch (RuntimeException refusal) {
        refused++;
      }
    }
    System.out.printf("  %-28s %d of %d; %d with no answer%n", name, right, rows.size(), refused);
  }
}
