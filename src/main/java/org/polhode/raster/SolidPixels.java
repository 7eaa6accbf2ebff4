package org.polhode.raster;

import java.util.Arrays;

/**
 * The nearest solid at each pixel of a band. A pixel that one triangle covers whole is kept as that
 * triangle's colour and plane; only at edges and crossings is it split into eight samples.
 */
final class SolidPixels {
  static final int SAMPLES = 8;
  static final int ALL = 0xFF;

  private static final int WHOLE = -1;

  /** For each pixel: 0 for nothing, {@link #WHOLE}, or where its samples start. */
  private final int[] states;

  private final int[] colours;

  /** Three to a pixel: nearness at its centre, and its slopes along x and y. */
  private final float[] planes;

  /** A sample that no solid covers has nearness 0. */
  final float[] sampleNearness;

  final int[] sampleColours;
  private int used = SAMPLES;

  SolidPixels(int size) {
    states = new int[size];
    colours = new int[size];
    planes = new float[3 * size];
    sampleNearness = new float[SAMPLES * (size + 1)];
    sampleColours = new int[sampleNearness.length];
  }

  /** Draws a triangle on the samples that {@code covered} has bits for. */
  void draw(int pixel, int covered, int colour, float nearness, float perX, float perY) {
    int state = states[pixel];
    boolean inFront = state == 0;
    if (state == WHOLE) {
      float lead = nearness - planes[3 * pixel];
      float doubt =
          (Math.abs(perX - planes[3 * pixel + 1]) + Math.abs(perY - planes[3 * pixel + 2])) / 2;
      if (lead <= -doubt) {
        return;
      }
      inFront = lead > doubt;
    }
    if (inFront && covered == ALL) {
      states[pixel] = WHOLE;
      colours[pixel] = colour;
      planes[3 * pixel] = nearness;
      planes[3 * pixel + 1] = perX;
      planes[3 * pixel + 2] = perY;
    } else {
      drawSamples(state > 0 ? state : split(pixel), covered, colour, nearness, perX, perY);
    }
  }

  private int split(int pixel) {
    int first = used;
    used += SAMPLES;
    if (states[pixel] == WHOLE) {
      drawSamples(
          first,
          ALL,
          colours[pixel],
          planes[3 * pixel],
          planes[3 * pixel + 1],
          planes[3 * pixel + 2]);
    }
    states[pixel] = first;
    return first;
  }

  private void drawSamples(
      int first, int covered, int colour, float nearness, float perX, float perY) {
    for (int left = covered; left != 0; left &= left - 1) {
      int s = Integer.numberOfTrailingZeros(left);
      float sample = nearness + perX * Coverage.x(s) + perY * Coverage.y(s);
      if (sample > sampleNearness[first + s]) {
        sampleNearness[first + s] = sample;
        sampleColours[first + s] = colour;
      }
    }
  }

  /** Where a pixel's samples start: 0 if it has no solid, and negative if one covers it whole. */
  int samples(int pixel) {
    return states[pixel];
  }

  /** These two are for a pixel that is covered whole. */
  int colour(int pixel) {
    return colours[pixel];
  }

  float nearness(int pixel) {
    return planes[3 * pixel];
  }

  void clear(int from, int to) {
    Arrays.fill(states, from, to, 0);
  }

  /** Once every pixel is clear. */
  void releaseSamples() {
    Arrays.fill(sampleNearness, 0, used, 0);
    used = SAMPLES;
  }
}
