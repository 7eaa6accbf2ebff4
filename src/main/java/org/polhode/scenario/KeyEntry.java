package org.polhode.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polhode.math.Numerals;
import org.polhode.parameter.Parameter;

/**
 * One key as it stands in a scenario. Values are plain data, in SI units.
 *
 * @param value the one that is set, or else the one in effect, if there is one
 * @param ends those of its slider, if it has one
 */
public record KeyEntry(Parameter<?> key, Optional<Object> value, Optional<Ends> ends) {
  /** Numbers, or for a list, lists. A number of it that has no slider keeps its value in both. */
  public record Ends(Object min, Object max) {}

  /** A key with no scenario, at its default. */
  static <T> KeyEntry usual(Parameter<T> key) {
    return new KeyEntry(key, key.fallback().map(key.kind()::write), Optional.empty());
  }

  /** The key's own name, without those of the tables around it. */
  public String name() {
    return key.key().substring(key.key().lastIndexOf('.') + 1);
  }

  /** For an array of tables, the keys of each, at their defaults. */
  public List<KeyEntry> inner() {
    return key.kind().notation().inner().stream().map(KeyEntry::usual).toList();
  }

  /** Plain data on one line, as {@code --set} takes it. */
  public static String toml(Object data) {
    if (data instanceof List<?> list) {
      return list.stream().map(KeyEntry::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    if (data instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .map(entry -> entry.getKey() + " = " + toml(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (data instanceof String text) {
      return text.codePoints()
          .mapToObj(KeyEntry::escaped)
          .collect(Collectors.joining("", "\"", "\""));
    }
    return data instanceof Double number ? Numerals.full(number) : data.toString();
  }

  private static String escaped(int letter) {
    if (Character.isISOControl(letter)) {
      return letter == '\n' ? "\\n" : "\\u%04x".formatted(letter);
    }
    return (letter == '"' || letter == '\\' ? "\\" : "") + Character.toString(letter);
  }
}
