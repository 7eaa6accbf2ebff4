package org.polhode.export.still;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.polhode.raster.Pens;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Encodes a drawing as SVG. */
public final class SvgFile {
  private SvgFile() {}

  /** Text stays text, in Inter where the reader has it. */
  public static void write(int width, int height, Consumer<Graphics2D> drawing, OutputStream out)
      throws IOException {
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
    g.setSVGCanvasSize(new java.awt.Dimension(width, height));
    drawing.accept(Pens.smooth(g));
    Element root = g.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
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
