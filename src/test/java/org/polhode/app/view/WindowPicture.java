package org.polhode.app.view;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.Workers;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ScriptedDialogs;
import org.polhode.scenario.Scenario;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Takes a picture of the real window, on Monocle, so it needs no display. */
public final class WindowPicture {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;

  /** Panels and plots come in their own time: the window is whole once it is still this long. */
  private static final int STILL_MILLIS = 1500;

  private WindowPicture() {}

  /** The window on a paused scenario, after {@code action}, which must leave it paused. */
  public static BufferedImage of(Scenario scenario, Consumer<MainViewModel> action)
      throws TimeoutException {
    System.setProperty("testfx.headless", "true");
    System.setProperty("prism.order", "sw");
    System.setProperty("headless.geometry", WIDTH + "x" + HEIGHT + "-32");
    FxToolkit.registerPrimaryStage();
    Workers workers = Workers.background(Platform::runLater);
    Stage stage = WindowCase.onFx(Stage::new);
    try {
      MainViewModel model = WindowCase.onFx(() -> open(stage, scenario, workers));
      WindowCase.await(() -> model.scene().snapshot().get().isPresent());
      whenStill(stage.getScene());
      WaitForAsyncUtils.waitForAsyncFx(60_000, () -> action.accept(model));
      return whenStill(stage.getScene());
    } finally {
      WaitForAsyncUtils.waitForAsyncFx(60_000, stage::hide);
      workers.close();
    }
  }

  private static MainViewModel open(Stage stage, Scenario scenario, Workers workers) {
    MainViewModel model =
        new MainViewModel(
            scenario,
            Optional.empty(),
            workers,
            new ScriptedDialogs(),
            Preferences.DEFAULT.sized(WIDTH, HEIGHT).pastHint(),
            changed -> {});
    MainWindow.show(stage, model, false);
    // The window leaves room for a frame, and Monocle draws none.
    stage.setX(0);
    stage.setY(0);
    stage.setWidth(WIDTH);
    stage.setHeight(HEIGHT);
    return model;
  }

  private static BufferedImage whenStill(Scene scene) throws TimeoutException {
    int[] before = {};
    for (int tries = 0; tries < 40; tries++) {
      int[] now = WindowCase.onFx(() -> pixels(scene));
      if (Arrays.equals(before, now)) {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, WIDTH, HEIGHT, now, 0, WIDTH);
        return picture;
      }
      before = now;
      WaitForAsyncUtils.sleep(STILL_MILLIS, TimeUnit.MILLISECONDS);
    }
    throw new TimeoutException("The window never came to rest.");
  }

  private static int[] pixels(Scene scene) {
    int[] pixels = new int[WIDTH * HEIGHT];
    scene
        .snapshot(new WritableImage(WIDTH, HEIGHT))
        .getPixelReader()
        .getPixels(0, 0, WIDTH, HEIGHT, PixelFormat.getIntArgbInstance(), pixels, 0, WIDTH);
    return pixels;
  }
}
