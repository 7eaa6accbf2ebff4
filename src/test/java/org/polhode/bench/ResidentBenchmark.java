package org.polhode.bench;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.polhode.body.Torus;

/** Resident memory as Linux counts it, of the jar started and used as a user does. */
public final class ResidentBenchmark {
  private static final String JAR = "target/polhode.jar";
  private static final long SETTLING_MILLIS = 20_000;

  private final Robot robot = new Robot();
  private final Path scratch = Files.createTempDirectory("polhode-bench");

  private ResidentBenchmark() throws AWTException, IOException {}

  /**
   * The arguments are any of: empty, mesh, simulate, and the minutes for which to use the window.
   */
  public static void main(String... arguments) throws Exception {
    ResidentBenchmark benchmark = new ResidentBenchmark();
    for (String part : arguments) {
      switch (part) {
        case "empty" -> benchmark.empty();
        case "mesh" -> benchmark.mesh();
        case "simulate" -> benchmark.simulate();
        default -> benchmark.window(Double.parseDouble(part));
      }
    }
    try (Stream<Path> made = Files.walk(benchmark.scratch)) {
      made.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }

  private void empty() throws IOException, InterruptedException {
    String classes = JAR + File.pathSeparator + "target/test-classes";
    settled("empty JavaFX window", start("-cp", classes, LaunchBenchmark.class.getName()));
  }

  private void mesh() throws IOException, InterruptedException {
    Path ring = scratch.resolve("ring.stl");
    Torus.writeBinary(ring, 2_000_000);
    settled("two million triangles", start("-jar", JAR, ring.toString()));
  }

  private static void settled(String label, Process process) throws InterruptedException {
    Thread.sleep(SETTLING_MILLIS);
    print(label, megabytes(process, "VmRSS") + " MB; peak " + megabytes(process, "VmHWM") + " MB");
    stop(process);
  }

  private void simulate() throws IOException, InterruptedException {
    for (String scenario : List.of("t-handle", "heavy-top", "explorer-1", "gyrocompass")) {
      Process process =
          start("-jar", JAR, "simulate", scenario, "--set", "duration=300", "--step", "0.001");
      long peak = 0;
      while (process.isAlive()) {
        peak = Math.max(peak, megabytes(process, "VmHWM"));
        Thread.sleep(20);
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException("simulate " + scenario + " failed.");
      }
      print("simulate " + scenario, "peak " + peak + " MB");
    }
  }

  private void window(double minutes) throws IOException, InterruptedException {
    settled("Polhode's first launch", start("-jar", JAR));
    Process process = start("-jar", JAR);
    Thread.sleep(SETTLING_MILLIS / 2);
    StringJoiner quarters = new StringJoiner(", ", "after each quarter: ", " MB; peak ");
    long began = System.nanoTime();
    int round = 0;
    for (int quarter = 1; quarter <= 4; quarter++) {
      while (System.nanoTime() - began < quarter * minutes * 15e9) {
        use(round++);
      }
      quarters.add(Long.toString(megabytes(process, "VmRSS")));
    }
    print("Polhode in use", quarters.toString() + megabytes(process, "VmHWM") + " MB");
    stop(process);
  }

  /** Opens a card of the gallery, turns it, drags sliders, previews an export, and watches. */
  private void use(int round) {
    click(50, 20);
    robot.mouseMove(640, 400);
    robot.mouseWheel(-40);
    robot.mouseWheel(round * 7 % 30);
    robot.delay(1000);
    click(120 + 196 * (round % 4), 380);
    escape();
    drag(600, 350, 6);
    drag(110, 147, 1);
    drag(130, 368, -2);
    if (round % 4 == 0) {
      click(292, 20);
      escape();
    }
    robot.delay(4000);
  }

  private void click(int x, int y) {
    drag(x, y, 0);
    robot.delay(1200);
  }

  private void drag(int x, int y, int stride) {
    robot.mouseMove(x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int i = 1; stride != 0 && i <= 25; i++) {
      robot.mouseMove(x + i * stride, y);
      robot.delay(40);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private void escape() {
    robot.keyPress(KeyEvent.VK_ESCAPE);
    robot.keyRelease(KeyEvent.VK_ESCAPE);
  }

  private Process start(String... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of(Benchmarks.JAVA), Stream.of(arguments)).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("XDG_CACHE_HOME", scratch.toString());
    command
        .environment()
        .put("XDG_CONFIG_HOME", Files.createTempDirectory(scratch, "config").toString());
    return command.start();
  }

  private static void stop(Process process) {
    List<ProcessHandle> all = family(process).toList();
    process.destroy();
    all.forEach(each -> each.onExit().join());
  }

  private static Stream<ProcessHandle> family(Process process) {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants());
  }

  /** The sum over a process and those that it started, so pages that they share count twice. */
  private static long megabytes(Process process, String field) {
    return family(process).mapToLong(each -> kilobytes(each, field)).sum() >> 10;
  }

  private static long kilobytes(ProcessHandle process, String field) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith(field))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private static void print(String label, String figures) {
    System.out.printf("  %-28s %s%n", label, figures);
  }
}
