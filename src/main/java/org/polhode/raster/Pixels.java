package org.polhode.raster;

/** Arithmetic on premultiplied {@code 0xAARRGGBB} pixels. */
final class Pixels {
  static final int OPAQUE = 0xFF000000;

  private static final long QUAD = 0x00FF00FF00FF00FFL;

  private Pixels() {}

  /** A colour with an opacity from 0 to 255, not premultiplied. */
  static int tint(int rgb, int opacity) {
    return (opacity << 24) | rgb;
  }

  /** Lays such a tint over a pixel. */
  static int over(int tint, int pixel) {
    int share = (tint >>> 24) + (tint >>> 31);

    long mixed =
        spread(tint | OPAQUE) * share + spread(pixel) * (256 - share) + 0x0080008000800080L;
    return packed(mixed >>> 8);
  }

  /** Gives each of the four channels 16 bits, so that one multiplication scales them all. */
  private static long spread(int pixel) {
    long bits = pixel & 0xFFFFFFFFL;
    return (bits & 0x00FF00FF) | ((bits & 0xFF00FF00L) << 24);
  }

  /** The mean of eight pixels. */
  static int meanOfEight(int[] pixels, int from) {
    long sum = 0x0004000400040004L;
    for (int i = from; i < from + 8; i++) {
      sum += spread(pixels[i]);
    }
    return packed(sum >>> 3);
  }

  private static int packed(long spread) {
    long channels = spread & QUAD;
    return (int) (channels | (channels >>> 24));
  }
}
