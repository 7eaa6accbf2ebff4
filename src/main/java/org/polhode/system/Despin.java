package org.polhode.system;

import java.util.List;

/**
 * The variables of a craft that sheds its spin by letting weights out.
 *
 * @param out how far they have gone, in radians of cord unwound or of arm opened
 * @param swing how fast the cord or arm swings, in rad/s
 * @param endedAt when they were released or latched, or 0 before that
 */
record Despin(double angle, double rate, double out, double swing, double endedAt) {
  static Despin of(double[] v) {
    return new Despin(v[0], v[1], v[2], v[3], v[4]);
  }

  static double[] start(double spin, double swing) {
    return new double[] {0, spin, 0, swing, 0};
  }

  /** Typical magnitudes of all the variables. */
  static List<Double> sizes(double spin, double swing) {
    return List.of(1.0, spin, 1.0, swing, 1.0);
  }

  boolean ended() {
    return endedAt > 0;
  }

  /** Fills in their rates. Once it has ended, the craft turns steadily and the rest stand still. */
  void derive(double[] rates, double acceleration, double outRate, double swingRate) {
    rates[0] = rate;
    if (!ended()) {
      rates[1] = acceleration;
      rates[2] = outRate;
      rates[3] = swingRate;
    }
  }

  /** Ends it at a time, with the swing that is left. */
  static void end(double[] variables, double time, double swing) {
    variables[3] = swing;
    variables[4] = time;
  }
}
