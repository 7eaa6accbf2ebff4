package org.polhode.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The TOML form of a lesson: the array of tables {@code lesson.steps}. */
final class LessonTable {
  static final String KEY = "lesson.steps";

  private static final int MOST_STEPS = 100;
  private static final List<String> TEXTS = List.of("title", "text", "question", "answer");

  private LessonTable() {}

  /** The lesson in a file, if it has one. Every step is checked to give a valid scenario. */
  static Optional<Lesson> read(TomlSource file, Settings base) {
    if (!(file.data().get("lesson") instanceof Map<?, ?> table) || !table.containsKey("steps")) {
      return Optional.empty();
    }
    if (!(table.get("steps") instanceof List<?> tables)
        || tables.isEmpty()
        || tables.size() > MOST_STEPS) {
      throw file.located(
          new BadInputException(
              KEY, "Write from 1 to " + MOST_STEPS + " steps, each under [[" + KEY + "]]."));
    }
    try {
      Scenario.check(base);
    } catch (BadInputException e) {
      throw file.located(e);
    }
    Assignments assignments = Assignments.ofSteps(base.get(Keys.SYSTEM), TEXTS);
    List<Lesson.Step> steps = new ArrayList<>();
    for (Object data : tables) {
      try {
        steps.add(step(data, assignments));
        new Lesson(base, steps).at(steps.size());
      } catch (BadInputException e) {
        throw file.step(tables.indexOf(data)).located(e);
      }
    }
    return Optional.of(new Lesson(base, steps));
  }

  private static Lesson.Step step(Object data, Assignments assignments) {
    if (!(data instanceof Map<?, ?> table)) {
      throw new BadInputException("Each step is a table under [[" + KEY + "]].");
    }
    List<String> texts = new ArrayList<>();
    for (String name : TEXTS) {
      Parameter<String> key = Parameter.of(name, name, Kind.TEXT);
      texts.add(
          Settings.EMPTY.withData(key, Objects.requireNonNullElse(table.get(name), "")).get(key));
    }
    return new Lesson.Step(
        texts.get(0), texts.get(1), texts.get(2), texts.get(3), assignments.read(table));
  }

  static List<Map<String, Object>> write(Lesson lesson, DynamicalSystem system) {
    List<Map<String, Object>> tables = new ArrayList<>();
    for (Lesson.Step step : lesson.steps()) {
      Map<String, Object> table = new LinkedHashMap<>();
      List<String> texts = List.of(step.title(), step.text(), step.question(), step.answer());
      for (int i = 0; i < TEXTS.size(); i++) {
        if (!texts.get(i).isEmpty()) {
          table.put(TEXTS.get(i), texts.get(i));
        }
      }
      table.putAll(ScenarioWriter.tables(system, step.changes()));
      tables.add(table);
    }
    return tables;
  }
}
