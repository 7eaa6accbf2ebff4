package org.polhode.export.sweep;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.sweep.Metric;
import org.polhode.sweep.Reading;
import org.polhode.sweep.Row;
import org.polhode.sweep.Sweep;
import org.polhode.sweep.Variation;

/** One measure against the key: a dot for each run so far, with any theory dashed beside them. */
public final class SweepPlot {
  /** Where a run's dot is. */
  public record Dot(int index, Spot at) {}

  private final Variation variation;
  private final Metric metric;
  private final List<Reading> readings;
  private final Viewport viewport;
  private final Theme theme;
  private final double scale;
  private final Ruler across;
  private final Ruler up;
  private final Rectangle2D data;

  /** {@code rows} are the first of the sweep's, in order; {@code which} is the metric's index. */
  public SweepPlot(Sweep sweep, List<Row> rows, int which, Viewport viewport, Theme theme) {
    this.viewport = viewport;
    this.theme = theme;
    variation = sweep.variation();
    metric = sweep.metrics().get(which);
    readings = rows.stream().map(row -> row.readings().get(which)).toList();
    scale = viewport.scale();
    across =
        Ruler.around(
            IntStream.range(0, variation.count()).mapToDouble(this::position),
            variation.knob().unit().orElse(Unit.NONE),
            variation.logarithmic());
    up =
        Ruler.around(
            readings.stream()
                .flatMapToDouble(r -> DoubleStream.concat(r.value().stream(), r.theory().stream())),
            metric.unit(),
            false);
    int widest = up.ticks(6).stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    double left = Math.max(40, 18 + 6.5 * widest) * scale;
    data =
        new Rectangle2D.Double(
            left, 50 * scale, viewport.width() - left - 20 * scale, viewport.height() - 94 * scale);
  }

  /** Words stand in the order in which they were given. */
  private double position(int index) {
    return variation.values().get(index) instanceof Double number ? number : index;
  }

  private List<Dot> dots(Function<Reading, OptionalDouble> part) {
    List<Dot> dots = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      OptionalDouble value = part.apply(readings.get(i));
      if (value.isPresent()) {
        dots.add(
            new Dot(i, new Spot(x(across.share(position(i))), y(up.share(value.getAsDouble())))));
      }
    }
    return dots;
  }

  public List<Dot> dots() {
    return dots(Reading::value);
  }

  private double x(double share) {
    return data.getX() + share * data.getWidth();
  }

  private double y(double share) {
    return data.getMaxY() - share * data.getHeight();
  }

  public BufferedImage picture() {
    BufferedImage picture = CpuRenderer.newPicture(viewport.width(), viewport.height());
    Graphics2D g = Pens.smooth(picture);
    paint(g);
    g.dispose();
    return picture;
  }

  void paint(Graphics2D g) {
    g.setPaint(Pens.paint(theme.panel()));
    g.fillRect(0, 0, viewport.width(), viewport.height());
    paintRulers(g);
    Colour colour = metric.meaning() == Meaning.NEUTRAL ? theme.ink() : theme.of(metric.meaning());
    List<Dot> dots = dots();
    double radius =
        Math.max(1.2 * scale, Math.min(3.6 * scale, data.getWidth() / variation.count() / 2.5));
    g.setPaint(Pens.paint(colour));
    dots.forEach(dot -> g.fill(disc(dot.at(), radius)));
    g.fill(disc(new Spot(16 * scale, 36 * scale), 3.6 * scale));
    write(g, "Runs", new Spot(25 * scale, 36 * scale), Caption.Align.LEFT, colour);
    paintTheory(g);
    Pens.write(
        g,
        new Caption(
            titled(metric.label(), metric.unit()),
            new Spot(12 * scale, 16 * scale),
            Caption.Align.LEFT,
            13 * scale,
            true,
            theme.ink()));
    if (dots.isEmpty() && readings.size() == variation.count()) {
      Spot middle = new Spot(x(0.5), y(0.6));
      write(g, "It applies to none of these runs.", middle, Caption.Align.CENTRE, theme.ink());
    }
  }

  private void paintTheory(Graphics2D g) {
    List<Dot> dots = dots(Reading::theory);
    if (dots.isEmpty()) {
      return;
    }
    Path2D line = new Path2D.Double();
    int last = -2;
    for (Dot dot : dots.stream().sorted(Comparator.comparingDouble(d -> d.at().x())).toList()) {
      if (Math.abs(dot.index() - last) == 1 || (last >= 0 && dots.size() == readings.size())) {
        line.lineTo(dot.at().x(), dot.at().y());
      } else {
        line.moveTo(dot.at().x(), dot.at().y());
      }
      last = dot.index();
    }
    line.append(new Line2D.Double(68 * scale, 36 * scale, 88 * scale, 36 * scale), false);
    float weight = (float) (scale * theme.weight());
    float[] dashes = {6 * weight, 4 * weight};
    Colour colour = theme.muted();
    g.setPaint(Pens.paint(colour));
    g.setStroke(
        new BasicStroke(1.5f * weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
    g.draw(line);
    long misses = readings.stream().filter(Reading::theoryFails).count();
    String verdict =
        misses == 0 || !metric.hasLaw()
            ? ""
            : ", over 3 %% out in %d of %d".formatted(misses, dots.size());
    write(
        g, metric.theory() + verdict, new Spot(94 * scale, 36 * scale), Caption.Align.LEFT, colour);
  }

  private void paintRulers(Graphics2D g) {
    g.setStroke(new BasicStroke((float) scale));
    for (Ruler.Tick tick : up.ticks(6)) {
      double y = y(tick.share());
      g.setPaint(Pens.paint(theme.muted().faded(0.18)));
      g.draw(new Line2D.Double(x(0), y, x(1), y));
      write(g, tick.label(), new Spot(x(0) - 6 * scale, y), Caption.Align.RIGHT, theme.muted());
    }
    List<Ruler.Tick> ticks =
        variation.knob().unit().isPresent()
            ? across.ticks((int) Math.max(2, data.getWidth() / scale / 55))
            : IntStream.range(0, variation.count())
                .mapToObj(i -> new Ruler.Tick(across.share(i), variation.describe(i)))
                .toList();
    for (Ruler.Tick tick : ticks) {
      double x = x(tick.share());
      g.setPaint(Pens.paint(theme.muted().faded(0.18)));
      g.draw(new Line2D.Double(x, y(0), x, y(1)));
      write(g, tick.label(), new Spot(x, y(0) + 12 * scale), Caption.Align.CENTRE, theme.muted());
    }
    String title = titled(variation.knob().label(), variation.knob().unit().orElse(Unit.NONE));
    write(g, title, new Spot(x(0.5), y(0) + 31 * scale), Caption.Align.CENTRE, theme.ink());
  }

  private static String titled(String label, Unit unit) {
    return unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")";
  }

  private static Ellipse2D disc(Spot at, double radius) {
    return new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
  }

  private void write(Graphics2D g, String text, Spot at, Caption.Align align, Colour colour) {
    Pens.write(g, new Caption(text, at, align, 11.5 * scale, false, colour));
  }
}
