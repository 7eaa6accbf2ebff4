package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Everything in the 3D view at one instant: a pure function of scenario, time and theme. */
public record Frame(Theme theme, List<Pane> panes, List<Key> legend) {

  /** Names something that carries no label of its own. */
  public record Key(String text, Colour colour) {}

  /**
   * The projection of each pane: side by side, or stacked if the picture is much taller than wide.
   */
  public List<Projection> projections(Viewport viewport) {
    int count = panes.size();
    boolean stacked = viewport.height() > 1.3 * viewport.width();
    int length = stacked ? viewport.height() : viewport.width();
    List<Projection> projections = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = length * i / count;
      int size = length * (i + 1) / count - from;
      Area area =
          stacked
              ? new Area(0, from, viewport.width(), size)
              : new Area(from, 0, size, viewport.height());
      projections.add(new Projection(panes.get(i).camera(), area));
    }
    return projections;
  }

  /** The same picture with no text, for a thumbnail. */
  public Frame withoutText() {
    Predicate<Item> drawn = item -> !(item instanceof Item.Tag);
    return new Frame(
        theme,
        panes.stream()
            .map(pane -> Pane.bare(pane.camera(), pane.items().stream().filter(drawn).toList()))
            .toList(),
        List.of());
  }
}
