package org.polhode.raster;

import java.util.Arrays;
import org.polhode.scene.Area;
import org.polhode.scene.Item;

/**
 * The buffers for a few rows of a pane, small enough to stay in the processor's cache.
 *
 * <p>A pixel that a solid touches gets eight samples of depth and colour. Glass and curves go into
 * a list per pixel, sorted from far to near, so they blend rightly in whatever order they are
 * drawn.
 */
final class Band {
  static final int ROWS = 8;
  static final int SAMPLES = 8;

  /** The owner code of glass. */
  static final int GLASS = 0;

  private static final int DIMMED = (int) (256 * Item.Curve.DIMMED);

  /** Two marks of one curve that are this close in nearness are the same stretch of it. */
  private static final float SAME_STRETCH = 0.002f;

  int width;
  int top;
  int bottom;
  float[] sampleNearness = new float[0];
  int[] sampleColours = new int[0];

  /** For each pixel, where its samples start and its furthest fragment; 0 for none. */
  private int[] samplesAt = new int[0];

  private int[] furthest = new int[0];
  private int samplesUsed;

  /** Four entries a fragment: nearness as bits, which sort like the number, colour, owner, next. */
  private int[] fragments = new int[1 << 14];

  private int fragmentsUsed;

  /** The owner code of the nth curve of a pane, counting from 1. */
  static int owner(int curve, boolean showsThrough) {
    return showsThrough ? -curve : curve;
  }

  void begin(int index, Area area) {
    width = area.width();
    top = index * ROWS;
    bottom = Math.min(area.height(), top + ROWS);
    if (furthest.length < ROWS * width) {
      furthest = new int[ROWS * width];
      samplesAt = new int[ROWS * width];
      sampleNearness = new float[SAMPLES * (ROWS * width + 1)];
      sampleColours = new int[sampleNearness.length];
    }
    Arrays.fill(furthest, 0);
    Arrays.fill(samplesAt, 0);
    samplesUsed = SAMPLES;
    fragmentsUsed = 4;
  }

  int pixel(int x, int y) {
    return (y - top) * width + x;
  }

  /** Where a pixel's samples start. A sample that no solid covers has nearness 0. */
  int samples(int pixel) {
    int at = samplesAt[pixel];
    if (at == 0) {
      at = samplesUsed;
      samplesUsed += SAMPLES;
      samplesAt[pixel] = at;
      for (int i = at; i < at + SAMPLES; i++) {
        sampleNearness[i] = 0;
      }
    }
    return at;
  }

  /** Adds a mark of a curve. Where its segments overlap, the stronger mark counts, once. */
  void stroke(int pixel, float nearness, int colour, int owner) {
    for (int f = furthest[pixel]; f != 0; f = fragments[f + 3]) {
      if (fragments[f + 2] == owner
          && Math.abs(Float.intBitsToFloat(fragments[f]) - nearness) < SAME_STRETCH) {
        if (colour >>> 24 > fragments[f + 1] >>> 24) {
          fragments[f + 1] = colour;
        }
        return;
      }
    }
    insert(pixel, nearness, colour, owner);
  }

  void insert(int pixel, float nearness, int colour, int owner) {
    if (fragmentsUsed == fragments.length) {
      fragments = Arrays.copyOf(fragments, 2 * fragmentsUsed);
    }
    int[] list = fragments;
    int bits = Float.floatToRawIntBits(nearness);
    int before = 0;
    int after = furthest[pixel];
    while (after != 0 && list[after] <= bits) {
      before = after;
      after = list[after + 3];
    }
    int added = fragmentsUsed;
    fragmentsUsed += 4;
    list[added] = bits;
    list[added + 1] = colour;
    list[added + 2] = owner;
    list[added + 3] = after;
    if (before == 0) {
      furthest[pixel] = added;
    } else {
      list[before + 3] = added;
    }
  }

  /** Blends everything into the rows of the picture that this band covers. */
  void resolve(int[] picture, int pictureWidth, Area area, int background) {
    for (int y = top; y < bottom; y++) {
      int row = pixel(0, y);
      int out = (area.y() + y) * pictureWidth + area.x();
      for (int x = 0; x < width; x++) {
        int first = furthest[row + x];
        int samples = samplesAt[row + x];
        if (samples != 0) {
          picture[out + x] = resolveSamples(samples, first, background);
        } else {
          picture[out + x] = first == 0 ? background : blend(first, background, 0);
        }
      }
    }
  }

  private int resolveSamples(int at, int first, int background) {
    int lastBase = 0;
    int lastHidden = -1;
    int blended = 0;
    for (int i = at; i < at + SAMPLES; i++) {
      int bits = Float.floatToRawIntBits(sampleNearness[i]);
      int base = bits == 0 ? background : sampleColours[i];
      int hidden = 0;
      for (int f = first; f != 0 && fragments[f] < bits; f = fragments[f + 3]) {
        hidden++;
      }
      if (base != lastBase || hidden != lastHidden) {
        blended = blend(first, base, hidden);
        lastBase = base;
        lastHidden = hidden;
      }
      sampleColours[i] = blended;
    }
    return Pixels.meanOfEight(sampleColours, at);
  }

  /** Lays a list over a colour. So many of its first fragments lie behind a solid. */
  private int blend(int first, int base, int hidden) {
    int colour = base;
    int behind = hidden;
    for (int f = first; f != 0; f = fragments[f + 3]) {
      if (behind-- <= 0) {
        colour = Pixels.over(fragments[f + 1], colour);
      } else if (fragments[f + 2] < 0) {
        colour = Pixels.over(Pixels.scaled(fragments[f + 1], DIMMED), colour);
      }
    }
    return colour;
  }
}
