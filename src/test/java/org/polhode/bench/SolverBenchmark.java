package org.polhode.bench;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.io.Feedback;
import org.polhode.math.Attitude;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** The adaptive solver on the top, beside {@link PlainTop}; and what each system costs. */
public final class SolverBenchmark {
  private static final double TOP_TIME = 3000;
  private static final double RADIANS = 10_000;

  private SolverBenchmark() {}

  public static void main(String[] arguments) {
    Scenario top = adaptive("heavy-top");
    double ours = leastSeconds(() -> top.solve().at(TOP_TIME));
    double plain = leastSeconds(() -> PlainTop.at(TOP_TIME));
    double[] q = PlainTop.at(TOP_TIME);
    System.out.printf(
        Locale.ROOT,
        "  heavy-top to 3000 s: Polhode %.2f s, plain Commons Math %.2f s: ratio %.2f; they differ by %.0e rad%n",
        ours,
        plain,
        ours / plain,
        top.solve().at(TOP_TIME).attitude().angleTo(Attitude.normalised(q[0], q[1], q[2], q[3])));
    exactTop();
    Set<String> seen = new HashSet<>();
    for (String name : Catalogue.names()) {
      Scenario shipped = Catalogue.get(name);
      if (shipped.solve() instanceof MechanismMotion run && seen.add(shipped.system().name())) {
        Scenario scenario = adaptive(name);
        double time = RADIANS / run.mechanism().scales().fastRate();
        System.out.printf(
            Locale.ROOT,
            "  %-22s %6.2f µs a radian%n",
            scenario.system().name(),
            leastSeconds(() -> scenario.solve().at(time)) / RADIANS * 1e6);
      }
    }
  }

  private static void exactTop() {
    Scenario top = Catalogue.get("heavy-top");
    Motion exact = top.solve();
    for (double from : new double[] {0, 1e6}) {
      System.out.printf(
          Locale.ROOT,
          "  heavy-top, exact, from %.0f s: %.2f µs a state%n",
          from,
          leastSeconds(
              () -> IntStream.range(0, 1_000_000).forEach(i -> exact.at(from + i * 1e-3))));
    }
    System.out.printf(
        Locale.ROOT,
        "  heavy-top, exact: %.2f ms to set up%n",
        leastSeconds(() -> IntStream.range(0, 1000).forEach(i -> top.solve())));
  }

  private static Scenario adaptive(String name) {
    return ScenarioReader.open(name, List.of("solver.method=\"adaptive\""), Feedback.NONE);
  }

  private static double leastSeconds(Runnable work) {
    return IntStream.range(0, 3)
        .mapToDouble(
            run -> {
              long began = System.nanoTime();
              work.run();
              return (System.nanoTime() - began) / 1e9;
            })
        .min()
        .orElseThrow();
  }
}
