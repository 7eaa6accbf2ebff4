package org.polhode.app.view;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/** Runs a long job on the window's thread, once something else has reached the screen. */
final class Deferred extends AnimationTimer {
  /** A picture is on the screen within so many frames of being given to a node. */
  private static final int SHOWING = 3;

  /** The job runs after so many frames even if what it waits for has not come. */
  private static final int PATIENCE = 60;

  private final BooleanSupplier ready;
  private final Runnable job;
  private int waited;
  private int shown;

  Deferred(BooleanSupplier ready, Runnable job) {
    this.ready = ready;
    this.job = job;
  }

  @Override
  public void handle(long now) {
    shown += ready.getAsBoolean() ? 1 : 0;
    if (shown >= SHOWING || ++waited > PATIENCE) {
      stop();
      job.run();
    }
  }
}
