package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Everything in the 3D view at one instant: a pure function of scenario, time and theme.
 *
 * @param minor how many of the first panes are small, and share one strip
 */
public record Frame(Theme theme, List<Pane> panes, List<Key> legend, int minor) {
  /** The small panes' share of the picture. */
  private static final double STRIP = 0.37;

  /** With panes of one size. */
  public Frame(Theme theme, List<Pane> panes, List<Key> legend) {
    this(theme, panes, legend, 0);
  }

  /**
   * Names something that carries no label of its own.
   *
   * @param above whether the legend stands under the heading, and not at the pane's foot
   */
  public record Key(String text, Colour colour, boolean above) {
    /** For a legend at the foot. */
    public Key(String text, Colour colour) {
      this(text, colour, false);
    }
  }

  /**
   * The projection of each pane: side by side, or stacked if the picture is much taller than wide.
   */
  public List<Projection> projections(Viewport viewport) {
    boolean stacked = viewport.height() > 1.3 * viewport.width();
    int length = stacked ? viewport.height() : viewport.width();
    int breadth = stacked ? viewport.width() : viewport.height();
    int strip = minor == 0 ? 0 : (int) (STRIP * length);
    int count = panes.size() - minor;
    List<Projection> projections = new ArrayList<>();
    for (int i = 0; i < panes.size(); i++) {
      Area area;
      if (i < minor) {
        area =
            new Area(
                0, breadth * i / minor, strip, breadth * (i + 1) / minor - breadth * i / minor);
      } else {
        int from = (length - strip) * (i - minor) / count;
        area =
            new Area(strip + from, 0, (length - strip) * (i + 1 - minor) / count - from, breadth);
      }
      projections.add(
          new Projection(
              panes.get(i).camera(),
              stacked ? new Area(area.y(), area.x(), area.height(), area.width()) : area));
    }
    return projections;
  }

  /** As it is drawn at one size: with the names of arrows moved off the solids and each other. */
  public Frame settled(Viewport viewport) {
    List<Projection> projections = projections(viewport);
    List<Pane> settled = new ArrayList<>();
    for (int i = 0; i < panes.size(); i++) {
      settled.add(Callouts.settled(panes.get(i), projections.get(i), viewport.scale()));
    }
    return new Frame(theme, settled, legend, minor);
  }

  /** The same picture with no text, for a thumbnail. */
  public Frame withoutText() {
    Predicate<Item> drawn = item -> !(item instanceof Item.Tag);
    return new Frame(
        theme,
        panes.stream()
            .map(pane -> Pane.bare(pane.camera(), pane.items().stream().filter(drawn).toList()))
            .toList(),
        List.of(),
        minor);
  }
}
