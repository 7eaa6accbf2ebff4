package org.polhode.app.view.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.polhode.scene.Item;
import org.polhode.scene.Placement;

/** A curve as a strip that faces the eye, so that it has the same width from every angle. */
final class Ribbon {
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
  void addTo(FlatMesh mesh, double strength, DoublePredicate wanted) {
    int first = mesh.vertexCount();
    for (int i = 0; i < kept.size(); i++) {
      int at = kept.get(i);
      int before = kept.get(Math.max(0, i - 1));
      int after = kept.get(Math.min(kept.size() - 1, i + 1));
      double dx = screen(after, 0) - screen(before, 0);
      double dy = screen(after, 1) - screen(before, 1);
      double lift = 1 + 0.5 * (Math.min(layer, 8) + (double) i / kept.size());
      double depth = points[3 * at + 2] * (1 - lift * Item.Curve.LIFT);
      double across = spread / (Math.sqrt(dx * dx + dy * dy) + 1e-30);
      double opacity = curve.colour().alpha() * curve.fade().applyAsDouble(at);
      for (int side = -1; side <= 1; side += 2) {
        mesh.vertex(
            (float) (depth * (screen(at, 0) - side * across * dy)),
            (float) (depth * (screen(at, 1) + side * across * dx)),
            (float) depth,
            curve.colour().rgb(),
            strength * opacity);
      }
      if (i > 0 && wanted.test(opacity)) {
        int left = first + 2 * i;
        mesh.triangle(left - 2, left - 1, left);
        mesh.triangle(left - 1, left + 1, left);
      }
    }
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
