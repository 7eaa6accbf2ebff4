package org.polhode.raster;

import java.util.Arrays;
import org.polhode.scene.Area;
import org.polhode.scene.Item;

/**
 * The buffers for a few rows of a pane, small enough to stay in the processor's cache.
 *
 * <p>A pixel that a solid touches gets eight samples of depth and colour. Glass and curves leave
 * fragments, which each pixel sorts from far to near, so they blend rightly in any drawing order.
 */
final class Band {
  static final int ROWS = 8;
  static final int SAMPLES = 8;

  private static final int DIMMED = (int) (256 * Item.Curve.DIMMED);
  private static final long SHOWS_THROUGH = 1L << 32;

  /** Two marks of one curve that are this close in nearness are the same stretch of it. */
  private static final float SAME_STRETCH = 0.002f;

  /** The most fragments that one pixel keeps. */
  private static final int DEEPEST = 64;

  int width;
  int top;
  int bottom;
  float[] sampleNearness = new float[0];
  int[] sampleColours = new int[0];

  /** For each pixel, where its samples start; 0 for none. */
  private int[] samplesAt = new int[0];

  private int samplesUsed;

  /**
   * The nth fragment of a pixel is at {@code n·size + pixel}. From the top, its bits are nearness,
   * whether it shows through solids, opacity and colour; so fragments sort as numbers.
   */
  private long[] fragments = new long[0];

  private int size;
  private int[] counts = new int[0];

  /** For each pixel, the curve that left its last fragment. */
  private int[] owners = new int[0];

  /** For each row, the columns that anything has touched: from the first to one past the last. */
  private final int[] left = new int[ROWS];

  private final int[] right = new int[ROWS];
  private final long[] sorted = new long[DEEPEST];

  /** The owner code of the nth curve of a pane, counting from 1. */
  static int owner(int curve, boolean showsThrough) {
    return showsThrough ? -curve : curve;
  }

  /** Resolving leaves the buffers clear, so there is nothing to erase here. */
  void begin(int index, Area area) {
    width = area.width();
    top = index * ROWS;
    bottom = Math.min(area.height(), top + ROWS);
    if (size < ROWS * width) {
      size = ROWS * width;
      counts = new int[size];
      owners = new int[size];
      samplesAt = new int[size];
      fragments = new long[4 * size];
      sampleNearness = new float[SAMPLES * (size + 1)];
      sampleColours = new int[sampleNearness.length];
    }
    Arrays.fill(left, width);
    Arrays.fill(right, 0);
    samplesUsed = SAMPLES;
  }

  /**
   * Announces drawing in a row from one column up to another, and returns the row's first pixel.
   */
  int touch(int y, int from, int to) {
    int row = y - top;
    left[row] = Math.min(left[row], from);
    right[row] = Math.max(right[row], to);
    return row * width;
  }

  /** Where a pixel's samples start. A sample that no solid covers has nearness 0. */
  int samples(int pixel) {
    int at = samplesAt[pixel];
    if (at == 0) {
      at = samplesUsed;
      samplesUsed += SAMPLES;
      samplesAt[pixel] = at;
    }
    return at;
  }

  /**
   * Adds a mark of a curve; curves are drawn one by one, before any glass. Where the segments of
   * one overlap, the stronger mark counts, once.
   */
  void stroke(int pixel, float nearness, int argb, int owner) {
    long mark = fragment(nearness, argb) | (owner < 0 ? SHOWS_THROUGH : 0);
    if (counts[pixel] > 0 && owners[pixel] == owner) {
      int last = (counts[pixel] - 1) * size + pixel;
      if (Math.abs(Float.intBitsToFloat((int) (fragments[last] >> 32)) - nearness) < SAME_STRETCH) {
        if (argb >>> 24 > (int) fragments[last] >>> 24) {
          fragments[last] = mark;
        }
        return;
      }
    }
    owners[pixel] = owner;
    add(pixel, mark);
  }

  /** For a colour that is not premultiplied. */
  static long fragment(float nearness, int argb) {
    return ((long) (Float.floatToRawIntBits(nearness) & ~1) << 32) | (argb & 0xFFFFFFFFL);
  }

  void add(int pixel, long fragment) {
    int at = counts[pixel] * size + pixel;
    if (at >= fragments.length) {
      if (counts[pixel] == DEEPEST) {
        return;
      }
      fragments = Arrays.copyOf(fragments, 2 * fragments.length);
    }
    fragments[at] = fragment;
    counts[pixel]++;
  }

  /** Blends everything into the rows of the picture that this band covers. */
  void resolve(int[] picture, int pictureWidth, Area area, int background) {
    for (int row = 0; row < bottom - top; row++) {
      int out = (area.y() + top + row) * pictureWidth + area.x();
      Arrays.fill(picture, out, out + width, background);
      if (left[row] < right[row]) {
        int from = row * width + left[row];
        int to = row * width + right[row];
        resolveRow(picture, out - row * width, from, to, background);
        Arrays.fill(counts, from, to, 0);
        Arrays.fill(samplesAt, from, to, 0);
      }
    }
    Arrays.fill(sampleNearness, 0, samplesUsed, 0);
  }

  private void resolveRow(int[] picture, int offset, int from, int to, int background) {
    for (int pixel = from; pixel < to; pixel++) {
      int count = counts[pixel];
      if (samplesAt[pixel] != 0) {
        picture[offset + pixel] = resolveSamples(samplesAt[pixel], sort(pixel), background);
      } else if (count == 2) {
        long one = fragments[pixel];
        long other = fragments[size + pixel];
        int behind = Pixels.over((int) Math.min(one, other), background);
        picture[offset + pixel] = Pixels.over((int) Math.max(one, other), behind);
      } else if (count != 0) {
        picture[offset + pixel] = blend(sort(pixel), background, 0);
      }
    }
  }

  /** Puts a pixel's fragments in {@link #sorted}, and returns how many there are. */
  private int sort(int pixel) {
    int count = counts[pixel];
    for (int n = 0; n < count; n++) {
      long fragment = fragments[n * size + pixel];
      int at = n;
      while (at > 0 && sorted[at - 1] > fragment) {
        sorted[at] = sorted[at - 1];
        at--;
      }
      sorted[at] = fragment;
    }
    return count;
  }

  private int resolveSamples(int at, int count, int background) {
    float least = sampleNearness[at];
    float most = least;
    for (int i = at; i < at + SAMPLES; i++) {
      float nearness = sampleNearness[i];
      least = nearness < least ? nearness : least;
      most = nearness > most ? nearness : most;
      if (nearness == 0) {
        sampleColours[i] = background;
      }
    }
    int hidden = hiddenBy(least, count);
    if (hidden == hiddenBy(most, count)) {
      return blend(count, Pixels.meanOfEight(sampleColours, at), hidden);
    }
    for (int i = at; i < at + SAMPLES; i++) {
      sampleColours[i] = blend(count, sampleColours[i], hiddenBy(sampleNearness[i], count));
    }
    return Pixels.meanOfEight(sampleColours, at);
  }

  private int hiddenBy(float nearness, int count) {
    long solid = fragment(nearness, 0);
    int hidden = 0;
    while (hidden < count && sorted[hidden] < solid) {
      hidden++;
    }
    return hidden;
  }

  /** Lays the sorted fragments over a colour. So many of the first lie behind a solid. */
  private int blend(int count, int base, int hidden) {
    int colour = base;
    for (int n = 0; n < count; n++) {
      int argb = (int) sorted[n];
      if (n >= hidden) {
        colour = Pixels.over(argb, colour);
      } else if ((sorted[n] & SHOWS_THROUGH) != 0) {
        colour = Pixels.over(Pixels.tint(argb & 0xFFFFFF, ((argb >>> 24) * DIMMED) >> 8), colour);
      }
    }
    return colour;
  }
}
