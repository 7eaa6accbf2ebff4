package org.polhode.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** Matches plain data to a system's keys. */
final class Assignments {
  private final DynamicalSystem system;
  private final Map<String, Parameter<?>> known = new LinkedHashMap<>();

  /** Keys that someone else reads. */
  private final List<String> passed;

  Assignments(DynamicalSystem system) {
    this(system, Keys.of(system), List.of("format", LessonTable.KEY));
  }

  private Assignments(DynamicalSystem system, List<Parameter<?>> keys, List<String> passed) {
    this.system = system;
    this.passed = passed;
    keys.forEach(parameter -> known.put(parameter.key(), parameter));
  }

  /** For the steps of a lesson, which have {@code texts} of their own. */
  static Assignments ofSteps(DynamicalSystem system, List<String> texts) {
    return new Assignments(system, Keys.ofSteps(system), texts);
  }

  /** The values in nested tables. An unknown key is refused. */
  Settings read(Map<?, ?> data) {
    return read("", data, Settings.EMPTY);
  }

  private Settings read(String prefix, Map<?, ?> table, Settings before) {
    Settings settings = before;
    for (Map.Entry<?, ?> entry : table.entrySet()) {
      String key = prefix + entry.getKey();
      Parameter<?> parameter = known.get(key);
      if (parameter != null) {
        settings = settings.withData(parameter, entry.getValue());
      } else if (entry.getValue() instanceof Map<?, ?> inner && tables().contains(key)) {
        settings = read(key + ".", inner, settings);
      } else if (!passed.contains(key)) {
        throw unknown(key, entry.getValue() instanceof Map);
      }
    }
    return settings;
  }

  /** Lays {@code changes} over {@code base}; each displaces its alternatives there. */
  Settings overlay(Settings base, Settings changes) {
    system.alternatives().forEach(forms -> forms.checkAtMostOne(changes));
    Settings settings = base;
    for (Parameter<?> parameter : known.values()) {
      if (changes.has(parameter)) {
        for (Alternatives forms : system.alternatives()) {
          settings = forms.displacedBy(parameter, settings);
        }
        settings = settings.overlaidBy(changes.only(List.of(parameter)));
      }
    }
    return settings.overlaidBy(changes);
  }

  private List<String> tables() {
    return known.keySet().stream()
        .filter(key -> key.contains("."))
        .map(key -> key.substring(0, key.lastIndexOf('.')))
        .distinct()
        .toList();
  }

  private BadInputException unknown(String key, boolean isTable) {
    if (tables().contains(key)) {
      return new BadInputException(
          key, "This is a table. Write [" + key + "] on a line of its own.");
    }
    if (isTable) {
      return new BadInputException(
          key, "Unknown table. Did you mean [" + Spelling.nearest(key, tables()) + "]?");
    }
    List<String> keys = Stream.concat(passed.stream(), known.keySet().stream()).toList();
    String meant =
        keys.stream()
            .filter(other -> lastPart(other).equals(lastPart(key)))
            .findFirst()
            .orElseGet(() -> Spelling.nearest(key, keys));
    String where = meant.contains(".") || !key.contains(".") ? "" : ", above the first table";
    return new BadInputException(key, "Unknown key. Did you mean " + meant + where + "?");
  }

  private static String lastPart(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }
}
