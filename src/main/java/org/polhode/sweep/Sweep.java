package org.polhode.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polhode.io.BadInputException;

/**
 * Runs, and what to measure on each.
 *
 * @param withTheory whether predictions are found too, which only a plot shows
 */
public record Sweep(Variation variation, List<Metric> metrics, boolean withTheory) {
  /**
   * Solves on every core, and hands over the rows in order on the caller's thread. Gives up with a
   * {@link CancellationException} once {@code cancelled} says so.
   */
  public void run(Consumer<Row> onRow, BooleanSupplier cancelled) {
    AtomicBoolean over = new AtomicBoolean();
    BooleanSupplier stop = () -> over.get() || cancelled.getAsBoolean();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.min(variation.count(), Runtime.getRuntime().availableProcessors()),
            task -> {
              Thread thread = new Thread(task, "polhode-sweep");
              thread.setDaemon(true);
              return thread;
            });
    try {
      List<Future<Row>> rows =
          IntStream.range(0, variation.count())
              .mapToObj(index -> pool.submit(() -> row(index, stop)))
              .toList();
      for (Future<Row> row : rows) {
        onRow.accept(row.get());
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      over.set(true);
      pool.shutdownNow();
    }
  }

  private Row row(int index, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    List<Reading> readings = new ArrayList<>(Collections.nCopies(metrics.size(), Reading.NONE));
    Set<String> warnings = new LinkedHashSet<>();
    try {
      Trial trial = new Trial(variation.scenario(index), cancelled);
      for (int i = 0; i < metrics.size(); i++) {
        try {
          readings.set(i, metrics.get(i).read(trial, withTheory));
        } catch (BadInputException e) {
          warnings.add(e.explanation());
        }
      }
      trial.stops().forEach(stop -> warnings.add(stop + " It is measured up to there."));
    } catch (BadInputException e) {
      warnings.add(e.explanation());
    }
    return new Row(
        index,
        List.copyOf(readings),
        warnings.stream()
            .map(text -> variation.knob().name() + " = " + variation.describe(index) + ": " + text)
            .toList());
  }
}
