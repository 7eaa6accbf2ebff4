package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Moves each label that may move to the nearest place that is clear of solids and of other labels,
 * by preference onward along its arrow. One that goes far gets a line back to its point.
 */
final class Callouts {
  /** Lengths here are in logical pixels, from the pane's top left. */
  private static final double CELL = 6;

  private static final double STEP = 2;
  private static final double FURTHEST = 170;
  private static final double LEADER = 16;

  /** What a label would travel, rather than lie wholly on something. */
  private static final double BURIED = 900;

  /** The directions tried, in eighths of a turn from the arrow's own. */
  private static final List<Integer> TURNS = List.of(0, 1, -1, 2, -2, 3, -3);

  private final Projection projection;
  private final double scale;
  private final int columns;
  private final int rows;

  /** At each corner of the grid, the covered cells above it and to its left. */
  private final float[] covered;

  private final List<Box> taken = new ArrayList<>();

  /** The room that a label takes, about its centre. */
  private record Box(double x, double y, double halfWidth, double halfHeight) {
    Box moved(double right, double down) {
      return new Box(x + right, y + down, halfWidth, halfHeight);
    }

    double overlap(Box other) {
      return shared(x, halfWidth, other.x, other.halfWidth)
          * shared(y, halfHeight, other.y, other.halfHeight);
    }

    private static double shared(double one, double half, double other, double otherHalf) {
      return Math.max(
          0, Math.min(one + half, other + otherHalf) - Math.max(one - half, other - otherHalf));
    }
  }

  private Callouts(Pane pane, Projection projection, double scale) {
    this.projection = projection;
    this.scale = scale;
    columns = (int) (projection.area().width() / scale / CELL) + 1;
    rows = (int) (projection.area().height() / scale / CELL) + 1;
    float[] cover = cover(pane).plain;
    covered = new float[(columns + 1) * (rows + 1)];
    for (int row = 0; row < rows; row++) {
      float sum = 0;
      for (int column = 0; column < columns; column++) {
        sum += Math.min(1, cover[row * columns + column]);
        int corner = row * (columns + 1) + column + 1;
        covered[corner + columns + 1] = covered[corner] + sum;
      }
    }
  }

  static Pane settled(Pane pane, Projection projection, double scale) {
    return pane.items().stream().anyMatch(item -> item instanceof Item.Tag tag && tag.mayMove())
        ? new Callouts(pane, projection, scale).settle(pane)
        : pane;
  }

  private Cover cover(Pane pane) {
    Cover cover = new Cover(columns, rows);
    Placement view = pane.camera().view();
    double cell = CELL * scale;
    for (Item item : pane.items()) {
      if (item instanceof Item.Surface solid && solid.isMatter()) {
        float[] p = solid.mesh().positions().placed(view.times(solid.placement()));
        double focal = projection.focal();
        for (int i = 0; i < p.length; i += 3) {
          double size = focal / Math.max(Projection.NEAR, p[i + 2]);
          p[i] = (float) ((projection.area().width() / 2.0 + size * p[i]) / cell);
          p[i + 1] = (float) ((projection.area().height() / 2.0 + size * p[i + 1]) / cell);
        }
        cover.add(solid.mesh(), p);
      }
    }
    return cover;
  }

  private Pane settle(Pane pane) {
    for (Item item : pane.items()) {
      if (item instanceof Item.Tag tag && !tag.mayMove()) {
        taken.add(wanted(tag));
      }
    }
    List<Item> items = new ArrayList<>();
    for (Item item : pane.items()) {
      items.addAll(item instanceof Item.Tag tag && tag.mayMove() ? placed(tag) : List.of(item));
    }
    return pane.showing(items);
  }

  private Spot seen(Vector3D point) {
    Spot spot = projection.project(point);
    return new Spot(
        (spot.x() - projection.area().x()) / scale, (spot.y() - projection.area().y()) / scale);
  }

  private Box wanted(Item.Tag tag) {
    Spot anchor = seen(tag.anchor());
    return new Box(
        anchor.x() + tag.right(),
        anchor.y() + tag.down(),
        Captions.halfWidth(tag.text(), tag.size()) + 1,
        0.55 * tag.size() + 1);
  }

  private List<Item> placed(Item.Tag tag) {
    Spot anchor = seen(tag.anchor());
    Spot point = seen(tag.anchor().subtract(tag.onward()));
    Box wanted = wanted(tag);
    Box box = nearestClear(wanted, Math.atan2(anchor.y() - point.y(), anchor.x() - point.x()));
    taken.add(box);
    Item.Tag moved =
        new Item.Tag(
            tag.text(),
            tag.anchor(),
            tag.colour(),
            box.x - anchor.x(),
            box.y - anchor.y(),
            tag.size(),
            tag.onward());
    Spot at = projection.project(tag.anchor());
    return Math.hypot(box.x - wanted.x, box.y - wanted.y) > LEADER
            && projection.area().contains(at.x(), at.y())
        ? List.of(moved, leader(point, box, tag.colour()))
        : List.of(moved);
  }

  private Box nearestClear(Box wanted, double onward) {
    Box best = wanted;
    double least = burden(wanted);
    for (int turn : TURNS) {
      double right = Math.cos(onward + turn * Math.PI / 4);
      double down = Math.sin(onward + turn * Math.PI / 4);
      double toll = 1 + 0.3 * Math.abs(turn);
      for (double way = STEP; way <= FURTHEST && toll * way < least; way += STEP) {
        Box tried = wanted.moved(way * right, way * down);
        double cost = toll * way + burden(tried);
        if (cost < least) {
          least = cost;
          best = tried;
        }
      }
    }
    return best;
  }

  /** Grows with the share of a label that lies on solids, on labels, or outside the pane. */
  private double burden(Box box) {
    double left = box.x - box.halfWidth;
    double right = box.x + box.halfWidth;
    double top = box.y - box.halfHeight;
    double bottom = box.y + box.halfHeight;
    double lost =
        CELL
            * CELL
            * (upTo(right, bottom) - upTo(left, bottom) - upTo(right, top) + upTo(left, top));
    for (Box other : taken) {
      lost += 2 * box.overlap(other);
    }
    double halfWidth = projection.area().width() / scale / 2;
    double halfHeight = projection.area().height() / scale / 2;
    double whole = box.overlap(box);
    lost += 2 * (whole - box.overlap(new Box(halfWidth, halfHeight, halfWidth, halfHeight)));
    return BURIED * lost / whole;
  }

  /** The covered cells above a point and to its left. */
  private double upTo(double x, double y) {
    double across = Math.max(0, Math.min(columns, x / CELL));
    double down = Math.max(0, Math.min(rows, y / CELL));
    int column = Math.min(columns - 1, (int) across);
    int row = Math.min(rows - 1, (int) down);
    int above = row * (columns + 1) + column;
    int below = above + columns + 1;
    double upper = covered[above] + (across - column) * (covered[above + 1] - covered[above]);
    double lower = covered[below] + (across - column) * (covered[below + 1] - covered[below]);
    return upper + (down - row) * (lower - upper);
  }

  /** A line from a point to the edge of its label, in front of everything. */
  private Item.Curve leader(Spot point, Box box, Colour colour) {
    Spot edge =
        new Spot(
            Math.max(box.x - box.halfWidth, Math.min(box.x + box.halfWidth, point.x())),
            Math.max(box.y - box.halfHeight, Math.min(box.y + box.halfHeight, point.y())));
    return new Item.Curve(
        Points.of(List.of(inFront(point), inFront(edge))),
        Placement.IDENTITY,
        colour.faded(0.7),
        1,
        i -> 1,
        false);
  }

  private Vector3D inFront(Spot spot) {
    return projection.unproject(
        new Spot(
            projection.area().x() + scale * spot.x(), projection.area().y() + scale * spot.y()));
  }
}
