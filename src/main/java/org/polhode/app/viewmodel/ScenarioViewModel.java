package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;

/** The open scenario. Every change to it goes through here, and a refused one changes nothing. */
public final class ScenarioViewModel {
  /** Looking around and playing are not edits, although a save records them. */
  private static final List<Parameter<?>> VIEWING =
      List.of(
          Keys.AZIMUTH,
          Keys.ELEVATION,
          Keys.ZOOM,
          Keys.FRAME,
          Keys.SPEED,
          Keys.SLOW_MOTION,
          Keys.TIME,
          Keys.PAUSED);

  private final ObjectProperty<Scenario> current;
  private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty dragging = new SimpleBooleanProperty();
  private final BooleanProperty concealed = new SimpleBooleanProperty();
  private final ObjectProperty<OptionalInt> building =
      new SimpleObjectProperty<>(OptionalInt.empty());
  private final ObjectProperty<Optional<Meaning>> lit =
      new SimpleObjectProperty<>(Optional.empty());
  private final History history = new History();
  private final List<Runnable> openListeners = new ArrayList<>();
  private Scenario opened;
  private Scenario saved;
  private boolean builtIn;
  private boolean opening;
  private boolean dragRecorded;

  ScenarioViewModel(Scenario scenario, Optional<Path> from) {
    opened = scenario;
    saved = scenario;
    current = new SimpleObjectProperty<>(scenario);
    dragging.addListener((property, was, is) -> dragRecorded = false);
    open(scenario, from, from.isEmpty());
  }

  public ReadOnlyObjectProperty<Scenario> current() {
    return current;
  }

  /** The user's own file, if the scenario has one. */
  public ReadOnlyObjectProperty<Optional<Path>> file() {
    return file;
  }

  /** Whether a slider, or something in the scene, is being held. One drag is one edit. */
  public BooleanProperty dragging() {
    return dragging;
  }

  /** Whether a lesson has asked for a prediction, and the outcome is still hidden. */
  public ReadOnlyBooleanProperty concealed() {
    return concealed;
  }

  void reveal() {
    concealed.set(false);
  }

  Settings settings() {
    return current.get().settings();
  }

  /** Whether the open system takes a body of the user's choice. */
  boolean takesAnyBody() {
    return current.get().system().parameters().contains(BodyKeys.PARTS);
  }

  /** That body; for any other system, a sphere that the closed builder can go on showing. */
  Body body() {
    return takesAnyBody()
        ? BodyKeys.body(settings())
        : Body.of(Inertia.diagonal(new Vector3D(1, 1, 1)));
  }

  /** The scenario as it is to be drawn. */
  Scenario shown() {
    Scenario told = concealed.get() ? current.get().with(Keys.CONCEALED, true) : current.get();
    Scenario shown = lit.get().map(meaning -> told.with(Keys.LIT, meaning)).orElse(told);
    return building.get().isEmpty()
        ? shown
        : shown.with(Keys.FRAME, Viewpoint.BODY).with(Keys.BUILDING, building.get().getAsInt());
  }

  /** What the term under the pointer stands for, which the 3D view and the plots light. */
  public ObjectProperty<Optional<Meaning>> lit() {
    return lit;
  }

  /** While the builder is open, the index of the part in hand. The body is then shown at rest. */
  ObjectProperty<OptionalInt> building() {
    return building;
  }

  /** The scenario as it was when it was opened. */
  Scenario opened() {
    return opened;
  }

  /** Whether the parts of the window are still catching up with a newly opened scenario. */
  boolean isOpening() {
    return opening;
  }

  void onOpen(Runnable listener) {
    openListeners.add(listener);
  }

  void open(Scenario scenario, Optional<Path> from, boolean isBuiltIn) {
    opening = true;
    opened = scenario.pinned();
    saved = opened;
    builtIn = isBuiltIn && scenario.lesson().isEmpty();
    history.clear();
    concealed.set(scenario.step().filter(Lesson.Step::asks).isPresent());
    // A bare mesh or recording is a scenario with no file yet: saving must never write over it.
    file.set(from.filter(path -> !scenario.isLinkedTo(path)));
    current.set(opened);
    openListeners.forEach(Runnable::run);
    opening = false;
  }

  /** Applies a change, or throws {@link BadInputException}. */
  void edit(UnaryOperator<Settings> change) {
    Scenario before = current.get();
    Scenario edited = new Scenario(change.apply(before.settings()));
    if (!edited.movesLike(before)) {
      // A built-in scenario's words would now mislead, and go. Others' are kept, and marked.
      List<Parameter<?>> dropped = builtIn ? List.of(Keys.TITLE, Keys.DESCRIPTION) : List.of();
      edited = new Scenario(edited.settings().without(dropped)).changedFrom(opened.settings());
    }
    if (differ(edited, before) && !dragRecorded) {
      history.record(before);
      dragRecorded = dragging.get();
    }
    current.set(edited);
  }

  public <T> void set(Parameter<T> parameter, T value) {
    edit(settings -> settings.with(parameter, value));
  }

  public ReadOnlyBooleanProperty canUndo() {
    return history.canUndo();
  }

  public ReadOnlyBooleanProperty canRedo() {
    return history.canRedo();
  }

  public void undo() {
    history.undo(current.get()).ifPresent(this::restore);
  }

  public void redo() {
    history.redo(current.get()).ifPresent(this::restore);
  }

  private void restore(Scenario earlier) {
    current.set(
        new Scenario(earlier.settings().without(VIEWING).overlaidBy(settings().only(VIEWING))));
  }

  void markSaved(Scenario scenario, Path to) {
    saved = scenario;
    builtIn = false;
    file.set(Optional.of(to));
  }

  /** The lesson as it was last opened or saved. */
  Optional<Lesson> lesson() {
    return saved.lesson().map(lesson -> lesson.including(saved));
  }

  boolean hasUnsavedEdits() {
    return differ(current.get(), saved);
  }

  private static boolean differ(Scenario one, Scenario other) {
    return !one.settings().without(VIEWING).equals(other.settings().without(VIEWING));
  }
}
