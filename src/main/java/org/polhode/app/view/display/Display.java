package org.polhode.app.view.display;

import javafx.scene.Node;
import org.polhode.app.service.SimulationService;

/** A way to put frames on the screen. */
interface Display {
  Node node();

  /** Whether it shows what the CPU renderer draws, rather than drawing frames itself. */
  boolean wantsPixels();

  /** Shows a snapshot whose viewport has {@code density} pixels per layout unit. */
  void show(SimulationService.Snapshot snapshot, double density);
}
