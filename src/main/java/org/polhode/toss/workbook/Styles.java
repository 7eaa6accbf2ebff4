package org.polhode.toss.workbook;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.DateUtil;

/** Writes a cell's number in full. Only its style tells that it is a date or a time, in days. */
final class Styles {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSS", Locale.ROOT);
  private static final double MICROSECONDS_A_DAY = 86_400e6;

  /** The first day of the year 10000. */
  private static final double LAST_DAY = 2_958_466;

  /** Excel allows no longer format. */
  private static final int LONGEST = 255;

  private final Limits limits;
  private final Map<Integer, Boolean> datesByFormat = new HashMap<>();
  private final List<Integer> formatsByStyle = new ArrayList<>();
  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

  Styles(Limits limits) {
    this.limits = limits;
  }

  void countFrom1904() {
    dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
  }

  void addFormat(int format, String code) {
    limits.check(datesByFormat.size() + 1, Limits.STYLES, "number formats");
    // Words in a format, such as a unit, say nothing of its kind.
    String bare = code.length() > LONGEST ? "" : code.replaceAll("\"[^\"]*\"|\\\\.", "");
    datesByFormat.put(format, DateUtil.isADateFormat(format, bare));
  }

  void addStyle(int format) {
    limits.check(formatsByStyle.size() + 1, Limits.STYLES, "styles");
    formatsByStyle.add(format);
  }

  String text(double value, int style) {
    if (value >= 0 && value < LAST_DAY && isDate(style)) {
      LocalDateTime moment =
          dayZero.plus(Math.round(value * MICROSECONDS_A_DAY), ChronoUnit.MICROS);
      // A time with no date falls in the first days of the count.
      return (value < 366 ? "" : moment.toLocalDate() + " ") + TIME.format(moment);
    }
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  boolean isDate(int style) {
    if (style < 0 || style >= formatsByStyle.size()) {
      return false;
    }
    int format = formatsByStyle.get(style);
    return datesByFormat.getOrDefault(format, DateUtil.isInternalDateFormat(format));
  }
}
