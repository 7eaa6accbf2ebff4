package org.polhode.export;

import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.polhode.raster.Pens;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Spot;
import org.polhode.typeset.Phrases;

/** Text broken into centred lines. */
record Paragraph(List<String> lines, double size, boolean bold) {
  private static final double LEADING = 1.35;

  static Paragraph of(String text, double size, boolean bold, double width) {
    List<String> lines = new ArrayList<>();
    if (!text.isEmpty()) {
      AttributedString styled =
          new AttributedString(text, Map.of(TextAttribute.FONT, Pens.font(text, size, bold)));
      LineBreakMeasurer measurer =
          new LineBreakMeasurer(styled.getIterator(), new FontRenderContext(null, true, true));
      String phrases = Phrases.unbroken(text);
      while (measurer.getPosition() < text.length()) {
        int end =
            betweenPhrases(phrases, measurer.getPosition(), measurer.nextOffset((float) width));
        lines.add(text.substring(measurer.getPosition(), end).strip());
        measurer.setPosition(end);
      }
    }
    return new Paragraph(lines, size, bold);
  }

  /**
   * Java would also break inside °/h or 1e-5. Its choice stands only in a line that has no space,
   * or before a script that is written without them.
   */
  private static int betweenPhrases(String phrases, int start, int end) {
    if (end == phrases.length()
        || phrases.charAt(end - 1) == '\n'
        || Character.isIdeographic(phrases.codePointAt(end))) {
      return end;
    }
    int space = phrases.lastIndexOf(' ', end - 1);
    return space > start ? space + 1 : end;
  }

  /** With the room beneath it. */
  double height() {
    return lines.isEmpty() ? 0 : size * (LEADING * lines.size() + 0.7);
  }

  void paint(Graphics2D g, double centre, double top, Colour colour) {
    for (int i = 0; i < lines.size(); i++) {
      Spot at = new Spot(centre, top + LEADING * size * (i + 0.5));
      Pens.write(g, new Caption(lines.get(i), at, Caption.Align.CENTRE, size, bold, colour));
    }
  }
}
