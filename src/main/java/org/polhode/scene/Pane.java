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
    String title,
    String note,
    Camera camera,
    List<Item> items,
    Optional<Grip> grip,
    Optional<Handle> handle,
    List<Knob> knobs) {
  public Pane {
    items = List.copyOf(items);
    knobs = List.copyOf(knobs);
  }

  /** With no knobs. */
  public Pane(
      String title,
      String note,
      Camera camera,
      List<Item> items,
      Optional<Grip> grip,
      Optional<Handle> handle) {
    this(title, note, camera, items, grip, handle, List.of());
  }

  /** With no body to throw. */
  public Pane(String title, String note, Camera camera, List<Item> items, Optional<Grip> grip) {
    this(title, note, camera, items, grip, Optional.empty());
  }

  public Pane with(Optional<Handle> body) {
    return new Pane(title, note, camera, items, grip, body, knobs);
  }

  /** The same pane, with other things drawn in it. */
  public Pane showing(List<Item> others) {
    return new Pane(title, note, camera, others, grip, handle, knobs);
  }

  /** With no text and nothing to touch. */
  public static Pane bare(Camera camera, List<Item> items) {
    return new Pane("", "", camera, items, Optional.empty());
  }
}
