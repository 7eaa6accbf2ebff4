package org.polhode.export;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.polhode.scene.Colour;

/** Paragraphs, one under another. */
record Card(List<Paragraph> paragraphs) {
  /** A beat's words, in type that is made smaller until they fit a height. */
  static Card of(Beat.Words words, double scale, double width, double height) {
    Card card = of(words, scale, width);
    for (double less = 0.9; card.height() > height && less > 0.1; less *= 0.9) {
      card = of(words, less * scale, width);
    }
    return card;
  }

  private static Card of(Beat.Words words, double scale, double width) {
    double size = 15 * scale;
    List<Paragraph> all = new ArrayList<>();
    all.add(Paragraph.of(words.title(), 19 * scale, true, width));
    all.add(Paragraph.of(words.text(), size, false, width));
    all.add(Paragraph.of(words.question(), size, true, width));
    Paragraph row = Paragraph.of(String.join(" ".repeat(10), words.choices()), size, false, width);
    List<String> column =
        words.choices().stream()
            .flatMap(choice -> Paragraph.of(choice, size, false, width).lines().stream())
            .toList();
    all.add(row.lines().size() > 1 ? new Paragraph(column, size, false) : row);
    all.add(Paragraph.of(words.answer(), size, false, width));
    return new Card(all);
  }

  double height() {
    return paragraphs.stream().mapToDouble(Paragraph::height).sum();
  }

  void paint(Graphics2D g, double centre, double top, Colour colour) {
    double y = top;
    for (Paragraph paragraph : paragraphs) {
      paragraph.paint(g, centre, y, colour);
      y += paragraph.height();
    }
  }
}
