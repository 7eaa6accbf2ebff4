package org.polhode.scene;

import java.util.Locale;

/** An sRGB colour, {@code 0xRRGGBB}, with an opacity from 0 to 1. */
public record Colour(int rgb, double alpha) {
  public static Colour of(int rgb) {
    return new Colour(rgb, 1);
  }

  public Colour faded(double factor) {
    return new Colour(rgb, alpha * factor);
  }

  /** This colour with a share of another mixed in. */
  public Colour mixed(Colour other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = (1 - share) * (rgb >> shift & 0xFF) + share * (other.rgb >> shift & 0xFF);
      mixed |= (int) Math.round(channel) << shift;
    }
    return new Colour(mixed, alpha);
  }

  public boolean isOpaque() {
    return alpha >= 1;
  }

  /** {@code 0xAARRGGBB}, not premultiplied. */
  public int argb() {
    return (int) Math.round(255 * alpha) << 24 | rgb;
  }

  /** {@code 0xAARRGGBB}, with each channel multiplied by the opacity. */
  public int premultiplied() {
    return mixed(of(0), 1 - alpha).argb();
  }

  /** {@code #rrggbb}. */
  public String hex() {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
