package org.polhode.export;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.polhode.raster.CpuRenderer;

/**
 * Averages the top left corner of several pictures as film would, in linear light. Colours stay
 * premultiplied, so this is exact where they are opaque.
 */
final class Exposure {
  private static final int WHITE = 65_535;

  /** The sRGB curve (IEC 61966-2-1), from a level to light. */
  private static final int[] LIGHT =
      IntStream.range(0, 256)
          .mapToDouble(level -> level / 255.0)
          .map(v -> v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4))
          .mapToInt(light -> (int) Math.round(WHITE * light))
          .toArray();

  private static final byte[] LEVEL = levels();

  private final int width;
  private final int height;
  private final int[] sums;
  private int count;

  Exposure(int width, int height) {
    this.width = width;
    this.height = height;
    sums = new int[4 * width * height];
  }

  private static byte[] levels() {
    byte[] levels = new byte[WHITE + 1];
    for (int level = 1; level < 256; level++) {
      Arrays.fill(levels, (LIGHT[level - 1] + LIGHT[level] + 1) / 2, WHITE + 1, (byte) level);
    }
    return levels;
  }

  void add(BufferedImage picture) {
    int[] pixels = CpuRenderer.pixels(picture);
    for (int y = 0, s = 0; y < height; y++) {
      for (int i = y * picture.getWidth(), end = i + width; i < end; i++, s += 4) {
        int pixel = pixels[i];
        sums[s] += pixel >>> 24;
        sums[s + 1] += LIGHT[pixel >> 16 & 0xFF];
        sums[s + 2] += LIGHT[pixel >> 8 & 0xFF];
        sums[s + 3] += LIGHT[pixel & 0xFF];
      }
    }
    count++;
  }

  /** Writes the mean of what was added, and starts afresh. */
  void develop(BufferedImage picture) {
    int[] pixels = CpuRenderer.pixels(picture);
    for (int y = 0, s = 0; y < height; y++) {
      for (int i = y * picture.getWidth(), end = i + width; i < end; i++, s += 4) {
        int alpha = (sums[s] + count / 2) / count;
        pixels[i] =
            alpha << 24
                | level(s + 1, alpha) << 16
                | level(s + 2, alpha) << 8
                | level(s + 3, alpha);
      }
    }
    Arrays.fill(sums, 0);
    count = 0;
  }

  private int level(int index, int alpha) {
    return Math.min(alpha, LEVEL[sums[index] / count] & 0xFF);
  }
}
