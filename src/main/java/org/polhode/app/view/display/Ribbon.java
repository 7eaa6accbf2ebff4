package org.polhode.app.view.display;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.scene.Item;
import org.polhode.scene.Placement;

/** A curve as a strip that faces the eye, so that it has the same width from every angle. */
final class Ribbon {
  /** The grid that finds retraced laps repeats after so many cells. */
  private static final int CELLS = 512;

  /** In half widths. */
  private static final double LONGEST_MITRE = 2.7;

  private final Item.Curve curve;
  private final float[] points;

  /** Half the width, per unit of depth. */
  private final double spread;

  private final int layer;
  private final List<Integer> kept;

  /**
   * Prepares a curve.
   *
   * @param pixel the size of a logical pixel at unit depth
   * @param layer lifts it a little more, so that of two that coincide the later wins; the later
   *     points of one curve are lifted likewise
   */
  Ribbon(Item.Curve curve, Placement view, double pixel, int layer) {
    this.layer = layer;
    this.curve = curve;
    points = curve.points().placed(view.times(curve.placement()));
    spread = curve.width() * pixel / 2;
    kept = spacedPoints();
  }

  /** Adds the stretches whose own opacity passes a test. */
  void addTo(FlatMesh mesh, DoublePredicate wanted) {
    add(mesh, 1, i -> wanted.test(opacity(kept.get(i))));
  }

  /** Adds it dimmed, without the laps that later ones retrace, which would add up to opaque. */
  void addDimmedTo(FlatMesh mesh) {
    BitSet covered = new BitSet(CELLS * CELLS);
    BitSet fresh = new BitSet();
    for (int i = kept.size() - 1; i > 0; i--) {
      fresh.set(i, cover(covered, kept.get(i), kept.get(i - 1)));
    }
    add(mesh, Item.Curve.DIMMED, fresh::get);
  }

  /** Marks the cells, each a width square, that a stretch crosses, and says if most were clear. */
  private boolean cover(BitSet covered, int from, int to) {
    double x = screen(from, 0) / (2 * spread);
    double y = screen(from, 1) / (2 * spread);
    double dx = screen(to, 0) / (2 * spread) - x;
    double dy = screen(to, 1) / (2 * spread) - y;
    int steps = 1 + (int) Math.min(15, Math.max(Math.abs(dx), Math.abs(dy)));
    int clear = 0;
    for (int step = 1; step <= steps; step++) {
      int cell =
          Math.floorMod((int) Math.floor(x + dx * step / steps), CELLS) * CELLS
              + Math.floorMod((int) Math.floor(y + dy * step / steps), CELLS);
      clear += covered.get(cell) ? 0 : 1;
      covered.set(cell);
    }
    return 2 * clear >= steps;
  }

  private double opacity(int point) {
    return curve.colour().alpha() * curve.fade().applyAsDouble(point);
  }

  /** Adds the stretches that end at some of the kept points. */
  private void add(FlatMesh mesh, double strength, IntPredicate wanted) {
    int first = mesh.vertexCount();
    for (int i = 0; i < kept.size() && kept.size() > 1; i++) {
      int at = kept.get(i);
      Vector2D mean = heading(Math.max(1, i)).add(heading(Math.min(kept.size() - 1, i + 1)));
      double dx = mean.getX();
      double dy = mean.getY();
      double lift = 1 + 0.5 * (Math.min(layer, 8) + (double) i / kept.size());
      double depth = points[3 * at + 2] * (1 - lift * Item.Curve.LIFT);
      // A corner is mitred, so that both stretches keep their width.
      double length = mean.getNorm() + 1e-30;
      double across = spread * Math.min(LONGEST_MITRE, 2 / length) / length;
      double opacity = opacity(at);
      for (int side = -1; side <= 1; side += 2) {
        mesh.vertex(
            (float) (depth * (screen(at, 0) - side * across * dy)),
            (float) (depth * (screen(at, 1) + side * across * dx)),
            (float) depth,
            curve.colour().rgb(),
            strength * opacity);
      }
      if (i > 0 && wanted.test(i)) {
        int left = first + 2 * i;
        mesh.triangle(left - 2, left - 1, left);
        mesh.triangle(left - 1, left + 1, left);
      }
    }
  }

  /** The direction on screen of the stretch that ends at a kept point; zero if it has none. */
  private Vector2D heading(int end) {
    int from = kept.get(end - 1);
    int to = kept.get(end);
    Vector2D step = new Vector2D(screen(to, 0) - screen(from, 0), screen(to, 1) - screen(from, 1));
    return step.scalarMultiply(1 / (step.getNorm() + 1e-30));
  }

  /** The indices of points that lie at least a width apart on screen, and of both ends. */
  private List<Integer> spacedPoints() {
    int count = points.length / 3;
    List<Integer> spaced = new ArrayList<>(List.of(0));
    for (int i = 1; i < count; i++) {
      int last = spaced.get(spaced.size() - 1);
      double gap =
          Math.abs(screen(i, 0) - screen(last, 0)) + Math.abs(screen(i, 1) - screen(last, 1));
      if (gap > 4 * spread || curve.needs(i)) {
        spaced.add(i);
      }
    }
    return spaced;
  }

  private double screen(int point, int axis) {
    return points[3 * point + axis] / points[3 * point + 2];
  }
}
