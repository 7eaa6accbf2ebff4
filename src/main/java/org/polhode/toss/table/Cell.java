package org.polhode.toss.table;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and times as apps and spreadsheets write them in a table, in any locale. */
final class Cell {
  /** A date in figures, or with the name of its month. */
  static final String DATE =
      "(?:\\p{L}{2,9},? )?(?:\\d{1,4}[-/. 年]{1,2}(?:\\d{1,2}|\\p{L}{3,9})[-/. 月]{1,2}\\d{1,4}[日.]?|\\p{L}{3,9}\\.? \\d{1,2},? \\d{4})";

  private static final int LONGEST = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}(?:([.,])\\d{3})(?:\\1\\d{3})*(?:[.,]\\d*)?");
  private static final Pattern SPACED =
      Pattern.compile("[-+]?\\d{1,3}(?:[ '’]\\d{3})++(?:[.,]\\d*)?");
  private static final Pattern POWER =
      Pattern.compile("(?<=[\\d.,]) ?(?:[×x·*⋅] ?10\\^?|[ЕеΕεDd]|اس|أس)(?=[-+]?\\d+$)");
  private static final Pattern NEGATIVE = Pattern.compile("\\(([\\d.,]+)\\)|([\\d.,]+)-|- (.+)");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.]) ?([\\p{L}°].{0,9})");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[-–—?]|-?nan|n/?a|#[\\p{L}/0]+[!?]?|null|none|ovf|[-+]?(inf(inity)?|∞)");

  /** A time of day, perhaps after a date. Physics Toolbox puts a colon before the milliseconds. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "'?(?:(?:"
              + DATE
              + "|\\d{8}),?[ T_]+)?(?:(\\d{1,2}):)?(\\d{1,2}):(\\d\\d)(?:([.,:])(\\d{1,9}))?"
              + "(?: ?([AaPp])\\.?[Mm]\\.?)? ?(?:Z|UTC|GMT)?(?:[-+]\\d\\d(?::?\\d\\d)?)?'?");

  private Cell() {}

  /** With a decimal point or comma; NaN if it is no finite number. */
  static double number(String cell) {
    String text = cell;
    if (!NUMBER.matcher(text).matches()) {
      if (text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)) {
        return Double.NaN;
      }
      text = text.replace(',', '.');
      text = NUMBER.matcher(text).matches() ? text : respelt(plain(cell));
      if (!NUMBER.matcher(text).matches()) {
        return Double.NaN;
      }
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** With ASCII's digits and signs, and no marks of direction or quotes. */
  private static String plain(String cell) {
    StringBuilder text = new StringBuilder();
    for (char c : Normalizer.normalize(cell, Normalizer.Form.NFKC).toCharArray()) {
      switch (c) {
        case '−', '–', '‐', '‒' -> text.append('-');
        case '٫' -> text.append('.');
        case '٬', '"', '=' -> {}
        default -> {
          if (Character.getType(c) != Character.FORMAT) {
            text.append(Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c);
          }
        }
      }
    }
    return text.toString().strip();
  }

  private static String respelt(String plain) {
    String text = plain.startsWith("'") ? plain.replace("'", "") : plain;
    Matcher measure = WITH_UNIT.matcher(text);
    if (measure.matches() && Heading.isUnit(measure.group(2))) {
      text = measure.group(1);
    }
    if (NEGATIVE.matcher(text).matches()) {
      text = NEGATIVE.matcher(text).replaceFirst("-$1$2$3");
    }
    if (SPACED.matcher(text).matches()) {
      text = text.replaceAll("[ '’]", "");
    }
    return withoutGroups(POWER.matcher(text).replaceFirst("e")).replace(',', '.');
  }

  /** The unit that is typed after a number, or empty. */
  static String unit(String cell) {
    Matcher measure = WITH_UNIT.matcher(cell.length() > LONGEST ? "" : cell);
    return measure.matches() && Heading.isUnit(measure.group(2)) ? measure.group(2) : "";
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
    if (cell.length() > LONGEST || cell.indexOf(':') < 0) {
      return Double.NaN;
    }
    Matcher clock = CLOCK.matcher(plain(cell));
    if (!clock.matches()) {
      return Double.NaN;
    }
    int hours = Integer.parseInt(Objects.requireNonNullElse(clock.group(1), "0"));
    if (clock.group(6) != null) {
      hours = hours % 12 + (clock.group(6).equalsIgnoreCase("p") ? 12 : 0);
    }
    String digits = Objects.requireNonNullElse(clock.group(5), "0");
    // After a colon they count milliseconds, and may lack their leading zeros.
    double fraction =
        ":".equals(clock.group(4)) && digits.length() < 3
            ? Integer.parseInt(digits) / 1000.0
            : Double.parseDouble("0." + digits);
    return 3600.0 * hours
        + 60.0 * Integer.parseInt(clock.group(2))
        + Integer.parseInt(clock.group(3))
        + fraction;
  }

  /** A number, or else a time of day, or else NaN. */
  static double value(String cell) {
    return cell.indexOf(':') < 0 ? number(cell) : clock(cell);
  }

  static boolean isValue(String cell) {
    return !Double.isNaN(value(cell));
  }

  /** Whether it stands for a reading that was not made. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell.replace('−', '-')).matches();
  }
}
