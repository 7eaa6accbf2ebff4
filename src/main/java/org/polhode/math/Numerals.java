package org.polhode.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read and type them, the same in every locale. */
public final class Numerals {
  private Numerals() {}

  /** At most so many significant digits, with no trailing zeros: 0.25, 1200, 1.5e-7. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return spelt(BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros());
  }

  /** Enough digits to tell the value from every other double. */
  public static String full(double value) {
    return brief(value, 0);
  }

  private static String spelt(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? value.toPlainString()
        : value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The double nearest to the value rounded to so many significant digits. */
  public static double rounded(double value, int digits) {
    return Double.parseDouble(brief(value, digits));
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below a positive value. */
  public static double roundUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / decade * (1 - 1e-12);
    return rounded(decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10), 1);
  }

  /** The greatest of 1, 2 or 5 times a power of ten that is no more than a positive value. */
  public static double roundDown(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
  }
}
