package org.polhode.toss.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.toss.table.Layout.Row;

/**
 * How a column's values go, in the first rows.
 *
 * @param filled whether it holds values and not words
 * @param clock whether they are times of day
 * @param ties the share of its steps that are zero
 * @param onward the share of the others that go its usual way
 * @param even the share of all that are like its usual step
 * @param step the usual one, with its sign; 0 if it never changes
 * @param pace its mean step
 */
record Trend(
    boolean filled,
    boolean clock,
    double ties,
    double onward,
    double even,
    double step,
    double pace) {
  static Trend of(List<Row> rows, int column) {
    double[] values =
        rows.stream()
            .mapToDouble(row -> Cell.value(row.cell(column)))
            .filter(Double::isFinite)
            .toArray();
    double[] steps =
        IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
    double[] moves = Arrays.stream(steps).filter(step -> step != 0).sorted().toArray();
    boolean filled = 10 * values.length > rows.size();
    if (moves.length == 0) {
      return new Trend(filled, false, 1, 0, 0, 0, 0);
    }
    double usual = moves[moves.length / 2];
    return new Trend(
        filled,
        2 * rows.stream().filter(row -> row.cell(column).indexOf(':') >= 0).count() > values.length,
        1 - (double) moves.length / steps.length,
        (double) Arrays.stream(moves).filter(step -> step / usual > 0).count() / moves.length,
        (double) Arrays.stream(moves).filter(step -> step / usual > 0.3 && step / usual < 3).count()
            / steps.length,
        usual,
        Arrays.stream(steps).filter(step -> Math.abs(step / usual) < 20).average().orElse(0));
  }

  /** Whether it may be a time, given that it is called one. */
  boolean advances() {
    return filled && onward > 0.7;
  }

  /** Whether it goes as only a clock or a counter does. */
  boolean ticks() {
    return filled
        && (clock || (step > 0 && onward > 0.95 && even > 0.8 * (1 - ties) && ties < 0.3));
  }

  boolean varies() {
    return filled && step != 0;
  }
}
