package org.polhode.scenario;

import java.util.List;
import java.util.OptionalDouble;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * A guided lesson. Each step changes some keys, on top of the scenario's own and of every step
 * before it.
 *
 * @param base the scenario's own settings, before any step
 */
public record Lesson(Settings base, List<Step> steps) {
  /** The most choices that a question may offer. */
  public static final int MOST_CHOICES = 6;

  /**
   * One of the predictions that a question offers.
   *
   * @param why what is said to a student who picks it; may be empty
   */
  public record Choice(String text, boolean right, String why) {
    public Choice {
      if (text.isBlank()) {
        throw new BadInputException("text", "A choice needs its words, as in text = \"It flips\".");
      }
    }
  }

  /**
   * One step. Any of its texts may be empty.
   *
   * @param question asks for a prediction; a step that has one waits, with its outcome hidden
   * @param choices none, or several with at least one that is right
   * @param answerAt the time of the run, in s, at which the answer is given; see {@link Suspense}
   * @param length the seconds that it takes in a film of the lesson
   */
  public record Step(
      String title,
      String text,
      String question,
      String answer,
      Settings changes,
      List<Choice> choices,
      OptionalDouble answerAt,
      OptionalDouble length) {
    public Step {
      choices = List.copyOf(choices);
      if (question.isBlank() && (!choices.isEmpty() || answerAt.isPresent())) {
        throw new BadInputException(
            choices.isEmpty() ? "answer_at" : "choices", "This step has no question. Add one.");
      }
      if (choices.size() == 1 || choices.size() > MOST_CHOICES) {
        throw new BadInputException("choices", "Give from 2 to " + MOST_CHOICES + " choices.");
      }
      if (!choices.isEmpty() && choices.stream().noneMatch(Choice::right)) {
        throw new BadInputException("choices", "Mark the right choice with right = true.");
      }
    }

    /** As long in a film as its words need. */
    public Step(
        String title,
        String text,
        String question,
        String answer,
        Settings changes,
        List<Choice> choices,
        OptionalDouble answerAt) {
      this(title, text, question, answer, changes, choices, answerAt, OptionalDouble.empty());
    }

    /** With no choices, and the answer at the usual time. */
    public Step(String title, String text, String question, String answer, Settings changes) {
      this(title, text, question, answer, changes, List.of(), OptionalDouble.empty());
    }

    public boolean asks() {
      return !question.isBlank();
    }

    /** With another length in a film, which is refused if a file could not hold it. */
    public Step lasting(OptionalDouble seconds) {
      seconds.ifPresent(LessonTable.LENGTH.kind()::read);
      return new Step(title, text, question, answer, changes, choices, answerAt, seconds);
    }

    public Step withChanges(Settings others) {
      return new Step(title, text, question, answer, others, choices, answerAt, length);
    }
  }

  public Lesson {
    steps = List.copyOf(steps);
  }

  /** The scenario at a step, counting from 1. */
  public Scenario at(int number) {
    if (number > steps.size()) {
      throw new BadInputException(
          Keys.STEP.key(), "The lesson has only " + steps.size() + " steps.");
    }
    Settings settings =
        number < 1 ? base : new StepChanges(base).looks(steps.subList(0, number)).get(number - 1);
    return new Scenario(settings.with(Keys.LESSON, this).with(Keys.STEP, number));
  }

  /**
   * This lesson, with whatever was changed during a step made part of that step. The other steps
   * look as they did.
   */
  public Lesson including(Scenario edited) {
    int index = edited.get(Keys.STEP) - 1;
    StepChanges changes = new StepChanges(base);
    List<Settings> looks = changes.looks(steps);
    Settings look = edited.settings();
    // The window writes down a duration and a speed, which the step may not need.
    for (Parameter<?> key : List.of(Keys.DURATION, Keys.SPEED)) {
      Settings bare = look.without(List.of(key));
      boolean needless =
          !looks.get(index).has(key) && new Scenario(bare).pinned().equals(edited.pinned());
      look = needless ? bare : look;
    }
    looks.set(index, look);
    return changes.lesson(steps, looks);
  }
}
