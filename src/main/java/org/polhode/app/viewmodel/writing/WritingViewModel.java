package org.polhode.app.viewmodel.writing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.app.viewmodel.ScenarioViewModel;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Lesson.Choice;
import org.polhode.scenario.Lesson.Step;
import org.polhode.scenario.LessonEdits;
import org.polhode.scenario.Scenario;

/** Writing the open scenario's words and lesson. A refused edit changes nothing, and says why. */
public final class WritingViewModel {
  /** Far more than fits under the 3D view; it stops a stray paste. */
  private static final int MOST_LETTERS = 10_000;

  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final StringProperty problem = new SimpleStringProperty("");

  public WritingViewModel(MainViewModel model) {
    scenario = model.scenario();
    playback = model.playback();
    scenario.current().subscribe(now -> problem.set(""));
  }

  public ReadOnlyStringProperty problem() {
    return problem;
  }

  public ObservableValue<String> text(Words words) {
    return scenario.current().map(words.read());
  }

  /** Typing in one field is one edit, until {@link #endTyping} or any other edit. */
  public void type(Words words, String text) {
    attempt(
        () -> {
          if (text.length() > MOST_LETTERS) {
            throw new BadInputException("A text has at most " + MOST_LETTERS + " letters.");
          }
          scenario.rewrite(words.write().apply(now(), text), Optional.of(words.name()));
        });
  }

  public void endTyping() {
    scenario.endTyping();
    problem.set("");
  }

  /** A line for each step; none outside a lesson. */
  public ObservableValue<List<String>> outline() {
    return scenario
        .current()
        .map(now -> now.lesson().map(Lesson::steps).orElse(List.of()))
        .map(all -> IntStream.range(0, all.size()).mapToObj(i -> line(i, all.get(i))).toList());
  }

  /** The number of the step, from 1. */
  public ObservableValue<Integer> number() {
    return scenario.current().map(now -> now.get(Keys.STEP));
  }

  private static String line(int index, Step step) {
    String words =
        Stream.of(step.title(), step.question(), step.text())
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("Untitled step");
    return (index + 1) + ".  " + words.strip().replaceAll("\\s+", " ");
  }

  /** Whether the screen has changes that the step lacks, the camera's included. */
  public ObservableValue<Boolean> strayed() {
    return scenario
        .current()
        .map(
            now ->
                now.lesson()
                    .map(lesson -> lesson.at(now.get(Keys.STEP)).pinned())
                    .filter(stored -> !stored.equals(now))
                    .isPresent());
  }

  /** How the step opens, in words. */
  public ObservableValue<String> opening() {
    return scenario
        .current()
        .map(
            now ->
                "Opens %s at %s."
                    .formatted(
                        now.get(Keys.PAUSED) || now.step().filter(Step::asks).isPresent()
                            ? "paused"
                            : "playing",
                        playback.timeLabel(now.get(Keys.TIME))));
  }

  /** Adds what is on screen as a step. Outside a lesson, that starts one. */
  public void add() {
    turn(now().lesson().isPresent() ? LessonEdits::added : LessonEdits::started, screen());
  }

  /** Makes the step look as the screen does. A question never opens at or after its answer. */
  public void update() {
    Scenario screen = screen();
    Step step = step();
    boolean answered =
        step.asks() && step.answerAt().stream().anyMatch(time -> time <= screen.get(Keys.TIME));
    Scenario taken = answered ? now() : screen;
    boolean wordless = (step.text() + step.question() + step.answer()).isBlank();
    turn(LessonEdits::updated, wordless ? LessonEdits.reworded(taken, step) : taken);
  }

  public void duplicate() {
    turn(LessonEdits::duplicated, now());
  }

  public void delete() {
    turn(LessonEdits::deleted, now());
  }

  /** One place later (1) or earlier (−1). */
  public void move(int direction) {
    rewrite(now -> LessonEdits.moved(now, direction));
  }

  public void setHandsOn(boolean on) {
    rewrite(now -> LessonEdits.handsOn(now, on));
  }

  /** Clears the mark on words that were written for another motion. */
  public void approveWords() {
    rewrite(
        now ->
            now.step()
                .map(step -> LessonEdits.reworded(now, step))
                .orElseGet(() -> Words.DESCRIPTION.write().apply(now, now.get(Keys.DESCRIPTION))));
  }

  /** A question has no choices or several, so the first to be added are two. */
  public void addChoice() {
    changeChoices(
        choices -> {
          do {
            choices.add(new Choice("Choice " + (choices.size() + 1), choices.isEmpty(), ""));
          } while (choices.size() < 2);
          return choices;
        });
  }

  /** The last two go together. If the right one goes, the first becomes right. */
  public void removeChoice(int index) {
    changeChoices(
        choices -> {
          choices.remove(index);
          if (choices.size() < 2) {
            return List.of();
          }
          return choices.stream().anyMatch(Choice::right) ? choices : rightAt(0, choices);
        });
  }

  public void markRight(int index) {
    changeChoices(choices -> rightAt(index, choices));
  }

  private static List<Choice> rightAt(int index, List<Choice> choices) {
    return IntStream.range(0, choices.size())
        .mapToObj(i -> new Choice(choices.get(i).text(), i == index, choices.get(i).why()))
        .toList();
  }

  private void changeChoices(UnaryOperator<List<Choice>> change) {
    rewrite(now -> LessonEdits.reworded(now, Words.withChoices(step(), change)));
  }

  /** Empty if the answer comes at the usual time. */
  public ObservableValue<String> answerTime() {
    return scenario
        .current()
        .map(now -> now.step().map(Step::answerAt).orElseGet(OptionalDouble::empty))
        .map(time -> time.isPresent() ? playback.timeLabel(time.getAsDouble()) : "");
  }

  /** Whether the time is accepted. A blank stands for the usual time. */
  public boolean typeAnswerTime(String typed) {
    return attempt(
        () ->
            answerAt(
                typed.isBlank()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Unit.forTime(now().duration()).read(typed))));
  }

  public void answerNow() {
    attempt(() -> answerAt(OptionalDouble.of(playback.time().get())));
  }

  private void answerAt(OptionalDouble time) {
    double start = now().get(Keys.TIME);
    if (time.isPresent() && !(time.getAsDouble() > start && time.getAsDouble() <= 1e100)) {
      throw new BadInputException(
          "The answer must come after the step opens, at %s. Move along the timeline first."
              .formatted(playback.timeLabel(start)));
    }
    Step timed = Words.with(step(), step().choices(), time);
    scenario.rewrite(LessonEdits.retimed(now(), timed), Optional.empty());
  }

  /** The step's length in a film; empty if it lasts as long as its words need. */
  public ObservableValue<String> length() {
    return scenario
        .current()
        .map(now -> now.step().map(Step::length).orElseGet(OptionalDouble::empty))
        .map(seconds -> seconds.isPresent() ? Unit.SECOND.format(seconds.getAsDouble(), 5) : "");
  }

  /** Whether the length is accepted. A blank stands for as long as the words need. */
  public boolean typeLength(String typed) {
    return attempt(
        () -> {
          OptionalDouble seconds =
              typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Unit.SECOND.read(typed));
          scenario.rewrite(LessonEdits.retimed(now(), step().lasting(seconds)), Optional.empty());
        });
  }

  private Scenario now() {
    return scenario.current().get();
  }

  private Step step() {
    return now().step().orElseThrow(() -> new BadInputException("Start a lesson first."));
  }

  /** The scenario with its instant, if it is paused. */
  private Scenario screen() {
    return playback.recordedIn(now());
  }

  private void rewrite(UnaryOperator<Scenario> edit) {
    attempt(() -> scenario.rewrite(edit.apply(now()), Optional.empty()));
  }

  private void turn(UnaryOperator<Scenario> edit, Scenario from) {
    attempt(() -> scenario.turnTo(edit.apply(from)));
  }

  private boolean attempt(Runnable edit) {
    try {
      edit.run();
      problem.set("");
      return true;
    } catch (BadInputException e) {
      problem.set(e.explanation());
      return false;
    }
  }
}
