package org.polhode.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.polhode.scene.Colour;
import org.polhode.scene.Item;
import org.polhode.scene.Lighting;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Projection;

/**
 * A pane's items, projected and lit. A vertex is x and y in the pane's pixels, then nearness: one
 * over the depth, which is linear on screen.
 */
final class Geometry {
  /** Curve points closer together than this many pixels are merged. */
  private static final float SHORTEST = 2.5f;

  /** Three vertices; the tags are their colours. */
  final Batch solids = new Batch(9);

  /** Three vertices, each followed by its opacity; the first tag is the colour. */
  final Batch glass = new Batch(12);

  /** Two such vertices and a half width; the tags are the colour and the curve's owner code. */
  final Batch strokes = new Batch(9);

  final List<Ball> solidBalls = new ArrayList<>();
  final List<Ball> glassBalls = new ArrayList<>();

  private int width;
  private int height;
  private float focal;

  void project(Pane pane, Projection projection, double scale) {
    width = projection.area().width();
    height = projection.area().height();
    focal = (float) projection.focal();
    for (Batch batch : List.of(solids, glass, strokes)) {
      batch.reset(bands());
    }
    solidBalls.clear();
    glassBalls.clear();
    Placement view = pane.camera().view();
    int curves = 0;
    for (Item item : pane.items()) {
      if (item instanceof Item.Surface surface) {
        Placement toEye = view.times(surface.placement());
        List<Ball> balls = surface.colour().isOpaque() ? solidBalls : glassBalls;
        Ball.of(surface, toEye, projection).ifPresentOrElse(balls::add, () -> add(surface, toEye));
      } else if (item instanceof Item.Wash wash) {
        float[] points = wash.mesh().positions().placed(view.times(wash.placement()));
        addGlass(wash.mesh(), toScreen(points), wash.opacities(), wash.colour().rgb());
      } else if (item instanceof Item.Curve curve) {
        curves++;
        add(
            curve,
            view.times(curve.placement()),
            (float) scale,
            Band.owner(curves, curve.showsThrough()));
      } else if (item instanceof Item.Dots dots) {
        curves++;
        add(dots, view.times(dots.placement()), (float) scale, Band.owner(curves, true));
      }
    }
  }

  int bands() {
    return (height + Band.ROWS - 1) / Band.ROWS;
  }

  private void add(Item.Surface surface, Placement toEye) {
    Mesh mesh = surface.mesh();
    float[] points = mesh.positions().placed(toEye);
    float[] normals = mesh.normals().placed(toEye.forNormals());
    if (surface.colour().isOpaque()) {
      addSolid(mesh, toScreen(points), lit(surface, normals));
    } else {
      float[] opacity = Lighting.glass(surface.colour().alpha(), points, normals);
      addGlass(mesh, toScreen(points), opacity, surface.colour().rgb());
    }
  }

  private static int[] lit(Item.Surface surface, float[] normals) {
    int[] colours = new int[normals.length / 3];
    for (int i = 0; i < normals.length; i += 3) {
      double scale = 1 / Lighting.length(normals, i);
      colours[i / 3] =
          Lighting.solid(
              surface.colour().rgb(),
              surface.glow(),
              surface.matte(),
              scale * normals[i],
              scale * normals[i + 1],
              scale * normals[i + 2]);
    }
    return colours;
  }

  private void addSolid(Mesh mesh, float[] p, int[] colours) {
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int a = 3 * mesh.corner(t, 0);
      int b = 3 * mesh.corner(t, 1);
      int c = 3 * mesh.corner(t, 2);
      // With y pointing down, a face that is counter-clockwise to the eye has negative area.
      if (area(p, a, b, c) < 0 && isInView(p, a, b, c)) {
        int at =
            solids.add(
                least(p, a, b, c, 1),
                most(p, a, b, c, 1),
                colours[a / 3],
                colours[c / 3],
                colours[b / 3]);
        System.arraycopy(p, a, solids.values(), at, 3);
        System.arraycopy(p, c, solids.values(), at + 3, 3);
        System.arraycopy(p, b, solids.values(), at + 6, 3);
      }
    }
  }

  private void addGlass(Mesh mesh, float[] p, float[] opacity, int rgb) {
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int a = 3 * mesh.corner(t, 0);
      int b = 3 * mesh.corner(t, 1);
      int c = 3 * mesh.corner(t, 2);
      if (opacity[a / 3] + opacity[b / 3] + opacity[c / 3] > Lighting.UNSEEN
          && isInView(p, a, b, c)) {
        int at = glass.add(least(p, a, b, c, 1), most(p, a, b, c, 1), rgb, 0, 0);
        put(glass, at, p, a, opacity[a / 3]);
        put(glass, at + 4, p, b, opacity[b / 3]);
        put(glass, at + 8, p, c, opacity[c / 3]);
      }
    }
  }

  private void add(Item.Curve curve, Placement toEye, float scale, int owner) {
    float[] p = toScreen(curve.points().placed(toEye));
    float half = (float) curve.width() * scale / 2;
    int from = 0;
    for (int to = 3; to < p.length; to += 3) {
      float dx = p[to] - p[from];
      float dy = p[to + 1] - p[from + 1];
      if (dx * dx + dy * dy < SHORTEST * SHORTEST && !curve.needs(to / 3)) {
        continue;
      }
      addStroke(p, from, to, half, curve.colour(), curve.fade(), owner);
      from = to;
    }
  }

  private void add(Item.Dots dots, Placement toEye, float scale, int owner) {
    float[] p = toScreen(dots.points().placed(toEye));
    for (int at = 0; at < p.length; at += 3) {
      addStroke(p, at, at, (float) dots.diameter() * scale / 2, dots.colour(), i -> 1, owner);
    }
  }

  private void addStroke(
      float[] p, int from, int to, float half, Colour colour, IntToDoubleFunction fade, int owner) {
    if (isInView(p, from, to, to, half + 1)) {
      int at =
          strokes.add(
              least(p, from, to, to, 1) - half - 1,
              most(p, from, to, to, 1) + half + 1,
              colour.rgb(),
              owner,
              0);
      put(strokes, at, p, from, (float) (colour.alpha() * fade.applyAsDouble(from / 3)));
      put(strokes, at + 4, p, to, (float) (colour.alpha() * fade.applyAsDouble(to / 3)));
      strokes.values()[at + 8] = half;
    }
  }

  private static void put(Batch batch, int at, float[] points, int vertex, float opacity) {
    System.arraycopy(points, vertex, batch.values(), at, 3);
    batch.values()[at + 3] = opacity;
  }

  /** Projects in place. A point that is too near becomes NaN, which drops whatever uses it. */
  private float[] toScreen(float[] points) {
    for (int i = 0; i < points.length; i += 3) {
      float nearness = points[i + 2] > Projection.NEAR ? 1 / points[i + 2] : Float.NaN;
      points[i] = width / 2f + focal * nearness * points[i];
      points[i + 1] = height / 2f + focal * nearness * points[i + 1];
      points[i + 2] = nearness;
    }
    return points;
  }

  private boolean isInView(float[] p, int a, int b, int c) {
    return isInView(p, a, b, c, 0);
  }

  private boolean isInView(float[] p, int a, int b, int c, float margin) {
    return most(p, a, b, c, 0) > -margin
        && least(p, a, b, c, 0) < width + margin
        && most(p, a, b, c, 1) > -margin
        && least(p, a, b, c, 1) < height + margin;
  }

  private static float area(float[] p, int a, int b, int c) {
    return (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
  }

  private static float least(float[] p, int a, int b, int c, int axis) {
    return Math.min(p[a + axis], Math.min(p[b + axis], p[c + axis]));
  }

  private static float most(float[] p, int a, int b, int c, int axis) {
    return Math.max(p[a + axis], Math.max(p[b + axis], p[c + axis]));
  }
}
