package org.polhode.raster;

/** Arithmetic on premultiplied {@code 0xAARRGGBB} pixels, two channels at a time. */
final class Pixels {
  static final int OPAQUE = 0xFF000000;
  private static final int PAIR = 0x00FF00FF;

  private static final int HALF = 0x00800080;

  private Pixels() {}

  /** A colour with an opacity from 0 to 255, not premultiplied. */
  static int tint(int rgb, int opacity) {
    return (opacity << 24) | rgb;
  }

  /** Lays such a tint over a pixel. */
  static int over(int tint, int pixel) {
    int share = (tint >>> 24) + (tint >>> 31);
    int keep = 256 - share;
    return joined(
        (tint & PAIR) * share + (pixel & PAIR) * keep + HALF,
        (((tint | OPAQUE) >>> 8) & PAIR) * share + ((pixel >>> 8) & PAIR) * keep + HALF);
  }

  /** The mean of eight pixels. */
  static int meanOfEight(int[] pixels, int from) {
    int redBlue = 0x00040004;
    int alphaGreen = 0x00040004;
    for (int i = from; i < from + 8; i++) {
      redBlue += pixels[i] & PAIR;
      alphaGreen += pixels[i] >>> 8 & PAIR;
    }
    return joined(redBlue << 5, alphaGreen << 5);
  }

  /** Packs two pairs of channels, each 256 times too large. */
  private static int joined(int redBlue, int alphaGreen) {
    return ((redBlue >>> 8) & PAIR) | (alphaGreen & ~PAIR);
  }
}
