package org.polhode.body.read;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;

/** Cuts a face, which may be concave, into triangles by clipping ears. */
final class Polygon {
  private final double[] x;
  private final double[] y;
  private final int[] next;

  /** How many corners have been tested against ears. */
  private long effort;

  private Polygon(Triangles mesh, int[] corners) {
    int count = corners.length;
    Vector3D first = mesh.position(corners[0]);
    Vector3D normal = Vector3D.ZERO;
    for (int i = 2; i < count; i++) {
      normal =
          normal.add(
              Vectors.cross(
                  mesh.position(corners[i - 1]).subtract(first),
                  mesh.position(corners[i]).subtract(first)));
    }
    int flattened = Vectors.dominant(normal);
    double mirror = Vectors.get(normal, flattened) < 0 ? -1 : 1;
    x = new double[count];
    y = new double[count];
    next = new int[count];
    for (int i = 0; i < count; i++) {
      Vector3D point = mesh.position(corners[i]).subtract(first);
      x[i] = mirror * Vectors.get(point, (flattened + 1) % 3);
      y[i] = Vectors.get(point, (flattened + 2) % 3);
      next[i] = (i + 1) % count;
    }
  }

  /**
   * Where no ear is left, as in a face that crosses itself, the rest is cut as a fan.
   *
   * @return the effort that it took, which may not pass {@code allowed}
   */
  static long triangulate(Triangles mesh, int[] corners, int colour, long allowed) {
    Polygon polygon = new Polygon(mesh, corners);
    int[] next = polygon.next;
    int at = 0;
    int failures = 0;
    boolean convex = polygon.isConvex();
    for (int left = corners.length; left > 2; ) {
      if (polygon.effort > allowed) {
        throw new BadInputException(
            "Its faces have too many corners to cut up quickly. Export it as triangles.");
      }
      if (convex || left == 3 || failures > left || polygon.isEar(at)) {
        mesh.add(corners[at], corners[next[at]], corners[next[next[at]]], colour);
        next[at] = next[next[at]];
        failures = failures > left ? failures : 0;
        left--;
      } else {
        at = next[at];
        failures++;
      }
    }
    return polygon.effort;
  }

  private boolean isConvex() {
    for (int a = 0; a < next.length; a++) {
      if (turn(a, next[a], next[next[a]]) <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the corner after {@code a} can be cut off. */
  private boolean isEar(int a) {
    int b = next[a];
    int c = next[b];
    effort++;
    if (turn(a, b, c) <= 0) {
      return false;
    }
    for (int p = next[c]; p != a; p = next[p]) {
      effort++;
      if (turn(c, a, p) >= 0
          && turn(a, b, p) >= 0
          && turn(b, c, p) >= 0
          && !(same(p, a) || same(p, b) || same(p, c))) {
        return false;
      }
    }
    return true;
  }

  private boolean same(int p, int q) {
    return x[p] == x[q] && y[p] == y[q];
  }

  private double turn(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}
