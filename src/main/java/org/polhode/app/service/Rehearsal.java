package org.polhode.app.service;

import java.awt.Graphics2D;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.raster.PlotPainter;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

/**
 * Draws the default scenario once and discards it, so that fonts and classes load while the window
 * opens.
 */
public final class Rehearsal {
  private static final Viewport SIZE = new Viewport(320, 240, 1);

  private Rehearsal() {}

  /** Java 2D and its type need no scenario, and can load while that is read. */
  public static void loadFonts() {
    Graphics2D g = Pens.smooth(CpuRenderer.newPicture(8, 8));
    g.draw(Pens.font("L", 8, true).createGlyphVector(g.getFontRenderContext(), "L").getOutline());
    g.dispose();
  }

  public static void in(Theme theme) {
    Scenario scenario = Catalogue.get(Catalogue.DEFAULT);
    Run run = new Run(scenario, () -> false);
    Frame frame = run.frame(scenario, run.motion().at(0), theme);
    new CpuRenderer().draw(frame, SIZE, CpuRenderer.newPicture(SIZE.width(), SIZE.height()));
  }

  /** Likewise of a plot, which is not needed until the panels are. */
  public static void plotIn(Theme theme) {
    Scenario scenario = Catalogue.get(Catalogue.DEFAULT);
    Plot plot =
        Plot.sample(scenario.charts().get(0), scenario.solve(), new Span(0, scenario.duration()));
    new PlotPainter(new PlotLayout(plot, SIZE, theme)).picture(theme.panel());
  }
}
