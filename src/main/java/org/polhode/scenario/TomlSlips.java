package org.polhode.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlParseError;

/** The usual slips in a line of TOML, each with its mend. */
final class TomlSlips {
  /** {@code mend} may name the pattern's groups. */
  private record Slip(String pattern, String mend) {
    Optional<String> in(String line) {
      Matcher found = Pattern.compile(pattern).matcher(line);
      if (!found.find()) {
        return Optional.empty();
      }
      StringBuilder said = new StringBuilder();
      found.appendReplacement(said, mend);
      return Optional.of(said.substring(found.start()));
    }
  }

  private static final String KEY = "^[\\w.-]++\\h*+=\\h*+";

  /** These look at the line as it is. */
  private static final List<Slip> IN_TEXT =
      List.of(
          new Slip(
              KEY + "[\\[\\h]*+[“”„‘’«]|^[^\"]*+\"[^\"]*[“”]\\h*+$", "Use straight quotes (\")."),
          new Slip(
              "^(?:[\\w.]*?(?:mesh|file)\\h*+=\\h*+\"[^\"]*?|[^\"]*+\"[A-Za-z]:)\\\\",
              "Use / or single quotes in a path."),
          new Slip(
              "^[^\"']*+\"(?:[^\"\\\\]|\\\\[\"\\\\nt])*+\\\\[^\"\\\\nt]",
              "Write a backslash twice, or put the text in single quotes."),
          new Slip(
              KEY + "\"[^\"]++\"[^\"#]*+\".*\"$",
              "Put text that has quotes in it between single quotes."));

  /** These look at it with its quoted text emptied, and with no comment. */
  private static final List<Slip> IN_CODE =
      List.of(
          new Slip("^(?://|%|;|/\\*)|\\h(?://|/\\*)", "Start a comment with #."),
          new Slip(
              "^[^\"]*+(?:\"\"[^\"]*+)*+\"(?!\")",
              "Close the quotes on this line. Text of several lines goes between \"\"\" and \"\"\"."),
          new Slip("[−–—]", "Write a minus with the - key."),
          new Slip("[＝，［］]", "Use the plain = , [ and ] of an English keyboard."),
          new Slip("^([\\w.]++)\\h*+(?::=?|==)", "Write $1 = and then the value."),
          new Slip("^\\[[^\\]]*+$", "Close the table's name with ]."),
          new Slip(KEY + "$", "Give a value after the =."),
          new Slip("^\\w++(?:\\h++\\w++)++\\h*+=", "A key has no spaces. Join its words with _."),
          new Slip("(?<![\\w.])\\.(\\d++)", "Write 0.$1 for .$1."),
          new Slip(
              "(?<![\\w.])(\\d++)\\.(?!\\d)", "Write $1.0 for $1., with a digit after the point."),
          new Slip(KEY + "-?\\d++,\\d++\\h*+$", "Write decimals with a point."),
          new Slip("(?<![\\w.+-])-?0++([1-9]\\d*+)", "Write $1 with no zero before it."),
          new Slip("=\\h*+(?:True|TRUE|[Yy]es|[Oo]n)\\h*+$", "Write true, in small letters."),
          new Slip("=\\h*+(?:False|FALSE|[Nn]o|[Oo]ff)\\h*+$", "Write false, in small letters."),
          new Slip("[,;]\\h*+$(?<=^[^\\[{]{1,300})", "Leave out the mark at the end of the line."),
          new Slip("\\d\\h*+[x×*·]\\h*+10\\^", "Write a power of ten with e, as in 1.5e-3."),
          new Slip(
              "\\d\\h*+[*/^]\\h*+[\\d(]|\\bpi\\b|π|sqrt",
              "Work the sum out, and give its value. An angle may be written as \"90 deg\"."),
          new Slip(
              "=\\h*+[({][-\\d\\h]|" + KEY + "-?[\\d.]++\\h*+,", "Put a list in square brackets."),
          new Slip("\\[[^\\]]*?(?:\\d\\h++-?\\d|;)", "Part the numbers of a list with commas."),
          new Slip(
              "(?<![\\w.])(-?[\\d.]++(?:e-?\\d++)?+)\\h*+((?!e[-+\\d])[\\p{L}°][^,\\]}]*+)",
              "Put a number and its unit in quotes: \"$1 $2\"."),
          new Slip(KEY + "((?!true|false)\\p{L}[^\"]*+)$", "Put words in quotes: \"$1\"."),
          new Slip("^[^\\[\\]]*+\\[[^\\]]*+$", "Close the list with ]."));

  private TomlSlips() {}

  /** What to do about an error, given its line and the last line with a value before that. */
  static String mend(TomlParseError error, String line, String before, IntUnaryOperator usersLine) {
    String message = String.valueOf(error.getMessage());
    Matcher twice =
        Pattern.compile("(\\S{1,60}) previously defined at line (\\d+)").matcher(message);
    if (twice.find()) {
      return "%s is already on line %s. Give each key and each table once."
          .formatted(twice.group(1), usersLine.applyAsInt(Integer.parseInt(twice.group(2))));
    }
    if (message.contains("too large")) {
      return "That is too large for a whole number. Write it with e, as in 1e20.";
    }
    if (message.contains("esting")) {
      return "Its brackets are nested too deeply.";
    }
    return mend(line)
        .or(
            () ->
                Optional.of("Close the list above it with ].")
                    .filter(mend -> before.matches("[^\\[\\]]*=[^\\]]*\\[[^\\]]*")))
        .orElse("A line is key = value, a [table] or a # comment.");
  }

  static Optional<String> mend(String line) {
    String start = line.substring(0, Math.min(300, line.length()));
    String code =
        start.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*+'", "\"\"").replaceFirst("\\h*#.*", "");
    return first(IN_TEXT, start).or(() -> first(IN_CODE, code));
  }

  private static Optional<String> first(List<Slip> slips, String line) {
    return slips.stream()
        .flatMap(slip -> slip.in(line).stream())
        .findFirst()
        .map(mend -> mend.replaceAll("\\p{Cc}", " "));
  }
}
