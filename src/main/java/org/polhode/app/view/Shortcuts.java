package org.polhode.app.view;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.app.viewmodel.SceneViewModel;

/** The keys that work anywhere in the window, unless the focused control has a use for them. */
final class Shortcuts {
  private record Shortcut(String keys, Runnable action) {}

  private Shortcuts() {}

  static void install(Scene scene, MainViewModel model) {
    PlaybackViewModel playback = model.playback();
    SceneViewModel view = model.scene();
    List<Shortcut> all =
        List.of(
            new Shortcut("Space", playback::togglePlay),
            new Shortcut("Left", () -> playback.step(-1)),
            new Shortcut("Right", () -> playback.step(1)),
            new Shortcut("Home", playback::restart),
            new Shortcut("R", view::resetCamera),
            new Shortcut("Shortcut+O", model.files()::open),
            new Shortcut("Shortcut+S", model.files()::save),
            new Shortcut("Shortcut+Shift+S", model.files()::saveAs));
    for (Shortcut shortcut : all) {
      KeyCombination keys = KeyCombination.valueOf(shortcut.keys);
      scene.addEventHandler(
          KeyEvent.KEY_PRESSED,
          event -> {
            boolean typing =
                scene.getFocusOwner() instanceof TextInputControl && !event.isShortcutDown();
            boolean pressing =
                scene.getFocusOwner() instanceof ButtonBase && event.getCode() == KeyCode.SPACE;
            if (keys.match(event) && !typing && !pressing) {
              shortcut.action.run();
              event.consume();
            }
          });
    }
  }
}
