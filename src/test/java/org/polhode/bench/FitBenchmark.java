package org.polhode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.cli.Main;
import org.polhode.toss.TossSimulator;

/** Times {@code polhode fit} on long recordings, beside only reading them. */
final class FitBenchmark {
  private FitBenchmark() {}

  static void run() throws IOException, InterruptedException {
    Path file = Files.createTempFile("polhode-bench", ".csv");
    for (int flights : new int[] {50, 500}) {
      row(file, flights, true);
      row(file, flights, false);
    }
    Files.delete(file);
  }

  /** Each flight takes up 12 s. */
  private static void row(Path file, int flights, boolean thrown)
      throws IOException, InterruptedException {
    TossSimulator simulator = new TossSimulator(1);
    for (int i = 0; i < flights; i++) {
      simulator.handle(thrown ? 10.75 : 12, thrown ? 1.5 : 0);
      if (thrown) {
        simulator.toss(new Vector3D(20, 0, 0).add(2, simulator.gaussian()), 0.8);
      }
    }
    Files.writeString(file, simulator.csv());
    long began = System.nanoTime();
    List<String> lines = Benchmarks.output(Benchmarks.java(Main.class, "fit", file.toString()));
    System.out.printf(
        Locale.ROOT,
        "  %3d min, %-18s %5.1f s   %s%n",
        flights / 5,
        thrown ? flights + " flights" : "the phone at rest",
        (System.nanoTime() - began) * 1e-9,
        lines.get(0));
  }
}
