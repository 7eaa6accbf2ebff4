package org.polhode.app.viewmodel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Lane;
import org.polhode.app.service.SimulationService;
import org.polhode.app.service.Workers;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Grip;
import org.polhode.scene.Knob;
import org.polhode.scene.Pane;
import org.polhode.scene.Projection;
import org.polhode.scene.Spot;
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
  private final Sentence sentence;
  private final HandViewModel hand;
  private final ObjectProperty<List<Motion.Event>> events = new SimpleObjectProperty<>(List.of());
  private final FrameQueue queue = new FrameQueue(this::receive);
  private @Nullable Viewport viewport;
  private boolean rasterise;
  private @Nullable Held held;

  /** A grip or knob as it lay when it was taken, so that it cannot slide away under the hand. */
  @FunctionalInterface
  private interface Held {
    void dragTo(Spot spot);
  }

  SceneViewModel(
      ScenarioViewModel scenario,
      PlaybackViewModel playback,
      ObservableValue<Theme> theme,
      Workers workers,
      Consumer<RuntimeException> onFailure) {
    this.scenario = scenario;
    this.playback = playback;
    this.theme = theme;
    service = SimulationService.start(workers, queue::add, onFailure);
    sentence = new Sentence(workers, onFailure);
    hand =
        new HandViewModel(
            scenario, playback, this::shown, () -> 1e-9 * System.nanoTime(), onFailure);
    scenario.onOpen(this::release);
  }

  public HandViewModel hand() {
    return hand;
  }

  /** The newest answer. Listeners must copy its pixels at once. */
  public ReadOnlyObjectProperty<Optional<SimulationService.Snapshot>> snapshot() {
    return snapshot;
  }

  public ReadOnlyStringProperty summary() {
    return sentence.text();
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

  /** Hears from the clock, before time moves on. */
  public void frameBegins() {
    queue.advance();
  }

  public void clockStopped() {
    queue.flush();
  }

  void refresh() {
    if (viewport != null) {
      service.request(
          new SimulationService.Request(
              scenario.shown(),
              playback.time().get(),
              playback.horizon().get(),
              theme.getValue(),
              viewport,
              rasterise));
    }
  }

  private void receive(SimulationService.Snapshot answer) {
    sentence.follow(answer);
    events.set(answer.events());
    playback.shown(answer.request().time(), answer.upcoming());
    snapshot.set(Optional.of(answer));
  }

  /** Just after another scenario is opened, the picture may still be of the last one. */
  private Optional<SimulationService.Snapshot> shown() {
    DynamicalSystem system = scenario.current().get().system();
    return snapshot.get().filter(now -> now.request().scenario().system().equals(system));
  }

  /** The nearest knob within reach, or else a grip. */
  private Optional<Held> gripAt(Spot spot) {
    List<Held> found = new ArrayList<>();
    for (SimulationService.Snapshot shown : shown().stream().toList()) {
      Viewport size = shown.request().viewport();
      List<Projection> projections = shown.frame().projections(size);
      for (int i = 0; i < projections.size(); i++) {
        Projection projection = projections.get(i);
        Pane pane = shown.frame().panes().get(i);
        pane.knobs().stream()
            .filter(knob -> knob.distance(projection, spot) <= Knob.REACH * size.scale())
            .min(Comparator.comparingDouble(knob -> knob.distance(projection, spot)))
            .ifPresent(knob -> found.add(to -> pull(knob, projection, spot, to)));
        pane.grip()
            .filter(grip -> grip.isAt(projection, spot))
            .ifPresent(grip -> found.add(to -> point(grip, projection, to)));
      }
    }
    return found.stream().findFirst();
  }

  /** A click that goes nowhere changes nothing. */
  private void pull(Knob knob, Projection projection, Spot from, Spot to) {
    if (!to.equals(from)) {
      scenario.edit(settings -> knob.dragged(settings, projection, from, to));
    }
  }

  private void point(Grip grip, Projection projection, Spot spot) {
    playback.restart();
    scenario.edit(settings -> grip.move().apply(settings, grip.pointAt(projection, spot)));
  }

  public boolean canGrip(Spot spot) {
    return gripAt(spot).isPresent();
  }

  /** Takes hold of whatever can be moved at a point of the picture, and says if there was any. */
  public boolean grip(Spot spot) {
    held = gripAt(spot).orElse(null);
    scenario.dragging().set(held != null);
    return dragGrip(spot);
  }

  /** Moves what is held, and says if anything is. */
  public boolean dragGrip(Spot spot) {
    Held holding = held;
    if (holding == null) {
      return false;
    }
    holding.dragTo(spot);
    return true;
  }

  public void release() {
    held = null;
    scenario.dragging().set(false);
  }

  public void nextViewpoint() {
    List<Viewpoint> all = List.of(Viewpoint.values());
    scenario.set(
        Keys.FRAME,
        all.get((all.indexOf(scenario.current().get().get(Keys.FRAME)) + 1) % all.size()));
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
