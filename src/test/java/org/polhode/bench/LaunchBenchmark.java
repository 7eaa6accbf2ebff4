package org.polhode.bench;

import java.awt.AWTException;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import org.polhode.cli.Main;

/**
 * Times a launch from outside, by watching the middle of the screen until it has changed three
 * times: to a blank window, to a picture, and to the next picture. Polhode's window is whole once
 * its first plot has come as well.
 */
public final class LaunchBenchmark {
  private static final int RUNS = 5;
  private static final java.awt.Rectangle WATCHED = new java.awt.Rectangle(580, 250, 120, 120);

  private static final java.awt.Rectangle PLOT = new java.awt.Rectangle(1050, 120, 80, 80);

  /** The jar that users run, since a long class path slows the loading of each class. */
  private static final String CLASS_PATH =
      "target/polhode.jar" + File.pathSeparator + "target/test-classes";

  private record Launch(double moving, double whole) {}

  private LaunchBenchmark() {}

  static void run() throws IOException, InterruptedException, AWTException {
    List<Launch> ours = new ArrayList<>();
    List<Launch> empty = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ours.add(launch(Main.class));
      empty.add(launch(LaunchBenchmark.class));
    }
    double moving = median(ours, Launch::moving);
    double peer = median(empty, Launch::moving);
    System.out.printf(
        Locale.ROOT,
        "  Polhode %.2f s, an empty JavaFX window %.2f s: ratio %.2f. Panels and plots at %.2f s%n",
        moving,
        peer,
        moving / peer,
        median(ours, Launch::whole));
  }

  private static double median(List<Launch> launches, ToDoubleFunction<Launch> time) {
    return launches.stream().mapToDouble(time).sorted().toArray()[RUNS / 2];
  }

  private static int[] look(Robot robot, java.awt.Rectangle at) {
    return robot.createScreenCapture(at).getRGB(0, 0, at.width, at.height, null, 0, at.width);
  }

  private static Launch launch(Class<?> main)
      throws IOException, InterruptedException, AWTException {
    Robot robot = new Robot();
    int[] last = look(robot, WATCHED);
    ProcessBuilder command =
        new ProcessBuilder(Benchmarks.java(CLASS_PATH, main))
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
      int[] now = look(robot, WATCHED);
      changes += Arrays.equals(now, last) ? 0 : 1;
      last = now;
    }
    double moving = (System.nanoTime() - began) * 1e-9;
    while (main.equals(Main.class)
        && process.isAlive()
        && Arrays.stream(look(robot, PLOT)).distinct().count() < 5) {
      Thread.sleep(30);
    }
    Launch launch = new Launch(moving, (System.nanoTime() - began) * 1e-9);
    process.destroyForcibly().waitFor();
    Thread.sleep(300);
    return launch;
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
