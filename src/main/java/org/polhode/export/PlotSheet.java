package org.polhode.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.raster.PlotPainter;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.typeset.EquationPanel;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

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

  /** Text stays text, in Inter where the reader has it. */
  void writeSvg(OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    g.setSVGCanvasSize(new java.awt.Dimension(film.size().width(), film.size().height()));
    paint(Pens.smooth(g));
    Element root = g.getRoot();
    root.setAttribute("viewBox", "0 0 " + film.size().width() + " " + film.size().height());
    NodeList elements = root.getElementsByTagName("*");
    for (Element element :
        IntStream.range(0, elements.getLength())
            .mapToObj(i -> (Element) elements.item(i))
            .toList()) {
      if (element.hasAttribute("font-family")) {
        element.setAttribute(
            "font-weight", element.getAttribute("font-family").contains("Semi") ? "600" : "normal");
        element.setAttribute("font-family", "Inter, Helvetica, Arial, sans-serif");
      }
    }
    Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    g.stream(root, writer, false, false);
    writer.flush();
  }
}
