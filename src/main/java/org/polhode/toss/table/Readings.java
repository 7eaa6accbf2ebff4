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
import org.polhode.toss.table.Layout.Row;
import org.polhode.toss.table.Omissions.Cause;

/**
 * A table's times and ω as bare numbers, in order and without repeats. With no column of times, a
 * row's time is its place.
 */
public final class Readings {
  /** The fewest samples that can be fitted. */
  public static final int FEWEST = 10;

  /** A reading that repeats for up to so many rows is an app's padding, and not a steady spin. */
  private static final int PADDING = 12;

  /** A serial port may still hold so many rows when opening it restarts the board. */
  private static final int STALE = 50;

  /** Times are too coarse if more than this share of the rows repeat one. */
  private static final double COARSE = 0.03;

  private static final double LARGEST = 1e30;
  private static final int LINE = 4;
  private static final int PLACE = 5;
  private static final int EXTRAS = 6;

  private final Table table;
  private final Columns columns;
  private final int timeColumn;
  private final boolean nanoseconds;

  /** The table's columns that are read besides, in which a bad cell is only NaN. */
  private final List<Integer> extras;

  /** t, x, y and z, then the line, the place among the rows, and the extras. */
  private final List<ResizableDoubleArray> values;

  private final Omissions omissions = new Omissions();
  private boolean timeOfDay;
  private int places;
  private @Nullable BadInputException pending;
  private int pendingLine;
  private final double[] times;
  private final int[] kept;

  public Readings(Table table, Columns columns, List<Integer> extras, Feedback feedback) {
    this.extras = extras;
    values =
        Stream.generate(ResizableDoubleArray::new).limit((long) EXTRAS + extras.size()).toList();
    this.table = table;
    this.columns = columns;
    timeColumn = columns.indices().get(0);
    nanoseconds = Clock.hasNanoseconds(table, timeColumn);
    table.rows().forEachOrdered(this::add);
    times = values.get(0).getElements();
    if (times.length < FEWEST) {
      throw pending != null ? pending : tooFew();
    }
    if (pending != null) {
      omissions.add(Cause.INCOMPLETE, pendingLine);
    }
    Clock.unwrap(times, timeOfDay);
    int[] ordered = inOrder(withoutStrays());
    int[] fresh = withoutPadding(ordered);
    boolean spaced = spaceEvenly(ordered, fresh);
    kept = rising(fresh);
    if (kept.length < FEWEST) {
      throw new BadInputException(
          table.name()
              + ": its times or its readings hardly change. Export them with more decimals, or give recording.sample_rate.");
    }
    String notes =
        (spaced
                ? "The times in %s are rounded or came in bursts, so the rows were spaced evenly. "
                    .formatted(table.title(timeColumn))
                : "")
            + omissions.sentences();
    if (!notes.isEmpty()) {
      feedback.warn(table.name() + ": " + notes.strip());
    }
  }

  private BadInputException tooFew() {
    String why =
        columns.indices().stream()
            .filter(i -> i != Columns.NONE && !table.trend(i).filled())
            .findFirst()
            .map(i -> "There are no numbers under " + table.title(i) + ".")
            .orElseGet(omissions::sentences);
    return new BadInputException(
        "%s has only %s sample%s, and a fit needs 10 or more. %s"
            .formatted(table.name(), times.length, times.length == 1 ? "" : "s", why)
            .strip());
  }

  /** A bad cell is forgiven in a log, and in the last row, which an app may have cut short. */
  private void add(Row cells) {
    double[] row = columns.indices().stream().mapToDouble(i -> Cell.value(cells.cell(i))).toArray();
    if (Arrays.stream(row).skip(table.isStamp(timeColumn) ? 1 : 0).allMatch(Double::isNaN)
        && !columns.indices().stream()
            .allMatch(i -> i < cells.cells().size() && Cell.isMissing(cells.cell(i)))) {
      omissions.add(Cause.TEXT, cells.line());
      return;
    }
    if (!table.isWanted(cells)) {
      omissions.add(Cause.OTHER_SENSOR, cells.line());
      return;
    }
    if (pending != null) {
      throw pending;
    }
    int place = places++;
    row[0] = timeColumn == Columns.NONE ? place : row[0];
    row[0] += nanoseconds ? 1e-9 * Cell.number(cells.cell(timeColumn + 1)) : 0;
    int bad =
        IntStream.range(0, 4).filter(i -> !(Math.abs(row[i]) < LARGEST)).findFirst().orElse(-1);
    if (bad >= 0 || (table.isLog() && table.isRagged(cells))) {
      leaveOut(cells, bad < 0 ? Columns.NONE : columns.indices().get(bad));
      return;
    }
    timeOfDay |= cells.cell(timeColumn).indexOf(':') >= 0;
    for (int i = 0; i < EXTRAS; i++) {
      values.get(i).addElement(i < LINE ? row[i] : i == LINE ? cells.line() : place);
    }
    for (int i = 0; i < extras.size(); i++) {
      double value = Cell.number(cells.cell(extras.get(i)));
      values.get(EXTRAS + i).addElement(Math.abs(value) < LARGEST ? value : Double.NaN);
    }
  }

  private void leaveOut(Row row, int column) {
    if (table.isLog() || table.isRagged(row) || Cell.isMissing(row.cell(column))) {
      omissions.add(Cause.INCOMPLETE, row.line());
      return;
    }
    pendingLine = row.line();
    pending =
        new BadInputException(
            "%s, line %s: %s under %s is not a reading. Mend or delete that line."
                .formatted(
                    table.name(),
                    row.line(),
                    Spelling.quoted(row.cell(column)),
                    table.title(column)));
  }

  private double value(int column, int row) {
    return column == 0 ? times[row] : values.get(column).getElement(row);
  }

  /** False, so that a filter drops the row. */
  private boolean omit(Cause cause, int row) {
    omissions.add(cause, (int) value(LINE, row));
    return false;
  }

  /** Without a few rows from before a restart, or a lone one whose time lost or gained digits. */
  private int[] withoutStrays() {
    double far = Clock.DISORDER * medianStep(times);
    int start =
        IntStream.range(1, Math.min(STALE, times.length / 5))
            .filter(i -> times[i] < times[i - 1] - far && times[i] < times[0])
            .filter(i -> !isStray(i, far) && times[i + 1] >= times[i])
            .max()
            .orElse(0);
    return IntStream.range(0, times.length)
        .filter(i -> i >= start || omit(Cause.STALE, i))
        .filter(i -> !isStray(i, far) || omit(Cause.STRAY_TIME, i))
        .toArray();
  }

  private boolean isStray(int row, double far) {
    return row > 0
        && row + 1 < times.length
        && Math.abs(times[row + 1] - times[row - 1]) <= far
        && Math.abs(times[row] - times[row - 1]) > 2 * far;
  }

  private int[] inOrder(int[] rows) {
    long falls =
        IntStream.range(1, rows.length).filter(i -> times[rows[i]] < times[rows[i - 1]]).count();
    long rises =
        IntStream.range(1, rows.length).filter(i -> times[rows[i]] > times[rows[i - 1]]).count();
    int direction = falls > rises ? -1 : 1;
    double step = medianStep(times);
    for (int i = 1; i < rows.length; i++) {
      if (direction * (times[rows[i]] - times[rows[i - 1]]) < -Clock.DISORDER * step) {
        throw new BadInputException(
            "%s, line %s: the time jumps from %s to %s. If a second recording starts there, give it a file of its own."
                .formatted(
                    table.name(),
                    (int) value(LINE, rows[i]),
                    Numerals.full(times[rows[i - 1]]),
                    Numerals.full(times[rows[i]])));
      }
    }
    return Arrays.stream(rows)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(row -> times[row] + 0.0)
                .thenComparingInt(row -> direction * row))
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
  private int[] withoutPadding(int[] rows) {
    IntStream.Builder fresh = IntStream.builder();
    for (int from = 0, to = 0; from < rows.length; from = to) {
      while (to < rows.length && isAlike(rows[from], rows[to])) {
        to++;
      }
      for (int i = from; i < to; i++) {
        if (i == from || to - from > PADDING || omit(Cause.SAME_READING, rows[i])) {
          fresh.add(rows[i]);
        }
      }
    }
    return fresh.build().toArray();
  }

  private boolean isAlike(int row, int other) {
    return value(1, row) == value(1, other)
        && value(2, row) == value(2, other)
        && value(3, row) == value(3, other);
  }

  /** Whether the times were too coarse to keep. A row that was left out keeps its place. */
  private boolean spaceEvenly(int[] all, int[] rows) {
    double[] coarse = Arrays.stream(rows).mapToDouble(row -> times[row]).toArray();
    long ties =
        IntStream.range(1, rows.length)
            .filter(i -> coarse[i] == coarse[i - 1] && !isAlike(rows[i], rows[i - 1]))
            .count();
    double step = medianStep(coarse);
    boolean jittery =
        table.isStamp(timeColumn)
            && IntStream.range(1, rows.length)
                    .filter(i -> Math.abs((coarse[i] - coarse[i - 1]) / step - 1) > 0.05)
                    .count()
                > COARSE * rows.length;
    if (Double.isNaN(step) || (ties <= Math.max(1, COARSE * rows.length) && !jittery)) {
      return false;
    }
    double[] at =
        rows.length < 0.75 * all.length
            ? IntStream.range(0, rows.length).asDoubleStream().toArray()
            : Arrays.stream(rows).mapToDouble(row -> value(PLACE, row)).sorted().toArray();
    double[] even = Clock.evenly(coarse, at);
    for (int i = 0; i < rows.length; i++) {
      times[rows[i]] = even[i];
    }
    return true;
  }

  private int[] rising(int[] rows) {
    IntStream.Builder distinct = IntStream.builder();
    double latest = Double.NEGATIVE_INFINITY;
    for (int row : rows) {
      if (times[row] > latest || omit(Cause.SAME_TIME, row)) {
        latest = times[row];
        distinct.add(row);
      }
    }
    return distinct.build().toArray();
  }

  /** Whether the times were written as on a clock, and so are in seconds. */
  public boolean isTimeOfDay() {
    return timeOfDay;
  }

  /** One of the extras, by its place in the table. */
  public double[] extra(int column) {
    return column(EXTRAS + extras.indexOf(column));
  }

  /** The times (0), or ω about x (1), y (2) or z (3). */
  public double[] column(int index) {
    return Arrays.stream(kept).mapToDouble(row -> value(index, row)).toArray();
  }
}
