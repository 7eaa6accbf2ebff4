package org.polhode.toss.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the numbers on a log's lines, one line after another, by the words before them. */
final class Fields {
  private static final String NUMBER =
      "(?<![\\p{L}\\d_^.])(?<!\\d:)(?!\\d++:\\d)(?:[-+−]?+(?:\\d++(?:%s\\d++)?+|\\.\\d++)(?:[eE][-+]?+\\d++)?+(?!])|(?<=[\\h,\\[])-?[\\d.]{3,}+(?=])|(?<=,\\h?)-?\\d++|(?i:nan|ovf|inf)\\b)";
  private static final Pattern WITH_POINTS = Pattern.compile(NUMBER.formatted("\\."));
  private static final Pattern WITH_COMMAS = Pattern.compile(NUMBER.formatted(","));

  /** A letter that is also a unit, such as g, is a label if a colon follows. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[)\\]]? *+[(\\[]?((?:m?rad|radians|m?deg|degrees|°|º) ?/ ?s(?:ec)?|m?dps|rpm|m/s(?:\\^?2|²|/s|s)"
              + "|(?:deg|°|\\*)? ?C|[mµμun]s|s|[µμu]T|m?g)(?![\\p{L}\\d_]|\\h*+[:=])[)\\]]?");

  private static final Pattern AROUND =
      Pattern.compile("^[^\\p{L}]++|(?<![^\\p{L}\\d)\\]])[^\\p{L}\\d)\\]]++$");
  private static final Pattern MARKS = Pattern.compile("[\\h\"'{:=>|,]++");
  private static final Pattern AXIS = Pattern.compile("(?i)(?:(.*)[ _.-])?([xyz])(?:[ -]axis)?");

  /** A word in a cell of its own is no label, unless it names a sensor or an axis. */
  private static final Pattern CELL = Pattern.compile("(?i)[^:=]*(?<![xyz])[,;]\\h*+");

  private static final int LONGEST_LABEL = 80;

  /** A label, the numbers that follow it, and the unit after them. */
  private record Run(String label, List<String> values, String unit) {}

  private final Pattern number;

  /** The sensor that was last named, to which a bare X, Y or Z belongs. */
  private String sensor = "";

  private boolean chatter;

  Fields(boolean decimalCommas) {
    number = decimalCommas ? WITH_COMMAS : WITH_POINTS;
  }

  /** Each number by its heading, in order. */
  Map<String, String> on(String line) {
    List<Run> runs = Delimited.isComment(line) ? List.of() : runs(line);
    Map<String, String> fields = new LinkedHashMap<>();
    if (runs.isEmpty()) {
      String words = label(line);
      boolean title = line.strip().endsWith(":") || Heading.of(words).isSensor();
      title &= words.split(" ", -1).length <= 3;
      sensor = title ? words : sensor;
      chatter = !title && !words.isEmpty();
    }
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      String name = run.label;
      String unit = run.unit;
      Matcher axis = AXIS.matcher(name);
      if (axis.matches()) {
        int ahead = 'z' - Character.toLowerCase(axis.group(2).charAt(0));
        unit = unit.isEmpty() && i + ahead < runs.size() ? runs.get(i + ahead).unit : unit;
        sensor = axis.group(1) == null ? sensor : axis.group(1);
        name = (sensor + " " + axis.group(2)).strip();
        sensor = ahead == 0 ? "" : sensor;
      }
      put(fields, name, run.values, unit.isEmpty() ? "" : " (" + unit + ")");
    }
    return fields;
  }

  /** Whether the last line that had no numbers had words, and was no sensor's name. */
  boolean wasChatter() {
    return chatter;
  }

  private static void put(
      Map<String, String> fields, String name, List<String> values, String unit) {
    boolean vector = values.size() == 3 && !name.isEmpty();
    for (int i = 0; i < values.size(); i++) {
      String title = vector ? name + " " + "xyz".charAt(i) + unit : i == 0 ? name + unit : "";
      boolean taken = title.isEmpty() || fields.containsKey(title);
      fields.put(taken ? (title + " #" + (fields.size() + 1)).strip() : title, values.get(i));
    }
  }

  private List<Run> runs(String line) {
    List<Run> runs = new ArrayList<>();
    Matcher found = number.matcher(line);
    Matcher unit = UNIT.matcher(line);
    int end = 0;
    for (int count = 0; count < Table.MOST_COLUMNS && found.find(end); count++) {
      String gap = line.substring(end, found.start());
      String label = label(gap);
      if (CELL.matcher(gap).matches() && !Heading.of(label).isSensor()) {
        label = "";
      }
      Run run =
          label.isEmpty() && !runs.isEmpty()
              ? runs.remove(runs.size() - 1)
              : new Run(label, new ArrayList<>(), "");
      run.values.add(found.group());
      boolean measured = unit.region(found.end(), line.length()).lookingAt();
      end = measured ? unit.end() : found.end();
      runs.add(measured ? new Run(run.label, run.values, unit.group(1).strip()) : run);
    }
    return runs;
  }

  private static String label(String gap) {
    String near = gap.substring(Math.max(0, gap.length() - LONGEST_LABEL));
    return MARKS.matcher(AROUND.matcher(near).replaceAll("")).replaceAll(" ");
  }
}
