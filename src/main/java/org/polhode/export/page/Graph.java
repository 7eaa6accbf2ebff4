package org.polhode.export.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.scene.Axis;
import org.polhode.scene.Dashes;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;

/**
 * One page of a plot. Places are in ten-thousandths of its width and height.
 *
 * @param times of its samples; none if they are of other runs, and not of this one's course
 */
record Graph(
    String title,
    double from,
    double to,
    boolean againstTime,
    boolean dots,
    List<Float> times,
    List<Integer> across,
    List<Line> lines,
    List<Scale> scales) {
  /** The place of a sample that has no value. */
  private static final int NOWHERE = -99_999;

  /**
   * {@code unjudged} is its name while a question is open, which does not say that a prediction
   * fails. {@code breaks} are the samples that are not joined to the one before.
   */
  record Line(
      String name,
      String unjudged,
      int rgb,
      List<Double> dashes,
      List<Integer> up,
      List<Integer> breaks) {}

  record Tick(int at, String label) {}

  /** The first is across, the second on the left, and any third on the right. */
  record Scale(String unit, List<Tick> ticks) {}

  static Graph of(Chart chart, Motion motion, Span span, Theme theme) {
    Plot plot = Plot.sample(chart, motion, span);
    List<Scale> scales = new ArrayList<>(List.of(scale(plot.across())));
    plot.scales().forEach(axis -> scales.add(scale(axis)));
    boolean dots = chart.style() == Chart.Style.SECTION;
    boolean swept = dots || (motion.swept().isPresent() && chart.style().isSwept());
    return new Graph(
        plot.chart().title(),
        span.from(),
        span.to(),
        chart.isAgainstTime(),
        dots,
        swept
            ? List.of()
            : plot.states().stream().map(State::time).map(Double::floatValue).toList(),
        plot.states().stream().map(s -> place(plot.across().share(chart.across().of(s)))).toList(),
        IntStream.range(0, plot.lines().size()).mapToObj(i -> line(plot, chart, i, theme)).toList(),
        scales);
  }

  private static Line line(Plot plot, Chart asked, int index, Theme theme) {
    Plot.Line line = plot.lines().get(index);
    Axis up = plot.scales().get(line.scale());
    return new Line(
        index < plot.chart().named() ? line.quantity().symbol() : "",
        index < asked.named() ? asked.quantities().get(index).symbol() : "",
        theme.of(line.quantity().meaning()).rgb(),
        Dashes.of(plot, index),
        line.values().stream().map(value -> place(up.share(value))).toList(),
        IntStream.range(0, line.values().size())
            .filter(i -> asked.style() != Chart.Style.SECTION && plot.breaksAt(line, i))
            .boxed()
            .toList());
  }

  private static Scale scale(Axis axis) {
    return new Scale(
        axis.unit().symbol(),
        IntStream.rangeClosed(
                0, (int) Math.min(40, Math.floor(axis.high()) - Math.ceil(axis.low())))
            .mapToDouble(i -> Math.ceil(axis.low()) + i)
            .mapToObj(
                t -> new Tick(place((t - axis.low()) / (axis.high() - axis.low())), axis.label(t)))
            .toList());
  }

  private static int place(double share) {
    return Double.isFinite(share) ? (int) Math.rint(10_000 * share) : NOWHERE;
  }
}
