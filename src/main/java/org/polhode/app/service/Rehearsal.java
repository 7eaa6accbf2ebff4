package org.polhode.app.service;

import org.polhode.dynamics.Chart;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.PlotPainter;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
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

  public static void in(Theme theme) {
    Scenario scenario = Catalogue.get(Catalogue.DEFAULT);
    Run run = new Run(scenario, () -> false);
    Frame frame = run.frame(scenario, run.motion().at(0), theme);
    new CpuRenderer().draw(frame, SIZE, CpuRenderer.newPicture(SIZE.width(), SIZE.height()));
    for (Chart chart : scenario.charts().stream().limit(1).toList()) {
      Plot plot =
          Plot.sample(
              chart, run.motion(), Plot.spanAt(chart, run.motion(), scenario.duration(), 0));
      new PlotPainter(new PlotLayout(plot, SIZE, theme)).picture(theme.panel());
    }
  }
}
