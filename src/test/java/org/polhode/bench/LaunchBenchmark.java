package org.polhode.bench;

import java.awt.AWTException;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import org.polhode.cli.Main;

/**
 * Times a launch from outside, by watching the middle of the screen until it has changed three
 * times: to a blank window, to a picture, and to the next picture.
 */
public final class LaunchBenchmark {
  private static final int RUNS = 5;
  private static final java.awt.Rectangle WATCHED = new java.awt.Rectangle(580, 250, 120, 120);

  private LaunchBenchmark() {}

  static void run() throws IOException, InterruptedException, AWTException {
    double[] ours = new double[RUNS];
    double[] empty = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      ours[i] = seconds(Main.class);
      empty[i] = seconds(LaunchBenchmark.class);
    }
    Arrays.sort(ours);
    Arrays.sort(empty);
    System.out.printf(
        Locale.ROOT,
        "  Polhode %.2f s, an empty JavaFX window %.2f s: ratio %.1f%n",
        ours[RUNS / 2],
        empty[RUNS / 2],
        ours[RUNS / 2] / empty[RUNS / 2]);
  }

  private static double seconds(Class<?> main)
      throws IOException, InterruptedException, AWTException {
    Robot robot = new Robot();
    Supplier<int[]> look =
        () ->
            robot
                .createScreenCapture(WATCHED)
                .getRGB(0, 0, WATCHED.width, WATCHED.height, null, 0, WATCHED.width);
    int[] last = look.get();
    ProcessBuilder command =
        new ProcessBuilder(Benchmarks.java(main))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command
        .environment()
        .put("XDG_CONFIG_HOME", Path.of("target", "bench-settings").toAbsolutePath().toString());
    long began = System.nanoTime();
    Process process = command.start();
    for (int changes = 0; changes < 3; ) {
      if (!process.isAlive()) {
        throw new IllegalStateException(main.getSimpleName() + " did not open a window.");
      }
      Thread.sleep(15);
      int[] now = look.get();
      changes += Arrays.equals(now, last) ? 0 : 1;
      last = now;
    }
    double seconds = (System.nanoTime() - began) * 1e-9;
    process.destroyForcibly().waitFor();
    Thread.sleep(300);
    return seconds;
  }

  /** The peer: a window with nothing in it but a turning bar. */
  public static void main(String[] arguments) {
    Platform.startup(
        () -> {
          Rectangle bar = new Rectangle(590, 300, 100, 20);
          javafx.stage.Stage stage = new javafx.stage.Stage();
          stage.setScene(new Scene(new Group(bar), 1280, 720));
          stage.show();
          new AnimationTimer() {
            @Override
            public void handle(long now) {
              bar.setRotate(bar.getRotate() + 3);
            }
          }.start();
        });
  }
}
