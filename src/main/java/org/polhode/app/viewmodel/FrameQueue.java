package org.polhode.app.viewmodel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.SimulationService;

/**
 * Evens out play. While the clock runs, instants that simply follow one another are shown one to a
 * frame, in order. So once a picture has come late, there is one in hand to cover the next delay.
 * Any other change goes to the screen at once.
 */
final class FrameQueue {
  private final Deque<SimulationService.Snapshot> waiting = new ArrayDeque<>();
  private final Consumer<SimulationService.Snapshot> screen;
  private SimulationService.@Nullable Request last;
  private boolean clocked;

  FrameQueue(Consumer<SimulationService.Snapshot> screen) {
    this.screen = screen;
  }

  void add(SimulationService.Snapshot snapshot) {
    boolean follows = last != null && snapshot.request().follows(last);
    last = snapshot.request();
    if (clocked && follows) {
      if (waiting.size() == SimulationService.PICTURES_LENT) {
        waiting.remove();
      }
      waiting.add(snapshot);
    } else {
      waiting.clear();
      screen.accept(snapshot);
    }
  }

  /** The clock has begun a frame. */
  void advance() {
    clocked = true;
    if (!waiting.isEmpty()) {
      screen.accept(waiting.remove());
    }
  }

  /** The clock has stopped, so the newest instant is the one to show. */
  void flush() {
    clocked = false;
    SimulationService.Snapshot newest = waiting.peekLast();
    waiting.clear();
    if (newest != null) {
      screen.accept(newest);
    }
  }
}
