package org.polhode.app.viewmodel;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;

/** Stepping through a lesson, and what a clicker's two buttons do. */
public final class LessonViewModel {
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final FilesViewModel files;

  LessonViewModel(ScenarioViewModel scenario, PlaybackViewModel playback, FilesViewModel files) {
    this.scenario = scenario;
    this.playback = playback;
    this.files = files;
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

  /** Plays what is waiting; else goes to the next step or, outside a lesson, the next event. */
  public void forward() {
    if (scenario.concealed().get() || (count() == 0 && !playback.playing().get())) {
      playback.playing().set(true);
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

  private void go(int step) {
    files.leave(
        () ->
            scenario
                .lesson()
                .ifPresent(lesson -> scenario.open(lesson.at(step), scenario.file().get(), false)));
  }
}
