package org.polhode.toss.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.polhode.io.BadInputException;

/** What one workbook may take of memory, and the words that refuse it. */
final class Limits {
  static final int UNPACKED_MEGABYTES = 128;
  static final int SHEETS = 1000;
  static final int STYLES = 100_000;
  private static final int STRINGS = 1_000_000;
  private static final int TEXT_MEGABYTES = 32;

  private final Path file;
  private long text;

  Limits(Path file) {
    this.file = file;
  }

  /** Counts text that is kept, whether in a sheet or among the strings that sheets share. */
  void spend(long bytes) {
    text += bytes;
    if (text > TEXT_MEGABYTES << 20) {
      throw past(TEXT_MEGABYTES + " MB of cells");
    }
  }

  void share(String string, List<String> strings) {
    check(strings.size() + 1, STRINGS, "different texts");
    spend(string.length());
    strings.add(string);
  }

  void check(int count, int most, String things) {
    if (count > most) {
      throw past(String.format(Locale.ROOT, "%,d %s", most, things));
    }
  }

  private BadInputException past(String limit) {
    return refusal(
        "holds more than the limit of "
            + limit
            + ". Save the gyroscope's sheet as CSV, and open that.");
  }

  BadInputException damaged() {
    return refusal("is a damaged workbook. Export it again, as Excel or CSV.");
  }

  BadInputException refusal(String words) {
    return new BadInputException(file + " " + words);
  }
}
