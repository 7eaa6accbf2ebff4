package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.polhode.scenario.LessonEdits;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;

/** The open scenario. Every change to it goes through here, and a refused one changes nothing. */
public final class ScenarioViewModel {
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
  private final List<Runnable> workListeners = new ArrayList<>();

  /** The user's own unsaved work that something else was opened over. */
  private final Map<Document, Scenario> leftBehind = new HashMap<>();

  private Document document;
  private int visits;
  private int visit;
  private Scenario opened;
  private Scenario worded;
  private Optional<String> typing = Optional.empty();
  private boolean opening;
  private boolean dragRecorded;

  ScenarioViewModel(Scenario scenario, Optional<Path> from) {
    document = Document.of(scenario, from, from.isEmpty());
    opened = scenario.pinned();
    worded = opened;
    current = new SimpleObjectProperty<>(opened);
    dragging.addListener(
        (property, was, is) -> {
          dragRecorded = false;
          worked();
        });
    enter(place());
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

  /** Hears of whatever may have changed what is unsaved. A drag is heard of at its end. */
  void onWork(Runnable listener) {
    workListeners.add(listener);
  }

  private void worked() {
    if (!dragging.get()) {
      workListeners.forEach(Runnable::run);
    }
  }

  Document document() {
    return document;
  }

  private History.Place place() {
    return new History.Place(document, visit, opened, worded, current.get());
  }

  /** Opens something else, as one more step that can be undone. */
  void open(Scenario scenario, Optional<Path> from, boolean isBuiltIn) {
    open(scenario, Document.of(scenario, from, isBuiltIn));
  }

  void open(Scenario scenario, Document of) {
    Scenario pinned = scenario.pinned();
    record();
    leaveBehind();
    enter(new History.Place(of, ++visits, pinned, pinned, pinned));
  }

  /** Opens a step of the open lesson, which may have been rewritten, as one edit. */
  public void turnTo(Scenario step) {
    if (!step.lesson().equals(current.get().lesson())) {
      document.markWritten();
    }
    open(step, document);
  }

  private void leaveBehind() {
    if (hasUnsavedWork()) {
      leftBehind.put(document, current.get());
    }
  }

  private void enter(History.Place place) {
    opening = true;
    document = place.document();
    leftBehind.remove(document);
    visit = place.visit();
    opened = place.opened();
    worded = place.worded();
    concealed.set(place.now().step().filter(Lesson.Step::asks).isPresent());
    file.set(document.file());
    current.set(place.now());
    openListeners.forEach(Runnable::run);
    opening = false;
    worked();
  }

  private void record() {
    history.record(place());
    endTyping();
  }

  /** Applies a change, or throws {@link BadInputException}. */
  void edit(UnaryOperator<Settings> change) {
    Scenario before = current.get();
    Scenario edited = new Scenario(change.apply(before.settings()));
    if (!edited.movesLike(before)) {
      // A built-in scenario's words would now mislead, and go. Others' are kept, and marked.
      List<Parameter<?>> dropped =
          document.isBuiltIn() ? List.of(Keys.TITLE, Keys.DESCRIPTION) : List.of();
      edited = new Scenario(edited.settings().without(dropped)).changedFrom(worded.settings());
    }
    boolean isEdit = Document.differ(edited, before);
    if (isEdit && !dragRecorded) {
      record();
      dragRecorded = dragging.get();
    }
    current.set(edited);
    if (isEdit) {
      worked();
    }
  }

  /**
   * Takes other words or steps for the same motion, which plays on.
   *
   * @param field what is being typed in; edits to one field in a row are one edit
   */
  public void rewrite(Scenario rewritten, Optional<String> field) {
    Scenario before = current.get();
    if (rewritten.equals(before)) {
      return;
    }
    if (field.isEmpty() || !field.equals(typing)) {
      record();
    }
    typing = field;
    document.markWritten();
    worded = rewritten.get(Keys.CHANGED) ? worded : rewritten;
    show(rewritten);
  }

  public void endTyping() {
    typing = Optional.empty();
  }

  private void show(Scenario scenario) {
    if (scenario.step().filter(Lesson.Step::asks).isEmpty()) {
      reveal();
    }
    current.set(scenario);
    worked();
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
    Optional<History.Place> earlier = history.undo(place());
    // Undoing an opening leaves no work behind, unless what was opened was itself unsaved work.
    earlier
        .filter(place -> place.visit() != visit && document.isRecovered())
        .ifPresent(place -> leaveBehind());
    earlier.ifPresent(this::restore);
  }

  public void redo() {
    Optional<History.Place> later = history.redo(place());
    later.filter(place -> place.visit() != visit).ifPresent(place -> leaveBehind());
    later.ifPresent(this::restore);
  }

  private void restore(History.Place place) {
    endTyping();
    if (place.visit() != visit) {
      enter(place);
      return;
    }
    worded = place.worded();
    Settings edits = place.now().settings().without(Document.VIEWING);
    show(new Scenario(edits.overlaidBy(settings().only(Document.VIEWING))));
  }

  /** A save ends after it began, and something else may be open by then. */
  void markSaved(Document which, Scenario scenario, Path to) {
    // Saving during a step has written the screen into it.
    Scenario saved = LessonEdits.updated(scenario);
    which.markSaved(saved, to);
    leftBehind.computeIfPresent(
        which, (same, left) -> Document.differ(left, scenario) ? left : null);
    if (which.equals(document)) {
      file.set(Optional.of(to));
      if (current.get().lesson().equals(scenario.lesson())) {
        current.set(LessonEdits.following(current.get(), saved));
      }
    }
    endTyping();
    worked();
  }

  /** Whether a file of the user's own, or words that they wrote, have unsaved edits. */
  boolean hasUnsavedWork() {
    return document.isOwn() && document.lacks(current.get());
  }

  /** All that a crash would lose. */
  Map<Document, Scenario> unsaved() {
    Map<Document, Scenario> all = new HashMap<>(leftBehind);
    if (document.lacks(current.get())) {
      all.put(document, current.get());
    }
    return all;
  }
}
