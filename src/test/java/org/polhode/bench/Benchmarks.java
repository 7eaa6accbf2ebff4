package org.polhode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polhode.body.Torus;
import org.polhode.memory.Footprint;

/** Runs each measurement in a fresh JVM, and prints Polhode's figure beside its peer's. */
public final class Benchmarks {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Benchmarks() {}

  private interface Job {
    void run() throws Exception;
  }

  private record Part(String name, String title, Job job) {}

  /**
   * The arguments are the parts to run, between commas, or "all"; and the minutes of the heap's
   * runs.
   */
  public static void main(String[] arguments) throws Exception {
    List<String> wanted = List.of(arguments[0].split(",", -1));
    List<Part> parts =
        List.of(
            new Part("state", "One exact state, attitude included (JMH)", StateBenchmark::run),
            new Part("reference", "Reference states within tolerance", ReferenceBenchmark::run),
            new Part(
                "solver",
                "The adaptive solver, best of three",
                () -> output(java(SolverBenchmark.class)).forEach(System.out::println)),
            new Part(
                "launch", "Launch to first moving frame, median of five", LaunchBenchmark::run),
            new Part("play", "Play, in a 1280x720 window", Benchmarks::play),
            new Part(
                "gallery",
                "Play, every built-in scenario on the CPU renderer",
                () -> inTurn("gallery")),
            new Part("systems", "Slider to picture, for each system", () -> inTurn("systems")),
            new Part("heavy", "Play, with a very large mesh", Benchmarks::heavy),
            new Part("slider", "Slider to picture, dragging without pause", Benchmarks::slider),
            new Part("idle", "Processor use with nothing moving", Benchmarks::idle),
            new Part(
                "export",
                "Export of 10 s of poinsot at 1080p and 30 fps, median of three",
                ExportBenchmark::run),
            new Part(
                "mesh",
                "Loading a mesh, mass properties and light copy included, in a 512 MB heap",
                MeshBenchmark::run),
            new Part(
                "fit",
                "polhode fit, as a whole command, on simulated recordings at 100 Hz",
                FitBenchmark::run),
            new Part(
                "sweep", "polhode sweep, as a whole command, best of three", SweepBenchmark::run),
            new Part(
                "heap",
                "Heap over an hour of simulated time, played in " + arguments[1] + " min",
                () -> heap(arguments[1])),
            new Part(
                "resident",
                "Resident memory of all processes, with ten minutes of use",
                () -> ResidentBenchmark.main("empty", "10", "mesh", "simulate")),
            new Part(
                "film",
                "Heap over a ten-minute export at 720p",
                () -> System.out.println("  " + last(java(ExportBenchmark.class, "10")))));
    for (Part part : parts) {
      if (wanted.contains("all") || wanted.contains(part.name)) {
        System.out.println(part.title);
        part.job.run();
      }
    }
  }

  private static void play() throws IOException, InterruptedException {
    row("empty JavaFX window", "play", "empty", "");
    for (String scenario : List.of("t-handle", "poinsot")) {
      row(scenario + ", CPU renderer", "play", "cpu", scenario);
      row(scenario + ", JavaFX 3D", "play", "gpu", scenario);
    }
  }

  private static void inTurn(String what) throws IOException, InterruptedException {
    output(window(what, "cpu", "poinsot")).stream()
        .filter(line -> line.contains(" fps"))
        .forEach(line -> System.out.println("  " + line));
  }

  private static void heavy() throws IOException, InterruptedException {
    Path ring = Files.createTempFile("ring", ".stl");
    Torus.writeBinary(ring, 1_000_000);
    row("a million triangles", "play", "cpu", ring.toString());
    row("the same, stretched by a slider", "slider", "cpu", ring.toString(), "moment");
    Files.delete(ring);
  }

  private static void slider() throws IOException, InterruptedException {
    row("t-handle, JavaFX 3D", "slider", "gpu", "t-handle");
    for (String scenario : List.of("t-handle", "poinsot", "heavy-top", "explorer-1")) {
      row(scenario + ", CPU renderer", "slider", "cpu", scenario);
    }
  }

  private static void idle() throws IOException, InterruptedException {
    row("empty JavaFX window", "paused", "empty", "");
    row("paused", "paused", "cpu", "poinsot");
    row("minimised", "minimised", "cpu", "poinsot");
  }

  private static void heap(String minutes) throws IOException, InterruptedException {
    row("empty JavaFX window", "heap", "empty", "", "0.2");
    row("poinsot, CPU renderer", "heap", "cpu", "poinsot", minutes);
  }

  private static String last(List<String> command) throws IOException, InterruptedException {
    List<String> lines = output(command);
    return lines.get(lines.size() - 1);
  }

  private static void row(String label, String... arguments)
      throws IOException, InterruptedException {
    System.out.printf("  %-28s %s%n", label, last(window(arguments)));
  }

  /** With the collector and heap that the quick start gives the window. */
  private static List<String> window(String... arguments) {
    List<String> command = new ArrayList<>(java(WindowBenchmark.class, arguments));
    command.addAll(1, Footprint.OPTIONS);
    return command;
  }

  static List<String> java(Class<?> main, String... arguments) {
    return Stream.concat(
            Stream.of(JAVA, "-cp", System.getProperty("java.class.path"), main.getName()),
            Stream.of(arguments))
        .toList();
  }

  static List<String> output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines = process.inputReader().lines().toList();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(String.join("\n", lines));
    }
    return lines;
  }
}
