package org.polhode.export;

import java.util.Arrays;

/**
 * Converts a picture to 4:2:0 planes with BT.709's matrix and video range. FFmpeg's own converter
 * takes four times as long at this accuracy, because it cannot skip the flat background or what has
 * not changed.
 */
final class Yuv {
  private static final double RED = 0.2126;
  private static final double BLUE = 0.0722;
  private static final double GREEN = 1 - RED - BLUE;

  /**
   * Of red, green and blue, in 65536ths. The compiler folds a constant record's fields, but not an
   * array's.
   */
  private record Weights(int red, int green, int blue) {
    static Weights of(double scale, double red, double green, double blue) {
      double unit = 65_536 * scale / 255;
      return new Weights(
          (int) Math.round(unit * red),
          (int) Math.round(unit * green),
          (int) Math.round(unit * blue));
    }

    int sum(int r, int g, int b) {
      return red * r + green * g + blue * b;
    }
  }

  private static final Weights LUMA = Weights.of(219, RED, GREEN, BLUE);
  private static final Weights BLUENESS = Weights.of(112 / (1 - BLUE), -RED, -GREEN, 1 - BLUE);
  private static final Weights REDNESS = Weights.of(112 / (1 - RED), 1 - RED, -GREEN, -BLUE);

  /** Rows are compared with the last picture's in pieces of so many pixels. */
  private static final int TILE = 128;

  private final Size size;
  private final int columns;
  private final byte[] luma;
  private final byte[] blueness;
  private final byte[] redness;
  private final int[] last;
  private boolean begun;

  Yuv(Size size) {
    this.size = size;
    columns = (size.width() + 1) / 2;
    luma = new byte[size.width() * size.height()];
    blueness = new byte[columns * ((size.height() + 1) / 2)];
    redness = new byte[blueness.length];
    last = new int[luma.length];
  }

  /** Plane 0 is Y, 1 is Cb and 2 is Cr. */
  byte[] plane(int index) {
    return index == 0 ? luma : index == 1 ? blueness : redness;
  }

  int width(int plane) {
    return plane == 0 ? size.width() : columns;
  }

  void convert(int[] pixels) {
    for (int y = 0; y < size.height(); y += 2) {
      int upper = y * size.width();
      int lower = Math.min(y + 1, size.height() - 1) * size.width();
      for (int from = 0; from < size.width(); from += TILE) {
        int to = Math.min(size.width(), from + TILE);
        boolean above = hasChanged(pixels, upper + from, upper + to);
        if (hasChanged(pixels, lower + from, lower + to) || above || !begun) {
          convertRows(pixels, upper, lower, y / 2 * columns, from / 2, (to + 1) / 2);
        }
      }
    }
    begun = true;
  }

  /** Since the last picture, which it also brings up to date. */
  private boolean hasChanged(int[] pixels, int from, int to) {
    boolean changed = !Arrays.equals(pixels, from, to, last, from, to);
    if (changed) {
      System.arraycopy(pixels, from, last, from, to - from);
    }
    return changed;
  }

  private void convertRows(int[] pixels, int upper, int lower, int out, int first, int end) {
    int flat = 0;
    for (int column = first; column < end; column++) {
      int left = 2 * column;
      int right = Math.min(left + 1, size.width() - 1);
      int a = pixels[upper + left];
      int b = pixels[upper + right];
      int c = pixels[lower + left];
      int d = pixels[lower + right];
      boolean uniform = ((a ^ b) | (a ^ c) | (a ^ d)) == 0;
      if (uniform && a == flat && column > first) {
        byte same = luma[upper + left - 1];
        luma[upper + left] = same;
        luma[upper + right] = same;
        luma[lower + left] = same;
        luma[lower + right] = same;
        blueness[out + column] = blueness[out + column - 1];
        redness[out + column] = redness[out + column - 1];
        continue;
      }
      flat = uniform ? a : 0;
      luma[upper + left] = luma(a);
      luma[upper + right] = luma(b);
      luma[lower + left] = luma(c);
      luma[lower + right] = luma(d);
      int redBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
      int green = ((a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00)) >> 8;
      blueness[out + column] = chroma(BLUENESS, redBlue >> 16, green, redBlue & 0xFFFF);
      redness[out + column] = chroma(REDNESS, redBlue >> 16, green, redBlue & 0xFFFF);
    }
  }

  private static byte luma(int rgb) {
    return (byte)
        (16 + ((LUMA.sum((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF) + (1 << 15)) >> 16));
  }

  /** From the sums of four pixels. */
  private static byte chroma(Weights weights, int red, int green, int blue) {
    return (byte) (128 + ((weights.sum(red, green, blue) + (1 << 17)) >> 18));
  }
}
