package org.polhode.app.viewmodel.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson.Choice;
import org.polhode.scenario.Lesson.Step;
import org.polhode.scenario.LessonEdits;
import org.polhode.scenario.Scenario;

/** One text that can be typed: how it is read from a scenario, and written into one. */
public record Words(
    String name, Function<Scenario, String> read, BiFunction<Scenario, String, Scenario> write) {
  public static final Words TITLE = heading("Title", Keys.TITLE);
  public static final Words DESCRIPTION = heading("Description", Keys.DESCRIPTION);
  public static final Words STEP_TITLE =
      ofStep("Step's title", Step::title, (s, t) -> with(s, t, s.text(), s.question(), s.answer()));
  public static final Words TEXT =
      ofStep("Text", Step::text, (s, t) -> with(s, s.title(), t, s.question(), s.answer()));
  public static final Words QUESTION =
      ofStep("Question", Step::question, (s, t) -> with(s, s.title(), s.text(), t, s.answer()));
  public static final Words ANSWER =
      ofStep("Answer", Step::answer, (s, t) -> with(s, s.title(), s.text(), s.question(), t));

  public static Words choice(int index) {
    return ofChoice(
        "Choice " + (index + 1),
        index,
        Choice::text,
        (choice, text) -> {
          if (text.isBlank()) {
            throw new BadInputException("A choice needs its words.");
          }
          return new Choice(text, choice.right(), choice.why());
        });
  }

  /** What is said to a student who picks a choice. */
  public static Words reply(int index) {
    return ofChoice(
        "Reply to choice " + (index + 1),
        index,
        Choice::why,
        (choice, text) -> new Choice(choice.text(), choice.right(), text));
  }

  private static Words heading(String name, Parameter<String> key) {
    return new Words(name, now -> now.get(key), (now, text) -> LessonEdits.headed(now, key, text));
  }

  private static Words ofStep(
      String name, Function<Step, String> read, BiFunction<Step, String, Step> write) {
    return new Words(
        name,
        now -> now.step().map(read).orElse(""),
        (now, text) -> LessonEdits.reworded(now, write.apply(now.step().orElseThrow(), text)));
  }

  private static Words ofChoice(
      String name,
      int index,
      Function<Choice, String> read,
      BiFunction<Choice, String, Choice> write) {
    return ofStep(
        name,
        step -> index < step.choices().size() ? read.apply(step.choices().get(index)) : "",
        (step, text) ->
            withChoices(
                step,
                choices -> {
                  choices.set(index, write.apply(choices.get(index), text));
                  return choices;
                }));
  }

  private static Step with(Step step, String title, String text, String question, String answer) {
    if (question.isBlank() && !step.choices().isEmpty()) {
      throw new BadInputException("Choices need a question. To do without one, remove them first.");
    }
    OptionalDouble answerAt = question.isBlank() ? OptionalDouble.empty() : step.answerAt();
    return new Step(
        title, text, question, answer, step.changes(), step.choices(), answerAt, step.length());
  }

  /** {@code change} is given a copy of the choices, which it may alter. */
  static Step withChoices(Step step, UnaryOperator<List<Choice>> change) {
    return with(step, change.apply(new ArrayList<>(step.choices())), step.answerAt());
  }

  static Step with(Step step, List<Choice> choices, OptionalDouble answerAt) {
    if (!step.asks()) {
      throw new BadInputException("Write the question first.");
    }
    return new Step(
        step.title(),
        step.text(),
        step.question(),
        step.answer(),
        step.changes(),
        choices,
        answerAt,
        step.length());
  }
}
