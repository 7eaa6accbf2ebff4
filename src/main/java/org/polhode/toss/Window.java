package org.polhode.toss;

import java.util.Locale;

/** A stretch of a recording, by the recording's own clock, in seconds. */
public record Window(double start, double end) {
  public boolean contains(double time) {
    return time >= start && time <= end;
  }

  public String describe() {
    int decimals = (int) Math.max(2, Math.min(15, Math.ceil(-Math.log10(Math.abs(end - start)))));
    String form = "%." + (end == start ? 2 : decimals) + "f";
    return String.format(Locale.ROOT, form + " to " + form + " s", start, end)
        .replaceAll("-(0\\.0+ )", "$1");
  }
}
