package org.polhode.app.service;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.polhode.export.sweep.SweepPlot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.sweep.Row;
import org.polhode.sweep.Sweep;

/** Runs, draws and saves sweeps off the window's thread. One runs at a time. */
public final class SweepService {
  /** The rows of a sweep so far, to be drawn. */
  public record Request(Sweep sweep, List<Row> rows, Viewport viewport, Theme theme) {}

  /** Their plot, and where in it each run lies. */
  public record Drawn(Request request, BufferedImage picture, List<SweepPlot.Dot> dots) {}

  private final Workers workers;
  private final Consumer<RuntimeException> onFailure;
  private AtomicBoolean cancelled = new AtomicBoolean();

  public SweepService(Workers workers, Consumer<RuntimeException> onFailure) {
    this.workers = workers;
    this.onFailure = onFailure;
  }

  public Lane<Request, Drawn> plots(Consumer<Drawn> onResult) {
    return new Lane<>(
        workers.plots(),
        workers.window(),
        (request, superseded) -> {
          SweepPlot plot =
              new SweepPlot(request.sweep, request.rows, 0, request.viewport, request.theme);
          return new Drawn(request, plot.picture(), plot.dots());
        },
        onResult,
        onFailure);
  }

  /** For short work that solves, or writes a file. */
  public FileService errands() {
    return new FileService(workers.files(), workers.window(), onFailure);
  }

  /** Cancels the last sweep. Rows come in order, as many at once as finished since the last. */
  public void start(Sweep sweep, Consumer<List<Row>> onRows) {
    cancel();
    AtomicBoolean mine = new AtomicBoolean();
    cancelled = mine;
    LinkedBlockingQueue<Row> finished = new LinkedBlockingQueue<>();
    AtomicBoolean posted = new AtomicBoolean();
    Runnable deliver =
        () -> {
          posted.set(false);
          List<Row> rows = new ArrayList<>();
          if (finished.drainTo(rows) > 0 && !mine.get()) {
            onRows.accept(rows);
          }
        };
    Consumer<Row> collect =
        row -> {
          finished.add(row);
          if (!posted.getAndSet(true)) {
            workers.window().execute(deliver);
          }
        };
    Consumer<RuntimeException> failed =
        failure -> {
          if (!(failure instanceof CancellationException)) {
            onFailure.accept(failure);
          }
        };
    new FileService(workers.exports(), workers.window(), failed)
        .run(
            () -> {
              sweep.run(collect, () -> mine.get() || Workers.isClosed(workers.exports()));
              return sweep;
            },
            done -> {});
  }

  public void cancel() {
    cancelled.set(true);
  }
}
