package org.polhode.export;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.image.BufferedImage;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.raster.PlotPainter;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Caption;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Span;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

/**
 * Puts a whole picture together as the window shows it: the 3D view, the sentence and time beneath
 * it, and the plots beside it. Type and lines grow with the picture. For use by one thread.
 */
public final class Composer {
  private final Scenario scenario;
  private final Theme theme;
  private final Run run;
  private final CpuRenderer renderer = new CpuRenderer();
  private final Viewport whole;
  private final Viewport view;
  private final Viewport plotSize;

  public Composer(Scenario scenario, Theme theme, int width, int height) {
    this.scenario = scenario;
    this.theme = theme;
    run = new Run(scenario, () -> false);
    int plots = scenario.charts().size();
    double scale = Math.min(width / (plots == 0 ? 640.0 : 1040.0), height / 640.0);
    whole = new Viewport(width, height, scale);
    int plotWidth = plots == 0 ? 0 : (int) Math.round(Math.max(340 * scale, 0.32 * width));
    view = new Viewport(width - plotWidth, height - (int) Math.round(56 * scale), scale);
    plotSize = new Viewport(plotWidth, height / Math.max(1, plots), scale);
  }

  public BufferedImage picture(double time) {
    run.motion().checkReach(time);
    State state = run.motion().at(time);
    BufferedImage picture = CpuRenderer.newPicture(whole.width(), whole.height());
    Arrays.fill(CpuRenderer.pixels(picture), theme.background().argb());
    renderer.draw(run.frame(scenario, state, theme), view, picture);
    Graphics2D g = Pens.smooth(picture);
    paintSentence(g, time);
    g.setPaint(Pens.paint(theme.panel()));
    g.fillRect(view.width(), 0, plotSize.width(), whole.height());
    g.translate(view.width(), 0);
    for (Chart chart : scenario.charts()) {
      Span span = Plot.spanAt(chart, run.motion(), scenario.duration(), time);
      PlotPainter painter =
          new PlotPainter(new PlotLayout(Plot.sample(chart, run.motion(), span), plotSize, theme));
      painter.paint(g);
      painter.paintMarks(g, state);
      g.translate(0, plotSize.height());
    }
    g.dispose();
    return picture;
  }

  private void paintSentence(Graphics2D g, double time) {
    double scale = whole.scale();
    String clock = "t = " + Unit.forTime(scenario.duration()).format(time, 4);
    Spot corner = new Spot(view.width() - 16 * scale, 22 * scale);
    Pens.write(
        g, new Caption(clock, corner, Caption.Align.RIGHT, 14 * scale, false, theme.muted()));
    List<String> lines = wrapped(g, run.motion().summary(), 15 * scale, view.width() - 32 * scale);
    double y = (view.height() + whole.height() - 20 * scale * (lines.size() - 1)) / 2;
    for (String line : lines) {
      Pens.write(
          g,
          new Caption(
              line,
              new Spot(view.width() / 2.0, y),
              Caption.Align.CENTRE,
              15 * scale,
              false,
              theme.ink()));
      y += 20 * scale;
    }
  }

  private static List<String> wrapped(Graphics2D g, String text, double size, double width) {
    Font font = Pens.font(text, size, false);
    LineBreakMeasurer measurer =
        new LineBreakMeasurer(
            new AttributedString(text, Map.of(TextAttribute.FONT, font)).getIterator(),
            g.getFontRenderContext());
    List<String> lines = new ArrayList<>();
    while (measurer.getPosition() < text.length()) {
      int end = measurer.nextOffset((float) width);
      lines.add(text.substring(measurer.getPosition(), end).strip());
      measurer.setPosition(end);
    }
    return lines;
  }
}
