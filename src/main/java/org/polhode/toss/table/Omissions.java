package org.polhode.toss.table;

import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts what was left out of a table, so that none of it goes unsaid. */
final class Omissions {
  enum Cause {
    INCOMPLETE("row", "for want of a time or a reading"),
    TEXT("line", "as text among the rows"),
    OTHER_SENSOR("row", "as not the gyroscope's"),
    STALE("row", "as from before the logger restarted"),
    STRAY_TIME("row", "for a time far from those on either side"),
    SAME_TIME("row", "for repeating a time"),
    SAME_READING("row", "for repeating a reading");

    private final String thing;
    private final String why;

    Cause(String thing, String why) {
      this.thing = thing;
      this.why = why;
    }
  }

  private final Map<Cause, IntSummaryStatistics> lines = new EnumMap<>(Cause.class);

  void add(Cause cause, int line) {
    lines.computeIfAbsent(cause, first -> new IntSummaryStatistics()).accept(line);
  }

  /** A sentence for each cause, or nothing. */
  String sentences() {
    return lines.entrySet().stream()
        .map(
            entry ->
                (entry.getValue().getCount() == 1
                        ? "%s %s was left out, %s (line %s)."
                        : "%s %ss were left out, %s (first at line %s).")
                    .formatted(
                        entry.getValue().getCount(),
                        entry.getKey().thing,
                        entry.getKey().why,
                        entry.getValue().getMin()))
        .collect(Collectors.joining(" "));
  }
}
