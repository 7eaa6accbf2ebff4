package org.polhode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.polhode.body.Torus;
import org.polhode.scenario.Catalogue;

/** Runs each measurement in a fresh JVM, and prints Polhode's figure beside its peer's. */
public final class Benchmarks {
  private Benchmarks() {}

  /** The arguments are the part to run, or "all", and the minutes that the hour of play takes. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Predicate<String> wanted = part -> arguments[0].equals("all") || arguments[0].equals(part);
    if (wanted.test("play")) {
      System.out.println("Play, in a 1280x720 window");
      row("empty JavaFX window", "play", "empty", "");
      for (String scenario : List.of("t-handle", "poinsot")) {
        row(scenario + ", CPU renderer", "play", "cpu", scenario);
        row(scenario + ", JavaFX 3D", "play", "gpu", scenario);
      }
    }
    if (wanted.test("gallery")) {
      System.out.println("Play, every built-in scenario on the CPU renderer");
      for (String scenario : Catalogue.names()) {
        row(scenario, "play", "cpu", scenario);
      }
    }
    if (wanted.test("heavy")) {
      System.out.println("Play, with the heaviest things to draw, on the CPU renderer");
      Path ring = Files.createTempFile("ring", ".stl");
      Torus.writeBinary(ring, 1_000_000);
      row("a million triangles", "play", "cpu", ring.toString());
      Files.delete(ring);
      row("a cloud of 1,000 starts", "play", "cpu", "lesson-intermediate-axis", "lesson.step=6");
    }
    if (wanted.test("slider")) {
      System.out.println("Slider to picture, dragging without pause");
      row("t-handle, CPU renderer", "slider", "cpu", "t-handle");
      row("t-handle, JavaFX 3D", "slider", "gpu", "t-handle");
      row("poinsot, CPU renderer", "slider", "cpu", "poinsot");
    }

    if (wanted.test("solved")) {
      System.out.println("Numerically solved systems on the CPU renderer: play, then dragging");
      for (String scenario : List.of("heavy-top", "explorer-1")) {
        row(scenario, "play", "cpu", scenario);
        row(scenario + ", dragging", "slider", "cpu", scenario);
      }
    }
    if (wanted.test("export")) {
      System.out.println("Export of 10 s of poinsot at 1080p and 30 fps, median of three");
      ExportBenchmark.run();
    }
    if (wanted.test("mesh")) {
      System.out.println(
          "Loading a mesh, mass properties and light copy included, in a 512 MB heap");
      MeshBenchmark.run();
    }
    if (wanted.test("fit")) {
      System.out.println("polhode fit, as a whole command, on simulated recordings at 100 Hz");
      FitBenchmark.run();
    }
    if (wanted.test("heap")) {
      System.out.println("Heap over an hour of simulated time, played in " + arguments[1] + " min");
      row("empty JavaFX window", "heap", "empty", "", "0.2");
      row("t-handle, CPU renderer", "heap", "cpu", "t-handle", arguments[1]);
    }
  }

  private static void row(String label, String... arguments)
      throws IOException, InterruptedException {
    List<String> lines = output(java(WindowBenchmark.class, arguments));
    System.out.printf("  %-28s %s%n", label, lines.get(lines.size() - 1));
  }

  static List<String> java(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.concat(
            Stream.of(java, "-cp", System.getProperty("java.class.path"), main.getName()),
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
