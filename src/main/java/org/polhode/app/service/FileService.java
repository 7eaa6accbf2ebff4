package org.polhode.app.service;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs file work in order, off the window's thread. Unlike a {@link Lane}, it drops nothing. */
public final class FileService {
  private final Workers workers;
  private final Consumer<RuntimeException> onFailure;

  public FileService(Workers workers, Consumer<RuntimeException> onFailure) {
    this.workers = workers;
    this.onFailure = onFailure;
  }

  public <T> void run(Supplier<T> task, Consumer<T> onResult) {
    workers.files().execute(() -> workers.window().execute(attempt(task, onResult)));
  }

  private <T> Runnable attempt(Supplier<T> task, Consumer<T> onResult) {
    try {
      T result = task.get();
      return () -> onResult.accept(result);
    } catch (RuntimeException failure) {
      return () -> onFailure.accept(failure);
    }
  }
}
