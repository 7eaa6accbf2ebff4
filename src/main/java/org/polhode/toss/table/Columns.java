package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * Where a table has its time and its ω.
 *
 * @param indices of t, x, y and z, counting from 0
 * @param named whether the headings say that these are a gyroscope's
 */
public record Columns(List<Integer> indices, boolean named) {
  /** Those of t, x, y and z, counting from 1. */
  public static final Parameter<List<Integer>> KEY =
      Parameter.of(
          "recording.columns",
          "Columns",
          Kind.list(Kind.whole(1, 10_000), 4, "column numbers, for t, x, y and z")
              .where(numbers -> Set.copyOf(numbers).size() == 4, "The four columns must differ."));

  /** Three headings that differ only in an x, y and z, and what they have in common. */
  private record Triple(List<Integer> indices, Heading stem) {}

  /** Whether any three of these headings are the components of a vector. */
  static boolean haveVector(List<Heading> headings) {
    return !triples(headings).isEmpty();
  }

  public static Columns of(Table table, Settings options) {
    List<Heading> headings = table.headings();
    if (options.has(KEY)) {
      List<Integer> numbers = options.get(KEY);
      if (Collections.max(numbers) > table.width()) {
        throw new BadInputException(
            KEY.key(), table.name() + " has only " + table.width() + " columns.");
      }
      return new Columns(numbers.stream().map(number -> number - 1).toList(), true);
    }
    List<Triple> all = triples(headings);
    if (all.isEmpty()) {
      return unlabelled(table);
    }
    int promise = all.stream().mapToInt(triple -> triple.stem.promise()).max().orElseThrow();
    if (promise == 0) {
      throw notGyroscope(table, all.get(0));
    }
    List<Columns> best =
        all.stream()
            .filter(triple -> triple.stem.promise() == promise)
            .map(triple -> withTime(headings, triple.indices, promise > 1))
            .limit(4)
            .toList();
    if (best.size() > 1) {
      throw Ambiguity.of(
          table.name() + " has more than one set of columns that may be the gyroscope's.",
          KEY,
          best.stream()
              .map(
                  columns ->
                      Map.entry("Use " + table.title(columns.indices.get(1)), columns.typed()))
              .toList());
    }
    return best.get(0);
  }

  /** The x, y and z of each accelerometer. An app's estimate of gravity alone is none. */
  public List<List<Integer>> accelerometers(Table table) {
    return triples(table.headings()).stream()
        .filter(triple -> triple.stem.isAccelerometer())
        .filter(triple -> !triple.stem.name().matches("(?!.*acc).*grav.*|.*(bias|covar).*"))
        .map(Triple::indices)
        .filter(vector -> Collections.disjoint(vector, indices))
        .limit(3)
        .toList();
  }

  private static BadInputException notGyroscope(Table table, Triple triple) {
    return new BadInputException(
        "%s holds %s readings (%s), not a gyroscope's. Record with the gyroscope, which gives rad/s or deg/s."
            .formatted(
                table.name(),
                triple.stem.isAccelerometer() ? "an accelerometer's" : "another sensor's",
                table.title(triple.indices.get(0))));
  }

  /** No heading has an x, y or z: three with a rate's unit will do, as will four bare columns. */
  private static Columns unlabelled(Table table) {
    List<Heading> headings = table.headings();
    List<Integer> rates =
        IntStream.range(0, headings.size())
            .filter(i -> headings.get(i).rateUnit().isPresent())
            .boxed()
            .toList();
    if (rates.size() == 3) {
      return withTime(headings, rates, true);
    }
    Columns first = new Columns(List.of(0, 1, 2, 3), false);
    if (headings.isEmpty() && table.width() == 4) {
      return first;
    }
    throw Ambiguity.of(
        table.name()
            + (headings.isEmpty() ? " has no headings" : " has no headings for an x, a y and a z")
            + ", so it is not clear which columns hold t, ωx, ωy and ωz.",
        KEY,
        List.of(Map.entry("Use the first four", first.typed())));
  }

  private String typed() {
    return indices.stream()
        .map(index -> Integer.toString(index + 1))
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** The time is the column that states its unit, or else is named so; the nearest if several. */
  private static Columns withTime(List<Heading> headings, List<Integer> vector, boolean named) {
    int x = Collections.min(vector);
    int time =
        IntStream.range(0, headings.size())
            .filter(i -> !vector.contains(i))
            .boxed()
            .min(
                Comparator.<Integer, Boolean>comparing(i -> headings.get(i).timeUnit().isEmpty())
                    .thenComparing(i -> !headings.get(i).isTime())
                    .thenComparing(i -> !headings.get(i).isTime() ? i : i < x ? x - i : i))
            .orElseThrow(() -> new BadInputException("The table has no column for the time."));
    return new Columns(List.of(time, vector.get(0), vector.get(1), vector.get(2)), named);
  }

  private static List<Triple> triples(List<Heading> headings) {
    List<Triple> triples = new ArrayList<>();
    for (String letters : List.of("xyz", "123")) {
      for (int x = 0; x < headings.size(); x++) {
        Heading heading = headings.get(x);
        for (int at = heading.name().indexOf(letters.charAt(0));
            at >= 0;
            at = heading.name().indexOf(letters.charAt(0), at + 1)) {
          int y = nearest(headings, heading.with(at, letters.substring(1, 2)), x);
          int z = nearest(headings, heading.with(at, letters.substring(2)), x);
          if (y >= 0 && z >= 0) {
            triples.add(new Triple(List.of(x, y, z), heading.stem(at)));
          }
        }
      }
    }
    return triples;
  }

  private static int nearest(List<Heading> headings, Heading wanted, int to) {
    return IntStream.range(0, headings.size())
        .filter(i -> headings.get(i).name().equals(wanted.name()))
        .boxed()
        .min(Comparator.comparingInt(i -> Math.abs(i - to - 1)))
        .orElse(-1);
  }
}
