package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/**
 * A chart's quantities, sampled over a span of time.
 *
 * @param scales one for each unit among the lines: the first on the left, a second on the right
 */
public record Plot(
    Chart chart, Span span, Axis across, List<Axis> scales, List<Double> times, List<Line> lines) {
  /** The most radians of variation that one plot's width shows legibly. */
  private static final double LEGIBLE = 200;

  private static final int SAMPLES = 900;

  /**
   * One quantity.
   *
   * @param scale the index of its scale
   * @param drift its greatest change since t = 0, as a share of its value then
   */
  public record Line(Quantity quantity, int scale, List<Double> values, double drift) {}

  /** The span that a chart shows at a time: the scenario's duration, or less if that would blur. */
  public static Span spanAt(Chart chart, Motion motion, double duration, double time) {
    double rate = chart.quantities().stream().mapToDouble(motion::rateOf).max().orElse(0);
    double length = rate * duration > LEGIBLE ? Numerals.roundUp(0.4 * LEGIBLE / rate) : duration;
    // A page must stay many roundings wide, however late it comes.
    return Span.page(time, Math.max(length, 1e-10 * Math.abs(time)));
  }

  /** The states that the plots of a span are made from. */
  public static List<State> states(Motion motion, Span span) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(i -> motion.at(span.from() + span.length() * i / SAMPLES))
        .toList();
  }

  public static Plot sample(Chart chart, Motion motion, Span span) {
    return of(chart, span, motion.at(0), states(motion, span));
  }

  public static Plot of(Chart chart, Span span, State start, List<State> states) {
    List<Double> times = states.stream().map(State::time).toList();
    List<Unit> units = chart.quantities().stream().map(Quantity::unit).distinct().toList();
    List<Line> lines = new ArrayList<>();
    for (Quantity quantity : chart.quantities()) {
      List<Double> values = states.stream().map(quantity::of).toList();
      double first = quantity.of(start);
      double change = values.stream().mapToDouble(v -> Math.abs(v - first)).max().orElse(0);
      double drift = first == 0 ? change : change / Math.abs(first);
      lines.add(new Line(quantity, units.indexOf(quantity.unit()), values, drift));
    }
    List<Axis> scales =
        IntStream.range(0, units.size())
            .mapToObj(i -> scale(chart, units.get(i), i, lines))
            .toList();
    return new Plot(chart, span, Axis.of(span, Unit.forTime(span.length())), scales, times, lines);
  }

  private static Axis scale(Chart chart, Unit unit, int index, List<Line> lines) {
    java.util.DoubleSummaryStatistics range =
        lines.stream()
            .filter(line -> line.scale == index)
            .flatMap(line -> line.values.stream())
            .collect(Collectors.summarizingDouble(Double::doubleValue));
    // Two constants get different headroom, or one would be drawn over the other.
    double headroom = !chart.conserved() ? 0.07 : index == 0 ? 0.3 : 1.6;
    return Axis.fromZero(unit, range.getMin(), range.getMax(), headroom);
  }
}
