package org.polhode.raster;

/** Fills opaque triangles: coverage and depth per sample, smooth colour per pixel. */
final class SolidScan {
  /** Eight samples about a pixel's centre, no two in one row or column of sixteenths. */
  private static final float[] DX = sixteenths(1, -1, 5, -3, -5, -7, 3, 7);

  private static final float[] DY = sixteenths(-3, 3, 1, -5, 5, -1, 7, -7);

  /** Lets neighbouring triangles overlap by a rounding error, so no sample falls between them. */
  private static final double SEAM = 1e-9;

  /** The weight of vertex i at (x, y) is {@code perX[i]·x + perY[i]·y + atOrigin[i]}. */
  private final double[] perX = new double[3];

  private final double[] perY = new double[3];
  private final double[] atOrigin = new double[3];

  /** How much a weight can differ between a pixel's centre and its samples. */
  private final double[] slack = new double[3];

  private final float[] nearnessOffsets = new float[Band.SAMPLES];
  private final int[] colours = new int[3];

  private static float[] sixteenths(int... values) {
    float[] scaled = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      scaled[i] = values[i] / 16f;
    }
    return scaled;
  }

  void fill(Band band, Batch solids, int triangle) {
    float[] v = solids.values();
    int at = solids.offset(triangle);
    if (!prepare(v, at)) {
      return;
    }
    for (int i = 0; i < 3; i++) {
      colours[i] = solids.tag(triangle, i);
    }
    int top = Math.max(band.top, (int) Math.min(v[at + 1], Math.min(v[at + 4], v[at + 7])));
    int bottom =
        Math.min(band.bottom - 1, (int) Math.max(v[at + 1], Math.max(v[at + 4], v[at + 7])));
    int left = Math.max(0, (int) Math.min(v[at], Math.min(v[at + 3], v[at + 6])));
    int right = Math.min(band.width - 1, (int) Math.max(v[at], Math.max(v[at + 3], v[at + 6])));
    for (int y = top; y <= bottom; y++) {
      double from = left;
      double to = right;
      for (int i = 0; i < 3; i++) {
        double crossing = -(perY[i] * (y + 0.5) + atOrigin[i] + slack[i]) / perX[i] - 0.5;
        if (perX[i] > 0 && crossing > from) {
          from = crossing;
        } else if (perX[i] < 0 && crossing < to) {
          to = crossing;
        }
      }
      for (int x = (int) Math.ceil(from); x <= to; x++) {
        shade(band, x, y, v, at);
      }
    }
  }

  private boolean prepare(float[] v, int at) {
    double area =
        ((double) v[at + 3] - v[at]) * ((double) v[at + 7] - v[at + 1])
            - ((double) v[at + 6] - v[at]) * ((double) v[at + 4] - v[at + 1]);
    if (area < 1e-6) {
      return false;
    }
    double nearnessPerX = 0;
    double nearnessPerY = 0;
    for (int i = 0; i < 3; i++) {
      int p = at + 3 * ((i + 1) % 3);
      int q = at + 3 * ((i + 2) % 3);
      perX[i] = ((double) v[p + 1] - v[q + 1]) / area;
      perY[i] = ((double) v[q] - v[p]) / area;
      atOrigin[i] = SEAM - perX[i] * v[p] - perY[i] * v[p + 1];
      slack[i] = (Math.abs(perX[i]) + Math.abs(perY[i])) * 7 / 16;
      nearnessPerX += perX[i] * v[at + 3 * i + 2];
      nearnessPerY += perY[i] * v[at + 3 * i + 2];
    }
    for (int s = 0; s < Band.SAMPLES; s++) {
      nearnessOffsets[s] = (float) (nearnessPerX * DX[s] + nearnessPerY * DY[s]);
    }
    return true;
  }

  private void shade(Band band, int x, int y, float[] v, int at) {
    double w0 = perX[0] * (x + 0.5) + perY[0] * (y + 0.5) + atOrigin[0];
    double w1 = perX[1] * (x + 0.5) + perY[1] * (y + 0.5) + atOrigin[1];
    double w2 = perX[2] * (x + 0.5) + perY[2] * (y + 0.5) + atOrigin[2];
    int covered = w0 >= slack[0] && w1 >= slack[1] && w2 >= slack[2] ? 0xFF : coverage(w0, w1, w2);
    if (covered == 0) {
      return;
    }
    float nearness = (float) (w0 * v[at + 2] + w1 * v[at + 5] + w2 * v[at + 8]);
    int colour = colour(w0, w1, w2);
    int first = band.samples(band.pixel(x, y));
    float[] nearest = band.sampleNearness;
    for (int s = 0; s < Band.SAMPLES; s++) {
      float sample = nearness + nearnessOffsets[s];
      if ((covered >> s & 1) != 0 && sample > nearest[first + s]) {
        nearest[first + s] = sample;
        band.sampleColours[first + s] = colour;
      }
    }
  }

  /** A bit for each sample that lies inside the triangle. */
  private int coverage(double w0, double w1, double w2) {
    int covered = 0;
    for (int s = 0; s < Band.SAMPLES; s++) {
      long signs =
          Double.doubleToRawLongBits(w0 + perX[0] * DX[s] + perY[0] * DY[s])
              | Double.doubleToRawLongBits(w1 + perX[1] * DX[s] + perY[1] * DY[s])
              | Double.doubleToRawLongBits(w2 + perX[2] * DX[s] + perY[2] * DY[s]);
      covered |= (int) (~signs >>> 63) << s;
    }
    return covered;
  }

  /** A pixel's centre may lie outside the triangle, so the weights are brought back inside. */
  private int colour(double w0, double w1, double w2) {
    double a = w0 > 0 ? w0 : 0;
    double b = w1 > 0 ? w1 : 0;
    double scale = 256 / (a + b + (w2 > 0 ? w2 : 0));
    int first = (int) (a * scale);
    int second = (int) (b * scale);
    int third = 256 - first - second;
    int redBlue =
        (colours[0] & 0xFF00FF) * first
            + (colours[1] & 0xFF00FF) * second
            + (colours[2] & 0xFF00FF) * third;
    int green =
        (colours[0] & 0xFF00) * first
            + (colours[1] & 0xFF00) * second
            + (colours[2] & 0xFF00) * third;
    return Pixels.OPAQUE | (redBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
  }
}
