package org.polhode.body.stated;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Products;
import org.polhode.body.TensorText;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * What a CAD program's report says of a body. Whatever it leaves unsaid is empty.
 *
 * @param rows the table about the centre of mass, with signs and unit as written
 * @param products also known if they are all zero, when it cannot matter
 * @param mass in kg
 * @param centre in m
 */
public record MassReport(
    List<Vector3D> rows,
    Optional<Unit> unit,
    Optional<Products> products,
    Optional<Double> mass,
    Optional<Vector3D> centre) {
  private static final String MASS =
      "(kg|kilograms?|grams?|g|mg|tonnes?|t|lbmass|lbm|lbs?|pounds?|ounces?|oz|slugs?|amu)";
  private static final String LENGTH =
      "((?:milli|centi)?met(?:er|re)s?|mm|cm|m|inch(?:es)?|in|feet|foot|ft|microns?)";
  private static final String JOIN = "[-\\h*·⋅.x×]{0,6}";
  private static final String SQUARED = "\\h?(?:\\^|\\*\\*)?[2²](?!\\d)";
  private static final Pattern INERTIA_UNIT =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:"
              + MASS
              + JOIN
              + "(?:square\\h++"
              + LENGTH
              + "\\b|"
              + LENGTH
              + SQUARED
              + ")"
              + "|lbf"
              + JOIN
              + "(?:(in|ft)"
              + JOIN
              + "s(?:ec)?"
              + SQUARED
              + "|s(?:ec)?"
              + SQUARED
              + JOIN
              + "(in|ft)))");
  private static final Pattern UNITS_LINE =
      Pattern.compile("(?i)\\bunits[\\h:=]{1,60}" + MASS + "[-,\\h]{1,4}" + LENGTH + "\\b");
  private static final Pattern MASS_LINE =
      Pattern.compile(
          "(?im)^[\\h#*/]*+(?:total )?masse?(?: \\([a-z -]{4,20}\\))?[\\h:=]++("
              + TensorText.FIGURE
              + ")\\h*+"
              + MASS
              + "\\b");
  private static final Pattern CENTRE_LINE =
      Pattern.compile(
          "(?im)^[\\h#*/]*+cent(?:er|re) of (?:mass|gravity)(?: with respect to .{1,80} frame)?"
              + "([^\\d]{0,80}?%1$s)([^\\d]{1,40}?%1$s)([^\\d]{1,40}?%1$s)(.{0,20})"
                  .formatted("(" + TensorText.FIGURE + ")"));

  /** Words that name a convention, and the headings of programs that keep to one. */
  private static final Pattern NEGATIVE =
      Pattern.compile(
          "(?i)negative (?:tensor|integral)|INERTIA TENSOR:|Inertia Tensor is|MatrixOfInertia"
              + "|Moment of Inertia at Center of Mass|<inertia\\b|<ixx>");

  private static final Pattern POSITIVE =
      Pattern.compile(
          "(?i)positive (?:tensor|integral)|aligned with the output coordinate|Products of Inertia \\(Centroidal");

  /** Reads a report, or the XML of a robot's {@code <inertial>}. */
  public static MassReport read(String typed, Consumer<String> notes) {
    String text = TensorText.plain(typed);
    if (typed.contains("<inertial")
        && (typed.contains("</inertial>") || typed.contains("inertia=\""))) {
      Body body = Robot.of(typed).body(Optional.empty(), notes);
      return new MassReport(
          body.inertia().tensor(),
          Optional.of(Unit.INERTIA),
          Optional.of(Products.NEGATIVE),
          body.mass().stream().boxed().findFirst(),
          Optional.of(body.centre()));
    }
    TensorText.Table table = TensorText.find(typed);
    boolean points = text.contains(".");
    return new MassReport(
        table.rows(),
        unit(text, table.at()),
        products(text, table),
        MASS_LINE
            .matcher(text)
            .results()
            .findFirst()
            .map(line -> TensorText.number(line.group(1), points) * unit(line.group(2)).size())
            .filter(kilograms -> kilograms > 0),
        CENTRE_LINE.matcher(text).results().findFirst().flatMap(line -> centre(line, points)));
  }

  /** The one that is written nearest to the table. */
  private static Optional<Unit> unit(String text, int table) {
    return INERTIA_UNIT
        .matcher(text)
        .results()
        .min(Comparator.comparingInt(found -> Math.abs(found.start() - table)))
        .map(
            found -> {
              String length =
                  IntStream.rangeClosed(2, 5)
                      .mapToObj(found::group)
                      .filter(Objects::nonNull)
                      .findFirst()
                      .orElseThrow();
              return unit(
                  found.group(1) == null
                      ? "lbf " + length + " s^2"
                      : found.group(1) + " " + length + "^2");
            })
        .or(
            () ->
                UNITS_LINE
                    .matcher(text)
                    .results()
                    .findFirst()
                    .map(line -> unit(line.group(1) + " " + line.group(2) + "^2")))
        .or(() -> Optional.of(Unit.INERTIA).filter(si -> text.matches("(?s).*<inertia\\b.*")));
  }

  private static Unit unit(String words) {
    return Unit.of(words.toLowerCase(Locale.ROOT));
  }

  private static Optional<Products> products(String text, TensorText.Table table) {
    if (table.signed()
        || Products.POSITIVE.tensor(table.rows()).equals(Products.NEGATIVE.tensor(table.rows()))) {
      return Optional.of(Products.NEGATIVE);
    }
    if (POSITIVE.matcher(text).find() && !text.contains("negative tensor")) {
      return Optional.of(Products.POSITIVE);
    }
    return Optional.of(Products.NEGATIVE).filter(sign -> NEGATIVE.matcher(text).find());
  }

  private static Optional<Vector3D> centre(MatchResult line, boolean points) {
    return Pattern.compile("(?i)(?<!\\p{L})" + LENGTH + "\\b")
        .matcher(line.group())
        .results()
        .findFirst()
        .map(length -> unit(length.group()).size())
        .map(size -> Vectors.of(i -> size * TensorText.number(line.group(2 * i + 2), points)));
  }

  /** The table in kg·m², taken to be in the unit of this size unless the report names its own. */
  public List<Vector3D> inSi(double otherwise) {
    double size = unit.map(Unit::size).orElse(otherwise);
    return rows.stream().map(row -> row.scalarMultiply(size)).toList();
  }
}
