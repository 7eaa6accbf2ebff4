package org.polhode.app.service;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Background work in which the newest request wins. One request runs and at most one waits; a new
 * one replaces the one that waits, and tells the one that runs to give up.
 *
 * <p>Work that finishes all the same is delivered, so a dragged slider keeps getting pictures. The
 * next request starts only after that delivery, so a result may lend out the worker's buffers.
 * Everything except {@link Work#run} and {@link #waiting()} happens on the window's thread.
 *
 * @param <Q> the request
 * @param <R> the result
 */
public final class Lane<Q, R> {
  /** What runs in the background. */
  @FunctionalInterface
  public interface Work<Q, R> {
    /** May throw {@link CancellationException} once {@code superseded} says so. */
    R run(Q request, BooleanSupplier superseded);
  }

  private final Executor worker;
  private final Executor window;
  private final Work<Q, R> work;
  private final Consumer<R> onResult;
  private final Consumer<RuntimeException> onFailure;
  private volatile @Nullable Q waiting;
  private boolean busy;

  public Lane(
      Executor worker,
      Executor window,
      Work<Q, R> work,
      Consumer<R> onResult,
      Consumer<RuntimeException> onFailure) {
    this.worker = worker;
    this.window = window;
    this.work = work;
    this.onResult = onResult;
    this.onFailure = onFailure;
  }

  public void request(Q request) {
    waiting = request;
    startNext();
  }

  /** The request that will run next. Any thread may ask. */
  Optional<Q> waiting() {
    return Optional.ofNullable(waiting);
  }

  private void startNext() {
    Q request = waiting;
    if (busy || request == null || Workers.isClosed(worker)) {
      return;
    }
    waiting = null;
    busy = true;
    worker.execute(
        () -> {
          Runnable outcome = attempt(request);
          window.execute(() -> finish(outcome));
        });
  }

  private Runnable attempt(Q request) {
    try {
      R result = work.run(request, () -> waiting != null);
      return () -> onResult.accept(result);
    } catch (CancellationException superseded) {
      return () -> {};
    } catch (RuntimeException failure) {
      return () -> onFailure.accept(failure);
    }
  }

  private void finish(Runnable outcome) {
    try {
      outcome.run();
    } finally {
      busy = false;
      startNext();
    }
  }
}
