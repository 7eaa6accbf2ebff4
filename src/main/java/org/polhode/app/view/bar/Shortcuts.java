package org.polhode.app.view.bar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Preferences;
import org.polhode.app.viewmodel.FilesViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.app.viewmodel.SceneViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.host.Os;
import org.polhode.scenario.Lesson;

/** The keys that work anywhere in the window. The shortcut sheet is made from the same list. */
public final class Shortcuts {
  private static final double ORBIT = 15;

  /** {@code keys} are alternatives as JavaFX spells them; the first is shown. */
  public record Shortcut(
      String group, String description, Runnable action, List<KeyCombination> keys) {}

  private final List<Shortcut> all = new ArrayList<>();
  private String group = "";

  private Shortcuts() {}

  public static List<Shortcut> of(MainViewModel model) {
    Shortcuts list = new Shortcuts();
    list.addTime(model.playback());
    list.addView(model.scene(), model.shell());
    list.add("Next of the main views", model.views()::next, "V");
    list.addScenario(model);
    list.group = "Teaching";
    list.add(
        "Present, or stop",
        () -> model.shell().presenting().set(!model.shell().presenting().get()),
        "F5",
        "P");
    list.add("Play, answer, then the next step", model.lesson()::forward, "Page Down");
    list.add("The step before", model.lesson()::back, "Page Up");
    list.add("Pick choice 1; likewise 2 to 6", () -> model.lesson().choose(0), "1", "Numpad 1");
    list.add("Show the answer now", model.lesson()::reveal, "A");
    list.add("Pointer spot, while presenting", model.shell()::togglePointer, "D", "Shortcut+L");
    list.add("Close, or stop presenting", model.shell()::escape, "Esc");
    list.addWindow(model.shell());
    return list.all;
  }

  private void addWindow(ShellViewModel shell) {
    group = "Window";
    add("Fold or unfold the controls", () -> shell.fold(Preferences.Side.CONTROLS), "Shortcut+1");
    add("Fold or unfold the plots", () -> shell.fold(Preferences.Side.PLOTS), "Shortcut+2");
    boolean mac = Os.here() == Os.MAC;
    add(
        "Full screen",
        () -> shell.fullScreen().set(!shell.fullScreen().get()),
        mac ? "Ctrl+Shortcut+F" : "F11");
    add("This sheet", () -> shell.toggle(ShellViewModel.Overlay.KEYS), "F1", "Shift+Slash");
    add("Close the sheet, or the window", shell::close, "Shortcut+W");
    add("Quit", shell::quit, "Shortcut+Q");
  }

  private void addTime(PlaybackViewModel playback) {
    group = "Time";
    add("Play or pause", playback::togglePlay, "Space");
    add("Step back", () -> playback.step(-1), "Left");
    add("Step forward", () -> playback.step(1), "Right");
    add("Faster", () -> playback.shiftSpeed(1), "Up");
    add("Slower", () -> playback.shiftSpeed(-1), "Down");
    add("Restart", playback::restart, "Home");
    add("Jump to the next flip or event", playback::jumpToNextEvent, "N");
    add("Slow motion through flips and events", playback::toggleSlowMotion, "S");
  }

  private void addView(SceneViewModel view, ShellViewModel shell) {
    group = "View";
    add("Orbit left", () -> view.orbit(-ORBIT, 0), "Shift+Left");
    add("Orbit right", () -> view.orbit(ORBIT, 0), "Shift+Right");
    add("Orbit up", () -> view.orbit(0, -ORBIT), "Shift+Up");
    add("Orbit down", () -> view.orbit(0, ORBIT), "Shift+Down");
    add(
        "Zoom in",
        () -> view.zoom(1.15),
        "I",
        "Add",
        "Plus",
        "Equals",
        "Shortcut+Equals",
        "Shortcut+Plus",
        "Shortcut+Add");
    add(
        "Zoom out",
        () -> view.zoom(1 / 1.15),
        "O",
        "Subtract",
        "Minus",
        "Shortcut+Minus",
        "Shortcut+Subtract");
    add("Put the camera back", view::resetCamera, "R", "Shortcut+0");
    add("Space frame, body frame, both", view::nextViewpoint, "F");
    add("Layers", () -> shell.toggle(ShellViewModel.Overlay.LAYERS), "L");
    add("Next theme", shell::nextTheme, "T");
  }

  private void addScenario(MainViewModel model) {
    FilesViewModel files = model.files();
    group = "Scenario";
    add("Gallery", () -> model.shell().toggle(ShellViewModel.Overlay.GALLERY), "G");
    add(
        "The manual, at what is on screen",
        () -> model.shell().toggle(ShellViewModel.Overlay.MANUAL),
        "M",
        "Shift+F1");
    add("Build a body", () -> model.shell().toggle(ShellViewModel.Overlay.BUILD), "B");
    add("Write a lesson", () -> model.shell().toggle(ShellViewModel.Overlay.WRITE), "W");
    add("Open", files::open, "Shortcut+O");
    add("Save", files::save, "Shortcut+S");
    add("Save as", files::saveAs, "Shortcut+Shift+S");
    add("Export", () -> model.shell().toggle(ShellViewModel.Overlay.EXPORT), "Shortcut+E");
    add("Copy as text", () -> Transfers.copy(files), "Shortcut+C");
    add("Paste", () -> Transfers.paste(files), "Shortcut+V");
    add("Undo", model.scenario()::undo, "Shortcut+Z");
    add("Redo", model.scenario()::redo, "Shortcut+Y", "Shortcut+Shift+Z");
  }

  private void add(String description, Runnable action, String... keys) {
    all.add(
        new Shortcut(
            group, description, action, Stream.of(keys).map(KeyCombination::valueOf).toList()));
  }

  /** One line of the sheet stands for all of these. */
  private static List<Shortcut> laterChoices(MainViewModel model) {
    Shortcuts list = new Shortcuts();
    for (int number = 2; number <= Lesson.MOST_CHOICES; number++) {
      int index = number - 1;
      list.add("", () -> model.lesson().choose(index), "" + number, "Numpad " + number);
    }
    return list.all;
  }

  public static void install(Scene scene, MainViewModel model) {
    List<Shortcut> shortcuts = new ArrayList<>(of(model));
    shortcuts.addAll(laterChoices(model));
    Consumer<KeyEvent> run =
        event ->
            shortcuts.stream()
                .filter(shortcut -> shortcut.keys.stream().anyMatch(keys -> keys.match(event)))
                .findFirst()
                .ifPresent(
                    shortcut -> {
                      event.consume();
                      shortcut.action.run();
                    });
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // The gallery and the manual turn their own pages.
          boolean paging =
              event.getCode().isNavigationKey() && model.shell().overlay().get().covers();
          if (!paging && overrulesControls(event, scene.getFocusOwner())) {
            run.accept(event);
          }
        });
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (!isForControl(event, scene.getFocusOwner())) {
            run.accept(event);
          }
        });
  }

  /** A clicker must work wherever the focus is, and undo must reach past a field's own. */
  private static boolean overrulesControls(KeyEvent event, @Nullable Node focused) {
    return switch (event.getCode()) {
      case PAGE_UP, PAGE_DOWN, F1, F5, F11 -> true;
      case Z, Y, Q, W -> event.isShortcutDown();
      case ESCAPE -> !(focused instanceof TextInputControl);
      default -> false;
    };
  }

  private static boolean isForControl(KeyEvent event, @Nullable Node focused) {
    return (focused instanceof TextInputControl && !event.isShortcutDown())
        || (focused instanceof ButtonBase && event.getCode() == KeyCode.SPACE);
  }
}
