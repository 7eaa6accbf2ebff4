package org.polhode.toss;

import org.apache.commons.math3.stat.StatUtils;

/**
 * How a fit's misses are spread.
 *
 * @param size their root mean square, in rad/s
 * @param persistence how many misses in a row are worth one independent miss
 */
record Scatter(double size, double persistence) {
  private static final int FITTED = Shape.SIZE + Track.UNKNOWNS;

  /** No fit is trusted beyond the error of its integration, as a share of the rate. */
  private static final double FINEST = 1e-6;

  private static final int LONGEST_LAG = 200;

  /**
   * The root-mean-square length of a fit's misses, in rad/s.
   *
   * @param white that of the noise among them, from their second differences
   */
  record Miss(double size, double white) {
    static Miss of(Adjustment fit) {
      double[] misses = fit.track().misses(fit.shape(), fit.own(0));
      double bends = 0;
      for (int i = 6; i < misses.length; i++) {
        bends += Math.pow(misses[i] - 2 * misses[i - 3] + misses[i - 6], 2);
      }
      int count = fit.track().count();
      return new Miss(Math.sqrt(StatUtils.sumSq(misses) / count), Math.sqrt(bends / 6 / count));
    }
  }

  static Scatter of(Adjustment fit) {
    Track track = fit.track();
    double[] misses = track.misses(fit.shape(), fit.own(0));
    double squares = StatUtils.sumSq(misses);
    int readings = track.readings();
    // The autocorrelation is summed while it is more than chance, so white noise counts in full.
    double persistence = 1;
    for (int lag = 1; lag < Math.min(LONGEST_LAG, track.count()); lag++) {
      double lagged = 0;
      for (int i = 3 * lag; i < misses.length; i++) {
        lagged += misses[i] * misses[i - 3 * lag];
      }
      if (!(lagged > 2 * squares / Math.sqrt(readings))) {
        break;
      }
      persistence += 2 * lagged / squares;
    }
    double spent = Math.min(FITTED * persistence, 0.8 * readings);
    double size = Math.sqrt(squares / (readings - spent));
    return new Scatter(
        Double.isNaN(size) ? Double.POSITIVE_INFINITY : Math.max(FINEST * track.rate(), size),
        persistence);
  }

  /** The size of the part that lasts from one sample to the next, as white noise does not. */
  double lasting() {
    return size * Math.sqrt(1 - 1 / persistence);
  }

  /** The size of a miss, were the misses independent and worth as much. */
  double noise() {
    return size * Math.sqrt(persistence);
  }
}
