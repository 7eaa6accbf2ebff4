package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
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
    MANUAL,
    EXPORT,
    BUILD,
    LAYERS,
    SWEEP,
    PLOT,
    WRITE,
    ABOUT,
    KEYS;

    /** Whether it takes the place of everything beneath it. */
    public boolean covers() {
      return this == GALLERY || this == MANUAL || this == EXPORT;
    }
  }

  private final ObjectProperty<Preferences> preferences;
  private final ObjectProperty<Theme> theme;
  private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
  private final BooleanProperty presenting = new SimpleBooleanProperty();
  private final BooleanProperty fullScreen = new SimpleBooleanProperty();
  private final BooleanProperty pointing = new SimpleBooleanProperty();
  private boolean fullBeforePresenting;
  private Runnable quit = () -> {};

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
          pointing.set(false);
          if (is) {
            fullBeforePresenting = fullScreen.get();
          }
          fullScreen.set(is || (fullBeforePresenting && fullScreen.get()));
        });
    fullScreen.addListener((property, was, is) -> presenting.set(is && presenting.get()));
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

  /** Presenting needs the full screen, but the full screen alone is only a larger window. */
  public BooleanProperty fullScreen() {
    return fullScreen;
  }

  /** Whether a spot follows the mouse, which it does only while presenting. */
  public ReadOnlyBooleanProperty pointing() {
    return pointing;
  }

  public void togglePointer() {
    pointing.set(presenting.get() && !pointing.get());
  }

  /** Closes an overlay, or else leaves present mode, or else the full screen. */
  public void escape() {
    if (overlay.get() != Overlay.NONE) {
      overlay.set(Overlay.NONE);
    } else if (presenting.get()) {
      presenting.set(false);
    } else {
      fullScreen.set(false);
    }
  }

  /** Closes an overlay, or else the window. */
  public void close() {
    if (overlay.get() == Overlay.NONE) {
      quit();
    } else {
      overlay.set(Overlay.NONE);
    }
  }

  /** Does what the window's close button does. */
  public void quit() {
    quit.run();
  }

  public void setOnQuit(Runnable action) {
    quit = action;
  }

  /** Folds a panel away, or brings it back. */
  public void fold(Preferences.Side side) {
    Preferences.Panel panel = preferences.get().panel(side);
    rememberPanel(side, new Preferences.Panel(panel.width(), !panel.folded()));
  }

  public void rememberPanel(Preferences.Side side, Preferences.Panel panel) {
    Preferences changed = preferences.get().with(side, panel);
    if (!changed.equals(preferences.get())) {
      preferences.set(changed);
    }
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
