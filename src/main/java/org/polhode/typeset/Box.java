package org.polhode.typeset;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.polhode.equation.Symbols;
import org.polhode.raster.Pens;
import org.polhode.scene.Typeface;

/**
 * Mathematics set in Inter, as an outline. Lengths are in ems from the left end of its baseline,
 * with y downwards. It is set here because JLaTeXMath and some of its fonts are under the GPL.
 */
record Box(Shape outline, double width) {
  private static final float EM = 100;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Map<Symbols.Face, Font> FONTS =
      new EnumMap<>(
          Map.of(
              Symbols.Face.UPRIGHT, Pens.font("", EM, false),
              Symbols.Face.ITALIC, load(Typeface.ITALIC),
              Symbols.Face.BOLD, load(Typeface.BOLD_ITALIC)));
  private static final Box EMPTY = new Box(new Path2D.Double(), 0);

  /** The height of a minus sign, and so of a fraction's rule. */
  private static final double AXIS = 0.3;

  private static Font load(Typeface face) {
    try (InputStream in = face.open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(EM);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Java cannot load " + face + " type here.", e);
    }
  }

  static Box of(Symbols symbols) {
    if (symbols instanceof Symbols.Letters letters) {
      return letters(letters);
    }
    if (symbols instanceof Symbols.Script script) {
      Box small = of(script.symbols()).scaled(0.66, 0.66);
      return EMPTY.with(small, 0.02, script.raised() ? -0.38 : 0.18).padded(0.04);
    }
    if (symbols instanceof Symbols.Fraction fraction) {
      return fraction(
          of(fraction.over()).scaled(0.85, 0.85), of(fraction.under()).scaled(0.85, 0.85));
    }
    if (symbols instanceof Symbols.Bracketed bracketed) {
      Box inside = of(bracketed.symbols());
      double stretch = inside.ascent() > 1.1 ? 2 : 1;
      return bracket("(", stretch).then(inside).then(bracket(")", stretch));
    }
    return row(((Symbols.Row) symbols).parts());
  }

  static Box upright(String text) {
    return letters(new Symbols.Letters(text, Symbols.Face.UPRIGHT, 0));
  }

  private static Box letters(Symbols.Letters letters) {
    Font font = Objects.requireNonNull(FONTS.get(letters.face()));
    if (font.canDisplayUpTo(letters.text()) >= 0) {
      throw new IllegalArgumentException("Inter has no \"" + letters.text() + "\".");
    }
    GlyphVector glyphs = font.createGlyphVector(EXACT, letters.text());
    double width = glyphs.getLogicalBounds().getWidth() * (letters.text().isBlank() ? 0.75 : 1);
    Box box = new Box(glyphs.getOutline(), width).scaled(1 / EM, 1 / EM);
    if (letters.text().equals("I")) {
      box = box.withSerifs();
    }
    double y = box.outline.getBounds2D().getMinY() - 0.16;
    // The dots follow the slope of the italic.
    double middle = box.width / 2 - 0.16 * (y + AXIS);
    for (int i = 0; i < letters.dots(); i++) {
      double x = middle + 0.24 * (i - (letters.dots() - 1) / 2.0);
      box = box.with(new Box(new Ellipse2D.Double(-0.075, -0.075, 0.15, 0.15), 0), x, y);
    }
    return letters.face() == Symbols.Face.UPRIGHT ? box : box.padded(0.03);
  }

  /** Inter's I is a bare stroke, which would be taken for l or a slash. */
  private Box withSerifs() {
    Rectangle2D stem = outline.getBounds2D();
    Box serif = new Box(new Rectangle2D.Double(-0.17, 0, 0.34, 0.07), 0);
    Area letter = new Area(outline);
    letter.add(new Area(serif.placed(stem.getMinX() + 0.05, -0.07, 1)));
    letter.add(new Area(serif.placed(stem.getMaxX() - 0.05, stem.getMinY(), 1)));
    return EMPTY.with(new Box(letter, width), 0.13, 0).padded(0.08);
  }

  /** A power stands over the subscript before it. */
  private static Box row(List<Symbols> parts) {
    Box row = EMPTY;
    double x = 0;
    for (int i = 0; i < parts.size(); i++) {
      boolean stacked =
          i > 0
              && parts.get(i) instanceof Symbols.Script
              && parts.get(i - 1) instanceof Symbols.Script;
      x = stacked ? x : row.width;
      row = row.with(of(parts.get(i)), x, 0);
    }
    return row;
  }

  private static Box fraction(Box over, Box under) {
    double width = Math.max(over.width, under.width) + 0.3;
    return new Box(new Rectangle2D.Double(0.08, -AXIS - 0.03, width - 0.16, 0.06), width)
        .with(over, (width - over.width) / 2, -AXIS - 0.12 - over.descent())
        .with(under, (width - under.width) / 2, -AXIS + 0.12 + under.ascent());
  }

  private static Box bracket(String text, double stretch) {
    return EMPTY.with(upright(text).scaled(1, stretch), 0, AXIS * (stretch - 1));
  }

  double ascent() {
    return Math.max(0.75, -outline.getBounds2D().getMinY());
  }

  double descent() {
    return Math.max(0.1, outline.getBounds2D().getMaxY());
  }

  Box then(Box next) {
    return with(next, width, 0);
  }

  private Box with(Box other, double x, double y) {
    Path2D both = new Path2D.Double(outline);
    both.append(other.outline.getPathIterator(AffineTransform.getTranslateInstance(x, y)), false);
    return new Box(both, Math.max(width, x + other.width));
  }

  private Box padded(double room) {
    return new Box(outline, width + room);
  }

  private Box scaled(double x, double y) {
    return new Box(
        AffineTransform.getScaleInstance(x, y).createTransformedShape(outline), x * width);
  }

  /** Its outline in pixels, with its baseline starting at (x, y). */
  Shape placed(double x, double y, double em) {
    return new AffineTransform(em, 0, 0, em, x, y).createTransformedShape(outline);
  }
}
