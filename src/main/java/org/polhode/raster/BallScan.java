package org.polhode.raster;

/**
 * Fills a {@link Ball}. Each row is cut into runs, short at the outline and long in the middle, and
 * is exact at their ends.
 */
final class BallScan {
  /** With fewer, a run could step over the highlight. */
  private static final int FEWEST_RUNS = 24;

  private static final int MOST_RUNS = 96;

  /** The first pixel of each run, and the last of the row. */
  private final int[] knots = new int[MOST_RUNS + 1];

  /** The surface at each of those. */
  private final float[] nearness = new float[MOST_RUNS + 1];

  private final int[] colours = new int[MOST_RUNS + 1];

  /** The same of its far side. */
  private final float[] farNearness = new float[MOST_RUNS + 1];

  private final int[] farColours = new int[MOST_RUNS + 1];

  /** For each sample, the pixels of the row in which it is covered: from one up to another. */
  private final int[] firsts = new int[SolidPixels.SAMPLES];

  private final int[] ends = new int[SolidPixels.SAMPLES];

  void fillSolid(Band band, Ball ball) {
    for (int y = Math.max(band.top, ball.top()); y < Math.min(band.bottom, ball.bottom()); y++) {
      fillSolidRow(band, ball, y);
    }
  }

  /** {@code last} says that nothing is drawn after it. */
  void fillGlass(Band band, Ball ball, boolean last) {
    for (int y = Math.max(band.top, ball.top()); y < Math.min(band.bottom, ball.bottom()); y++) {
      Ball.Row row = ball.row(y + 0.5);
      int runs =
          row.isMissed()
              ? 0
              : cut(band, ball, firstPast(row.edge(-1), 0), firstPast(row.edge(1), 0));
      if (runs > 0) {
        shade(row, runs, Ball.FRONT, nearness, colours);
        shade(row, runs, Ball.BACK, farNearness, farColours);
        glaze(band, band.touch(y, knots[0], knots[runs] + 1), runs, last);
      }
    }
  }

  /** The first pixel in which a point so far right of the centre is at or past x. */
  private static int firstPast(double x, double offset) {
    return (int) Math.ceil(x - 0.5 - offset);
  }

  /** Sets the knots from one pixel up to another, and returns the number of runs in view. */
  private int cut(Band band, Ball ball, int from, int to) {
    int first = Math.max(0, from);
    int last = Math.min(band.width, to) - 1;
    if (first > last) {
      return 0;
    }
    // The same for every row, or the shading would jump from one to the next.
    int wanted =
        Math.max(
            FEWEST_RUNS, Math.min(MOST_RUNS, (int) (1.1 * Math.sqrt(ball.bottom() - ball.top()))));
    double step = 1.0 / wanted;
    int runs = 0;
    knots[0] = first;
    for (int i = 1; i < wanted; i++) {
      double share = i * step;
      int x = from + (int) (share * share * (3 - 2 * share) * (to - from));
      if (x > knots[runs] && x < last) {
        knots[++runs] = x;
      }
    }
    knots[++runs] = last;
    return runs;
  }

  private void shade(Ball.Row row, int runs, int side, float[] depths, int[] shades) {
    for (int i = 0; i <= runs; i++) {
      double near = row.nearness(knots[i] + 0.5, side);
      depths[i] = (float) near;
      shades[i] = row.colour(knots[i] + 0.5, near);
    }
  }

  private void glaze(Band band, int start, int runs, boolean last) {
    int rgb = colours[0] & 0xFFFFFF;
    for (int run = 0; run < runs; run++) {
      float perPixel = 1f / Math.max(1, knots[run + 1] - knots[run]);
      float near = nearness[run];
      float nearStep = (nearness[run + 1] - near) * perPixel;
      float far = farNearness[run];
      float farStep = (farNearness[run + 1] - far) * perPixel;
      int opacity = fixedOpacity(colours[run]);
      int opacityStep = (int) ((fixedOpacity(colours[run + 1]) - opacity) * perPixel);
      int farOpacity = fixedOpacity(farColours[run]);
      int farOpacityStep = (int) ((fixedOpacity(farColours[run + 1]) - farOpacity) * perPixel);
      for (int pixel = start + knots[run], end = start + end(run, runs); pixel < end; pixel++) {
        band.glazeTwice(pixel, rgb, far, farOpacity >> 16, near, opacity >> 16, last);
        near += nearStep;
        far += farStep;
        opacity += opacityStep;
        farOpacity += farOpacityStep;
      }
    }
  }

  /** In 65,536ths of a level, with a half added for rounding. */
  private static int fixedOpacity(int tint) {
    return (tint >>> 24 << 16) + 32_768;
  }

  /** One past a run's last pixel. */
  private int end(int run, int runs) {
    return knots[run + 1] + (run == runs - 1 ? 1 : 0);
  }

  private void fillSolidRow(Band band, Ball ball, int y) {
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    int wholeFrom = Integer.MIN_VALUE;
    int wholeTo = Integer.MAX_VALUE;
    for (int s = 0; s < SolidPixels.SAMPLES; s++) {
      Ball.Row sampled = ball.row(y + 0.5 + Coverage.y(s));
      firsts[s] =
          sampled.isMissed() ? Integer.MAX_VALUE : firstPast(sampled.edge(-1), Coverage.x(s));
      ends[s] = sampled.isMissed() ? Integer.MIN_VALUE : firstPast(sampled.edge(1), Coverage.x(s));
      from = Math.min(from, firsts[s]);
      to = Math.max(to, ends[s]);
      wholeFrom = Math.max(wholeFrom, firsts[s]);
      wholeTo = Math.min(wholeTo, ends[s]);
    }
    int runs = from < to ? cut(band, ball, from, to) : 0;
    if (runs == 0) {
      return;
    }
    int start = band.touch(y, knots[0], knots[runs] + 1);
    Ball.Row below = ball.row(y + 1);
    shade(ball.row(y + 0.5), runs, Ball.FRONT, nearness, colours);
    for (int run = 0; run < runs; run++) {
      int first = knots[run];
      int length = Math.max(1, knots[run + 1] - first);
      float near = nearness[run];
      float perX = (nearness[run + 1] - near) / length;
      float perY = (float) (2 * (below.nearness(first + 0.5, Ball.FRONT) - near));
      int colour = colours[run];
      int next = colours[run + 1] & 0xFFFFFF;
      int blend = (255 << 16) / length;
      for (int x = first, end = end(run, runs); x < end; x++) {
        int covered = x >= wholeFrom && x < wholeTo ? SolidPixels.ALL : covered(x);
        int mixed = Pixels.over(Pixels.tint(next, ((x - first) * blend) >> 16), colour);
        band.solids.draw(start + x, covered, mixed, near + perX * (x - first), perX, perY);
      }
    }
  }

  private int covered(int x) {
    int mask = 0;
    for (int s = 0; s < SolidPixels.SAMPLES; s++) {
      mask |= x >= firsts[s] && x < ends[s] ? 1 << s : 0;
    }
    return mask;
  }
}
