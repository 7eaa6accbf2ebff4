package org.polhode.scene;

import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/**
 * The scale of one side of a plot. Positions along it are counted in ticks, which keeps them of
 * order 1 whatever the size of the values.
 *
 * @param tick the distance between ticks, in {@code unit}, or in decades if it is logarithmic
 * @param low where the axis starts, in ticks
 * @param high where it ends, in ticks
 */
public record Axis(Unit unit, boolean logarithmic, double tick, double low, double high) {
  /** A logarithmic axis stops here, at about the size of rounding. */
  private static final double SMALLEST = 1e-16;

  /** Exactly this span of time. */
  static Axis of(Span span, Unit unit) {
    double tick = Numerals.roundUp(span.length() / unit.size() / 6);
    return new Axis(
        unit, false, tick, span.from() / unit.size() / tick, span.to() / unit.size() / tick);
  }

  /** Exactly this range of SI values. */
  static Axis between(Unit unit, double least, double most) {
    double tick = Numerals.roundUp((most - least) / unit.size() / 3.5);
    return new Axis(unit, false, tick, least / unit.size() / tick, most / unit.size() / tick);
  }

  /** Takes in zero and the values, so that rounding noise is never blown up to look like motion. */
  static Axis fromZero(Unit unit, double least, double most, double headroom) {
    double low = Math.min(0, least / unit.size());
    double high = Math.max(0, most / unit.size());
    if (high - low < 1e-300) {
      return new Axis(unit, false, 1, -1.2, 1.2);
    }
    double room = (high - low) * headroom;
    double tick = Numerals.roundUp((high - low + room) / 5);
    double below = low < 0 ? room : 0;
    return new Axis(unit, false, tick, (low - below) / tick, (high + room) / tick);
  }

  /** The length of the axis, in its unit. */
  double extent() {
    return (high - low) * tick;
  }

  /** Longer by a factor, about its middle. */
  Axis widened(double factor) {
    double middle = (low + high) / 2 * tick;
    double half = factor * extent() / 2;
    double step = Numerals.roundUp(2 * half / 5);
    return new Axis(unit, false, step, (middle - half) / step, (middle + half) / step);
  }

  static Axis decades(Unit unit, double least, double most) {
    double low = Math.floor(decade(least / unit.size()) - 0.1);
    double high = decade(most / unit.size()) + 0.5;
    double tick = Math.ceil((high - low) / 5);
    return new Axis(unit, true, tick, low / tick, high / tick);
  }

  private static double decade(double value) {
    return Math.log10(Math.max(SMALLEST, value));
  }

  public double ticks(double si) {
    return (logarithmic ? decade(si / unit.size()) : si / unit.size()) / tick;
  }

  /** How far along the axis an SI value lies, from 0 to 1. */
  public double share(double si) {
    return (ticks(si) - low) / (high - low);
  }

  public String label(double ticks) {
    double value = Math.rint(ticks) * tick;
    return Numerals.brief(logarithmic ? Math.pow(10, value) : value, 12).replace('-', '−');
  }
}
