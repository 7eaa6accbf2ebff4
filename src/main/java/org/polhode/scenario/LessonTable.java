package org.polhode.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.TossKeys;

/** The TOML form of a lesson: the array of tables {@code lesson.steps}. */
final class LessonTable {
  static final String KEY = "lesson.steps";

  static final int MOST_STEPS = 100;
  private static final Parameter<String> TITLE = text("title");
  private static final Parameter<String> TEXT = text("text");
  private static final Parameter<String> QUESTION = text("question");
  private static final Parameter<String> ANSWER = text("answer");
  private static final Parameter<String> WHY = text("why");
  private static final Parameter<Boolean> RIGHT = Parameter.of("right", "Right", Kind.FLAG, false);
  private static final Parameter<Double> ANSWER_AT =
      Parameter.of("answer_at", "Answer at", Keys.TIME.kind());
  static final Parameter<Double> LENGTH =
      Parameter.of("length", "Length", Kind.number(Unit.SECOND, 1, 3600));
  private static final Parameter<List<Lesson.Choice>> CHOICES =
      Parameter.of(
          "choices",
          "Choices",
          Kind.tables(new Kind<>(LessonTable::choice, LessonTable::table)),
          List.of());

  /** A step's keys that are not a scenario's. */
  private static final List<Parameter<?>> OF_STEP =
      List.of(
          TITLE,
          TEXT,
          QUESTION,
          ANSWER,
          ANSWER_AT,
          LENGTH,
          CHOICES,
          StepChanges.UNSET,
          StepChanges.AFRESH);

  private static final List<Parameter<?>> OF_CHOICE = List.of(TEXT, RIGHT, WHY);

  private LessonTable() {}

  private static Parameter<String> text(String key) {
    return Parameter.of(key, key, Kind.TEXT, "");
  }

  private static List<String> names(List<Parameter<?>> keys) {
    return keys.stream().map(Parameter::key).toList();
  }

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
    List<Lesson.Step> steps = new ArrayList<>();
    for (Object data : tables) {
      DynamicalSystem system = systemAt(file, base.get(Keys.SYSTEM), steps.size() + 1);
      try {
        steps.add(step(data, Assignments.ofSteps(system, names(OF_STEP))));
        new Lesson(base, steps).at(steps.size());
      } catch (BadInputException e) {
        throw file.step(tables.indexOf(data)).located(e);
      }
    }
    return Optional.of(new Lesson(base, steps));
  }

  /** The system of a step, counting from 1, which must be known before its keys can be read. */
  static DynamicalSystem systemAt(TomlSource file, DynamicalSystem own, int number) {
    List<?> tables =
        file.data().get("lesson") instanceof Map<?, ?> lesson
                && lesson.get("steps") instanceof List<?> list
            ? list
            : List.of();
    for (int i = Math.min(number, tables.size()) - 1; i >= 0; i--) {
      Map<?, ?> table = tables.get(i) instanceof Map<?, ?> map ? map : Map.of();
      try {
        Settings footing = values(table, List.of(Keys.SYSTEM, StepChanges.AFRESH));
        if (footing.has(Keys.SYSTEM)) {
          return withoutRecording(footing.get(Keys.SYSTEM));
        } else if (footing.get(StepChanges.AFRESH)) {
          return own;
        }
      } catch (BadInputException e) {
        throw file.step(i).located(e);
      }
    }
    return own;
  }

  private static DynamicalSystem withoutRecording(DynamicalSystem system) {
    if (system.parameters().contains(TossKeys.SURVEY)) {
      throw new BadInputException(
          Keys.SYSTEM.key(),
          "A step cannot open a recording. Give it above the steps, and return to it with afresh = true.");
    }
    return system;
  }

  private static Lesson.Step step(Object data, Assignments assignments) {
    if (!(data instanceof Map<?, ?> table)) {
      throw new BadInputException("Each step is a table under [[" + KEY + "]].");
    }
    Settings own = values(table, OF_STEP);
    return new Lesson.Step(
        own.get(TITLE),
        own.get(TEXT),
        own.get(QUESTION),
        own.get(ANSWER),
        assignments.read(table).overlaidBy(own.only(StepChanges.DIRECTIONS)),
        own.get(CHOICES),
        own.find(ANSWER_AT).map(OptionalDouble::of).orElseGet(OptionalDouble::empty),
        own.find(LENGTH).map(OptionalDouble::of).orElseGet(OptionalDouble::empty));
  }

  /** Bare text is a wrong choice with no line of its own. */
  private static Lesson.Choice choice(Object data) {
    if (!(data instanceof Map<?, ?> table)) {
      return new Lesson.Choice(Kind.TEXT.read(data), false, "");
    }
    for (Object key : table.keySet()) {
      if (!names(OF_CHOICE).contains(key.toString())) {
        throw new BadInputException(
            key.toString(),
            "A choice has only text, right and why. The step's own keys go above any [["
                + KEY
                + ".choices]].");
      }
    }
    Settings own = values(table, OF_CHOICE);
    return new Lesson.Choice(own.get(TEXT), own.get(RIGHT), own.get(WHY));
  }

  private static Settings values(Map<?, ?> table, List<Parameter<?>> keys) {
    Settings values = Settings.EMPTY;
    for (Parameter<?> key : keys) {
      Object data = table.get(key.key());
      values = data == null ? values : values.withData(key, data);
    }
    return values;
  }

  static List<Map<String, Object>> write(Lesson lesson) {
    List<Settings> looks = new StepChanges(lesson.base()).looks(lesson.steps());
    List<Map<String, Object>> tables = new ArrayList<>();
    for (Lesson.Step step : lesson.steps()) {
      Map<String, Object> table = new LinkedHashMap<>();
      put(table, TITLE, step.title());
      put(table, TEXT, step.text());
      put(table, QUESTION, step.question());
      put(table, ANSWER, step.answer());
      step.answerAt().ifPresent(time -> table.put(ANSWER_AT.key(), time));
      step.length().ifPresent(seconds -> table.put(LENGTH.key(), seconds));
      put(table, StepChanges.AFRESH, step.changes().get(StepChanges.AFRESH));
      put(table, StepChanges.UNSET, step.changes().get(StepChanges.UNSET));
      DynamicalSystem system = looks.get(tables.size()).get(Keys.SYSTEM);
      table.putAll(ScenarioWriter.tables(system, step.changes()));
      put(table, CHOICES, step.choices());
      tables.add(table);
    }
    return tables;
  }

  private static Map<String, Object> table(Lesson.Choice choice) {
    Map<String, Object> table = new LinkedHashMap<>();
    put(table, TEXT, choice.text());
    put(table, RIGHT, choice.right());
    put(table, WHY, choice.why());
    return table;
  }

  /** A value that is the key's default is left out. */
  private static <T> void put(Map<String, Object> table, Parameter<T> key, T value) {
    if (!value.equals(Settings.EMPTY.get(key))) {
      table.put(key.key(), key.kind().write(value));
    }
  }
}
