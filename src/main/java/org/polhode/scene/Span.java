package org.polhode.scene;

/** A stretch of simulated time, in seconds. */
public record Span(double from, double to) {
  public double length() {
    return to - from;
  }

  /**
   * The one of the spans [0, length), [length, 2·length), … that holds a time; an end counts in.
   */
  public static Span page(double time, double length) {
    double index =
        time >= 0 ? Math.max(0, Math.ceil(time / length) - 1) : Math.floor(time / length);
    return new Span(index * length, (index + 1) * length);
  }
}
