package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;

/** Lays out a frame's text: pane titles, the legend, and labels that keep clear of each other. */
public final class Captions {
  private static final double MARGIN = 16;
  private static final double LINE = 20;

  /** Behind a solid, a label up to this size is left out, and a larger one is dimmed. */
  private static final double MINOR = 16;

  private static final double DIMMED = 0.55;

  private Captions() {}

  public static List<Caption> of(Frame frame, Viewport viewport) {
    double scale = viewport.scale();
    List<Caption> captions = new ArrayList<>();
    List<Projection> projections = frame.projections(viewport);
    for (int i = 0; i < projections.size(); i++) {
      Pane pane = frame.panes().get(i);
      Area area = projections.get(i).area();
      Spot corner = new Spot(area.x() + MARGIN * scale, area.y() + (MARGIN + 6) * scale);
      Spot below = new Spot(corner.x(), corner.y() + 18 * scale);
      captions.add(
          new Caption(
              pane.title(), corner, Caption.Align.LEFT, 14 * scale, true, frame.theme().ink()));
      captions.add(
          new Caption(
              pane.note(), below, Caption.Align.LEFT, 11.5 * scale, false, frame.theme().muted()));
      captions.addAll(labels(pane, projections.get(i), scale));
    }
    // Small panes have no room to spare, so the legend stands in the first large one.
    Area first = projections.get(frame.minor()).area();
    double x = first.x() + MARGIN * scale;
    double y =
        frame.legend().stream().anyMatch(Frame.Key::above)
            ? first.y() + (MARGIN + 2.5 * LINE) * scale
            : viewport.height() - (MARGIN + LINE * (frame.legend().size() - 1)) * scale;
    for (Frame.Key key : frame.legend()) {
      Caption entry =
          new Caption(
              "● " + key.text(),
              new Spot(x, y),
              Caption.Align.LEFT,
              13 * scale,
              false,
              key.colour(),
              true);
      captions.removeIf(label -> label.align() == Caption.Align.CENTRE && liesUnder(label, entry));
      captions.add(entry);
      y += LINE * scale;
    }
    captions.removeIf(caption -> caption.text().isEmpty());
    return captions;
  }

  private static boolean liesUnder(Caption label, Caption entry) {
    return Math.abs(label.at().y() - entry.at().y()) < 0.5 * (label.size() + entry.size())
        && label.at().x() + halfWidth(label) > entry.at().x()
        && label.at().x() - halfWidth(label) < entry.at().x() + 1.7 * halfWidth(entry);
  }

  private static List<Caption> labels(Pane pane, Projection projection, double scale) {
    List<Caption> placed = new ArrayList<>();
    Obstacles obstacles = new Obstacles(pane);
    for (Item item : pane.items()) {
      if (item instanceof Item.Tag tag) {
        Spot anchor = projection.project(tag.anchor());
        Spot wanted = new Spot(anchor.x() + scale * tag.right(), anchor.y() + scale * tag.down());
        boolean hidden = !tag.mayMove() && obstacles.hide(tag.anchor());
        Colour colour = hidden ? tag.colour().faded(DIMMED) : tag.colour();
        Caption label =
            new Caption(tag.text(), wanted, Caption.Align.CENTRE, scale * tag.size(), true, colour);
        if (projection.area().contains(anchor.x(), anchor.y())
            && !(hidden && tag.size() <= MINOR)) {
          placed.add(clear(label, placed, projection.area()));
        }
      }
    }
    return placed;
  }

  /** Pushes a label out of an ellipse about each earlier one. It glides, and seldom jumps. */
  private static Caption clear(Caption label, List<Caption> earlier, Area area) {
    double x = label.at().x();
    double y = label.at().y();
    for (int pass = 0; pass < 3; pass++) {
      for (Caption other : earlier) {
        double reachX = halfWidth(label) + halfWidth(other);
        double reachY = 0.55 * (label.size() + other.size());
        double dx = (x - other.at().x()) / reachX + 1e-6;
        double dy = (y - other.at().y()) / reachY;
        double distance = Math.hypot(dx, dy);
        if (distance < 1) {
          x = other.at().x() + reachX * dx / distance;
          y = other.at().y() + reachY * dy / distance;
        }
      }
    }
    Spot inside =
        new Spot(
            within(x, area.x(), area.width(), halfWidth(label)),
            within(y, area.y(), area.height(), 0.6 * label.size()));
    return new Caption(
        label.text(), inside, label.align(), label.size(), label.bold(), label.colour());
  }

  private static double within(double value, double start, double length, double margin) {
    return Math.max(start + margin, Math.min(start + length - margin, value));
  }

  private static double halfWidth(Caption caption) {
    return halfWidth(caption.text(), caption.size());
  }

  static double halfWidth(String text, double size) {
    return size * (0.2 + 0.3 * text.length());
  }
}
