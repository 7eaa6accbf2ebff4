package org.polhode.raster;

/** Fills opaque triangles: coverage and depth per sample, smooth colour per pixel. */
final class SolidScan {
  /** An edge further than this from a pixel's centre passes clear of all its samples. */
  private static final float REACH = 0.46f;

  /**
   * For the edge opposite vertex i, a·x + b·y + c is the distance inside it, with |a| + |b| = 1.
   */
  private final float[] a = new float[3];

  private final float[] b = new float[3];
  private final float[] c = new float[3];
  private final float[] inverseA = new float[3];

  /** From that distance to the weight of vertex i, in 256ths. */
  private final float[] toWeight = new float[3];

  private final int[] directions = new int[3];
  private final int[] colours = new int[3];

  /** Positions are measured from a pixel near the triangle, which keeps floats precise. */
  private int originX;

  private int originY;
  private float nearnessAtOrigin;
  private float nearnessPerX;
  private float nearnessPerY;

  void fill(Band band, Batch solids, int triangle) {
    float[] v = solids.values();
    int at = solids.offset(triangle);
    originY = Math.max(band.top, (int) Math.min(v[at + 1], Math.min(v[at + 4], v[at + 7])));
    originX = Math.max(0, (int) Math.min(v[at], Math.min(v[at + 3], v[at + 6])));
    int bottom =
        Math.min(band.bottom - 1, (int) Math.max(v[at + 1], Math.max(v[at + 4], v[at + 7])));
    int right = Math.min(band.width - 1, (int) Math.max(v[at], Math.max(v[at + 3], v[at + 6])));
    if (!prepare(v, at)) {
      return;
    }
    for (int i = 0; i < 3; i++) {
      colours[i] = solids.tag(triangle, i);
    }
    for (int y = 0; y <= bottom - originY; y++) {
      float from = 0;
      float to = right - originX;
      for (int i = 0; i < 3; i++) {
        float crossing = -(b[i] * y + c[i] + REACH) * inverseA[i];
        from = a[i] > 0 && crossing > from ? crossing : from;
        to = a[i] < 0 && crossing < to ? crossing : to;
      }
      if (from <= to) {
        fillRow(band, y, (int) (from + 0.999f), (int) to + 1);
      }
    }
  }

  private boolean prepare(float[] v, int at) {
    double area =
        ((double) v[at + 3] - v[at]) * ((double) v[at + 7] - v[at + 1])
            - ((double) v[at + 6] - v[at]) * ((double) v[at + 4] - v[at + 1]);
    if (area < 1e-4) {
      return false;
    }
    double inverseArea = 1 / area;
    double perX = 0;
    double perY = 0;
    for (int i = 0; i < 3; i++) {
      int p = at + (i == 2 ? 0 : 3 * i + 3);
      int q = at + (i == 0 ? 6 : 3 * i - 3);
      double dy = (double) v[p + 1] - v[q + 1];
      double dx = (double) v[q] - v[p];
      double length = Math.abs(dx) + Math.abs(dy);
      double scale = 1 / length;
      a[i] = (float) (dy * scale);
      b[i] = (float) (dx * scale);
      c[i] = (float) ((dy * (originX + 0.5 - v[p]) + dx * (originY + 0.5 - v[p + 1])) * scale);
      inverseA[i] = 1 / a[i];
      toWeight[i] = (float) (256 * length * inverseArea);
      directions[i] = Coverage.direction(a[i], b[i]);
      perX += dy * inverseArea * v[at + 3 * i + 2];
      perY += dx * inverseArea * v[at + 3 * i + 2];
    }
    nearnessPerX = (float) perX;
    nearnessPerY = (float) perY;
    nearnessAtOrigin =
        (float) (v[at + 2] + perX * (originX + 0.5 - v[at]) + perY * (originY + 0.5 - v[at + 1]));

    return true;
  }

  private void fillRow(Band band, int y, int from, int to) {
    int row = band.touch(originY + y, originX + from, originX + to) + originX;
    boolean flat = colours[0] == colours[1] && colours[1] == colours[2];
    // Stores into the band could alias these arrays, so the compiler cannot hoist them itself.
    float a0 = a[0];
    float a1 = a[1];
    float a2 = a[2];
    float c0 = b[0] * y + c[0];
    float c1 = b[1] * y + c[1];
    float c2 = b[2] * y + c[2];
    float perX = nearnessPerX;
    float atStart = nearnessAtOrigin + nearnessPerY * y;
    SolidPixels solids = band.solids;
    for (int x = from; x < to; x++) {
      float d0 = a0 * x + c0;
      float d1 = a1 * x + c1;
      float d2 = a2 * x + c2;
      int covered =
          d0 > REACH && d1 > REACH && d2 > REACH
              ? SolidPixels.ALL
              : Coverage.mask(directions[0], d0)
                  & Coverage.mask(directions[1], d1)
                  & Coverage.mask(directions[2], d2);
      if (covered != 0) {
        int colour = flat ? Pixels.OPAQUE | colours[0] : colour(d0, d1);
        solids.draw(row + x, covered, colour, atStart + perX * x, perX, nearnessPerY);
      }
    }
  }

  /** A pixel's centre may lie outside the triangle, so the weights are brought back inside. */
  private int colour(float d0, float d1) {
    int first = Math.max(0, Math.min(256, (int) (d0 * toWeight[0])));
    int second = Math.max(0, Math.min(256 - first, (int) (d1 * toWeight[1])));
    int third = 256 - first - second;
    int redBlue =
        (colours[0] & 0xFF00FF) * first
            + (colours[1] & 0xFF00FF) * second
            + (colours[2] & 0xFF00FF) * third;
    int green =
        (colours[0] & 0xFF00) * first
            + (colours[1] & 0xFF00) * second
            + (colours[2] & 0xFF00) * third;
    return Pixels.OPAQUE | ((redBlue >>> 8) & 0xFF00FF) | ((green >>> 8) & 0xFF00);
  }
}
