package org.polhode.math;

/**
 * Sines and cosines of angles that people set. A right angle is meant exactly, so its cosine is 0
 * and not the 6e-17 of the nearest double, which an unstable motion would make into an event.
 */
public final class Trig {
  private Trig() {}

  public static double sin(double angle) {
    return cleaned(Math.sin(angle), angle);
  }

  public static double cos(double angle) {
    return cleaned(Math.cos(angle), angle);
  }

  private static double cleaned(double value, double angle) {
    return Math.abs(angle) > 1 && Math.abs(value) <= Math.min(1e-14, Math.ulp(angle)) ? 0 : value;
  }
}
