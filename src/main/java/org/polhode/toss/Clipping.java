package org.polhode.toss;

import java.util.Arrays;

/** Finds the readings that lie at the end of the sensor's range, which no file states. */
final class Clipping {
  /** 2,000°/s, where most phones' gyroscopes end. */
  private static final double USUAL_RANGE = Math.toRadians(2000);

  /** Readings this close to the extreme, as a share of it, are level with it. */
  private static final double LEVEL = 2e-4;

  /** A true peak never leaves its level by so much in one sample. */
  private static final double CORNER = 3e-3;

  private Clipping() {}

  /** Clears the bit of each clipped axis in each sample. */
  static void clear(double[][] rates, byte[] usable) {
    for (int axis = 0; axis < 3; axis++) {
      for (int sign : new int[] {1, -1}) {
        double extreme = Arrays.stream(rates[axis]).map(rate -> sign * rate).max().orElse(0);
        boolean clips =
            Math.abs(extreme / USUAL_RANGE - 1) < 0.01 || hasFlatTop(rates, axis, sign * extreme);
        for (int i = 0; clips && extreme > 0 && i < usable.length; i++) {
          if (sign * rates[axis][i] >= (1 - CORNER) * extreme) {
            usable[i] &= (byte) ~(1 << axis);
          }
        }
      }
    }
  }

  /** Whether an axis runs into its extreme and stays there, while the others go on changing. */
  private static boolean hasFlatTop(double[][] rates, int axis, double extreme) {
    double[] own = rates[axis];
    double size = Math.abs(extreme);
    int start = 0;
    for (int i = 0; i < own.length; i++) {
      if (Math.abs(own[i] - extreme) <= LEVEL * size) {
        continue;
      }
      if (i - start >= 3 && Math.abs(own[i] - extreme) > CORNER * size) {
        double[] next = rates[(axis + 1) % 3];
        double[] last = rates[(axis + 2) % 3];
        double moved = Math.hypot(next[i - 1] - next[start], last[i - 1] - last[start]);
        double others = Math.max(Math.abs(next[start]), Math.abs(last[start]));
        // All three axes have one range, so a level that another axis is beyond is not its end.
        if (moved > CORNER * size && others <= (1 + CORNER) * size) {
          return true;
        }
      }
      start = i + 1;
    }
    return false;
  }
}
