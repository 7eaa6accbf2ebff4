package org.polhode.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.raster.PlotPainter;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Span;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;
import org.polhode.typeset.EquationPanel;

/**
 * Puts a film's frames together as the window shows them: the 3D view, the caption and sentence
 * beneath it, and the plots beside it. Type and lines grow with the size. For use by one thread.
 */
public final class Composer {
  private final Film film;
  private final Theme theme;
  private final Colour background;
  private final Run run;
  private final CpuRenderer renderer = new CpuRenderer();
  private final Size size;
  private final Viewport view;
  private final Viewport plotSize;
  private final Paragraph caption;
  private final Paragraph sentence;

  /** The plots of the latest frame, which change only when they turn a page. */
  private final Map<Chart, Page> pages = new HashMap<>();

  /** It serves while {@code shows} stays the same. */
  private record Page(Object shows, BiConsumer<Graphics2D, State> marks, BufferedImage picture) {}

  /** {@code size} is the film's own, or a smaller one for a preview. */
  public Composer(Film film, Size size, BooleanSupplier cancelled) {
    this.film = film;
    this.size = size;
    theme = film.get(Options.THEME);
    background = theme.background().faded(film.get(Options.TRANSPARENT) ? 0 : 1);
    run = new Run(film.scenario(), cancelled);
    int plots = Chart.rows(film.scenario().charts());
    // A small picture keeps its type larger than in proportion, to stay legible.
    double natural = Math.min(size.width() / (plots == 0 ? 640.0 : 1040.0), size.height() / 640.0);
    double full = natural * film.size().height() / size.height();
    double scale = natural * (full < 1 ? Math.min(1.35, Math.pow(full, -0.5)) : 1);
    int plotWidth = plots == 0 ? 0 : (int) Math.round(Math.max(300 * scale, 0.32 * size.width()));
    double textWidth = size.width() - plotWidth - 32 * scale;
    caption = Paragraph.of(film.get(Options.CAPTION), 20 * scale, true, textWidth);
    sentence =
        Paragraph.of(
            film.get(Options.SENTENCE) ? run.motion().summary() : "", 15 * scale, false, textWidth);
    int viewHeight =
        (int) Math.max(size.height() / 3.0, size.height() - caption.height() - sentence.height());
    view = new Viewport(size.width() - plotWidth, viewHeight, scale);
    plotSize = new Viewport(plotWidth, size.height() / Math.max(1, plots), scale);
  }

  public BufferedImage picture(int frame) {
    BufferedImage picture = CpuRenderer.newPicture(size.width(), size.height());
    draw(frame, picture);
    return picture;
  }

  /** Replaces every pixel of a picture. */
  void draw(int frame, BufferedImage picture) {
    State state = run.motion().at(film.schedule().time(frame));
    int[] pixels = CpuRenderer.pixels(picture);
    Arrays.fill(pixels, view.height() * size.width(), pixels.length, background.premultiplied());
    renderer.draw(run.frame(film.scenarioAt(frame), state, theme), view, background, picture);
    Graphics2D g = Pens.smooth(picture);
    caption.paint(g, view.width() / 2.0, view.height(), theme.ink());
    sentence.paint(g, view.width() / 2.0, view.height() + caption.height(), theme.ink());
    if (film.get(Options.SENTENCE)) {
      paintClock(g, state.time());
    }
    List<Chart> charts = film.scenario().charts();
    g.translate(view.width(), 0);
    int top = 0;
    for (int i = 0; i < charts.size(); i++) {
      Page page =
          charts.get(i).isEquations() ? equations(state.time()) : page(charts.get(i), state.time());
      int height = page.picture.getHeight();
      // The last plot also takes the rows that the division left over.
      int rows = i == charts.size() - 1 ? size.height() - top : height;
      for (int y = 0; y < rows; y++) {
        System.arraycopy(
            CpuRenderer.pixels(page.picture),
            Math.min(y, height - 1) * plotSize.width(),
            pixels,
            (top + y) * size.width() + view.width(),
            plotSize.width());
      }
      page.marks.accept(g, state);
      g.translate(0, height);
      top += height;
    }
    g.dispose();
  }

  /** It has a fixed number of decimals, so that it does not jitter. */
  private void paintClock(Graphics2D g, double time) {
    String clock = "t = " + Unit.forTime(film.scenario().duration()).formatFixed(time);
    Spot corner = new Spot(view.width() - 16 * view.scale(), view.height() - 16 * view.scale());
    Pens.write(
        g,
        new Caption(clock, corner, Caption.Align.RIGHT, 14 * view.scale(), false, theme.muted()));
  }

  private Page equations(double time) {
    double since = run.motion().undisturbedSince(time);
    Page page = pages.get(Chart.EQUATIONS);
    if (page == null || !page.shows.equals(since)) {
      int height = plotSize.height() * Chart.rows(List.of(Chart.EQUATIONS));
      EquationPanel panel =
          new EquationPanel(
              film.scenario(),
              run.motion(),
              since,
              new Viewport(plotSize.width(), height, plotSize.scale()),
              theme);
      page =
          new Page(since, panel::paintBars, panel.picture(theme.panel().faded(background.alpha())));
      pages.put(Chart.EQUATIONS, page);
    }
    return page;
  }

  private Page page(Chart chart, double time) {
    Span span = Plot.spanAt(chart, run.motion(), film.scenario().duration(), time);
    Page page = pages.get(chart);
    if (page == null || !page.shows.equals(span)) {
      PlotPainter painter =
          new PlotPainter(new PlotLayout(Plot.sample(chart, run.motion(), span), plotSize, theme));
      page =
          new Page(
              span, painter::paintMarks, painter.picture(theme.panel().faded(background.alpha())));
      pages.put(chart, page);
    }
    return page;
  }
}
