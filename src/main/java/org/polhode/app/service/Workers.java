package org.polhode.app.service;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads that the window's work runs on.
 *
 * @param window the JavaFX thread, to which every result is handed
 */
public record Workers(
    Executor window,
    Executor frames,
    Executor plots,
    Executor files,
    Executor exports,
    Executor sentences)
    implements AutoCloseable {

  /**
   * The plot thread rests this many times as long as it worked, leaving the cores to the 3D view.
   */
  private static final int PLOT_REST = 3;

  private static final long LONGEST_REST_NANOS = 70_000_000;

  /** A sentence waits so long before it starts, so that a drag replaces it at no cost. */
  private static final long SENTENCE_DELAY_NANOS = 100_000_000;

  /** With sentences found on the plots' thread. */
  public Workers(
      Executor window, Executor frames, Executor plots, Executor files, Executor exports) {
    this(window, frames, plots, files, exports, plots);
  }

  public static Workers background(Executor window) {
    return new Workers(
        window,
        thread("frames", 0, 0),
        thread("plots", 0, PLOT_REST),
        thread("files", 0, 0),
        thread("exports", 0, 0),
        thread("sentences", SENTENCE_DELAY_NANOS, 0));
  }

  private static ExecutorService thread(String name, long delay, int rest) {
    ThreadFactory daemon =
        task -> {
          Thread thread = new Thread(task, "polhode-" + name);
          thread.setDaemon(true);
          return thread;
        };
    return new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), daemon) {
      private long began;

      @Override
      protected void beforeExecute(Thread thread, Runnable task) {
        LockSupport.parkNanos(delay);
        began = System.nanoTime();
      }

      @Override
      protected void afterExecute(Runnable task, @Nullable Throwable failure) {
        LockSupport.parkNanos(Math.min(LONGEST_REST_NANOS, rest * (System.nanoTime() - began)));
      }
    };
  }

  static boolean isClosed(Executor executor) {
    return executor instanceof ExecutorService service && service.isShutdown();
  }

  /** Lets a save that is under way finish and an export clear up, and ends the threads. */
  @Override
  public void close() {
    for (Executor executor : List.of(frames, plots, files, exports, sentences)) {
      if (executor instanceof ExecutorService service) {
        service.shutdown();
      }
    }
    try {
      for (Executor executor : List.of(files, exports)) {
        if (executor instanceof ExecutorService service) {
          service.awaitTermination(10, TimeUnit.SECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
