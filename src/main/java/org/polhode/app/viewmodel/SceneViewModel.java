package org.polhode.app.viewmodel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Lane;
import org.polhode.app.service.SimulationService;
import org.polhode.app.service.Workers;
import org.polhode.dynamics.Motion;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** The 3D view: asks the simulation service for the current instant, and moves the camera. */
public final class SceneViewModel {
  /** The turn of the camera, in rad, for one logical pixel of dragging. */
  private static final double TURN = 0.008;

  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final ObservableValue<Theme> theme;
  private final Lane<SimulationService.Request, SimulationService.Snapshot> service;
  private final ObjectProperty<Optional<SimulationService.Snapshot>> snapshot =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty summary = new SimpleStringProperty("");
  private final ObjectProperty<List<Motion.Event>> events = new SimpleObjectProperty<>(List.of());
  private @Nullable Viewport viewport;
  private boolean rasterise;

  SceneViewModel(
      ScenarioViewModel scenario,
      PlaybackViewModel playback,
      ObservableValue<Theme> theme,
      Workers workers,
      Consumer<RuntimeException> onFailure) {
    this.scenario = scenario;
    this.playback = playback;
    this.theme = theme;
    service = SimulationService.start(workers, this::receive, onFailure);
  }

  /** The newest answer. Listeners must copy its pixels at once. */
  public ReadOnlyObjectProperty<Optional<SimulationService.Snapshot>> snapshot() {
    return snapshot;
  }

  public ReadOnlyStringProperty summary() {
    return summary;
  }

  public ReadOnlyObjectProperty<List<Motion.Event>> events() {
    return events;
  }

  /** Says how large the view is, and whether it wants pixels or will draw frames itself. */
  public void resize(Viewport size, boolean wantsPixels) {
    viewport = size;
    rasterise = wantsPixels;
    refresh();
  }

  void refresh() {
    if (viewport != null) {
      service.request(
          new SimulationService.Request(
              scenario.current().get(),
              playback.time().get(),
              playback.horizon().get(),
              theme.getValue(),
              viewport,
              rasterise));
    }
  }

  private void receive(SimulationService.Snapshot answer) {
    summary.set(answer.summary());
    events.set(answer.events());
    snapshot.set(Optional.of(answer));
  }

  /** Turns the scene as if dragged by so many logical pixels. */
  public void orbit(double right, double down) {
    scenario.edit(
        settings ->
            settings
                .with(
                    Keys.AZIMUTH,
                    Math.IEEEremainder(settings.get(Keys.AZIMUTH) - TURN * right, 2 * Math.PI))
                .with(
                    Keys.ELEVATION,
                    Math.max(
                        -Math.PI / 2,
                        Math.min(Math.PI / 2, settings.get(Keys.ELEVATION) + TURN * down))));
  }

  public void zoom(double factor) {
    scenario.set(Keys.ZOOM, Keys.ZOOMS.clamp(factor * scenario.current().get().get(Keys.ZOOM)));
  }

  /** Back to the camera that the scenario opened with. */
  public void resetCamera() {
    Settings opened = scenario.opened().settings();
    scenario.edit(settings -> settings.without(Keys.CAMERA).overlaidBy(opened.only(Keys.CAMERA)));
  }
}
