package org.polhode.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.scenario.Scenario;

/**
 * A scenario with one thing set to each of several values. No file is read again for a run.
 *
 * @param values plain data: SI numbers, or words and flags for a key that takes those
 * @param logarithmic whether they are best shown by ratio
 */
public record Variation(Scenario base, Knob knob, List<Object> values, boolean logarithmic) {
  public static final int MOST = 10_000;

  /** Reads {@code KEY=A,B,…} or {@code KEY=FROM:TO:N}. */
  public static Variation parse(Scenario base, String typed, boolean logarithmic) {
    String[] sides = typed.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new BadInputException(Spelling.quoted(typed) + " must be KEY=A,B,… or KEY=FROM:TO:N.");
    }
    Knob knob = Knob.named(sides[0].strip(), base);
    if (knob.unit().isPresent() && sides[1].contains(":")) {
      String[] parts = sides[1].split(":", -1);
      if (parts.length != 3) {
        throw new BadInputException(
            Spelling.quoted(sides[1]) + " must be FROM:TO:N, where N is the number of runs.");
      }
      Unit unit = knob.unit().get();
      return spaced(
          base,
          knob,
          unit.read(bare(parts[0])),
          unit.read(bare(parts[1])),
          count(parts[2]),
          logarithmic);
    }
    String[] listed = sides[1].strip().replaceAll("^\\[(.*)]$", "$1").split(",");
    if (listed.length < 1 || listed.length > MOST) {
      throw new BadInputException("A sweep has from 1 to 10,000 values.");
    }
    List<Object> values = Stream.of(listed).map(each -> value(knob, bare(each))).toList();
    if (logarithmic) {
      values.forEach(Variation::checkPositive);
    }
    return new Variation(base, knob, values, logarithmic);
  }

  private static String bare(String typed) {
    return typed.strip().replaceAll("^([\"'])(.*)\\1$", "$2");
  }

  private static Object value(Knob knob, String typed) {
    if (knob.unit().isPresent()) {
      return knob.unit().get().read(typed);
    }
    return typed.matches("true|false") ? Boolean.valueOf(typed) : typed;
  }

  /** Reads a number of runs. */
  public static int count(String typed) {
    int count = typed.strip().matches("\\d{1,9}") ? Integer.parseInt(typed.strip()) : 0;
    if (count < 2 || count > MOST) {
      throw new BadInputException(
          "The number of runs must be a whole number from 2 to 10,000, not "
              + Spelling.quoted(typed)
              + ".");
    }
    return count;
  }

  private static void checkPositive(Object value) {
    if (!(value instanceof Double number && number > 0)) {
      throw new BadInputException("A logarithmic sweep needs numbers above 0.");
    }
  }

  /** So many SI values from one end to the other, evenly or by ratio. */
  public static Variation spaced(
      Scenario base, Knob knob, double from, double to, int count, boolean logarithmic) {
    if (logarithmic) {
      checkPositive(Math.min(from, to));
    }
    double first = logarithmic ? Math.log10(from) : from;
    double last = logarithmic ? Math.log10(to) : to;
    // In decimals, so that the values between round ends are round, and 0 is met exactly.
    BigDecimal start = BigDecimal.valueOf(first);
    BigDecimal length = BigDecimal.valueOf(last).subtract(start);
    List<Object> values = new ArrayList<>(List.of(from));
    for (int i = 1; i < count - 1; i++) {
      double between =
          length
              .multiply(BigDecimal.valueOf(i))
              .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
              .add(start)
              .doubleValue();
      values.add(logarithmic ? Numerals.rounded(Math.pow(10, between), 14) : between);
    }
    values.add(to);
    return new Variation(base, knob, List.copyOf(values), logarithmic);
  }

  public int count() {
    return values.size();
  }

  /** The scenario of one run. Throws {@link BadInputException} if its value is refused. */
  public Scenario scenario(int index) {
    return new Scenario(knob.setter().apply(base.settings(), values.get(index)));
  }

  /** One value, for people. */
  public String describe(int index) {
    Object value = values.get(index);
    return value instanceof Double number
        ? knob.unit().orElse(Unit.NONE).format(number, 6)
        : value.toString().replaceAll("\\p{Cc}", " ");
  }
}
