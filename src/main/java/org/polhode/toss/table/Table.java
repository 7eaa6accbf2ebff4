package org.polhode.toss.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** Finds a table in text: what parts its cells, where its rows begin, and its headings. */
public final class Table {
  /** The rows must begin within so many lines. */
  private static final int PREAMBLE = 300;

  private static final int LONGEST_LINE = 20_000;
  private static final int MOST_COLUMNS = 500;

  /** A space stands for any run of them. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

  private static final Pattern COMMENT = Pattern.compile("\\s*(#|%|//).*");
  private static final Pattern SPACES = Pattern.compile("\\h+");

  /** Between two headings: spaces that are neither before a unit nor within quotes or brackets. */
  private static final Pattern HEADING =
      Pattern.compile("\"([^\"]*)\"|\\H+(?:\\h*[(\\[][^)\\]]*[)\\]])?");

  private final String text;
  private final String name;
  private final char separator;
  private final CSVFormat format;
  private final int firstRow;
  private final int width;
  private final List<String> titles;
  private final List<Heading> headings;

  /** Hears one row, and the number of its line. */
  interface Rows {
    void accept(List<String> cells, int line);
  }

  /** {@code name} stands for it in messages. */
  public Table(String text, String name) {
    this.text = text;
    this.name = name;
    List<String> top =
        text.lines().limit(PREAMBLE).map(line -> line.length() > LONGEST_LINE ? "" : line).toList();
    separator = Collections.min(SEPARATORS, Comparator.comparingInt(mark -> firstRow(top, mark)));
    format = formatOf(separator);
    firstRow = firstRow(top, separator);
    if (firstRow == top.size()) {
      throw new BadInputException(
          name
              + (text.isBlank() ? " is empty." : " has no rows with a time and three readings.")
              + " Export the gyroscope's data as CSV.");
    }
    List<String> first = cells(top.get(firstRow), separator, format);
    titles = titlesIn(top.subList(0, firstRow));
    headings = titles.stream().map(Heading::of).toList();
    width = Math.max(titles.size(), first.size());
  }

  private static CSVFormat formatOf(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setLenientEof(true)
        .setTrailingData(true)
        .get();
  }

  /** The first of two lines in a row, comments aside, that have four values. */
  private static int firstRow(List<String> lines, char separator) {
    CSVFormat format = formatOf(separator);
    int candidate = lines.size();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells =
          COMMENT.matcher(lines.get(i)).matches()
              ? List.of()
              : cells(lines.get(i), separator, format);
      long values = cells.stream().filter(Cell::isValue).count();
      if (values >= 4 && candidate < i) {
        break;
      }
      candidate = values >= 4 ? i : values > 0 || cells.isEmpty() ? candidate : lines.size();
    }
    return candidate;
  }

  /** Without the empty cells at its end. */
  private static List<String> cells(String line, char separator, CSVFormat format) {
    List<String> cells;
    if (separator == ' ') {
      cells = List.of(SPACES.split(line.strip(), -1));
    } else if (line.indexOf('"') < 0) {
      cells = Stream.of(line.split("\\" + separator, -1)).map(String::strip).toList();
    } else {
      try (CSVParser parser = CSVParser.parse(line, format)) {
        cells = parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isBlank()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /**
   * The nearest line above the rows that names a vector, or else the nearest as wide as a table.
   */
  private List<String> titlesIn(List<String> above) {
    List<String> units = List.of();
    List<String> fallback = List.of();
    for (int i = above.size() - 1; i >= 0; i--) {
      List<String> cells = titlesOn(above.get(i).replaceFirst("^\\s*(#+|%|//) *", ""));
      if (cells.size() < 3 || cells.size() > MOST_COLUMNS) {
        continue;
      }
      if (cells.stream().filter(Heading::isUnit).count() >= 3) {
        units = cells;
        continue;
      }
      List<String> joined = new ArrayList<>(cells);
      for (int column = 0; column < Math.min(units.size(), cells.size()); column++) {
        joined.set(
            column,
            cells.get(column) + " (" + units.get(column).replaceAll("[()\\[\\]]", "") + ")");
      }
      if (Columns.haveVector(joined.stream().map(Heading::of).toList())) {
        return joined;
      }
      boolean wordy =
          cells.size() >= 4 && cells.stream().noneMatch(Cell::isValue) && separator != ' ';
      fallback = fallback.isEmpty() && wordy ? joined : fallback;
    }
    return fallback;
  }

  private List<String> titlesOn(String line) {
    if (separator != ' ') {
      return cells(line, separator, format);
    }
    List<String> wide = List.of(line.strip().split("\\h{2,}|\t", -1));
    return wide.size() >= 4
        ? wide
        : HEADING
            .matcher(line)
            .results()
            .map(found -> Objects.requireNonNullElse(found.group(1), found.group()))
            .toList();
  }

  public String name() {
    return name;
  }

  int width() {
    return width;
  }

  /** Empty if it has none. */
  public List<Heading> headings() {
    return headings;
  }

  /** A column's heading as it was written, in quotes. */
  String title(int column) {
    return column < titles.size() ? Spelling.quoted(titles.get(column)) : "column " + (column + 1);
  }

  /** Leaves out comments and blank rows. */
  void forEachRow(Rows rows) {
    Iterator<String> lines = text.lines().skip(firstRow).iterator();
    for (int number = firstRow + 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (line.length() > LONGEST_LINE) {
        throw new BadInputException(
            name + ", line " + number + " is longer than the limit of 20,000 characters.");
      }
      List<String> cells =
          COMMENT.matcher(line).matches() ? List.of() : cells(line, separator, format);
      if (!titles.isEmpty() && separator == ',' && cells.size() > titles.size() + 2) {
        throw new BadInputException(
            "%s, line %s has %s cells under %s headings. If its commas are decimal ones, export it with semicolons or with decimal points."
                .formatted(name, number, cells.size(), titles.size()));
      }
      if (!cells.isEmpty()) {
        rows.accept(cells, number);
      }
    }
  }
}
