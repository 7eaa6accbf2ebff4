package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  /** The keys that a step sets for itself alone. */
  private static final List<Parameter<?>> MOMENTARY =
      List.of(Keys.TIME, Keys.PAUSED, Keys.HANDS_ON);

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
   */
  public record Step(
      String title,
      String text,
      String question,
      String answer,
      Settings changes,
      List<Choice> choices,
      OptionalDouble answerAt) {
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

    /** With no choices, and the answer at the usual time. */
    public Step(String title, String text, String question, String answer, Settings changes) {
      this(title, text, question, answer, changes, List.of(), OptionalDouble.empty());
    }

    public boolean asks() {
      return !question.isBlank();
    }

    public Step withChanges(Settings others) {
      return new Step(title, text, question, answer, others, choices, answerAt);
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
    Assignments assignments = new Assignments(base.get(Keys.SYSTEM));
    Settings settings = base;
    for (Step step : steps.subList(0, number)) {
      settings = assignments.overlay(settings.without(MOMENTARY), step.changes);
    }
    return new Scenario(settings.with(Keys.LESSON, this).with(Keys.STEP, number));
  }

  /** This lesson, with whatever was changed during a step made part of that step. */
  public Lesson including(Scenario edited) {
    int number = edited.get(Keys.STEP);
    Step step = steps.get(number - 1);
    Scenario original = at(number).pinned();
    List<Parameter<?>> physics = edited.system().parameters();
    Settings changes =
        edited.movesLike(original)
            ? step.changes
            : step.changes
                .without(physics)
                .overlaidBy(edited.settings().only(physics))
                .without(Keys.LINKS);
    Settings now = edited.pinned().settings();
    for (Parameter<?> key : Keys.ofSteps(edited.system())) {
      Optional<?> value = now.find(key);
      if (!physics.contains(key)
          && value.isPresent()
          && !value.equals(original.settings().find(key))) {
        changes = changes.withData(key, now.written(key));
      }
    }
    List<Step> updated = new ArrayList<>(steps);
    updated.set(number - 1, step.withChanges(changes));
    return new Lesson(base, updated);
  }
}
