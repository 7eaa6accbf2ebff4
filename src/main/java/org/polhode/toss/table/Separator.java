package org.polhode.toss.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts a line's cells, in order of preference. */
enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("|"),
  SPACES(""),
  /** Any run of the others and of brackets, as a program prints its tuples. */
  MIXED("");

  private static final Pattern GAP = Pattern.compile("\\h++");
  private static final Pattern ANY = Pattern.compile("(?:[\\h,;|()\\[\\]<>{}$]|:(?!\\d))++");

  /** One heading among spaces, with its unit or its quotes. */
  private static final Pattern HEADING =
      Pattern.compile("\"([^\"]{0,200})\"|\\H++(?:\\h*+[(\\[][^)\\]]{0,40}[)\\]])?");

  private final String mark;

  Separator(String mark) {
    this.mark = mark;
  }

  /** Without the empty cells at its end. */
  List<String> cells(String line) {
    List<String> cells;
    if (mark.isEmpty()) {
      cells = (this == SPACES ? GAP : ANY).splitAsStream(line).filter(c -> !c.isEmpty()).toList();
    } else if (line.indexOf('"') < 0 || !line.contains(mark)) {
      cells = Stream.of(line.split("\\" + mark, -1)).map(String::strip).toList();
    } else {
      cells = quoted(line);
    }
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isBlank()) {
      end--;
    }
    return cells.subList(0, end);
  }

  private List<String> quoted(String line) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(mark)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Like cells, but a heading may have spaces in it. */
  List<String> titles(String line) {
    if (this != SPACES) {
      return cells(line);
    }
    List<String> wide = List.of(line.strip().split("\\h{2,}|\t", -1));
    return wide.size() >= 4 || (wide.size() == 3 && line.contains("\t"))
        ? wide
        : HEADING
            .matcher(line)
            .results()
            .map(found -> Objects.requireNonNullElse(found.group(1), found.group()))
            .toList();
  }
}
