package org.polhode.app.view;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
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

  /** A frame cannot be measured until it is shown. Windows', the largest usual one, is 16 by 39. */
  private static final double FRAME_WIDTH = 16;

  private static final double FRAME_HEIGHT = 40;

  /**
   * macOS takes most of this to leave the full screen, and JavaFX 21 can crash if it exits first.
   */
  private static final Duration LEAVING_FULL_SCREEN = Duration.seconds(1);

  private WindowFrame() {}

  static Scene dress(Stage stage, Parent root, MainViewModel model) {
    ShellViewModel shell = model.shell();
    Preferences remembered = shell.preferences().get();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Dimension2D inside = inside(remembered, screen);
    Scene scene = new Scene(root, inside.getWidth(), inside.getHeight());
    stage.setScene(scene);
    stage.titleProperty().bind(Widgets.steady(model.title()).map(title -> title + " – Polhode"));

    askBeforeClosing(stage, model.files()::leave);
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("");
    // On macOS, Cmd+Q reaches both the shortcut and the system's menu. Put off, the shortcut's
    // request comes while the menu's question is open, and not after it has been answered.
    shell.setOnQuit(
        () ->
            Platform.runLater(
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    shell.fullScreen().addListener((property, was, is) -> stage.setFullScreen(is));
    stage.fullScreenProperty().addListener((property, was, is) -> shell.fullScreen().set(is));
    holdSizeWhileOpening(
        stage,
        scene,
        () -> {
          shrinkToScreen(stage);
          rememberResizes(stage, shell);
        });
    return scene;
  }

  /** The remembered size, or as much of it as leaves room on the screen for the frame. */
  static Dimension2D inside(Preferences remembered, Rectangle2D screen) {
    return new Dimension2D(
        Math.min(Math.max(LEAST_WIDTH, remembered.width()), screen.getWidth() - FRAME_WIDTH),
        Math.min(Math.max(LEAST_HEIGHT, remembered.height()), screen.getHeight() - FRAME_HEIGHT));
  }

  /** For a desktop whose frame turns out taller than was allowed for. */
  private static void shrinkToScreen(Stage stage) {
    List<Screen> screens =
        Screen.getScreensForRectangle(
            stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
    if (screens.size() == 1 && !stage.isFullScreen() && !stage.isMaximized()) {
      Rectangle2D screen = screens.get(0).getVisualBounds();
      if (stage.getHeight() > screen.getHeight()) {
        stage.setY(screen.getMinY());
        stage.setHeight(screen.getHeight());
      }
    }
  }

  /** A request to close is dropped while another is being asked about, or has been granted. */
  static void askBeforeClosing(Stage stage, Consumer<Runnable> leave) {
    AtomicBoolean asking = new AtomicBoolean();
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          if (!asking.getAndSet(true)) {
            try {
              leave.accept(() -> close(stage));
            } finally {
              asking.set(false);
            }
          }
        });
  }

  private static void close(Stage stage) {
    stage.setOnCloseRequest(WindowEvent::consume);
    if (stage.isFullScreen()) {
      stage.setFullScreen(false);
      // Unsaved work has been asked about, so no more may be done.
      stage.addEventFilter(InputEvent.ANY, InputEvent::consume);
      PauseTransition leaving = new PauseTransition(LEAVING_FULL_SCREEN);
      leaving.setOnFinished(event -> stage.hide());
      leaving.play();
    } else {
      stage.hide();
    }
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
