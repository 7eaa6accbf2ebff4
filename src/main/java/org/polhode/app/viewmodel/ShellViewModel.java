package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polhode.app.service.Preferences;
import org.polhode.scene.Theme;

/** The window around the scenario: its theme, its size, what lies over it, and present mode. */
public final class ShellViewModel {
  /** What can lie over the window's middle, one at a time. */
  public enum Overlay {
    NONE,
    GALLERY,
    EXPORT,
    BUILD,
    LAYERS,
    PLOT,
    KEYS;

    /** Whether it takes the place of everything beneath it. */
    public boolean covers() {
      return this == GALLERY || this == EXPORT;
    }
  }

  private final ObjectProperty<Preferences> preferences;
  private final ObjectProperty<Theme> theme;
  private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
  private final BooleanProperty presenting = new SimpleBooleanProperty();

  ShellViewModel(Preferences remembered, Consumer<Preferences> store) {
    preferences = new SimpleObjectProperty<>(remembered);
    theme = new SimpleObjectProperty<>(remembered.theme());
    preferences.addListener((property, old, now) -> store.accept(now));
    theme.addListener(
        (property, old, now) ->
            preferences.set(presenting.get() ? preferences.get() : preferences.get().with(now)));
    presenting.addListener(
        (property, was, is) -> {
          overlay.set(Overlay.NONE);
          theme.set(is ? Theme.PROJECTOR : preferences.get().theme());
        });
  }

  public ReadOnlyObjectProperty<Preferences> preferences() {
    return preferences;
  }

  /** A theme chosen while presenting lasts until that ends. */
  public ObjectProperty<Theme> theme() {
    return theme;
  }

  public void nextTheme() {
    List<Theme> themes = List.of(Theme.values());
    theme.set(themes.get((themes.indexOf(theme.get()) + 1) % themes.size()));
  }

  public ObjectProperty<Overlay> overlay() {
    return overlay;
  }

  public void toggle(Overlay which) {
    overlay.set(overlay.get() == which ? Overlay.NONE : which);
  }

  public BooleanProperty presenting() {
    return presenting;
  }

  /** Closes an overlay, or else leaves present mode. */
  public void escape() {
    if (overlay.get() == Overlay.NONE) {
      presenting.set(false);
    }
    overlay.set(Overlay.NONE);
  }

  public void rememberSize(double width, double height) {
    preferences.set(preferences.get().sized((int) width, (int) height));
  }

  void rememberHint() {
    preferences.set(preferences.get().pastHint());
  }

  void rememberFile(Path file) {
    preferences.set(preferences.get().having(file));
  }
}
