package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.toss.table.Layout.Row;

/** Finds a table in text: its layout, its headings, and what its first rows are like. */
public final class Table {
  static final int MOST_COLUMNS = 500;

  /** The heading of the times that a serial monitor adds. */
  static final String STAMP = "Time received";

  /** The rows must begin within so many lines, and so many show what the columns hold. */
  private static final int TOP = 1000;

  private static final int TOP_CHARACTERS = 500_000;
  private static final int LONGEST_LINE = 20_000;

  private final String text;
  private final String name;
  private final List<String> top;
  private final Layout layout;
  private final Optional<Tag> tag;
  private final List<Row> sample;
  private final int usualWidth;
  private final List<String> titles;
  private final List<Heading> headings;
  private final List<Trend> trends;

  /** {@code name} stands for it in messages. */
  public Table(String text, String name) {
    this.text = text;
    this.name = name;
    top =
        text.substring(0, Math.min(text.length(), TOP_CHARACTERS))
            .lines()
            .limit(TOP)
            .map(line -> line.length() > LONGEST_LINE ? "" : line)
            .toList();
    layout = layoutOf(top).orElseThrow(this::noRows);
    List<Row> first =
        layout
            .rows(top.iterator())
            .filter(row -> row.cells().stream().anyMatch(Cell::isValue))
            .toList();
    tag = Tag.in(first);
    sample = first.stream().filter(this::isWanted).toList();
    usualWidth =
        commonest(sample.stream().map(row -> row.cells().size())).orElseThrow(this::noRows);
    titles = titlesOf(layout);
    headings = IntStream.range(0, titles.size()).mapToObj(this::heading).toList();
    checkWidth();
    trends = IntStream.range(0, width()).mapToObj(column -> Trend.of(sample, column)).toList();
  }

  private static Optional<Layout> layoutOf(List<String> top) {
    Optional<Layout> delimited = Delimited.in(top).map(Layout.class::cast);
    return delimited
        .filter(found -> Vectors.areIn(found.titles().stream().map(Heading::of).toList()))
        .or(() -> Labelled.in(top))
        .or(() -> delimited);
  }

  private BadInputException noRows() {
    return new BadInputException(
        name
            + (text.isBlank()
                ? " is empty."
                : " has no rows with three readings in its first 1,000 lines.")
            + " Export the gyroscope's data as CSV.");
  }

  /** ROS 2 prints its IMU's message with no headings. */
  private List<String> titlesOf(Layout found) {
    if (!found.titles().isEmpty() || usualWidth != 40 || Cell.isValue(sample.get(0).cell(2))) {
      return found.titles();
    }
    List<String> ros = new ArrayList<>(Collections.nCopies(usualWidth, ""));
    ros.set(0, "stamp.sec");
    ros.set(1, "stamp.nanosec");
    for (int axis = 0; axis < 3; axis++) {
      ros.set(16 + axis, "angular_velocity." + "xyz".charAt(axis));
      ros.set(28 + axis, "linear_acceleration." + "xyz".charAt(axis));
    }
    return ros;
  }

  /** A unit may be typed beside the numbers instead. */
  private Heading heading(int column) {
    Heading heading = Heading.of(titles.get(column));
    String typed = Cell.unit(sample.get(0).cell(column));
    return heading.unit().isEmpty() && !typed.isEmpty()
        ? Heading.of(heading.name() + " (" + typed + ")")
        : heading;
  }

  private void checkWidth() {
    if (width() > MOST_COLUMNS) {
      throw new BadInputException(name + " has more than the limit of 500 columns.");
    }
    if (layout instanceof Delimited delimited
        && delimited.separator() == Separator.COMMA
        && Vectors.areIn(headings)
        && usualWidth > titles.size() + 2) {
      throw new BadInputException(
          "%s, line %s has %s cells under %s headings. If its commas are decimal ones, export it with semicolons or with decimal points."
              .formatted(name, sample.get(0).line(), usualWidth, titles.size()));
    }
  }

  static Optional<Integer> commonest(Stream<Integer> sizes) {
    return sizes
        .collect(
            Collectors.groupingBy(
                size -> size,
                () -> new TreeMap<Integer, Long>(Comparator.reverseOrder()),
                Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  public String name() {
    return name;
  }

  int width() {
    return Math.max(titles.size(), usualWidth);
  }

  /** Empty if it has none. */
  public List<Heading> headings() {
    return headings;
  }

  /** A blank one for a column that has none. */
  public Heading headingOf(int column) {
    return column >= 0 && column < headings.size() ? headings.get(column) : new Heading("", "");
  }

  /** A column's heading as it was written, in quotes. */
  String title(int column) {
    return column < titles.size() ? Spelling.quoted(titles.get(column)) : "column " + (column + 1);
  }

  Trend trend(int column) {
    return trends.get(column);
  }

  Optional<Tag> tag() {
    return tag;
  }

  boolean isStamp(int column) {
    return column == 0 && layout.isStamped();
  }

  boolean isLog() {
    return layout.isLog();
  }

  /** Whether it has more or fewer cells than most, as when a line was cut or two ran together. */
  boolean isRagged(Row row) {
    return row.cells().size() != usualWidth;
  }

  /** False for a row of another sensor. */
  boolean isWanted(Row row) {
    return tag.map(found -> found.marks(row)).orElse(true);
  }

  /** The seconds from row to row, by a column of times of day. */
  public OptionalDouble pace() {
    return trends.stream()
        .filter(Trend::clock)
        .mapToDouble(Trend::pace)
        .filter(p -> p > 0)
        .findFirst();
  }

  /** The positive number that a line above the rows gives after a name, which is a pattern. */
  public OptionalDouble stated(String key) {
    Pattern line =
        Pattern.compile(
            "(?i)[\\W_]*+(?:"
                + key
                + ")[\\h\"]*+[,;:=\\h][\\h\"]*+(\\d[\\d.,e+-]*?)(?: ?Hz)?[\\h,;\"]*+");
    return top.stream()
        .limit(sample.get(0).line() - 1L)
        .filter(above -> above.length() < 200)
        .map(above -> line.matcher(Stamped.of(above).rest()))
        .filter(Matcher::matches)
        .mapToDouble(found -> Cell.number(found.group(1)))
        .filter(value -> value >= 1e-12 && value <= 1e12)
        .findFirst();
  }

  /** The numbered headings and the first rows. */
  List<List<String>> preview() {
    List<String> heads =
        IntStream.range(0, width())
            .mapToObj(i -> (i + 1) + (i < titles.size() ? ": " + titles.get(i) : ""))
            .toList();
    return Stream.concat(Stream.of(heads), sample.stream().limit(6).map(Row::cells))
        .map(
            cells ->
                cells.stream()
                    .limit(60)
                    .map(cell -> cell.length() > 40 ? cell.substring(0, 40) + "…" : cell)
                    .toList())
        .toList();
  }

  Stream<Row> rows() {
    int[] number = {0};
    return layout.rows(text.lines().map(line -> bounded(line, ++number[0])).iterator());
  }

  private String bounded(String line, int number) {
    if (line.length() > LONGEST_LINE) {
      throw new BadInputException(
          name + ", line " + number + " is longer than the limit of 20,000 characters.");
    }
    return line;
  }
}
