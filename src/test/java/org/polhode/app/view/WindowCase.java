package org.polhode.app.view;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.polhode.Scenarios;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.SimulationService;
import org.polhode.app.service.Workers;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ScriptedDialogs;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window with its real threads, opened on a paused T-handle. */
@Tag("window")
public abstract class WindowCase extends ApplicationTest {
  /** Set by the {@code window} profile, in which JavaFX 3D must be there. */
  static final boolean GPU = Boolean.getBoolean("polhode.test.gpu");

  final ScriptedDialogs dialogs = new ScriptedDialogs();
  MainViewModel model;
  public Stage stage;
  private Workers workers;

  @Override
  public void start(Stage primary) {
    stage = new Stage();
    workers = Workers.background(Platform::runLater);
    model =
        new MainViewModel(
            Scenarios.builtIn("t-handle", "view.paused=true"),
            Optional.empty(),
            workers,
            dialogs,
            Preferences.DEFAULT,
            changed -> {});
    MainWindow.show(stage, model, GPU);
  }

  @BeforeEach
  void awaitTheFirstPicture() {
    await(
        () -> model.scene().snapshot().get().isPresent() && !model.plots().plots().get().isEmpty());
    targetWindow(stage);
  }

  @Override
  public void stop() {
    stage.hide();
    workers.close();
  }

  public static <T> T onFx(Callable<T> question) {
    return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
  }

  static void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> onFx(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("The window never reached the expected state.", e);
    }
  }

  /** The node whose accessible name starts with these words. */
  <T extends Node> T named(String words, Class<T> type) {
    return onFx(
        () ->
            lookup(
                    (Node node) ->
                        type.isInstance(node)
                            && String.valueOf(node.getAccessibleText()).startsWith(words))
                .queryAs(type));
  }

  static boolean isShowing(Node node) {
    return node == null || (node.isVisible() && isShowing(node.getParent()));
  }

  SimulationService.Snapshot shown() {
    return model.scene().snapshot().get().orElseThrow();
  }

  public static int[] pixels(Node node) {
    WritableImage image = node.snapshot(null, null);
    int width = (int) image.getWidth();
    int[] pixels = new int[width * (int) image.getHeight()];
    image
        .getPixelReader()
        .getPixels(
            0,
            0,
            width,
            (int) image.getHeight(),
            PixelFormat.getIntArgbInstance(),
            pixels,
            0,
            width);
    return pixels;
  }
}
