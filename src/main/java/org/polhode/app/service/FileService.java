package org.polhode.app.service;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.polhode.io.BadInputException;
import org.polhode.memory.Footprint;

/** Runs file work in order, off the window's thread. Unlike a {@link Lane}, it drops nothing. */
public final class FileService {
  private final Executor worker;
  private final Executor window;
  private final Consumer<RuntimeException> onFailure;

  public FileService(Executor worker, Executor window, Consumer<RuntimeException> onFailure) {
    this.worker = worker;
    this.window = window;
    this.onFailure = onFailure;
  }

  /** The same service, with failures going elsewhere. */
  public FileService failingTo(Consumer<RuntimeException> handler) {
    return new FileService(worker, window, handler);
  }

  /** Runs something on the window's thread, from within a task. */
  public void report(Runnable update) {
    window.execute(update);
  }

  public <T> void run(Supplier<T> task, Consumer<T> onResult) {
    worker.execute(() -> window.execute(Footprint.givingBack(() -> attempt(task, onResult))));
  }

  private <T> Runnable attempt(Supplier<T> task, Consumer<T> onResult) {
    try {
      T result = task.get();
      return () -> onResult.accept(result);
    } catch (RuntimeException failure) {
      return () -> onFailure.accept(failure);
    } catch (OutOfMemoryError e) {
      return () -> onFailure.accept(BadInputException.outOfMemory());
    }
  }
}
