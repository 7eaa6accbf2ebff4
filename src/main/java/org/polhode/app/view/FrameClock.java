package org.polhode.app.view;

import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Reports the wall time between frames, in seconds. */
final class FrameClock extends AnimationTimer {
  private final DoubleConsumer onTick;
  private long last;

  FrameClock(DoubleConsumer onTick) {
    this.onTick = onTick;
  }

  void run(boolean running) {
    last = 0;
    if (running) {
      start();
    } else {
      stop();
    }
  }

  @Override
  public void handle(long now) {
    if (last != 0) {
      onTick.accept((now - last) * 1e-9);
    }
    last = now;
  }
}
