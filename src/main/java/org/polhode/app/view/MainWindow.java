package org.polhode.app.view;

import java.io.ByteArrayInputStream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.io.Resources;

/** Puts the window together. */
public final class MainWindow {
  private static final double WIDTH = 1280;
  private static final double HEIGHT = 720;

  private MainWindow() {}

  /** Shows the window; {@code gpu} chooses JavaFX 3D over the CPU renderer. */
  public static void show(Stage stage, MainViewModel model, boolean gpu) {
    SceneView view = new SceneView(model.scene(), gpu ? new GpuDisplay() : new CpuDisplay());
    StackPane hero = new StackPane(view, new NoticeBar(model.notices()));
    VBox.setVgrow(hero, Priority.ALWAYS);
    VBox centre = new VBox(hero, new Commentary(model));
    centre.getStyleClass().add("centre");
    BooleanProperty layersOpen = new SimpleBooleanProperty();
    StackPane middle =
        new StackPane(
            new BorderPane(
                centre, null, new PlotColumn(model), null, new ControlPanel(model.controls())),
            new LayersCard(model.scenario(), layersOpen));
    middle.setMinSize(0, 0);
    BorderPane root =
        new BorderPane(middle, new TopBar(model, layersOpen), null, new Transport(model), null);
    root.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> layersOpen.set(layersOpen.get() && event.getCode() != KeyCode.ESCAPE));

    javafx.geometry.Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
    model.theme().subscribe(theme -> Styling.apply(scene, theme));
    Shortcuts.install(scene, model);
    runClock(stage, model.playback());

    stage.setScene(scene);
    stage.titleProperty().bind(model.title().map(title -> title + " – Polhode"));
    stage.getIcons().add(new Image(new ByteArrayInputStream(Resources.asset("icon.png"))));

    stage.setOnCloseRequest(
        event -> {
          event.consume();
          model.files().leave(stage::hide);
        });
    holdSizeWhileOpening(stage, scene);
    stage.show();
    view.requestFocus();
  }

  /**
   * Under some window managers, Openbox for one, JavaFX 21 opens every window at its least size.
   */
  private static void holdSizeWhileOpening(Stage stage, Scene scene) {
    stage.setMinWidth(scene.getWidth());
    stage.setMinHeight(scene.getHeight());
    PauseTransition opening = new PauseTransition(javafx.util.Duration.seconds(2));
    opening.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(1000, stage.getMinWidth()));
          stage.setMinHeight(Math.min(560, stage.getMinHeight()));
        });
    stage.setOnShown(event -> opening.play());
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
