package org.polhode.app.viewmodel;

import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.polhode.app.service.SimulationService;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;

/** Stepping through a lesson, and what a clicker's two buttons do. */
public final class LessonViewModel {
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final ObjectProperty<OptionalInt> chosen =
      new SimpleObjectProperty<>(OptionalInt.empty());

  LessonViewModel(ScenarioViewModel scenario, PlaybackViewModel playback, SceneViewModel scene) {
    this.scenario = scenario;
    this.playback = playback;
    scenario.onOpen(() -> chosen.set(OptionalInt.empty()));
    // Just after a step is opened, the picture may still be of the last one.
    scene
        .snapshot()
        .subscribe(
            shown ->
                shown
                    .filter(SimulationService.Snapshot::answered)
                    .filter(now -> now.request().scenario().step().equals(step().getValue()))
                    .ifPresent(now -> reveal()));
  }

  /** The index of the choice that the student has committed to. */
  public ReadOnlyObjectProperty<OptionalInt> chosen() {
    return chosen;
  }

  /**
   * Commits to a choice and plays, if the question is open and has that choice, and none is made.
   */
  public void choose(int index) {
    int offered = step().getValue().map(step -> step.choices().size()).orElse(0);
    if (scenario.concealed().get() && chosen.get().isEmpty() && index >= 0 && index < offered) {
      chosen.set(OptionalInt.of(index));
      playback.playing().set(true);
    }
  }

  /** Gives the answer now. It stays, wherever the time is moved, until a step is opened. */
  public void reveal() {
    scenario.reveal();
  }

  public ObservableValue<Optional<Lesson.Step>> step() {
    return scenario.current().map(Scenario::step);
  }

  /** The number of the current step, from 1. */
  public int number() {
    return scenario.current().get().get(Keys.STEP);
  }

  /** The number of steps; 0 outside a lesson. */
  public int count() {
    return scenario.current().get().lesson().map(lesson -> lesson.steps().size()).orElse(0);
  }

  /**
   * Plays what is waiting; else gives the answer that is awaited; else goes to the next step or,
   * outside a lesson, the next event.
   */
  public void forward() {
    boolean open = scenario.concealed().get();
    if ((open || count() == 0) && !playback.playing().get()) {
      playback.playing().set(true);
    } else if (open) {
      reveal();
    } else if (count() == 0) {
      playback.jumpToNextEvent();
    } else if (number() < count()) {
      go(number() + 1);
    }
  }

  /** Goes to the step before or, outside a lesson, back to the start and waits there. */
  public void back() {
    if (count() > 0) {
      go(Math.max(1, number() - 1));
    } else {
      playback.playing().set(false);
      playback.restart();
    }
  }

  /** Opens a step as it is stored. Undo brings back any changes that were on screen. */
  public void go(int step) {
    scenario.current().get().lesson().ifPresent(lesson -> scenario.turnTo(lesson.at(step)));
  }
}
