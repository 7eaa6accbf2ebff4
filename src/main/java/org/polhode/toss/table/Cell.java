package org.polhode.toss.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and times as apps and spreadsheets write them in a table. */
final class Cell {
  private static final int LONGEST = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}(?:([.,])\\d{3})(?:\\1\\d{3})*(?:[.,]\\d*)?");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-–—]|nan|n/?a|#n/a|null|none|[-+]?(inf(inity)?|∞)");

  /** A time of day, perhaps after a date. Physics Toolbox puts a colon before the milliseconds. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:[\\d/.-]{6,10}[ T])?(?:(\\d{1,2}):)?(\\d{1,2}):(\\d\\d)(?:[.,:](\\d{1,9}))? ?(?:Z|[-+]\\d\\d:?\\d\\d)?");

  private Cell() {}

  /** With a decimal point or comma; NaN if it is no finite number. */
  static double number(String cell) {
    String text = cell;
    if (!NUMBER.matcher(text).matches()) {
      if (text.length() > LONGEST) {
        return Double.NaN;
      }
      text = withoutGroups(text.replace('−', '-').replaceAll("[\\h'’\"=]", "")).replace(',', '.');
      if (!NUMBER.matcher(text).matches()) {
        return Double.NaN;
      }
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A lone mark is a decimal one; only a second shows that the first parts thousands. */
  private static String withoutGroups(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() && text.replaceAll("[^.,]", "").length() > 1
        ? text.replace(grouped.group(1), "")
        : text;
  }

  /** The seconds since midnight, or NaN if it is no time of day. */
  static double clock(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    if (!clock.matches()) {
      return Double.NaN;
    }
    return 3600.0 * Integer.parseInt(Objects.requireNonNullElse(clock.group(1), "0"))
        + 60.0 * Integer.parseInt(clock.group(2))
        + Double.parseDouble(
            clock.group(3) + "." + Objects.requireNonNullElse(clock.group(4), "0"));
  }

  static boolean isValue(String cell) {
    return !Double.isNaN(number(cell)) || !Double.isNaN(clock(cell));
  }

  /** Whether it stands for a reading that was not made. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell.replace('−', '-')).matches();
  }
}
