package org.polhode.export.sweep;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/**
 * One side of a sweep's plot. Unlike the axis of a plot against time, it need not take in zero.
 *
 * @param low where it starts, in its unit, or in decades if it is logarithmic
 */
record Ruler(double unit, boolean logarithmic, double low, double high) {
  /** Values that differ by less than this share are drawn as equal, so rounding is no trend. */
  private static final double FLAT = 1e-11;

  /** A mark, with how far along it lies from 0 to 1. */
  record Tick(double share, String label) {}

  /** With a margin around some SI values. */
  static Ruler around(DoubleStream values, Unit unit, boolean logarithmic) {
    DoubleSummaryStatistics range =
        values
            .map(si -> logarithmic ? Math.log10(si / unit.size()) : si / unit.size())
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin =
        size < 1e-300 ? 1 : high - low > FLAT * size ? 0.05 * high - 0.05 * low : size / 2;
    return new Ruler(unit.size(), logarithmic, low - margin, high + margin);
  }

  double share(double si) {
    return ((logarithmic ? Math.log10(si / unit) : si / unit) - low) / (high - low);
  }

  /** At most about so many. A logarithmic ruler of under two decades has plain, round ones. */
  List<Tick> ticks(int most) {
    boolean decades = logarithmic && high - low >= 2;
    boolean stretched = logarithmic && !decades;
    double from = stretched ? Math.pow(10, low) : low;
    double to = stretched ? Math.pow(10, high) : high;
    double step =
        decades ? Math.ceil((to - from) / most) : Numerals.roundUp(to / most - from / most);
    return IntStream.rangeClosed(0, most + 1)
        .mapToDouble(i -> (Math.ceil(from / step) + i) * step + 0.0)
        .filter(at -> at <= to)
        .map(at -> decades ? Math.pow(10, at) : at)
        .mapToObj(at -> new Tick(share(at * unit), Numerals.brief(at, 13).replace('-', '−')))
        .toList();
  }
}
