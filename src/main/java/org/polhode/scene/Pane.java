package org.polhode.scene;

import java.util.List;

/**
 * One 3D view.
 *
 * @param title says which frame of reference it shows
 */
public record Pane(String title, Camera camera, List<Item> items) {
  public Pane {
    items = List.copyOf(items);
  }
}
