package org.polhode.raster;

/**
 * Which of a pixel's eight samples lie inside an edge, from a table.
 *
 * <p>An edge is the line a·x + b·y + d = 0 about the pixel's centre, with |a| + |b| = 1.
 */
final class Coverage {
  /** The samples, in sixteenths of a pixel from its centre; no two share a row or a column. */
  private static final float[] DX = {1, -1, 5, -3, -5, -7, 3, 7};

  private static final float[] DY = {-3, 3, 1, -5, 5, -1, 7, -7};

  private static final int STEPS = 128;

  /** More than the table's rounding, so that no sample falls between two triangles. */
  private static final double OVERLAP = 1.5 / STEPS;

  private static final byte[] MASKS = new byte[2 * (STEPS + 1) * STEPS];

  static {
    for (int i = 0; i < MASKS.length; i++) {
      int direction = i / STEPS;
      double a = (double) (direction & ~1) / STEPS - 1;
      double b = (direction % 2 == 0 ? 1 : -1) * (1 - Math.abs(a));
      double d = (i % STEPS + 0.5) / STEPS - 0.5;
      int mask = 0;
      for (int s = 0; s < SolidPixels.SAMPLES; s++) {
        mask |= a * x(s) + b * y(s) + d + OVERLAP >= 0 ? 1 << s : 0;
      }
      MASKS[i] = (byte) mask;
    }
  }

  private Coverage() {}

  static float x(int sample) {
    return DX[sample] / 16f;
  }

  static float y(int sample) {
    return DY[sample] / 16f;
  }

  /** The part of the table for an edge's direction. */
  static int direction(float a, float b) {
    return (2 * (int) ((a + 1) * STEPS / 2 + 0.5f) + (b < 0 ? 1 : 0)) * STEPS;
  }

  /** A bit for each sample inside an edge that passes at d. */
  static int mask(int direction, float d) {
    return MASKS[direction + Math.max(0, Math.min(STEPS - 1, (int) (d * STEPS + STEPS / 2f)))]
        & 0xFF;
  }
}
