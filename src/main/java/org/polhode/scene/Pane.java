package org.polhode.scene;

import java.util.List;
import java.util.Optional;

/**
 * One 3D view.
 *
 * @param title says which frame of reference it shows, or which of several bodies
 * @param note a quieter line under the title
 */
public record Pane(
    String title, String note, Camera camera, List<Item> items, Optional<Grip> grip) {
  public Pane {
    items = List.copyOf(items);
  }

  /** With no text and nothing to touch. */
  public static Pane bare(Camera camera, List<Item> items) {
    return new Pane("", "", camera, items, Optional.empty());
  }
}
