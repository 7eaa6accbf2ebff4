package org.polhode.raster;

/** Arithmetic on premultiplied {@code 0xAARRGGBB} pixels, two channels at a time. */
final class Pixels {
  static final int OPAQUE = 0xFF000000;
  private static final int PAIR = 0x00FF00FF;

  private static final int HALF = 0x00800080;

  private Pixels() {}

  /** Every channel times {@code factor}/256. */
  static int scaled(int pixel, int factor) {
    return joined((pixel & PAIR) * factor + HALF, ((pixel >>> 8) & PAIR) * factor + HALF);
  }

  static int over(int top, int bottom) {
    int keep = 255 - (top >>> 24);
    int redBlue = (bottom & PAIR) * keep + HALF;
    int alphaGreen = ((bottom >>> 8) & PAIR) * keep + HALF;
    // Adding a 256th turns the division by 256 into one by 255.
    return top
        + joined(redBlue + ((redBlue >>> 8) & PAIR), alphaGreen + ((alphaGreen >>> 8) & PAIR));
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
