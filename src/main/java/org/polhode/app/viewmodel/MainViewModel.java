package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.polhode.app.service.Workers;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;

/** The whole window's state, and how its parts follow one another. */
public final class MainViewModel {
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.DARK);
  private final NoticeViewModel notices = new NoticeViewModel();
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final ControlsViewModel controls;
  private final FilesViewModel files;
  private final SceneViewModel scene;
  private final PlotsViewModel plots;

  public MainViewModel(Scenario first, Optional<Path> file, Workers workers, Dialogs dialogs) {
    scenario = new ScenarioViewModel(first, file);
    playback = new PlaybackViewModel(scenario);
    controls = new ControlsViewModel(scenario);
    files = new FilesViewModel(scenario, playback, notices, dialogs, workers);
    scene = new SceneViewModel(scenario, playback, theme, workers, this::stop);
    plots = new PlotsViewModel(scenario, playback, theme, workers, this::stop);
    scenario.current().addListener((property, old, now) -> follow(old, now));
    for (ObservableValue<?> input : List.of(playback.time(), playback.horizon(), theme)) {
      input.addListener((property, old, now) -> refresh());
    }
  }

  private void follow(Scenario old, Scenario now) {
    if (!old.movesLike(now)) {
      playback.motionChanged();
    }
    refresh();
  }

  private void refresh() {
    scene.refresh();
    plots.refresh();
  }

  private void stop(RuntimeException failure) {
    playback.playing().set(false);
    notices.fail(failure);
  }

  /** The scenario's title, or failing that the name of its file. */
  public ObservableValue<String> title() {
    return Bindings.createStringBinding(
        () ->
            scenario
                .file()
                .get()
                .filter(file -> scenario.current().get().get(Keys.TITLE).isBlank())
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(scenario.current().get().title()),
        scenario.current(),
        scenario.file());
  }

  public ObjectProperty<Theme> theme() {
    return theme;
  }

  public NoticeViewModel notices() {
    return notices;
  }

  public ScenarioViewModel scenario() {
    return scenario;
  }

  public PlaybackViewModel playback() {
    return playback;
  }

  public ControlsViewModel controls() {
    return controls;
  }

  public FilesViewModel files() {
    return files;
  }

  public SceneViewModel scene() {
    return scene;
  }

  public PlotsViewModel plots() {
    return plots;
  }
}
