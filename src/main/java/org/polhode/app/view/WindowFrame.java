package org.polhode.app.view;

import java.io.ByteArrayInputStream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.polhode.app.service.Preferences;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.io.Resources;

/** The window as the desktop sees it: title, icon, size, full screen and closing. */
final class WindowFrame {
  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_HEIGHT = 560;

  private WindowFrame() {}

  static Scene dress(Stage stage, Parent root, MainViewModel model) {
    ShellViewModel shell = model.shell();
    Preferences remembered = shell.preferences().get();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            root,
            Math.min(Math.max(LEAST_WIDTH, remembered.width()), screen.getWidth()),
            Math.min(Math.max(LEAST_HEIGHT, remembered.height()), screen.getHeight()));
    stage.setScene(scene);
    stage.titleProperty().bind(Widgets.steady(model.title()).map(title -> title + " – Polhode"));

    stage.setOnCloseRequest(
        event -> {
          event.consume();
          model.files().leave(stage::hide);
        });
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("");
    shell.presenting().addListener((property, was, is) -> stage.setFullScreen(is));
    stage.fullScreenProperty().addListener((property, was, is) -> shell.presenting().set(is));
    holdSizeWhileOpening(stage, scene, () -> rememberResizes(stage, shell));
    return scene;
  }

  static void addIcon(Stage stage) {
    stage.getIcons().add(new Image(new ByteArrayInputStream(Resources.asset("icon.png"))));
  }

  /**
   * Under some window managers, Openbox for one, JavaFX 21 opens every window at its least size.
   */
  private static void holdSizeWhileOpening(Stage stage, Scene scene, Runnable then) {
    stage.setMinWidth(scene.getWidth());
    stage.setMinHeight(scene.getHeight());
    PauseTransition opening = new PauseTransition(Duration.seconds(2));
    opening.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, stage.getMinWidth()));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, stage.getMinHeight()));
          then.run();
        });
    stage.setOnShown(event -> opening.play());
  }

  private static void rememberResizes(Stage stage, ShellViewModel shell) {
    Scene scene = stage.getScene();
    PauseTransition settled = new PauseTransition(Duration.seconds(0.4));
    settled.setOnFinished(
        event -> {
          if (stage.isShowing() && !stage.isFullScreen()) {
            shell.rememberSize(scene.getWidth(), scene.getHeight());
          }
        });
    scene.widthProperty().addListener((property, old, now) -> settled.playFromStart());
    scene.heightProperty().addListener((property, old, now) -> settled.playFromStart());
  }
}
