package org.polhode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.polhode.dynamics.Motion;

/** Reads figures off a motion, as one would off a plot. */
public final class Measure {
  private static final int SAMPLES = 4000;

  private Measure() {}

  /** The times in (0, end] at which a signal changes sign. */
  public static List<Double> zeros(DoubleUnaryOperator signal, double end) {
    List<Double> zeros = new ArrayList<>();
    for (int i = 1; i < SAMPLES; i++) {
      double from = end * i / SAMPLES;
      double to = end * (i + 1) / SAMPLES;
      if (signal.applyAsDouble(from) < 0 != signal.applyAsDouble(to) < 0) {
        zeros.add(
            new BrentSolver(1e-15, 1e-15 * end, 0).solve(200, signal::applyAsDouble, from, to));
      }
    }
    return zeros;
  }

  /** A signal at many times from 0 to {@code end}. */
  public static DoubleStream samples(DoubleUnaryOperator signal, double end) {
    return IntStream.rangeClosed(0, 10 * SAMPLES)
        .mapToDouble(i -> signal.applyAsDouble(end * i / (10 * SAMPLES)));
  }

  /** The value of one of a motion's facts. */
  public static Object fact(Motion motion, String key) {
    return motion.facts().stream()
        .filter(fact -> fact.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
