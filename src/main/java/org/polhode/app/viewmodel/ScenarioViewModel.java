package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** The open scenario. Every change to it goes through here, and a refused one changes nothing. */
public final class ScenarioViewModel {
  private final ObjectProperty<Scenario> current;
  private final ObjectProperty<Optional<Path>> file;
  private final BooleanProperty dragging = new SimpleBooleanProperty();
  private final List<Runnable> openListeners = new ArrayList<>();
  private Scenario opened;
  private Scenario saved;

  ScenarioViewModel(Scenario scenario, Optional<Path> from) {
    opened = scenario.pinned();
    saved = opened;
    current = new SimpleObjectProperty<>(opened);
    file = new SimpleObjectProperty<>(from);
  }

  public ReadOnlyObjectProperty<Scenario> current() {
    return current;
  }

  /** The user's own file, if the scenario has one. */
  public ReadOnlyObjectProperty<Optional<Path>> file() {
    return file;
  }

  /** Whether a slider is being held. */
  public BooleanProperty dragging() {
    return dragging;
  }

  Settings settings() {
    return current.get().settings();
  }

  /** The scenario as it was when it was opened. */
  Scenario opened() {
    return opened;
  }

  void onOpen(Runnable listener) {
    openListeners.add(listener);
  }

  void open(Scenario scenario, Optional<Path> from) {
    opened = scenario.pinned();
    saved = opened;
    file.set(from);
    current.set(opened);
    openListeners.forEach(Runnable::run);
  }

  /** Applies a change, or throws {@link BadInputException}. */
  void edit(UnaryOperator<Settings> change) {
    Scenario edited = new Scenario(change.apply(settings()));
    if (file.get().isEmpty() && !edited.movesLike(current.get())) {
      // A built-in scenario's words describe its own figures, and would now mislead.
      edited = new Scenario(edited.settings().without(List.of(Keys.TITLE, Keys.DESCRIPTION)));
    }
    current.set(edited);
  }

  public <T> void set(Parameter<T> parameter, T value) {
    edit(settings -> settings.with(parameter, value));
  }

  void markSaved(Scenario scenario, Path to) {
    saved = scenario;
    file.set(Optional.of(to));
  }

  /** Looking around and playing are not edits, although a save records them. */
  boolean hasUnsavedEdits() {
    return !withoutViewpoint(current.get()).equals(withoutViewpoint(saved));
  }

  private static Settings withoutViewpoint(Scenario scenario) {
    return scenario
        .settings()
        .without(Keys.CAMERA)
        .without(List.of(Keys.SPEED, Keys.TIME, Keys.PAUSED));
  }
}
