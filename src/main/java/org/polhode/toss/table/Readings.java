package org.polhode.toss.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.math.Numerals;

/** A table's times and ω as bare numbers, in order and without repeats. */
public final class Readings {
  /** The fewest samples that can be fitted. */
  public static final int FEWEST = 10;

  private static final double DAY = 86_400;

  /** A row may come this many steps late; a longer way back is another recording. */
  private static final int DISORDER = 10;

  /** A reading that repeats for up to so many rows is an app's padding, and not a steady spin. */
  private static final int PADDING = 12;

  private static final double LARGEST = 1e30;

  private final Table table;
  private final Columns columns;

  /** The table's columns that are read besides, in which a bad cell is only NaN. */
  private final List<Integer> extras;

  /** t, x, y and z, then the line, then the extras. */
  private final List<ResizableDoubleArray> values;

  private boolean timeOfDay;
  private int incomplete;
  private @Nullable BadInputException pending;
  private final int[] kept;

  public Readings(Table table, Columns columns, List<Integer> extras, Feedback feedback) {
    this.extras = extras;
    values = Stream.generate(ResizableDoubleArray::new).limit(5L + extras.size()).toList();
    this.table = table;
    this.columns = columns;
    table.forEachRow(this::add);
    int count = values.get(0).getNumElements();
    if (count < FEWEST) {
      throw pending != null
          ? pending
          : new BadInputException(
              table.name() + " has only " + count + " samples, and a fit needs 10 or more.");
    }
    incomplete += pending == null ? 0 : 1;
    if (incomplete > 0) {
      feedback.warn(
          table.name()
              + ": "
              + incomplete
              + (incomplete == 1 ? " row was" : " rows were")
              + " left out, for want of a time or a reading.");
    }
    kept = withoutRepeats(inOrder(count));
    if (kept.length < FEWEST) {
      throw new BadInputException(
          table.name()
              + ": the times in "
              + table.title(columns.indices().get(0))
              + " hardly change. Export them with more decimals.");
    }
  }

  /** A bad cell is forgiven in the last row alone, which an app may have cut short. */
  private void add(List<String> cells, int line) {
    List<String> own =
        columns.indices().stream().map(i -> i < cells.size() ? cells.get(i) : "").toList();
    double[] row = own.stream().mapToDouble(Cell::number).toArray();
    if (Double.isNaN(row[0])) {
      row[0] = Cell.clock(own.get(0));
      timeOfDay |= !Double.isNaN(row[0]);
      int before = values.get(0).getNumElements() - 1;
      row[0] += before < 0 ? 0 : DAY * Math.rint((value(0, before) - row[0]) / DAY);
    }
    if (Arrays.stream(row).allMatch(Double::isNaN)) {
      // A note, a footer, or the headings again.
      return;
    }
    if (pending != null) {
      throw pending;
    }
    for (int i = 0; i < 4; i++) {
      if (!(Math.abs(row[i]) < LARGEST) && !Cell.isMissing(own.get(i))) {
        pending =
            new BadInputException(
                "%s, line %s: %s under %s is not a reading. Mend or delete that line."
                    .formatted(
                        table.name(),
                        line,
                        Spelling.quoted(own.get(i)),
                        table.title(columns.indices().get(i))));
        return;
      }
    }
    if (Arrays.stream(row).anyMatch(Double::isNaN)) {
      incomplete++;
      return;
    }
    for (int i = 0; i < 5; i++) {
      values.get(i).addElement(i < 4 ? row[i] : line);
    }
    for (int i = 0; i < extras.size(); i++) {
      int column = extras.get(i);
      double value = column < cells.size() ? Cell.number(cells.get(column)) : Double.NaN;
      values.get(5 + i).addElement(Math.abs(value) < LARGEST ? value : Double.NaN);
    }
  }

  private double value(int column, int row) {
    return values.get(column).getElement(row);
  }

  private int[] inOrder(int count) {
    double direction =
        Math.signum(value(0, count - 1) - value(0, 0)) < 0 && value(0, 1) < value(0, 0) ? -1 : 1;
    double step = medianStep(IntStream.range(0, count).mapToDouble(row -> value(0, row)).toArray());
    for (int row = 1; row < count; row++) {
      if (direction * (value(0, row) - value(0, row - 1)) < -DISORDER * step) {
        throw new BadInputException(
            "%s, line %s: the time jumps from %s to %s. If a second recording starts there, give it a file of its own."
                .formatted(
                    table.name(),
                    (int) value(4, row),
                    Numerals.full(value(0, row - 1)),
                    Numerals.full(value(0, row))));
      }
    }
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> value(0, row) + 0.0))
        .mapToInt(row -> row)
        .toArray();
  }

  /** Of the steps that are not zero. */
  public static double medianStep(double[] times) {
    return new Median()
        .evaluate(
            IntStream.range(1, times.length)
                .mapToDouble(i -> Math.abs(times[i] - times[i - 1]))
                .filter(step -> step > 0)
                .toArray());
  }

  /** An app that logs several sensors in one table repeats ω whenever another of them reports. */
  private int[] withoutRepeats(int[] rows) {
    IntStream.Builder distinct = IntStream.builder();
    double latest = Double.NEGATIVE_INFINITY;
    for (int from = 0, to = 0; from < rows.length; from = to) {
      int first = rows[from];
      while (to < rows.length && isAlike(first, rows[to])) {
        to++;
      }
      for (int i = from; i < (to - from > PADDING ? to : from + 1); i++) {
        if (value(0, rows[i]) > latest) {
          latest = value(0, rows[i]);
          distinct.add(rows[i]);
        }
      }
    }
    return distinct.build().toArray();
  }

  private boolean isAlike(int row, int other) {
    return value(1, row) == value(1, other)
        && value(2, row) == value(2, other)
        && value(3, row) == value(3, other);
  }

  /** Whether the times were written as on a clock, and so are in seconds. */
  public boolean isTimeOfDay() {
    return timeOfDay;
  }

  /** One of the extras, by its place in the table. */
  public double[] extra(int column) {
    return column(5 + extras.indexOf(column));
  }

  /** The times (0), or ω about x (1), y (2) or z (3). */
  public double[] column(int index) {
    return Arrays.stream(kept).mapToDouble(row -> value(index, row)).toArray();
  }
}
