package org.polhode.app;

import javafx.scene.Scene;
import javafx.scene.robot.Robot;
import org.polhode.host.Os;

/**
 * Keeps the window from running ahead of a busy X server. Each frame that waits there holds a copy
 * of the window in shared memory, and Cairo keeps that memory afterwards.
 */
final class DisplayPace {
  private DisplayPace() {}

  /** Asks where the pointer is on each pulse: the server answers only once it has caught up. */
  static void keep(Scene scene) {
    if (Os.here() == Os.LINUX) {
      scene.addPostLayoutPulseListener(new Robot()::getMouseX);
    }
  }
}
