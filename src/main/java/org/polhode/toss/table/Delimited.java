package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row to a line, under headings or none.
 *
 * @param start the index of the line on which the rows begin
 */
record Delimited(Separator separator, boolean isStamped, int start, List<String> titles)
    implements Layout {
  /** A spreadsheet's error, such as #N/A, is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(?s)\\s*+(?:#(?![A-Z/0]++[!?]?+[,;\\t])|%|//).*");

  private static final Pattern POINT = Pattern.compile("\\d\\.\\d");
  private static final Pattern DATE_AND_TIME =
      Pattern.compile("^\\h*+(" + Cell.DATE + ") (?=\\d{1,2}:)");

  /** How a separator parts a line: into so many cells, of which some are filled, some values. */
  private record Count(int cells, int filled, int values) {
    boolean isRow() {
      return values >= 3;
    }
  }

  /** From the first lines of a text; none if they hold no rows. */
  static Optional<Delimited> in(List<String> top) {
    List<Stamped> parted = top.stream().map(Stamped::of).toList();
    boolean stamped =
        2 * parted.stream().filter(line -> !line.stamp().isEmpty()).count()
            > top.stream().filter(line -> !line.isBlank()).count();
    List<String> lines = stamped ? parted.stream().map(Stamped::rest).toList() : top;
    List<String> probe =
        IntStream.range(0, lines.size())
            .filter(i -> i % (1 + lines.size() / 100) == 0 || i >= lines.size() - 10)
            .mapToObj(lines::get)
            .toList();
    Map<Separator, Long> rows = new TreeMap<>();
    for (Separator one : Separator.values()) {
      rows.put(one, counts(probe, one).stream().filter(Count::isRow).count());
    }
    long most = Collections.max(rows.values());
    return rows.entrySet().stream()
        .filter(entry -> 2 * entry.getValue() > most)
        .findFirst()
        .map(entry -> of(lines, entry.getKey(), stamped))
        .map(found -> found.isPartial(probe) ? of(lines, Separator.MIXED, stamped) : found);
  }

  /** Whether other marks part more numbers, and cannot be decimal commas. */
  private boolean isPartial(List<String> lines) {
    return titles.isEmpty()
        && 2 * lines.stream().filter(line -> POINT.matcher(line).find()).count() > lines.size()
        && counts(lines, Separator.MIXED).stream().mapToInt(Count::values).sum()
            > counts(lines, separator).stream().mapToInt(Count::values).sum() + lines.size() / 2;
  }

  private static List<Count> counts(List<String> lines, Separator separator) {
    return lines.stream()
        .map(line -> isComment(line) ? List.<String>of() : separator.cells(line))
        .map(
            cells ->
                new Count(
                    cells.size(),
                    (int) cells.stream().filter(cell -> !Cell.isMissing(cell)).count(),
                    (int) cells.stream().filter(Cell::isValue).count()))
        .toList();
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).matches();
  }

  private static Delimited of(List<String> lines, Separator separator, boolean stamped) {
    int start = start(counts(lines, separator));
    List<String> titles = new ArrayList<>(titlesIn(lines.subList(0, start), separator));
    if (stamped && !titles.isEmpty()) {
      if (Heading.of(titles.get(0)).isTime()
          && titles.size() > separator.cells(lines.get(start)).size()) {
        titles.remove(0);
      }
      titles.add(0, Table.STAMP);
    }
    return new Delimited(separator, stamped, start, List.copyOf(titles));
  }

  /** The first three rows together, with any rows just before them that are cut short. */
  private static int start(List<Count> counts) {
    int[] filled = IntStream.range(0, counts.size()).filter(i -> counts.get(i).cells > 0).toArray();
    int usual =
        Table.commonest(counts.stream().filter(Count::isRow).map(Count::cells)).orElseThrow();
    int[] rows =
        IntStream.range(0, filled.length)
            .filter(i -> counts.get(filled[i]).isRow() && counts.get(filled[i]).cells == usual)
            .toArray();
    int first =
        IntStream.of(rows)
            .filter(
                i ->
                    i + 2 < filled.length
                        && counts.get(filled[i + 1]).values > 0
                        && counts.get(filled[i + 2]).values > 0)
            .findFirst()
            .orElse(rows[0]);
    while (first > 0) {
      Count before = counts.get(filled[first - 1]);
      if (!before.isRow() && 2 * before.values <= before.filled && before.filled > 0) {
        break;
      }
      first--;
    }
    return filled[first];
  }

  /** The nearest line above the rows that names a vector, or else the nearest of words alone. */
  private static List<String> titlesIn(List<String> above, Separator separator) {
    List<String> units = List.of();
    List<String> fallback = List.of();
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - 100); i--) {
      List<String> cells = separator.titles(above.get(i).replaceFirst("^\\s*+(#++|%|//) *", ""));
      if (cells.size() < 3 || cells.size() > Table.MOST_COLUMNS) {
        continue;
      }
      if (cells.stream().filter(Heading::isUnit).count() >= 3) {
        units = cells;
        continue;
      }
      List<String> joined = grouped(cells, i > 0 ? separator.titles(above.get(i - 1)) : List.of());
      for (int column = 0; column < Math.min(units.size(), cells.size()); column++) {
        String unit = units.get(column).replaceAll("[()\\[\\]]", "");
        if (!unit.isEmpty() && Heading.of(joined.get(column)).unit().isEmpty()) {
          joined.set(column, joined.get(column) + " (" + unit + ")");
        }
      }
      if (cells.stream().filter(Cell::isValue).count() > 1) {
        continue;
      }
      if (Vectors.areIn(joined.stream().map(Heading::of).toList())) {
        return joined;
      }
      boolean wordy =
          cells.stream().noneMatch(Cell::isValue) && separator.compareTo(Separator.SPACES) < 0;
      fallback = fallback.isEmpty() && wordy ? joined : fallback;
    }
    return fallback;
  }

  /** Headings that repeat, as x, y and z do, take their sensors' names from the line above. */
  private static List<String> grouped(List<String> cells, List<String> groups) {
    List<String> joined = new ArrayList<>(cells);
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (Set.copyOf(filled).size() + 3 <= filled.size() && groups.size() > 3) {
      String group = "";
      for (int i = 0; i < cells.size(); i++) {
        group = i < groups.size() && !groups.get(i).isEmpty() ? groups.get(i) : group;
        joined.set(i, (group + " " + cells.get(i)).strip());
      }
    }
    return joined;
  }

  @Override
  public boolean isLog() {
    return isStamped || titles.isEmpty();
  }

  @Override
  public Stream<Row> rows(Iterator<String> lines) {
    boolean dated = titles.stream().anyMatch(title -> title.matches("(?i)date|datum|fecha"));
    return IntStream.iterate(1, number -> lines.hasNext(), number -> number + 1)
        .mapToObj(number -> Map.entry(number, lines.next()))
        .filter(line -> line.getKey() > start)
        .flatMap(line -> row(line.getValue(), line.getKey(), dated).stream());
  }

  private Optional<Row> row(String line, int number, boolean dated) {
    Stamped parts = isStamped ? Stamped.of(line) : new Stamped("", line);
    String rest = parts.rest();
    if (separator == Separator.SPACES && !dated) {
      rest = DATE_AND_TIME.matcher(rest).replaceFirst("$1T");
    }
    List<String> cells = separator.cells(rest);
    if (cells.isEmpty() || rest.startsWith("```")) {
      return Optional.empty();
    }
    if (isComment(rest)) {
      return Optional.of(new Row(List.of(), number));
    }
    return Optional.of(
        new Row(
            isStamped ? Stream.concat(Stream.of(parts.stamp()), cells.stream()).toList() : cells,
            number));
  }
}
