package org.polhode.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.polhode.cli.Main;

/** Times a thousand runs of {@code polhode sweep}, beside one {@code polhode info}. */
final class SweepBenchmark {
  private SweepBenchmark() {}

  static void run() throws IOException, InterruptedException {
    double info = seconds("info", "t-handle");
    System.out.printf(Locale.ROOT, "  %-24s %5.2f s%n", "one info", info);
    for (String measure : List.of("first_flip", "max:wx")) {
      double sweep =
          seconds(
              "sweep",
              "t-handle",
              "--vary=start.tilt=1e-9:0.1:1000",
              "--log",
              "--measure",
              measure);
      System.out.printf(
          Locale.ROOT,
          "  %-24s %5.2f s   %.1f times%n",
          "1,000 of " + measure,
          sweep,
          sweep / info);
    }
  }

  private static double seconds(String... arguments) throws IOException, InterruptedException {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      long began = System.nanoTime();
      Benchmarks.output(Benchmarks.java(Main.class, arguments));
      best = Math.min(best, (System.nanoTime() - began) * 1e-9);
    }
    return best;
  }
}
