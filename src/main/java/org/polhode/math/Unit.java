package org.polhode.math;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/**
 * A unit of measure: its size in SI units, and its powers of mass, length and time. Angles count as
 * pure numbers, with the radian as 1.
 */
public record Unit(String symbol, double size, int mass, int length, int time) {
  public static final Unit NONE = new Unit("", 1, 0, 0, 0);
  public static final Unit PERCENT = new Unit("%", 0.01, 0, 0, 0);
  public static final Unit RADIAN = new Unit("rad", 1, 0, 0, 0);
  public static final Unit DEGREE = new Unit("°", Math.PI / 180, 0, 0, 0);
  public static final Unit SECOND = new Unit("s", 1, 0, 0, 1);
  public static final Unit METRE = new Unit("m", 1, 0, 1, 0);
  public static final Unit KILOGRAM = new Unit("kg", 1, 1, 0, 0);
  public static final Unit DENSITY = new Unit("kg/m³", 1, 1, -3, 0);
  public static final Unit PER_SECOND = new Unit("1/s", 1, 0, 0, -1);
  public static final Unit RATE = new Unit("rad/s", 1, 0, 0, -1);
  public static final Unit INERTIA = new Unit("kg·m²", 1, 1, 2, 0);
  public static final Unit MOMENTUM = new Unit("kg·m²/s", 1, 1, 2, -1);
  public static final Unit JOULE = new Unit("J", 1, 1, 2, -2);

  /** Reads a product of units such as {@code kg·m²}, {@code g cm^2} or {@code deg/day}. */
  public static Unit of(String symbol) {
    return UnitSymbols.parse(symbol);
  }

  /** The unit in which a span of so many seconds reads best. */
  public static Unit forTime(double seconds) {
    double span = Math.abs(seconds);
    if (span >= 1000 * 86_400.0) {
      return of("years");
    }
    if (span >= 3 * 86_400) {
      return of("days");
    }
    if (span >= 1000) {
      return of(span > 4 * 3600 ? "h" : "min");
    }
    if (span >= 0.1 || span < 1e-15) {
      return SECOND;
    }
    return of(span >= 1e-4 ? "ms" : span >= 1e-7 ? "µs" : span >= 1e-10 ? "ns" : "ps");
  }

  /** A time to three digits, in the unit that suits it. */
  public static String time(double seconds) {
    return seconds > 1e300 ? "eternity" : forTime(seconds).format(seconds, 3);
  }

  /** An SI value in this unit, with its symbol. */
  public String format(double si, int digits) {
    return Numerals.brief(si / size, digits) + suffix();
  }

  /** With two decimals, for a reading that keeps changing. Thousands of a long unit have none. */
  public String formatFixed(double si) {
    double value = si / size;
    String pattern = Math.abs(value) >= 1000 && symbol.length() > 1 ? "%.0f" : "%.2f";
    return Math.abs(value) < 1e5
        ? String.format(Locale.ROOT, pattern, value) + suffix()
        : format(si, 6);
  }

  /** The SI unit of the same kind: rad/s for rpm, and m³/s² for km³/s². */
  public Unit inSi() {
    if (size == 1) {
      return this;
    }
    String angle = symbol.matches(".*(rad|deg|°|arcsec|rev|turn|rpm|Hz).*") ? "rad" : "";
    String above =
        Stream.of(angle, power("kg", mass), power("m", length), power("s", time))
            .filter(factor -> !factor.isEmpty())
            .collect(Collectors.joining("·"));
    String below = power("/kg", -mass) + power("/m", -length) + power("/s", -time);
    return new Unit(
        (above.isEmpty() && !below.isEmpty() ? "1" : above) + below, 1, mass, length, time);
  }

  private static String power(String base, int exponent) {
    return exponent <= 0
        ? ""
        : base + (exponent > 4 ? "^" + exponent : List.of("", "²", "³", "⁴").get(exponent - 1));
  }

  /** Whether the two are of one kind. */
  boolean measures(Unit other) {
    return mass == other.mass && length == other.length && time == other.time;
  }

  /** What follows a number in this unit. */
  public String suffix() {
    return symbol.isEmpty() || symbol.equals("°") ? symbol : " " + symbol;
  }

  /**
   * The SI value of a typed amount such as {@code 1,5} or {@code 400 rpm}. A number without a unit
   * is in this one.
   */
  public double read(String typed) {
    Matcher amount =
        UnitSymbols.AMOUNT.matcher(typed.replace('−', '-').replaceAll("\\h", " ").strip());
    if (!amount.matches()) {
      throw new BadInputException(Spelling.quoted(typed) + " is not a number.");
    }
    Unit unit = amount.group(2).isEmpty() ? this : UnitSymbols.parse(amount.group(2), this);
    if (!unit.measures(this)) {
      throw new BadInputException(
          Spelling.quoted(typed)
              + (symbol.isEmpty()
                  ? " must have no unit."
                  : " cannot be converted to " + symbol + "."));
    }
    double value = Double.parseDouble(amount.group(1).replace(',', '.')) * unit.size;
    if (!Double.isFinite(value)) {
      throw new BadInputException(Spelling.quoted(typed) + " is too large.");
    }
    return value;
  }
}
