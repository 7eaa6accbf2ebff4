package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Vectors.Triple;

/**
 * Where a table has its time and its ω.
 *
 * @param indices of t, x, y and z, counting from 0; that of t may be a counter's, or {@link #NONE}
 * @param named whether the table says that these are a gyroscope's
 */
public record Columns(List<Integer> indices, boolean named) {
  static final int NONE = -1;

  /** Those of t, x, y and z, or of x, y and z alone, counting from 1. */
  public static final Parameter<List<Integer>> KEY =
      Parameter.of(
              "recording.columns",
              "Columns",
              Kind.list(Kind.whole(1, 10_000))
                  .where(
                      numbers -> numbers.size() == 3 || numbers.size() == 4,
                      "Give a list of 4 column numbers, for t, x, y and z; or of 3, if there is no time.")
                  .where(
                      numbers -> Set.copyOf(numbers).size() == numbers.size(),
                      "The columns must differ.")
                  .ranging("3 or 4 whole numbers"))
          .means(
              "The numbers, from 1, of the columns of t, x, y and z; or of x, y and z alone, with a sample rate")
          .byDefault("From the headings");

  public static Columns of(Table table, Settings options) {
    if (options.has(KEY)) {
      List<Integer> numbers = options.get(KEY);
      if (Collections.max(numbers) > table.width()) {
        throw new BadInputException(
            KEY.key(), table.name() + " has only " + table.width() + " columns.");
      }
      Stream<Integer> time = numbers.size() == 3 ? Stream.of(NONE) : Stream.empty();
      return new Columns(Stream.concat(time, numbers.stream().map(n -> n - 1)).toList(), true);
    }
    if (table.tag().isPresent() && !table.tag().get().isGyroscope()) {
      throw notGyroscope(table, true, Spelling.quoted(table.tag().get().word()));
    }
    List<Triple> all = Vectors.in(table.headings());
    int promise = all.stream().mapToInt(triple -> triple.stem().promise()).max().orElse(0);
    List<Integer> rates =
        IntStream.range(0, table.width())
            .filter(i -> table.headingOf(i).promise() > 1)
            .boxed()
            .toList();
    if (promise < 2 && rates.size() == 3) {
      return withTime(table, rates, true);
    }
    if (all.isEmpty()) {
      return unlabelled(table);
    }
    if (promise == 0) {
      Triple first = all.get(0);
      throw notGyroscope(
          table, first.stem().isAccelerometer(), table.title(first.indices().get(0)));
    }
    List<Columns> best =
        all.stream()
            .filter(triple -> triple.stem().promise() == promise)
            .limit(4)
            .map(triple -> withTime(table, triple.indices(), promise > 1))
            .toList();
    if (best.size() > 1) {
      throw choice(table, " has more than one set of columns that may be the gyroscope's.", best);
    }
    return best.get(0);
  }

  /** The x, y and z of each accelerometer. An app's estimate of gravity alone is none. */
  public List<List<Integer>> accelerometers(Table table) {
    return Vectors.in(table.headings()).stream()
        .filter(triple -> triple.stem().isAccelerometer())
        .filter(triple -> !triple.stem().name().matches("(?!.*acc).*grav.*|.*(bias|covar).*"))
        .map(Triple::indices)
        .filter(vector -> Collections.disjoint(vector, indices))
        .limit(3)
        .toList();
  }

  /** Whether the rows have a time, and not just a count or nothing. */
  public boolean isTimed(Table table) {
    return indices.get(0) != NONE && !isCounter(table, indices.get(0));
  }

  /** Without its time, unless that is a counter. */
  public Columns counted(Table table) {
    return isTimed(table)
        ? new Columns(List.of(NONE, indices.get(1), indices.get(2), indices.get(3)), named)
        : this;
  }

  private static boolean isCounter(Table table, int column) {
    Heading heading = table.headingOf(column);
    Trend trend = table.trend(column);
    return !heading.isTime()
        && !trend.clock()
        && (trend.step() == 1 || (heading.isCounter() && trend.step() > 1));
  }

  private static BadInputException notGyroscope(Table table, boolean accelerometer, String sign) {
    return new BadInputException(
        "%s holds %s readings (%s), not a gyroscope's. Record with the gyroscope, which gives rad/s or deg/s."
            .formatted(
                table.name(), accelerometer ? "an accelerometer's" : "another sensor's", sign));
  }

  private static BadInputException choice(Table table, String cause, List<Columns> choices) {
    return Ambiguity.of(
        table,
        table.name() + cause,
        KEY,
        choices.stream()
            .map(one -> Map.entry("Use " + one.listed(1, ", "), "[" + one.listed(0, ",") + "]"))
            .toList());
  }

  /** No heading has an x, y or z, so the numbers must show which are readings. */
  private static Columns unlabelled(Table table) {
    List<Integer> readings =
        IntStream.range(0, table.width())
            .filter(i -> table.trend(i).filled() && !table.trend(i).ticks() && !isTime(table, i))
            .boxed()
            .toList();
    List<Integer> varying = readings.stream().filter(i -> table.trend(i).varies()).toList();
    List<Integer> likely = varying.size() >= 3 ? varying : readings;
    if (likely.size() < 3) {
      throw new BadInputException(
          table.name()
              + " has fewer than three columns of readings. A fit needs ω about x, y and z.");
    }
    if (likely.size() == 3 && (table.headings().isEmpty() || table.tag().isPresent())) {
      return withTime(table, likely, table.tag().isPresent());
    }
    throw choice(
        table,
        (table.headings().isEmpty() ? " has no headings" : " has no headings for an x, a y and a z")
            + ", so it is not clear which columns hold ωx, ωy and ωz.",
        likeliest(table, likely).stream().map(vector -> withTime(table, vector, false)).toList());
  }

  /** A gyroscope reads next to nothing before a throw, unlike an accelerometer or a compass. */
  private static List<List<Integer>> likeliest(Table table, List<Integer> columns) {
    double[] first = new double[columns.size()];
    double[] peak = new double[columns.size()];
    int[] count = {0};
    table
        .rows()
        .filter(row -> table.isWanted(row) && !table.isRagged(row))
        .forEach(
            row -> {
              boolean early = count[0]++ < Readings.FEWEST;
              for (int i = 0; i < peak.length; i++) {
                double size = Math.abs(Cell.number(row.cell(columns.get(i))));
                peak[i] = size > peak[i] ? size : peak[i];
                first[i] += early && size > 0 ? size : 0;
              }
            });
    List<List<Integer>> apart = new ArrayList<>();
    IntStream.rangeClosed(0, columns.size() - 3)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> IntStream.range(i, i + 3).mapToDouble(j -> first[j] / peak[j]).sum()))
        .map(i -> columns.subList(i, i + 3))
        .forEachOrdered(
            vector -> {
              if (apart.size() < 3
                  && apart.stream().allMatch(other -> Collections.disjoint(other, vector))) {
                apart.add(vector);
              }
            });
    return apart;
  }

  private String listed(int from, String between) {
    return indices.stream()
        .skip(from)
        .filter(index -> index != NONE)
        .map(index -> Integer.toString(index + 1))
        .collect(Collectors.joining(between));
  }

  private static boolean isTime(Table table, int column) {
    Trend trend = table.trend(column);
    return trend.advances() && (table.headingOf(column).isTime() || trend.clock());
  }

  /** The sensor's own clock is best, then one that is coarse or a computer's, then a counter. */
  private static Columns withTime(Table table, List<Integer> vector, boolean named) {
    int x = Collections.min(vector);
    int time =
        IntStream.range(0, table.width())
            .filter(i -> !vector.contains(i) && (isTime(table, i) || table.trend(i).ticks()))
            .filter(i -> i == 0 || !Clock.hasNanoseconds(table, i - 1))
            .boxed()
            .min(
                Comparator.<Integer, Boolean>comparing(i -> isCounter(table, i))
                    .thenComparing(table::isStamp)
                    .thenComparing(i -> !isTime(table, i))
                    .thenComparing(i -> table.trend(i).ties() > 0.3)
                    .thenComparing(i -> table.headingOf(i).timeUnit().isEmpty())
                    .thenComparing(i -> !isTime(table, i) ? i : i < x ? x - i : i))
            .orElse(NONE);
    return new Columns(List.of(time, vector.get(0), vector.get(1), vector.get(2)), named);
  }
}
