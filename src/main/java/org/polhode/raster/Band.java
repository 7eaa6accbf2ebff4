package org.polhode.raster;

import java.util.Arrays;
import org.polhode.scene.Area;
import org.polhode.scene.Item;

/**
 * The buffers for a few rows of a pane, small enough to stay in the processor's cache.
 *
 * <p>Solids go into {@link SolidPixels}. Glass and curves leave fragments, which each pixel sorts
 * from far to near, so they blend rightly in any drawing order.
 */
final class Band {
  static final int ROWS = 8;

  private static final int DIMMED = (int) (256 * Item.Curve.DIMMED);
  private static final long SHOWS_THROUGH = 1L << 32;

  /** Two marks of one curve that are this close in nearness are the same stretch of it. */
  private static final float SAME_STRETCH = 0.002f;

  /** The most fragments that one pixel keeps. */
  private static final int DEEPEST = 64;

  int width;
  int top;
  int bottom;
  SolidPixels solids = new SolidPixels(0);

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
      solids = new SolidPixels(size);
      fragments = new long[4 * size];
    }
    Arrays.fill(left, width);
    Arrays.fill(right, 0);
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

  /** Adds glass to a run of pixels; the opacity runs from 0 to 255. */
  void glaze(
      int from,
      int to,
      int rgb,
      float nearness,
      float nearnessStep,
      float opacity,
      float opacityStep) {

    int fixed = (int) (opacity * 65_536);
    int fixedStep = (int) (opacityStep * 65_536);
    int[] depths = counts;
    long[] slots = fragments;
    float near = nearness;
    for (int pixel = from; pixel < to; pixel++) {
      long fragment = fragment(near, Pixels.tint(rgb, fixed >> 16));
      int at = depths[pixel] * size + pixel;
      if (at < slots.length) {
        slots[at] = fragment;
        depths[pixel]++;
      } else {
        add(pixel, fragment);
        slots = fragments;
      }
      near += nearnessStep;
      fixed += fixedStep;
    }
  }

  /**
   * Adds both sides of a glass ball, after every solid. Where nothing lies between them they make
   * one fragment, unless more glass is to come.
   */
  void glazeTwice(
      int pixel, int rgb, float far, int farOpacity, float near, int nearOpacity, boolean last) {
    int samples = solids.samples(pixel);
    if (last && (samples | counts[pixel]) == 0) {
      int both = farOpacity + nearOpacity - ((farOpacity * nearOpacity * 257 + 32_768) >> 16);
      fragments[pixel] = fragment(near, Pixels.tint(rgb, both));
      counts[pixel] = 1;
      return;
    }
    if (samples >= 0 || solids.nearness(pixel) <= far) {
      add(pixel, fragment(far, Pixels.tint(rgb, farOpacity)));
    }
    add(pixel, fragment(near, Pixels.tint(rgb, nearOpacity)));
  }

  private void add(int pixel, long fragment) {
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
        solids.clear(from, to);
      }
    }
    solids.releaseSamples();
  }

  private void resolveRow(int[] picture, int offset, int from, int to, int background) {
    for (int pixel = from; pixel < to; pixel++) {
      int count = counts[pixel];
      int samples = solids.samples(pixel);
      if (samples > 0) {
        picture[offset + pixel] = resolveSamples(samples, sort(pixel), background);
      } else if (samples < 0) {
        picture[offset + pixel] =
            count == 0
                ? solids.colour(pixel)
                : blendOver(pixel, solids.colour(pixel), solids.nearness(pixel));
      } else if (count != 0) {
        picture[offset + pixel] = blendOver(pixel, background, 0);
      }
    }
  }

  /** Most pixels have at most four fragments, and those are ordered without a loop. */
  private int blendOver(int pixel, int base, float nearness) {
    int count = counts[pixel];
    if (count > 4) {
      return blend(sort(pixel), base, nearness);
    }
    long solid = fragment(nearness, 0);
    long one = fragments[pixel];
    if (count == 1) {
      return lay(one, base, solid);
    }
    long other = fragments[size + pixel];
    long far = Math.min(one, other);
    long near = Math.max(one, other);
    if (count == 2) {
      return lay(near, lay(far, base, solid), solid);
    }
    long third = fragments[2 * size + pixel];
    if (count == 4) {
      long fourth = fragments[3 * size + pixel];
      long otherFar = Math.min(third, fourth);
      long otherNear = Math.max(third, fourth);
      long inner = Math.max(far, otherFar);
      long outer = Math.min(near, otherNear);
      int behind = lay(Math.min(inner, outer), lay(Math.min(far, otherFar), base, solid), solid);
      return lay(Math.max(near, otherNear), lay(Math.max(inner, outer), behind, solid), solid);
    }
    long middle = Math.max(far, Math.min(near, third));
    return lay(
        Math.max(near, third), lay(middle, lay(Math.min(far, third), base, solid), solid), solid);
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
    float[] nearness = solids.sampleNearness;
    int[] colours = solids.sampleColours;
    float least = nearness[at];
    float most = least;
    for (int i = at; i < at + SolidPixels.SAMPLES; i++) {
      least = nearness[i] < least ? nearness[i] : least;
      most = nearness[i] > most ? nearness[i] : most;
      if (nearness[i] == 0) {
        colours[i] = background;
      }
    }
    if (!anyBetween(count, fragment(least, 0), fragment(most, 0))) {
      return blend(count, Pixels.meanOfEight(colours, at), least);
    }
    for (int i = at; i < at + SolidPixels.SAMPLES; i++) {
      colours[i] = blend(count, colours[i], nearness[i]);
    }
    return Pixels.meanOfEight(colours, at);
  }

  private boolean anyBetween(int count, long far, long near) {
    for (int n = 0; n < count; n++) {
      if (sorted[n] >= far && sorted[n] < near) {
        return true;
      }
    }
    return false;
  }

  /** Lays the sorted fragments over a solid. */
  private int blend(int count, int base, float nearness) {
    long solid = fragment(nearness, 0);
    int colour = base;
    for (int n = 0; n < count; n++) {
      colour = lay(sorted[n], colour, solid);
    }
    return colour;
  }

  private static int lay(long fragment, int colour, long solid) {
    int argb = (int) fragment;
    if (fragment >= solid) {
      return Pixels.over(argb, colour);
    }
    return (fragment & SHOWS_THROUGH) == 0
        ? colour
        : Pixels.over(Pixels.tint(argb & 0xFFFFFF, ((argb >>> 24) * DIMMED) >> 8), colour);
  }
}
