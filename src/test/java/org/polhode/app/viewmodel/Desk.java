package org.polhode.app.viewmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.Workers;
import org.polhode.dynamics.State;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Viewport;

/** The window's view models with no window, all on the test's own thread. */
final class Desk {
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  final List<Preferences> stored = new ArrayList<>();
  final MainViewModel model;

  Desk(Scenario scenario) {
    Executor now = Runnable::run;
    model =
        new MainViewModel(
            scenario,
            Optional.empty(),
            new Workers(now, now, now, now, now),
            dialogs,
            Preferences.DEFAULT,
            stored::add);
    model.scene().resize(new Viewport(200, 200, 1), false);
  }

  Scenario scenario() {
    return model.scenario().current().get();
  }

  /** The state that the view was last given. */
  State shown() {
    return model.scene().snapshot().get().orElseThrow().state();
  }

  SliderViewModel slider(String label) {
    return (SliderViewModel) control(label);
  }

  ControlViewModel control(String label) {
    return model.controls().sections().get().stream()
        .flatMap(section -> section.controls().stream())
        .filter(control -> control.control().label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  String explanations() {
    return model.controls().sections().get().stream()
        .map(section -> section.explanation().get())
        .collect(Collectors.joining());
  }

  String notice() {
    return model.notices().notice().get().map(NoticeViewModel.Notice::text).orElse("");
  }

  void play(double seconds) {
    for (int i = 0; i < 10 * seconds; i++) {
      model.playback().tick(0.1);
    }
  }
}
