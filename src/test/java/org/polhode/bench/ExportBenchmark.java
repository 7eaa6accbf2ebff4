package org.polhode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.polhode.cli.Main;
import org.polhode.export.Export;
import org.polhode.export.Film;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Catalogue;

/** Times a whole export command, beside ffmpeg encoding its result again. */
public final class ExportBenchmark {
  private static final int RUNS = 3;

  private ExportBenchmark() {}

  static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("polhode-bench");
    String ours = folder.resolve("poinsot.mp4").toString();
    String theirs = folder.resolve("again.mp4").toString();
    double export =
        median(
            Benchmarks.java(
                Main.class,
                "render",
                "poinsot",
                "--to",
                "10",
                "--size",
                "1920x1080",
                "--fps",
                "30",
                "-o",
                ours));
    double peer =
        median(
            List.of("ffmpeg", "-y", "-i", ours, "-c:v", "libx264", "-preset", "veryfast", theirs));
    System.out.printf(
        Locale.ROOT,
        "  polhode render %.1f s, ffmpeg libx264 veryfast %.1f s: ratio %.2f%n",
        export,
        peer,
        export / peer);
    for (Path made : List.of(Path.of(ours), Path.of(theirs), folder)) {
      Files.delete(made);
    }
  }

  /** Exports {@code poinsot} at 720p and 30 fps for as many minutes as given, watching the heap. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Path file = Files.createTempFile("polhode-bench", ".mp4");
    Settings options =
        Settings.EMPTY
            .with(Options.TO, 60 * Double.parseDouble(arguments[0]))
            .with(Options.SPEED, 1.0)
            .withData(Options.SIZE, "1280x720");
    Heap heap = new Heap();
    new Export(
            new Film(Catalogue.get("poinsot"), Format.MP4, options),
            progress -> heap.watch(progress.share()),
            () -> false)
        .to(file);
    Files.delete(file);
    System.out.println(heap.report());
  }

  private static double median(List<String> command) throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long began = System.nanoTime();
      Benchmarks.output(command);
      seconds[i] = (System.nanoTime() - began) * 1e-9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }
}
