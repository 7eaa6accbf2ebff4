package org.polhode.app.view;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.app.viewmodel.ShellViewModel;

/** Puts the window together. */
public final class MainWindow {
  private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

  private MainWindow() {}

  /** Shows the window; {@code gpu} chooses JavaFX 3D over the CPU renderer. */
  public static void show(Stage stage, MainViewModel model, boolean gpu) {
    ShellViewModel shell = model.shell();
    SceneView view =
        new SceneView(model.scene(), shell.presenting(), gpu ? new GpuDisplay() : new CpuDisplay());
    TopBar bar = new TopBar(model);
    Widgets.showWhile(bar, shell.presenting().not());
    Transport transport = new Transport(model);
    Widgets.showWhile(transport, shell.overlay().map(overlay -> !overlay.covers()));
    BorderPane root = new BorderPane(middle(model, view), bar, null, transport, null);
    shell
        .presenting()
        .subscribe(presenting -> root.pseudoClassStateChanged(PRESENTING, presenting));
    shell.presenting().subscribe(presenting -> view.requestFocus());
    shell
        .overlay()
        .addListener(
            (property, old, now) -> {
              if (now == ShellViewModel.Overlay.NONE) {
                view.requestFocus();
              }
            });

    Scene scene = WindowFrame.dress(stage, root, model);
    shell.theme().subscribe(theme -> Styling.apply(scene, theme));
    Shortcuts.install(scene, model);
    Transfers.acceptDrops(scene, model.files());
    runClock(stage, model.playback());
    stage.show();
    view.requestFocus();
  }

  private static Node middle(MainViewModel model, SceneView view) {
    ShellViewModel shell = model.shell();
    StackPane hero = new StackPane(view, new NoticeBar(model.notices()));
    VBox.setVgrow(hero, Priority.ALWAYS);
    VBox centre = new VBox(hero, new Commentary(model));
    centre.getStyleClass().add("centre");
    ControlPanel controls = new ControlPanel(model.controls(), model.report());
    Widgets.showWhile(controls, shell.presenting().not());
    BorderPane work = new BorderPane(centre, null, new PlotColumn(model), null, controls);
    work.visibleProperty().bind(shell.overlay().map(overlay -> !overlay.covers()));
    StackPane middle = new StackPane(work);
    middle.setMinSize(0, 0);
    Overlays.install(middle, model);
    return middle;
  }

  /** The clock runs only while something can be seen to move, so a paused window is idle. */
  private static void runClock(Stage stage, PlaybackViewModel playback) {
    FrameClock clock = new FrameClock(playback::tick);
    Runnable follow =
        () -> clock.run(playback.playing().get() && stage.isShowing() && !stage.isIconified());
    playback.playing().subscribe(playing -> follow.run());
    stage.showingProperty().subscribe(showing -> follow.run());
    stage.iconifiedProperty().subscribe(iconified -> follow.run());
  }
}
