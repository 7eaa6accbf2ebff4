package org.polhode.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.orekit.attitudes.TorqueFree;
import org.orekit.time.AbsoluteDate;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.system.FreeRotation;

/** One exact state, attitude included, beside Orekit's. Both cycle through the same instants. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class StateBenchmark {
  private static final int INSTANTS = 1024;
  private static final Vector3D MOMENTS = new Vector3D(1, 2, 3);
  private static final Map<String, Vector3D> STARTS =
      Map.of(
          "generic",
          new Vector3D(1, 1, 1),
          "flipping",
          new Vector3D(0.01, 1, 0.001),
          "wobbling",
          new Vector3D(0.1, 0.1, 1));

  @Param({"generic", "flipping", "wobbling"})
  public String start;

  private final double[] times = new Random(1).doubles(INSTANTS, 0, 100).toArray();
  private final AbsoluteDate[] dates =
      Arrays.stream(times).mapToObj(Orekit.EPOCH::shiftedBy).toArray(AbsoluteDate[]::new);
  private FreeRotation ours;
  private TorqueFree theirs;
  private int next;

  @Setup
  public void solve() {
    ours = new FreeRotation(Inertia.diagonal(MOMENTS), Attitude.IDENTITY, STARTS.get(start));
    theirs = Orekit.torqueFree(MOMENTS, Attitude.IDENTITY, STARTS.get(start));
  }

  @Benchmark
  public State polhode() {
    return ours.at(times[next++ & (INSTANTS - 1)]);
  }

  @Benchmark
  public org.orekit.attitudes.Attitude orekit() {
    return theirs.getAttitude(null, dates[next++ & (INSTANTS - 1)], Orekit.SPACE);
  }

  static void run() throws RunnerException {
    Map<String, Map<String, Double>> nanos = new TreeMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(StateBenchmark.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      nanos
          .computeIfAbsent(result.getParams().getParam("start"), start -> new HashMap<>())
          .put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    nanos.forEach(
        (start, by) ->
            System.out.printf(
                Locale.ROOT,
                "  %-10s Polhode %4.0f ns, Orekit %4.0f ns: ratio %.2f%n",
                start,
                by.get("polhode"),
                by.get("orekit"),
                by.get("polhode") / by.get("orekit")));
  }
}
