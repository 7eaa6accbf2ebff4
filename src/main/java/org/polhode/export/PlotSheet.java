package org.polhode.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.export.still.SvgFile;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.raster.PlotPainter;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.typeset.EquationPanel;

/** A film's plots by themselves, one above the other, under its caption. */
final class PlotSheet {
  private final Film film;

  PlotSheet(Film film) {
    this.film = film;
  }

  void paint(Graphics2D g) {
    Size size = film.size();
    Theme theme = film.get(Options.THEME);
    List<Chart> charts = film.scenario().charts();
    double scale = Math.min(size.width() / 480.0, size.height() / (200.0 * Chart.rows(charts)));
    if (!film.get(Options.TRANSPARENT)) {
      g.setPaint(Pens.paint(theme.panel()));
      g.fillRect(0, 0, size.width(), size.height());
    }
    Paragraph caption =
        Paragraph.of(film.get(Options.CAPTION), 16 * scale, true, size.width() - 24 * scale);
    caption.paint(g, size.width() / 2.0, 8 * scale, theme.ink());
    g.translate(0, caption.height());
    Viewport each =
        new Viewport(
            size.width(),
            (int) Math.max(1, (size.height() - caption.height()) / Chart.rows(charts)),
            scale);
    Motion motion = film.scenario().solve();
    double time = film.schedule().time(0);
    for (Chart chart : charts) {
      if (chart.isEquations()) {
        Viewport room =
            new Viewport(each.width(), each.height() * Chart.rows(List.of(chart)), scale);
        EquationPanel panel =
            new EquationPanel(film.scenario(), motion, motion.undisturbedSince(time), room, theme);
        panel.paint(g);
        panel.paintBars(g, motion.at(time));
        g.translate(0, room.height());
        continue;
      }
      Plot plot =
          Plot.sample(chart, motion, Plot.spanAt(chart, motion, film.scenario().duration(), time));
      PlotPainter painter = new PlotPainter(new PlotLayout(plot, each, theme));
      painter.paint(g);
      painter.paintMarks(g, motion.at(time));
      g.translate(0, each.height());
    }
  }

  BufferedImage picture(Size size) {
    BufferedImage picture = CpuRenderer.newPicture(size.width(), size.height());
    Graphics2D g = Pens.smooth(picture);
    g.scale(
        (double) size.width() / film.size().width(), (double) size.height() / film.size().height());
    paint(g);
    g.dispose();
    return picture;
  }

  void writeSvg(OutputStream out) throws IOException {
    SvgFile.write(film.size().width(), film.size().height(), this::paint, out);
  }
}
