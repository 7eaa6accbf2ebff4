package org.polhode.toss.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line, parted from the time that a serial monitor put before it.
 *
 * @param stamp empty if it has none
 */
record Stamped(String stamp, String rest) {
  private static final String TIME =
      "((?:" + Cell.DATE + "[ T])?\\d{1,2}:\\d\\d:\\d\\d(?:[.,:]\\d{3,9}+(?!\\.)|\\.\\d++)?+)";
  private static final Pattern MARKED =
      Pattern.compile("\\h*+(?:\\[" + TIME + "]|" + TIME + "(?:\\h*+(?:-?>|→)|:\\h| - ))\\h*+");
  private static final Pattern BARE =
      Pattern.compile("\\h*+" + TIME + "\\h++(?![,;|]|[AP]M|[-+]\\d{4}\\b)");
  private static final Pattern LEADING = Pattern.compile("\\h*+" + TIME);
  private static final Pattern SPACED = Pattern.compile("\\t|\\d\\h++[-+−]?\\d");

  /** A time with only a space after it is a plain cell, if spaces part the other cells too. */
  static Stamped of(String line) {
    Matcher marked = MARKED.matcher(line);
    if (marked.lookingAt()) {
      return new Stamped(
          marked.group(marked.group(1) == null ? 2 : 1), line.substring(marked.end()));
    }
    Matcher bare = BARE.matcher(line);
    return bare.lookingAt() && !SPACED.matcher(line.substring(bare.end())).find()
        ? new Stamped(bare.group(1), line.substring(bare.end()))
        : new Stamped("", line);
  }

  /** Takes any time at the start for a stamp. */
  static Stamped ofAny(String line) {
    Stamped marked = of(line);
    Matcher leading = LEADING.matcher(line);
    return marked.stamp.isEmpty() && leading.lookingAt()
        ? new Stamped(leading.group(1), line.substring(leading.end()))
        : marked;
  }
}
