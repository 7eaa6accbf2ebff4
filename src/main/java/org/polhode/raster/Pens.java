package org.polhode.raster;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.polhode.scene.Caption;
import org.polhode.scene.Colour;
import org.polhode.scene.Typeface;
import org.polhode.scene.Viewport;

/** The scene's colours and type, in Java 2D. */
public final class Pens {
  private static final Font REGULAR = load(Typeface.REGULAR);
  private static final Font BOLD = load(Typeface.BOLD);

  private Pens() {}

  private static Font load(Typeface face) {
    try (InputStream in = face.open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Java cannot load fonts here. Is fontconfig installed?", e);
    }
  }

  /** Inter, or the system's own type for a script that Inter lacks. */
  public static Font font(String text, double size, boolean bold) {
    Font inter = bold ? BOLD : REGULAR;
    Font font =
        inter.canDisplayUpTo(text) < 0
            ? inter
            : new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
    return font.deriveFont((float) size);
  }

  /** A new picture of something painted on a background. */
  public static BufferedImage picture(
      Viewport size, Colour background, Consumer<Graphics2D> paint) {
    BufferedImage picture = CpuRenderer.newPicture(size.width(), size.height());
    Arrays.fill(CpuRenderer.pixels(picture), background.premultiplied());
    Graphics2D g = smooth(picture);
    paint.accept(g);
    g.dispose();
    return picture;
  }

  public static Color paint(Colour colour) {
    return new Color(colour.argb(), true);
  }

  /** Graphics that draw smoothly, and place text to a fraction of a pixel. */
  public static Graphics2D smooth(BufferedImage picture) {
    return smooth(picture.createGraphics());
  }

  public static Graphics2D smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return g;
  }

  /** Veils what lies where a caption is to be written. */
  public static void underlay(Graphics2D g, Caption caption, Colour colour) {
    double size = caption.size();
    double width =
        font(caption.text(), size, caption.bold())
            .getStringBounds(caption.text(), g.getFontRenderContext())
            .getWidth();
    g.setPaint(paint(colour));
    g.fill(
        new java.awt.geom.Rectangle2D.Double(
            caption.left(width) - size / 4,
            caption.at().y() - 0.6 * size,
            width + size / 2,
            1.2 * size));
  }

  public static void write(Graphics2D g, Caption caption) {
    Font font = font(caption.text(), caption.size(), caption.bold());
    double width = font.getStringBounds(caption.text(), g.getFontRenderContext()).getWidth();
    g.setFont(font);
    g.setPaint(paint(caption.colour()));
    g.drawString(caption.text(), (float) caption.left(width), (float) caption.baseline());
  }
}
