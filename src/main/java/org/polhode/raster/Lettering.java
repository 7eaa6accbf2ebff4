package org.polhode.raster;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.polhode.scene.Area;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;

/**
 * Draws labels with a halo that parts them from what is behind, from a bounded cache of sprites.
 */
final class Lettering {
  private static final int KEPT = 256;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  private record Look(String text, double size, boolean bold, Colour colour, Colour halo) {}

  /** The text starts at (pad, baseline) in the image. */
  private record Sprite(BufferedImage image, double width, int pad, int baseline) {}

  private final Map<Look, Sprite> sprites = new HashMap<>();

  /** A caption that is backed stands on the {@code backdrop}. */
  void drawWithHalo(Graphics2D g, Caption caption, Colour halo, Colour backdrop) {
    if (sprites.size() > KEPT) {
      sprites.clear();
    }
    Look look = new Look(caption.text(), caption.size(), caption.bold(), caption.colour(), halo);
    Sprite sprite = sprites.computeIfAbsent(look, Lettering::sprite);
    if (caption.backed()) {
      Area strip = caption.backing(sprite.width);
      g.setPaint(Pens.paint(backdrop));
      g.fillRect(strip.x(), strip.y(), strip.width(), strip.height());
    }
    g.drawImage(
        sprite.image,
        (int) Math.round(caption.left(sprite.width)) - sprite.pad,
        (int) Math.round(caption.baseline()) - sprite.baseline,
        null);
  }

  private static Sprite sprite(Look look) {
    Font font = Pens.font(look.text, look.size, look.bold);
    GlyphVector glyphs = font.createGlyphVector(EXACT, look.text);
    double width = glyphs.getLogicalBounds().getWidth();
    int pad = (int) Math.ceil(0.2 * look.size) + 1;
    int baseline = (int) Math.ceil(look.size) + pad;
    BufferedImage image =
        CpuRenderer.newPicture((int) width + 2 * pad + 1, baseline + (int) (0.3 * look.size) + pad);
    Graphics2D g = Pens.smooth(image);
    Shape outline = glyphs.getOutline(pad, baseline);
    g.setPaint(Pens.paint(look.halo.faded(0.7 * look.colour.alpha())));
    g.setStroke(
        new BasicStroke((float) (0.2 * look.size), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(outline);
    g.setPaint(Pens.paint(look.colour));
    g.fill(outline);
    g.dispose();
    return new Sprite(image, width, pad, baseline);
  }
}
