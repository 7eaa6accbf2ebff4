package org.polhode.body;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/** Finds an inertia table in text, as it is typed or as a CAD program prints it. */
public final class TensorText {
  private static final int LONGEST = 100_000;
  private static final String NUMBER =
      "[-+]?+(?:\\d++(?:[.,]\\d++)*+\\.?+|\\.\\d++)(?:[eE][-+]?+\\d++)?+";
  private static final Pattern NAMED =
      Pattern.compile("(?i)\\b([IL])_?([xyz]{2})\\b[\\h:=\"]*+(" + NUMBER + ")");
  private static final Pattern BARE = Pattern.compile("(?<![\\p{L}^\\d])" + NUMBER);

  private TensorText() {}

  /**
   * The table's rows, signs as written. It may name its entries (Ixx, Ixy, …), or be nine bare
   * numbers. Of several tables the first counts, except that SolidWorks' Lxx table, which is the
   * one about the centre of mass, beats any other.
   */
  public static List<Vector3D> read(String typed) {
    if (typed.length() > LONGEST) {
      throw new BadInputException("That text is too long to be an inertia table.");
    }
    String text = typed.replace('−', '-');
    List<java.util.regex.MatchResult> named = NAMED.matcher(text).results().toList();
    if (named.isEmpty()) {
      return bare(text);
    }
    String letter =
        named.stream().anyMatch(entry -> entry.group(1).equalsIgnoreCase("L")) ? "L" : "I";
    boolean points = named.stream().anyMatch(entry -> entry.group(3).contains("."));
    Map<String, Double> entries = new HashMap<>();
    named.stream()
        .filter(entry -> entry.group(1).equalsIgnoreCase(letter))
        .forEach(
            entry ->
                entries.putIfAbsent(
                    entry.group(2).toLowerCase(Locale.ROOT), number(entry.group(3), points)));
    return Stream.of(0, 1, 2)
        .map(i -> Vectors.of(j -> entry(entries, "xyz".charAt(i), "xyz".charAt(j), letter)))
        .toList();
  }

  private static double entry(Map<String, Double> entries, char row, char column, String letter) {
    Double value = entries.getOrDefault("" + row + column, entries.get("" + column + row));
    if (value == null) {
      throw new BadInputException(
          "The table has no " + letter + row + column + ". Write 0 for an entry that is zero.");
    }
    return value;
  }

  /** Commas part the numbers, unless that gives the wrong count and they can be decimal commas. */
  private static List<Vector3D> bare(String text) {
    List<String> parted =
        BARE.matcher(text.replace(',', ' ')).results().map(found -> found.group()).toList();
    List<String> numbers =
        parted.size() == 9
            ? parted
            : BARE.matcher(text).results().map(found -> found.group()).toList();
    if (numbers.size() != 9) {
      throw new BadInputException(
          "Expected nine numbers, or entries named Ixx, Ixy and so on, but found "
              + numbers.size()
              + " numbers.");
    }
    boolean points = text.contains(".");
    return Stream.of(0, 1, 2)
        .map(i -> Vectors.of(j -> number(numbers.get(3 * i + j), points)))
        .toList();
  }

  /**
   * With both marks, the last is the decimal one. Among decimal points, a comma groups thousands.
   */
  private static double number(String text, boolean points) {
    if (text.contains(",") && text.contains(".")) {
      return Unit.NONE.read(
          text.replace(text.lastIndexOf(',') > text.lastIndexOf('.') ? "." : ",", ""));
    }
    return Unit.NONE.read(
        points && text.matches("[-+]?\\d{1,3}(,\\d{3})+") ? text.replace(",", "") : text);
  }
}
