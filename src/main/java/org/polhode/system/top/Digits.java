package org.polhode.system.top;

import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic to 60 digits, which leaves 30 to a double root, and with no underflow. */
final class Digits {
  static final MathContext SIXTY = new MathContext(60);

  private Digits() {}

  static BigDecimal exact(double value) {
    return new BigDecimal(value);
  }

  static BigDecimal plus(BigDecimal a, BigDecimal b) {
    return a.add(b, SIXTY);
  }

  /** a − b, where only rounding can make it negative. */
  static BigDecimal excess(BigDecimal a, BigDecimal b) {
    return a.subtract(b, SIXTY).max(BigDecimal.ZERO);
  }

  static BigDecimal times(BigDecimal a, BigDecimal b) {
    return a.multiply(b, SIXTY);
  }

  /** a/b, or 0 if a is 0, whatever b is. */
  static BigDecimal over(BigDecimal a, BigDecimal b) {
    return a.signum() == 0 ? BigDecimal.ZERO : a.round(SIXTY).divide(b.round(SIXTY), SIXTY);
  }

  static BigDecimal half(BigDecimal a) {
    return times(a, exact(0.5));
  }

  /** Two of Newton's steps from a double's root, which is far quicker than the library's. */
  static BigDecimal root(BigDecimal a) {
    int tens = (a.precision() - a.scale()) / 2;
    BigDecimal root =
        BigDecimal.valueOf(Math.sqrt(a.scaleByPowerOfTen(-2 * tens).doubleValue()))
            .scaleByPowerOfTen(tens);
    root = half(plus(root, over(a, root)));
    return half(plus(root, over(a, root)));
  }

  /** ln √a. */
  static double logRoot(BigDecimal a) {
    int tens = a.signum() == 0 ? 0 : Math.min(0, a.precision() - a.scale());
    return (Math.log(a.scaleByPowerOfTen(-tens).doubleValue()) + tens * Math.log(10)) / 2;
  }
}
