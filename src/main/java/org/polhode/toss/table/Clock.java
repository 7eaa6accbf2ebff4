package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Mends the times that loggers and spreadsheets write. */
final class Clock {
  static final double DAY = 86_400;

  /** A row may come this many steps late; a longer way back is a wrap or another recording. */
  static final int DISORDER = 10;

  /** Counters of 16 to 32 bits, as they stand or in thousands or millions; and the day. */
  private static final double[] PERIODS = {
    0x1p16, 0x1p24, 0x1p31, 0x1p32, 0x1p16 / 1e3, 0x1p32 / 1e3, 0x1p32 / 1e6, DAY, DAY * 1e3
  };

  /** The rate is averaged over so many changes of a coarse time. */
  private static final int AVERAGED = 40;

  private Clock() {}

  /** Whether a column has whole seconds and the next their nanoseconds, as ROS writes them. */
  static boolean hasNanoseconds(Table table, int column) {
    return table.headingOf(column + 1).name().matches("(?s).*(nanosec|nsec)s?")
        && (table.headingOf(column).name() + table.headingOf(column).unit()).matches("(?s).*secs?");
  }

  /** Adds a period wherever the times fall by just that. A clock's face may lack its hours. */
  static void unwrap(double[] times, boolean timeOfDay) {
    double step = Readings.medianStep(times);
    double[] periods =
        timeOfDay
            ? new double[] {3600, DAY / 2}
            : DoubleStream.concat(
                    Arrays.stream(PERIODS), DoubleStream.of(0x1p8).filter(bytes -> step == 1))
                .toArray();
    double added = 0;
    for (int i = 1; i < times.length; i++) {
      double change = times[i] + added - times[i - 1];
      if (timeOfDay && Math.abs(change) > 0.75 * DAY) {
        added -= DAY * Math.rint(change / DAY);
      } else if (change < -DISORDER * step) {
        added +=
            Arrays.stream(periods)
                .filter(period -> change + period >= 0 && change + period <= DISORDER * step)
                .findFirst()
                .orElse(0);
      }
      times[i] += added;
    }
  }

  /**
   * Times that rise smoothly with the rows' places, in place of ones that were rounded or came in
   * bursts. A pause is kept.
   */
  static double[] evenly(double[] times, double[] places) {
    double step = Readings.medianStep(times);
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    double pause = 4 * Math.max(step, steps[(int) (0.95 * (steps.length - 1))]);
    double[] even = new double[times.length];
    for (int from = 0, to = 1; from < times.length; from = to++) {
      while (to < times.length && times[to] - times[to - 1] <= pause) {
        to++;
      }
      List<Knot> knots = knots(times, places, from, to);
      for (int i = from, k = 0; i < to; i++) {
        while (k + 2 < knots.size() && places[i] > knots.get(k + 1).place) {
          k++;
        }
        even[i] =
            knots.size() < 2
                ? times[i] + step * (i - from) / (to - from)
                : knots.get(k).towards(knots.get(k + 1), places[i]);
      }
    }
    return even;
  }

  private record Knot(double place, double time) {
    double towards(Knot next, double at) {
      return time + (next.time - time) * (at - place) / (next.place - place);
    }
  }

  /** Means of the middles of the groups that share a time. Those at the ends may be partial. */
  private static List<Knot> knots(double[] times, double[] places, int from, int to) {
    List<Knot> groups = new ArrayList<>();
    for (int first = from, i = from; i < to; i++) {
      if (i + 1 == to || times[i + 1] != times[i]) {
        groups.add(new Knot((places[first] + places[i]) / 2, times[i]));
        first = i + 1;
      }
    }
    List<Knot> whole = groups.size() >= 4 ? groups.subList(1, groups.size() - 1) : groups;
    long size = whole.size();
    int count = (int) Math.min(size, Math.max(2, size / AVERAGED));
    return IntStream.range(0, count)
        .mapToObj(k -> whole.subList((int) (k * size / count), (int) ((k + 1) * size / count)))
        .map(
            block ->
                new Knot(
                    block.stream().mapToDouble(Knot::place).average().orElseThrow(),
                    block.stream().mapToDouble(Knot::time).average().orElseThrow()))
        .toList();
  }
}
