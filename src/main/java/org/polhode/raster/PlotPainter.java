package org.polhode.raster;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Area;
import org.polhode.scene.Axis;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Dashes;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;

/** Draws plots with JFreeChart, on any Java 2D surface. */
public final class PlotPainter {
  private final PlotLayout layout;
  private final Plot plot;
  private final Theme theme;
  private final double scale;
  private final Optional<Meaning> lit;

  public PlotPainter(PlotLayout layout) {
    this(layout, Optional.empty());
  }

  /** If any line has the meaning that is lit, it is drawn heavier and the others fainter. */
  public PlotPainter(PlotLayout layout, Optional<Meaning> lit) {
    this.lit =
        lit.filter(
            meaning ->
                layout.plot().lines().stream()
                    .anyMatch(line -> line.quantity().meaning() == meaning));
    this.layout = layout;
    plot = layout.plot();
    theme = layout.theme();
    scale = layout.viewport().scale();
  }

  /** Everything but the marks that move with time, on a background. */
  public BufferedImage picture(Colour background) {
    return Pens.picture(layout.viewport(), background, this::paint);
  }

  /** Everything but the marks that move with time. */
  public void paint(Graphics2D g) {
    Rectangle2D whole =
        new Rectangle2D.Double(0, 0, layout.viewport().width(), layout.viewport().height());
    paintStretches(g);
    chart().draw(g, whole, null, null, null);
    for (int i = 0; i < plot.chart().named(); i++) {
      Spot from = layout.swatch(i);
      g.setPaint(Pens.paint(layout.colour(plot.lines().get(i))));
      g.setStroke(stroke(i));
      if (isSection()) {
        g.fill(
            new Ellipse2D.Double(
                from.x() + layout.swatchLength() - 5 * scale,
                from.y() - 2.5 * scale,
                5 * scale,
                5 * scale));
      } else {
        g.draw(new Line2D.Double(from.x(), from.y(), from.x() + layout.swatchLength(), from.y()));
      }
    }
    for (Caption caption : layout.headings()) {
      if (caption.align() == Caption.Align.RIGHT
          && layout.data().contains(caption.at().x(), caption.at().y())) {
        Pens.underlay(g, caption, theme.panel().faded(0.85));
      }
      Pens.write(g, caption);
    }
  }

  /** Each is a tinted band, with a tab on its edges if there is room to take hold of them. */
  private void paintStretches(Graphics2D g) {
    Area data = layout.data();
    List<PlotLayout.Edge> edges = layout.edges();
    for (int i = 0; i < edges.size(); i += 2) {
      double width = Math.max(scale, edges.get(i + 1).x() - edges.get(i).x());
      boolean wide = width > 20 * scale;
      g.setPaint(Pens.paint(theme.muted().faded(wide ? 0.09 : 0.3)));
      g.fill(new Rectangle2D.Double(edges.get(i).x(), data.y(), width, data.height()));
      g.setPaint(Pens.paint(theme.muted()));
      for (PlotLayout.Edge edge : wide ? edges.subList(i, i + 2) : List.<PlotLayout.Edge>of()) {
        g.fill(new Rectangle2D.Double(edge.x() - scale / 2, data.y(), scale, data.height()));
        g.fill(new Rectangle2D.Double(edge.x() - 2.5 * scale, data.y(), 5 * scale, 12 * scale));
      }
    }
  }

  /** The time cursor and the readings at it. */
  public void paintMarks(Graphics2D g, State state) {
    PlotLayout.Marks marks = layout.marks(state);
    Area data = layout.data();
    g.setPaint(Pens.paint(theme.ink().faded(0.7)));
    g.setStroke(new BasicStroke((float) scale));
    marks
        .cursor()
        .ifPresent(x -> g.draw(new Line2D.Double(x, data.y(), x, data.y() + data.height())));
    for (PlotLayout.Dot dot : marks.dots()) {
      double r = dot.radius();
      g.setPaint(Pens.paint(dot.colour()));
      g.fill(new Ellipse2D.Double(dot.at().x() - r, dot.at().y() - r, 2 * r, 2 * r));
    }
    marks.readings().forEach(caption -> Pens.write(g, caption));
  }

  private XYPlot chart() {
    XYPlot chart = new XYPlot();
    chart.setDomainAxis(axis(plot.across(), theme.muted()));
    for (int i = 0; i < plot.lines().size(); i++) {
      Plot.Line line = plot.lines().get(i);
      Colour labels = plot.scales().size() > 1 ? layout.colour(line) : theme.muted();
      chart.setRangeAxis(line.scale(), axis(plot.scales().get(line.scale()), labels));
      chart.setDataset(i, dataset(line));
      chart.mapDatasetToRangeAxis(i, line.scale());
      boolean dots = plot.chart().style() == Chart.Style.MEASURED && i < plot.chart().named();
      // Dots that would lie on one another are better shown as the line that they make.
      boolean apart = dots && line.values().size() < 1.5 * layout.data().width() / scale;
      XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(!apart, apart);
      double radius =
          (isSection() && line.values().size() > 500 ? (i == 0 ? 1 : 0.7) : 1.35)
              * scale
              * Math.sqrt(theme.weight());
      renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
      renderer.setDrawOutlines(false);
      renderer.setDrawSeriesLineAsPath(true);
      renderer.setSeriesPaint(
          0, Pens.paint(layout.colour(line).faded(lit.isEmpty() || isLit(line) ? 1 : 0.25)));
      renderer.setSeriesStroke(
          0,
          isSection()
              ? new BasicStroke((float) (2 * radius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
              : stroke(i));
      chart.setRenderer(i, renderer);
    }
    Area data = layout.data();
    AxisSpace sides = new AxisSpace();
    sides.setLeft(data.x());
    sides.setRight(layout.viewport().width() - data.x() - data.width());
    AxisSpace ends = new AxisSpace();
    ends.setTop(data.y());
    ends.setBottom(layout.viewport().height() - data.y() - data.height());
    chart.setFixedRangeAxisSpace(sides);
    chart.setFixedDomainAxisSpace(ends);
    chart.setInsets(RectangleInsets.ZERO_INSETS);
    chart.setAxisOffset(RectangleInsets.ZERO_INSETS);
    chart.setBackgroundPaint(null);
    chart.setOutlineVisible(false);
    // Dashed lines go on top, so that one which coincides with a solid line still shows.
    chart.setDatasetRenderingOrder(org.jfree.chart.plot.DatasetRenderingOrder.FORWARD);
    BasicStroke hairline = new BasicStroke((float) scale);
    chart.setDomainGridlineStroke(hairline);
    chart.setRangeGridlineStroke(hairline);
    chart.setDomainGridlinePaint(Pens.paint(theme.muted().faded(0.14)));
    chart.setRangeGridlinePaint(Pens.paint(theme.muted().faded(0.14)));
    chart.setRangeZeroBaselineVisible(!plot.scales().get(0).logarithmic());
    chart.setRangeZeroBaselineStroke(hairline);
    chart.setRangeZeroBaselinePaint(Pens.paint(theme.muted().faded(0.4)));
    return chart;
  }

  private DefaultXYDataset dataset(Plot.Line line) {
    Axis up = plot.scales().get(line.scale());
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int i = 0; i < line.values().size(); i++) {
      double x = plot.across().ticks(plot.chart().across().of(plot.states().get(i)));
      if (isSection()) {
        // A dot is a stroke of no length, so that thousands make one short path in an SVG.
        double y = up.ticks(line.values().get(i));
        xs.add(x).add(x);
        ys.add(Double.NaN).add(y);
      } else if (plot.breaksAt(line, i)) {
        xs.add(x);
        ys.add(Double.NaN);
      }
      xs.add(x);
      ys.add(up.ticks(line.values().get(i)));
    }
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries(
        line.quantity().key(), new double[][] {xs.build().toArray(), ys.build().toArray()});
    return dataset;
  }

  private NumberAxis axis(Axis scaleOfAxis, Colour labels) {
    NumberAxis axis = new NumberAxis();
    axis.setRange(scaleOfAxis.low(), scaleOfAxis.high());
    axis.setTickUnit(new Ticks(scaleOfAxis));
    axis.setTickLabelFont(Pens.font("0", 10.5 * scale, false));
    axis.setTickLabelPaint(Pens.paint(labels));
    axis.setTickLabelInsets(new RectangleInsets(4 * scale, 5 * scale, 2 * scale, 5 * scale));
    axis.setTickMarksVisible(false);
    axis.setAxisLineVisible(false);
    return axis;
  }

  private boolean isSection() {
    return plot.chart().style() == Chart.Style.SECTION;
  }

  private boolean isLit(Plot.Line line) {
    return lit.equals(Optional.of(line.quantity().meaning()));
  }

  private BasicStroke stroke(int index) {
    boolean measured = plot.chart().style() == Chart.Style.MEASURED;
    double weight = scale * theme.weight() * (measured ? 0.6 : 1);
    List<Double> pattern = measured ? List.of() : Dashes.of(plot, index);
    float[] dashes = new float[pattern.size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = (float) (pattern.get(i) * weight);
    }
    return new BasicStroke(
        (float) ((isLit(plot.lines().get(index)) ? 3 : 1.7) * weight),
        BasicStroke.CAP_ROUND,
        BasicStroke.JOIN_BEVEL,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** One tick to the unit, labelled with the value that it stands for. */
  private static final class Ticks extends NumberTickUnit {
    private static final long serialVersionUID = 1L;

    private final transient Axis axis;

    Ticks(Axis axis) {
      super(1);
      this.axis = axis;
    }

    @Override
    public String valueToString(double ticks) {
      return axis.label(ticks);
    }
  }
}
