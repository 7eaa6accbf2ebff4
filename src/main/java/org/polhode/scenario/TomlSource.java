package org.polhode.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A piece of TOML as plain data, which can say where each key stands.
 *
 * @param name stands for the whole text in messages
 * @param table the parsed text, if its lines mean anything to the user
 * @param line the user's number for a line of that
 */
record TomlSource(
    Map<String, Object> data, String name, Optional<TomlTable> table, IntUnaryOperator line) {
  private TomlSource(Map<String, Object> data, String name) {
    this(data, name, Optional.empty(), IntUnaryOperator.identity());
  }

  static TomlSource ofFile(String text, String name) {
    TomlText parsed = TomlText.read(text, name);
    return new TomlSource(data(parsed.toml()), name, Optional.of(parsed.toml()), parsed::line);
  }

  /** What a mesh or a recording stands for. It has no text, and its faults name their file. */
  static TomlSource ofBare(Map<String, Object> data) {
    return new TomlSource(data, "");
  }

  /** One step of this file's lesson, counting from 0. */
  TomlSource step(int index) {
    Optional<TomlTable> step =
        table
            .map(whole -> whole.getArrayOrEmpty(LessonTable.KEY).get(index))
            .filter(TomlTable.class::isInstance)
            .map(TomlTable.class::cast);
    return new TomlSource(Map.of(), name + ", step " + (index + 1), step, line);
  }

  private String place(String key) {
    Matcher indexed = Pattern.compile("([\\w.]+)\\[(\\d+)]\\.?(.*)").matcher(key);
    Optional<TomlPosition> position =
        indexed.matches()
            ? table
                .map(whole -> whole.getArray(indexed.group(1)))
                .map(
                    array -> {
                      int index = Integer.parseInt(indexed.group(2)) - 1;
                      TomlPosition inner =
                          array.get(index) instanceof TomlTable entry
                              ? entry.inputPositionOf(List.of(indexed.group(3)))
                              : null;
                      return inner != null ? inner : array.inputPositionOf(index);
                    })
            : table
                .filter(whole -> !key.isEmpty())
                .map(whole -> whole.inputPositionOf(List.of(key.split("\\.", -1))));
    return position.map(at -> name + ", line " + line.applyAsInt(at.line())).orElse(name);
  }

  /** From {@code key=value}. A value that is not TOML is taken as text, since shells eat quotes. */
  static TomlSource ofOverride(String assignment) {
    String name = "--set " + Spelling.quoted(assignment);
    int equals = assignment.indexOf('=');
    if (equals < 0 || assignment.substring(0, equals).isBlank()) {
      throw new BadInputException(name + ": write it as key=value, such as duration=30.");
    }
    String key = assignment.substring(0, equals).strip();
    String value = assignment.substring(equals + 1).strip();
    TomlParseResult typed = TomlText.parse("value = " + value, name).toml();
    TomlParseResult toml =
        typed.hasErrors() ? TomlText.parse("value = " + fromJson(value), name).toml() : typed;
    if (toml.hasErrors() && (value.startsWith("[") || value.startsWith("{"))) {
      throw new BadInputException(
          name
              + " is not valid TOML. "
              + TomlSlips.mend("value = " + value)
                  .orElse("Write a list as [1, 2, 3], with any words in quotes."));
    }
    Object data =
        toml.hasErrors() || toml.size() > 1
            ? value
            : plain(Objects.requireNonNull(toml.get("value")));
    return new TomlSource(Map.of(key, data), name);
  }

  /** The tables that {@code polhode keys --json} prints differ from TOML's only in punctuation. */
  private static String fromJson(String value) {
    return value.startsWith("[")
        ? value.replaceAll("\\R", " ").replaceAll("([{,]\\s*+\"\\w++\")\\s*+:", "$1 =")
        : value;
  }

  private static Map<String, Object> data(TomlTable table) {
    Map<String, Object> data = new LinkedHashMap<>();
    table.entrySet().forEach(entry -> data.put(entry.getKey(), plain(entry.getValue())));
    return data;
  }

  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(TomlSource::plain).toList();
    }
    return value instanceof TomlTable table ? data(table) : value;
  }

  /** Adds the place and the key to a message. */
  BadInputException located(BadInputException failure) {
    String key = failure.key().orElse("");
    String where = name.isEmpty() ? "" : place(key) + ": " + (key.isEmpty() ? "" : key + ": ");
    return failure.reworded(failure.key().orElse(null), where + failure.explanation());
  }
}
