package org.polhode.app.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/**
 * Runs long jobs on the window's thread, one to a frame, once something else has reached the
 * screen.
 */
final class Deferred extends AnimationTimer {
  /** A picture is on the screen within so many frames of being given to a node. */
  private static final int SHOWING = 4;

  /** The jobs begin after so many frames even if what they wait for has not come. */
  private static final int PATIENCE = 60;

  private final BooleanSupplier ready;
  private final Deque<Runnable> jobs;
  private int waited;
  private int shown;

  Deferred(BooleanSupplier ready, List<Runnable> jobs) {
    this.ready = ready;
    this.jobs = new ArrayDeque<>(jobs);
  }

  @Override
  public void handle(long now) {
    shown += ready.getAsBoolean() ? 1 : 0;
    if (shown >= SHOWING || ++waited > PATIENCE) {
      if (jobs.size() == 1) {
        stop();
      }
      jobs.remove().run();
    }
  }
}
