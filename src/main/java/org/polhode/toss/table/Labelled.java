package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbers printed after their labels, as in {@code Gyro X: 0.1 Y: 0.2 Z: 0.3}. A row may take
 * several lines, and ends when a label comes again.
 *
 * @param places each label's column
 */
record Labelled(
    Map<String, Integer> places, List<String> titles, boolean isStamped, boolean decimalCommas)
    implements Layout {
  private static final Pattern LONE_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern NOT_DECIMAL = Pattern.compile("\\d\\.\\d|\\d,-|,\\d++,\\d");

  /** A label seen less often is a board's chatter. */
  private static final int FEWEST = 5;

  /** From the first lines of a text; none unless labels for an x, a y and a z keep coming. */
  static Optional<Labelled> in(List<String> top) {
    List<Stamped> lines = top.stream().filter(line -> !line.isBlank()).map(Stamped::ofAny).toList();
    long commas = count(lines, LONE_COMMA);
    boolean decimalCommas = commas > 5 * count(lines, NOT_DECIMAL);
    Fields fields = new Fields(decimalCommas);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Stamped line : lines) {
      fields.on(line.rest()).keySet().forEach(label -> counts.merge(label, 1, Integer::sum));
    }
    int least = Math.max(FEWEST, counts.isEmpty() ? 0 : Collections.max(counts.values()) / 8);
    boolean stamped =
        2 * lines.stream().filter(line -> !line.stamp().isEmpty()).count() > lines.size();
    List<String> titles = new ArrayList<>(stamped ? List.of(Table.STAMP) : List.of());
    Map<String, Integer> places = new HashMap<>();
    counts.forEach(
        (label, count) -> {
          if (count >= least && titles.size() < Table.MOST_COLUMNS) {
            places.put(label, titles.size());
            titles.add(label);
          }
        });
    return Optional.of(new Labelled(places, List.copyOf(titles), stamped, decimalCommas))
        .filter(found -> Vectors.areIn(titles.stream().map(Heading::of).toList()));
  }

  private static long count(List<Stamped> lines, Pattern pattern) {
    return lines.stream().filter(line -> pattern.matcher(line.rest()).find()).count();
  }

  @Override
  public boolean isLog() {
    return true;
  }

  @Override
  public Stream<Row> rows(Iterator<String> lines) {
    Gathering gathering = new Gathering();
    return IntStream.iterate(1, number -> lines.hasNext(), number -> number + 1)
        .boxed()
        .flatMap(number -> gathering.add(lines.next(), number, !lines.hasNext()).stream());
  }

  /** The row that is being filled. */
  private final class Gathering {
    private final Fields fields = new Fields(decimalCommas);
    private final String[] cells = new String[titles.size()];

    /** The line on which it began, or 0 while it is empty. */
    private int began;

    private boolean started;

    Gathering() {
      Arrays.fill(cells, "");
    }

    /** The rows that a line completes. */
    List<Row> add(String text, int number, boolean last) {
      Stamped line = Stamped.ofAny(text);
      Map<Integer, String> found = new HashMap<>();
      Map<String, String> all = fields.on(line.rest());
      all.forEach((label, value) -> found.put(places.getOrDefault(label, -1), value));
      boolean stray = found.remove(-1) != null;
      List<Row> done = new ArrayList<>();
      if (found.keySet().stream().anyMatch(place -> !cells[place].isEmpty())) {
        done.add(finished());
      }
      if (began == 0 && !found.isEmpty()) {
        began = number;
        started = true;
        cells[0] = isStamped ? line.stamp() : "";
      }
      found.forEach((place, value) -> cells[place] = value);
      if (started && (stray || (all.isEmpty() && fields.wasChatter()))) {
        done.add(new Row(List.of(), number));
      }
      if (last && began > 0) {
        done.add(finished());
      }
      return done;
    }

    private Row finished() {
      Row row = new Row(List.of(cells), began);
      Arrays.fill(cells, "");
      began = 0;
      return row;
    }
  }
}
