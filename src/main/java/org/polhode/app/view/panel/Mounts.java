package org.polhode.app.view.panel;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/**
 * Holders that keep a picture of a row, since without a graphics card setting text again costs far
 * more than copying it. They are used again, because JavaFX never takes back the picture of a node
 * that is dropped.
 */
final class Mounts {
  private final List<VBox> holders = new ArrayList<>();
  private int used;

  /** Frees them all. */
  void clear() {
    holders.forEach(holder -> holder.getChildren().clear());
    used = 0;
  }

  Node holding(Node row) {
    if (used == holders.size()) {
      VBox fresh = new VBox();
      fresh.setCache(true);
      holders.add(fresh);
    }
    VBox holder = holders.get(used++);
    holder.getChildren().add(row);
    return holder;
  }
}
