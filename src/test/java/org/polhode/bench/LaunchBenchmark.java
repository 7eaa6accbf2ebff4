package org.polhode.bench;

import java.awt.AWTException;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;

/**
 * Times a launch from outside, by watching the middle of the screen until it has changed three
 * times: to a blank window, to a picture, and to the next picture. Polhode's window is whole once
 * its first plot has come as well. The first launch has no class archive; the peer is timed both as
 * Java starts it, and with an archive of its own.
 */
public final class LaunchBenchmark {
  private static final int RUNS = 5;
  private static final java.awt.Rectangle WATCHED = new java.awt.Rectangle(580, 250, 120, 120);

  private static final java.awt.Rectangle PLOT = new java.awt.Rectangle(1050, 120, 80, 80);

  private static final String JAR = "target/polhode.jar";
  private static final String UNIVERSAL = "target/polhode-universal.jar";
  private static final Path SCRATCH = Path.of("target", "bench-launch").toAbsolutePath();

  private record Launch(double moving, double whole) {}

  private LaunchBenchmark() {}

  static void run() throws IOException, InterruptedException, AWTException {
    Files.createDirectories(SCRATCH);
    // Only classes in jars can be archived.
    Path peerJar = SCRATCH.resolve("peer.jar");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            peerJar.toString(),
            "-C",
            "target/test-classes",
            "org/polhode/bench");
    Path archive = SCRATCH.resolve("peer.jsa");
    String[] peer = {"-cp", JAR + File.pathSeparator + peerJar, LaunchBenchmark.class.getName()};
    launch(false, "peer", List.of("-XX:ArchiveClassesAtExit=" + archive), peer);
    List<Launch> first = new ArrayList<>();
    List<Launch> later = new ArrayList<>();
    List<Launch> universal = new ArrayList<>();
    boolean hasUniversal = Files.exists(Path.of(UNIVERSAL));
    if (hasUniversal) {
      launch(true, "universal", List.of(), "-jar", UNIVERSAL);
    }
    List<Launch> empty = new ArrayList<>();
    List<Launch> archived = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      String cache = "cache-" + System.nanoTime();
      first.add(launch(true, cache, List.of(), "-jar", JAR));
      later.add(launch(true, cache, List.of(), "-jar", JAR));
      if (hasUniversal) {
        universal.add(launch(true, "universal", List.of(), "-jar", UNIVERSAL));
      }
      empty.add(launch(false, cache, List.of(), peer));
      archived.add(launch(false, cache, List.of("-XX:SharedArchiveFile=" + archive), peer));
    }
    double plain = median(empty, Launch::moving);
    print("empty JavaFX window", empty, plain);
    print("the same with an archive", archived, plain);
    print("Polhode", later, plain);
    print("Polhode's first launch", first, plain);
    if (hasUniversal) {
      print("the universal jar", universal, plain);
    }
    try (Stream<Path> made = Files.walk(SCRATCH)) {
      made.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }

  private static void print(String label, List<Launch> launches, double plain) {
    double moving = median(launches, Launch::moving);
    System.out.printf(
        Locale.ROOT,
        "  %-28s %.2f s, ratio %.2f; whole at %.2f s%n",
        label,
        moving,
        moving / plain,
        median(launches, Launch::whole));
  }

  private static double median(List<Launch> launches, ToDoubleFunction<Launch> time) {
    return launches.stream().mapToDouble(time).sorted().toArray()[RUNS / 2];
  }

  private static int[] look(Robot robot, java.awt.Rectangle at) {
    return robot.createScreenCapture(at).getRGB(0, 0, at.width, at.height, null, 0, at.width);
  }

  private static Launch launch(boolean hasPlots, String cache, List<String> options, String... what)
      throws IOException, InterruptedException, AWTException {
    Robot robot = new Robot();
    int[] last = look(robot, WATCHED);
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.of(List.of(Benchmarks.JAVA), options, List.of(what))
                    .flatMap(List::stream)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("XDG_CONFIG_HOME", SCRATCH.toString());
    command.environment().put("XDG_CACHE_HOME", SCRATCH.resolve(cache).toString());
    long began = System.nanoTime();
    Process process = command.start();
    for (int changes = 0; changes < 3; ) {
      if (!process.isAlive()) {
        throw new IllegalStateException(command.command() + " did not open a window.");
      }
      Thread.sleep(15);
      int[] now = look(robot, WATCHED);
      changes += Arrays.equals(now, last) ? 0 : 1;
      last = now;
    }
    double moving = (System.nanoTime() - began) * 1e-9;
    while (hasPlots
        && process.isAlive()
        && Arrays.stream(look(robot, PLOT)).distinct().count() < 5) {
      Thread.sleep(30);
    }
    Launch launch = new Launch(moving, (System.nanoTime() - began) * 1e-9);
    List<ProcessHandle> both =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    process.destroy();
    both.forEach(each -> each.onExit().join());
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
