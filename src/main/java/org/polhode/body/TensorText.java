package org.polhode.body;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/** Finds an inertia table in text, as it is typed or as a CAD program prints it. */
public final class TensorText {
  private static final int LONGEST = 100_000;

  /** A figure, with any marks between its thousands. The power of a unit is none. */
  public static final String FIGURE =
      "(?<![\\p{L}^*_\\d])[-+]?+(?:\\d{1,3}(?:,\\d{3}){1,6}\\.\\d++|\\d{1,3}(?:,\\d{3}){2,6}(?!\\d)"
          + "|\\d{1,3}(?:\\.\\d{3}){1,6},\\d++(?![.,]\\d)|\\d++(?:\\.\\d*+|,\\d++(?!\\.\\d))?+|\\.\\d++)"
          + "(?:[eE][-+]?+\\d++)?+";

  /** Ixx or Lxx, CATIA's IoxG and IxyG, and NX's Ixc and Pxyc. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?<letter>[ILJP])_?(?<axes>[xyz]{2}|o[xyz]|[xyz](?=c))(?<central>[cg]?)\\b|"
              + FIGURE);

  private static final Pattern BARE = Pattern.compile(FIGURE);
  private static final Pattern WORDLESS = Pattern.compile("[-+\\d\\s.,;|()\\[\\]{}eE]++");
  private static final String COSINE = "[-+]?+[\\d.]++(?:e[-+]?+\\d++)?+";
  private static final Pattern ALONG =
      Pattern.compile(
          "(?i)\\b(?:[IJK]|I[123])\\h*+[:=]\\h*+(%1$s)\\W{0,30}(?:along|direction)[\\h:=(\\[]++(%2$s)[\\h,]++(%2$s)[\\h,]++(%2$s)"
              .formatted(FIGURE, COSINE));

  /** SolidWorks puts the direction first. The groups are in the order of {@link #ALONG}'s. */
  private static final Pattern DIRECTED =
      Pattern.compile(
          "\\bI[xyz][\\h=]++(?=[^)\\n]{1,80}+\\)\\s*+P[xyz][\\h=]++(%1$s))\\(\\h*+(%2$s)[\\h,]++(%2$s)[\\h,]++(%2$s)\\h*+\\)"
              .formatted(FIGURE, COSINE));

  private static final Pattern ASIDE =
      Pattern.compile("(?i)</\\w++>|\\((?:relative error|\\+/-)[^)\\n]{0,40}\\)|\\bLOG: \\d");
  private static final Pattern HEADING = Pattern.compile("(?i)inerti|trägheit|taken at|principal");
  private static final Pattern CENTRAL =
      Pattern.compile(
          "(?i)cent(?:er|re) of (?:mass|gravity)|centroid|schwerpunkt|\\bC[o.]?[GM]\\b|/ ?G\\b");
  private static final Pattern ORIGIN =
      Pattern.compile(
          "(?i)(?:\\bat|about|respect to|\\()\\h*+(?:the )?(?:origin|global|world|WCS|output coord)"
              + "|respect to .{1,80} coordinate frame|ursprung");

  /** What a table is taken about, the most useful first. */
  private enum About {
    CENTRE,
    UNSAID,
    PRINCIPAL_AXES,
    ORIGIN
  }

  /**
   * A table, signs as written.
   *
   * @param at where in the text it starts
   * @param signed whether its form shows that these are the tensor's own entries
   */
  public record Table(List<Vector3D> rows, int at, boolean signed) {}

  private record Entry(String letter, String axes, About about, int at, String figure) {}

  private final String text;
  private final NavigableMap<Integer, About> headings = new TreeMap<>(Map.of(0, About.UNSAID));

  private TensorText(String text) {
    this.text = text;
    Pattern.compile(".+")
        .matcher(text)
        .results()
        .filter(line -> HEADING.matcher(line.group()).find())
        .forEach(line -> headings.put(line.start(), about(line.group(), line.start())));
  }

  /** The rows of {@link #find}'s table. */
  public static List<Vector3D> read(String typed) {
    return find(typed).rows();
  }

  /**
   * The table about the centre of mass, or failing such a heading the first. It may name its
   * entries, be a matrix of bare numbers, or give principal moments with their directions.
   */
  public static Table find(String typed) {
    return new TensorText(plain(typed)).table();
  }

  /** The text with blanks for what would be mistaken for entries. Nothing in it moves. */
  public static String plain(String typed) {
    if (typed.length() > LONGEST) {
      throw new BadInputException("That text is too long to be an inertia table.");
    }
    return ASIDE
        .matcher(typed.replace('−', '-').replace('\u00A0', ' '))
        .replaceAll(aside -> " ".repeat(aside.group().length()));
  }

  private About about(String heading, int at) {
    if (heading.toLowerCase(Locale.ROOT).contains("principal")) {
      return About.PRINCIPAL_AXES;
    }
    if (CENTRAL.matcher(heading).find()) {
      return About.CENTRE;
    }
    About before = about(at) == About.PRINCIPAL_AXES ? About.UNSAID : about(at);
    return ORIGIN.matcher(heading).find() ? About.ORIGIN : before;
  }

  private About about(int at) {
    return Objects.requireNonNull(headings.floorEntry(at)).getValue();
  }

  private Table table() {
    List<MatchResult> principal = ALONG.matcher(text).results().limit(3).toList();
    if (principal.size() == 3) {
      return ofPrincipal(principal);
    }
    List<Entry> entries = entries();
    // These directions are coarsely rounded, so a table about the centre is better.
    List<MatchResult> directed = DIRECTED.matcher(text).results().limit(3).toList();
    if (directed.size() == 3 && entries.stream().allMatch(entry -> entry.about == About.ORIGIN)) {
      return ofPrincipal(directed);
    }
    return entries.isEmpty() ? matrix() : named(entries);
  }

  /** A run of names takes the run of figures that follows it. */
  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    Deque<Entry> waiting = new ArrayDeque<>();
    boolean filling = false;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String letter = token.group("letter");
      if (letter != null) {
        if (filling) {
          waiting.clear();
        }
        String axes = token.group("axes").toLowerCase(Locale.ROOT).replace("o", "");
        boolean central = letter.equalsIgnoreCase("L") || !token.group("central").isEmpty();
        About about = central ? About.CENTRE : about(token.start());
        waiting.add(new Entry(letter, axes.repeat(3 - axes.length()), about, token.start(), ""));
      } else if (!waiting.isEmpty()) {
        Entry name = waiting.remove();
        entries.add(new Entry(name.letter, name.axes, name.about, name.at, token.group()));
      }
      filling = letter == null;
    }
    return entries;
  }

  private static Table named(List<Entry> entries) {
    Entry first = Collections.min(entries, Comparator.comparing(Entry::about));
    check(first.about);
    boolean points = entries.stream().anyMatch(entry -> entry.figure.contains("."));
    Map<String, Double> values = new HashMap<>();
    entries.stream()
        .filter(entry -> entry.about == first.about)
        .forEach(entry -> values.putIfAbsent(entry.axes, number(entry.figure, points)));
    String letter = first.letter.toUpperCase(Locale.ROOT);
    List<Vector3D> rows =
        Stream.of(0, 1, 2)
            .map(i -> Vectors.of(j -> entry(values, "xyz".charAt(i), "xyz".charAt(j), letter)))
            .toList();
    return new Table(rows, first.at, false);
  }

  private static void check(About about) {
    if (about == About.ORIGIN) {
      throw new BadInputException(
          "That table is about the origin. A free body turns about its centre of mass: copy the table that is taken there.");
    }
  }

  private static double entry(Map<String, Double> entries, char row, char column, String letter) {
    Double value = entries.getOrDefault("" + row + column, entries.get("" + column + row));
    if (value == null) {
      throw new BadInputException(
          "The table has no " + letter + row + column + ". Write 0 for an entry that is zero.");
    }
    return value;
  }

  /** AutoCAD and Rhino give only this form about the centre. The directions are squared up. */
  private static Table ofPrincipal(List<MatchResult> lines) {
    List<Vector3D> given =
        lines.stream().map(line -> Vectors.of(i -> number(line.group(i + 2), true))).toList();
    if (!(Math.abs(given.get(0).crossProduct(given.get(1)).getNorm() - 1) < 0.05)) {
      throw new BadInputException("The principal directions are not unit vectors at right angles.");
    }
    Attitude frame = Attitude.ofAxes(given.get(0), given.get(1));
    Vector3D moments = Vectors.of(i -> number(lines.get(i).group(1), true));
    Inertia inertia = Inertia.ofWritten(Vectors.diagonal(moments), note -> {});
    return new Table(inertia.turned(frame).tensor(), lines.get(0).start(), true);
  }

  /** Nine numbers with no word among them, or FreeCAD's sixteen; failing those, all that it has. */
  private Table matrix() {
    Optional<MatchResult> stretch =
        WORDLESS
            .matcher(text)
            .results()
            .filter(found -> List.of(9, 16).contains(numbers(figuresOf(found)).size()))
            .min(Comparator.comparing(found -> about(found.start())));
    int at = stretch.map(MatchResult::start).orElse(0);
    check(about(at));
    String table = stretch.map(this::figuresOf).orElse(text);
    List<String> numbers = numbers(table);
    if (numbers.size() != 9 && numbers.size() != 16) {
      throw new BadInputException(
          "Expected nine numbers, or entries named Ixx, Ixy and so on, but found "
              + numbers.size()
              + " numbers.");
    }
    int width = numbers.size() == 9 ? 3 : 4;
    List<Vector3D> rows =
        Stream.of(0, 1, 2)
            .map(i -> Vectors.of(j -> number(numbers.get(width * i + j), table.contains("."))))
            .toList();
    if (width == 4 && Stream.of(3, 7, 11).anyMatch(k -> number(numbers.get(k), true) != 0)) {
      throw new BadInputException("Expected nine numbers, but found 16 numbers.");
    }
    return new Table(rows, at, width == 4);
  }

  /** With the character before it, which shows whether its first digit is the power of a unit. */
  private String figuresOf(MatchResult stretch) {
    return text.substring(Math.max(0, stretch.start() - 1), stretch.end());
  }

  /** Commas part the numbers, unless that gives the wrong count and they can be decimal commas. */
  private static List<String> numbers(String table) {
    List<String> whole = BARE.matcher(table).results().map(MatchResult::group).toList();
    List<String> parted =
        BARE.matcher(table.replace(',', ' ')).results().map(MatchResult::group).toList();
    return parted.size() == 9 || (parted.size() == 16 && whole.size() != 9) ? parted : whole;
  }

  /**
   * A {@link #FIGURE}'s value. With both marks, the last is the decimal one.
   *
   * @param points whether it stands among decimal points, where a comma groups thousands
   */
  public static double number(String text, boolean points) {
    if (text.contains(",") && text.contains(".")) {
      return Unit.NONE.read(
          text.replace(text.lastIndexOf(',') > text.lastIndexOf('.') ? "." : ",", ""));
    }
    return Unit.NONE.read(
        points && text.matches("[-+]?\\d{1,3}(,\\d{3})+") ? text.replace(",", "") : text);
  }
}
