package org.polhode.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * Edits to the lesson that a scenario is a step of. Each gives the scenario to show next, and
 * leaves every other step looking exactly as it did.
 */
public final class LessonEdits {
  private static final Lesson.Step BLANK = new Lesson.Step("", "", "", "", Settings.EMPTY);
  private static final List<Parameter<?>> MARK = List.of(Keys.CHANGED);

  private final Scenario screen;
  private final StepChanges changes;
  private final List<Lesson.Step> steps;
  private final List<Settings> looks;
  private final int index;

  private LessonEdits(Scenario screen) {
    this.screen = screen;
    Lesson lesson = screen.get(Keys.LESSON);
    changes = new StepChanges(lesson.base());
    steps = new ArrayList<>(lesson.steps());
    looks = changes.looks(steps);
    index = screen.get(Keys.STEP) - 1;
  }

  /** A lesson whose one step is a plain scenario, with the description as its text. */
  public static Scenario started(Scenario plain) {
    Settings base =
        plain.settings().without(StepChanges.MOMENTARY).without(List.of(Keys.CHANGED, Keys.STEP));
    Lesson.Step first =
        new Lesson.Step("", plain.get(Keys.DESCRIPTION).strip(), "", "", Settings.EMPTY);
    return new StepChanges(base).lesson(List.of(first), List.of(plain.settings())).at(1);
  }

  /** With what is on screen as a new step after the present one, which stays as it is stored. */
  public static Scenario added(Scenario screen) {
    LessonEdits edits = new LessonEdits(screen);
    return edits.insert(BLANK, screen.settings().without(List.of(Keys.CHANGED, Keys.HANDS_ON)));
  }

  public static Scenario duplicated(Scenario screen) {
    LessonEdits edits = new LessonEdits(screen);
    return edits.insert(edits.steps.get(edits.index), edits.looks.get(edits.index));
  }

  private Scenario insert(Lesson.Step step, Settings look) {
    if (steps.size() >= LessonTable.MOST_STEPS) {
      throw new BadInputException("A lesson has at most " + LessonTable.MOST_STEPS + " steps.");
    }
    steps.add(index + 1, step.withChanges(Settings.EMPTY));
    looks.add(index + 1, look);
    return lesson().at(index + 2);
  }

  /** Without the present step. The last one to go leaves a plain scenario. */
  public static Scenario deleted(Scenario screen) {
    LessonEdits edits = new LessonEdits(screen);
    edits.steps.remove(edits.index);
    edits.looks.remove(edits.index);
    return edits.steps.isEmpty()
        ? new Scenario(screen.settings().without(List.of(Keys.LESSON, Keys.STEP)))
        : edits.lesson().at(Math.min(edits.index + 1, edits.steps.size()));
  }

  /** With the present step one place later (1) or earlier (−1), and still on screen. */
  public static Scenario moved(Scenario screen, int direction) {
    LessonEdits edits = new LessonEdits(screen);
    int to = Math.max(0, Math.min(edits.steps.size() - 1, edits.index + direction));
    Collections.swap(edits.steps, edits.index, to);
    Collections.swap(edits.looks, edits.index, to);
    return edits.within(screen.settings().with(Keys.STEP, to + 1));
  }

  /** With what is on screen made the look of the present step. A plain scenario stays as it is. */
  public static Scenario updated(Scenario screen) {
    return screen
        .lesson()
        .map(lesson -> screen.with(Keys.LESSON, lesson.including(screen)))
        .orElse(screen);
  }

  /** The screen, as a step of another scenario's lesson. */
  public static Scenario following(Scenario screen, Scenario other) {
    return other.lesson().map(lesson -> screen.with(Keys.LESSON, lesson)).orElse(screen);
  }

  /** With other words for the present step, which is then no longer {@link Keys#CHANGED}. */
  public static Scenario reworded(Scenario screen, Lesson.Step words) {
    LessonEdits edits = new LessonEdits(screen);
    edits.steps.set(edits.index, words);
    return edits.restyle(settings -> settings.without(MARK));
  }

  /** With another time for the answer, or anything else that is no rewriting of the words. */
  public static Scenario retimed(Scenario screen, Lesson.Step step) {
    LessonEdits edits = new LessonEdits(screen);
    edits.steps.set(edits.index, step);
    return edits.within(screen.settings());
  }

  /** With the present step's words inviting changes, or not. */
  public static Scenario handsOn(Scenario screen, boolean on) {
    return new LessonEdits(screen)
        .restyle(
            settings ->
                on
                    ? settings.with(Keys.HANDS_ON, true).without(MARK)
                    : settings.without(List.of(Keys.HANDS_ON)));
  }

  /** With another title or description, for a lesson or a plain scenario. */
  public static Scenario headed(Scenario screen, Parameter<String> key, String words) {
    UnaryOperator<Settings> head =
        settings -> words.isEmpty() ? settings.without(List.of(key)) : settings.with(key, words);
    Settings headed = head.apply(screen.settings());
    return new Scenario(
        screen
            .lesson()
            .map(old -> headed.with(Keys.LESSON, new Lesson(head.apply(old.base()), old.steps())))
            .orElse(key.equals(Keys.DESCRIPTION) ? headed.without(MARK) : headed));
  }

  /** Makes one change both to the stored step and to the screen. */
  private Scenario restyle(UnaryOperator<Settings> change) {
    looks.set(index, change.apply(looks.get(index)));
    return within(change.apply(screen.settings()));
  }

  private Scenario within(Settings shown) {
    return new Scenario(shown.with(Keys.LESSON, lesson()));
  }

  private Lesson lesson() {
    return changes.lesson(steps, looks);
  }
}
