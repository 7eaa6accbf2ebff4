package org.polhode.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How closely a set of figures was written, judged by their digits. */
public final class Rounding {
  private static final MathContext DIGITS = new MathContext(13);

  private Rounding() {}

  /**
   * Half a unit in the last place of each figure. Trailing zeros are lost in reading, so all are
   * taken to have as many digits as the longest, or as many decimals, whichever is the coarser. A
   * zero is uncertain only by the decimals.
   *
   * @param units those that the figures may have been written in; the one that makes them shortest
   *     counts
   */
  public static List<Double> of(List<Double> figures, List<Unit> units) {
    Unit unit =
        Collections.min(units, Comparator.comparingInt(each -> digits(written(figures, each))));
    List<BigDecimal> written = written(figures, unit);
    int digits = digits(written);
    int decimals =
        written.stream().filter(x -> x.signum() != 0).mapToInt(BigDecimal::scale).max().orElse(0);
    return written.stream()
        .map(
            x ->
                x.signum() == 0 ? decimals : Math.min(decimals, x.scale() + digits - x.precision()))
        .map(places -> Math.pow(10, -places) / 2 * unit.size())
        .toList();
  }

  private static List<BigDecimal> written(List<Double> figures, Unit unit) {
    return figures.stream()
        .map(x -> BigDecimal.valueOf(x).divide(BigDecimal.valueOf(unit.size()), DIGITS))
        .map(BigDecimal::stripTrailingZeros)
        .toList();
  }

  private static int digits(List<BigDecimal> figures) {
    return figures.stream().mapToInt(BigDecimal::precision).max().orElse(1);
  }
}
