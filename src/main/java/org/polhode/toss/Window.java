package org.polhode.toss;

import java.util.Locale;

/** A stretch of a recording, by the recording's own clock, in seconds. */
public record Window(double start, double end) {
  public boolean contains(double time) {
    return time >= start && time <= end;
  }

  public String describe() {
    return String.format(Locale.ROOT, "%.2f to %.2f s", start, end);
  }
}
