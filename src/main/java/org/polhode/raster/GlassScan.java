package org.polhode.raster;

/** Fills translucent triangles. A pixel on a shared edge goes to exactly one of the two. */
final class GlassScan {
  private GlassScan() {}

  static void fill(Band band, Batch glass, int triangle) {
    float[] v = glass.values();
    int at = glass.offset(triangle);
    int upper = v[at + 1] <= v[at + 5] ? at : at + 4;
    int lower = 2 * at + 4 - upper;
    int high = v[at + 9] < v[upper + 1] ? at + 8 : upper;
    int low = v[at + 9] >= v[lower + 1] ? at + 8 : lower;
    int middle = 3 * at + 12 - high - low;
    int colour = glass.tag(triangle, 0);
    int end = Math.min(band.bottom, firstCentre(v[low + 1]));
    for (int y = Math.max(band.top, firstCentre(v[high + 1])); y < end; y++) {
      boolean above = y + 0.5f < v[middle + 1];
      span(band, y, colour, v, high, low, above ? high : middle, above ? middle : low);
    }
  }

  /** Fills a row between the edge from a to b and the edge from c to d. */
  private static void span(Band band, int y, int colour, float[] v, int a, int b, int c, int d) {
    float s = (y + 0.5f - v[a + 1]) / (v[b + 1] - v[a + 1]);
    float t = (y + 0.5f - v[c + 1]) / (v[d + 1] - v[c + 1]);
    float x0 = along(v, a, b, s);
    float x1 = along(v, c, d, t);
    int from = Math.max(0, firstCentre(x0 < x1 ? x0 : x1));
    int to = Math.min(band.width, firstCentre(x0 < x1 ? x1 : x0));
    if (from >= to) {
      return;
    }
    float nearness = along(v, a + 2, b + 2, s);
    float opacity = 255 * along(v, a + 3, b + 3, s);
    float nearnessStep = (along(v, c + 2, d + 2, t) - nearness) / (x1 - x0);
    float opacityStep = (255 * along(v, c + 3, d + 3, t) - opacity) / (x1 - x0);
    nearness += (from + 0.5f - x0) * nearnessStep;
    opacity += (from + 0.5f - x0) * opacityStep + 0.5f;
    int row = band.touch(y, from, to);
    band.glaze(row + from, row + to, colour, nearness, nearnessStep, opacity, opacityStep);
  }

  private static float along(float[] v, int from, int to, float share) {
    return v[from] + share * (v[to] - v[from]);
  }

  /** The first pixel whose centre is at or past a coordinate. */
  private static int firstCentre(float coordinate) {
    int below = (int) (coordinate - 0.5f);
    return below < coordinate - 0.5f ? below + 1 : below;
  }
}
