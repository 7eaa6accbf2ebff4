package org.polhode.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;

/**
 * Finds where parallel rays cross a mesh, in one pass over its triangles. The rays are slightly
 * askew from z, so that they do not run along the faces of a part that is square to the axes.
 */
final class Rays {
  private static final double SKEW_X = 0.0137042;
  private static final double SKEW_Y = 0.0291733;

  /** A ray meets a triangle at height z, entering the matter (1) or leaving it (−1) as z rises. */
  record Crossing(double z, int triangle, int entering) {}

  private final double[] x;
  private final double[] y;
  private final int side;
  private final int[] firstInCell;
  private final int[] nextInCell;
  private final List<List<Crossing>> crossings = new ArrayList<>();

  private Rays(List<Vector3D> points) {
    x = points.stream().mapToDouble(p -> p.getX() + SKEW_X * p.getZ()).toArray();
    y = points.stream().mapToDouble(p -> p.getY() + SKEW_Y * p.getZ()).toArray();
    side = (int) Math.min(256, Math.sqrt(points.size()) + 1);
    firstInCell = new int[side * side];
    nextInCell = new int[points.size()];
    Arrays.fill(firstInCell, -1);
    for (int ray = 0; ray < points.size(); ray++) {
      int cell = cell(y[ray]) * side + cell(x[ray]);
      nextInCell[ray] = firstInCell[cell];
      firstInCell[cell] = ray;
      crossings.add(new ArrayList<>());
    }
  }

  /**
   * For each point, the crossings of its ray in order of z. The mesh lies within ±1 of the origin.
   */
  static List<List<Crossing>> through(List<Vector3D> points, Triangles mesh) {
    Rays rays = new Rays(points);
    double[] v = new double[9];
    for (int t = 0; t < mesh.count; t++) {
      for (int i = 0; i < 9; i += 3) {
        int at = 3 * mesh.corners[3 * t + i / 3];
        v[i + 2] = mesh.positions[at + 2];
        v[i] = mesh.positions[at] + SKEW_X * v[i + 2];
        v[i + 1] = mesh.positions[at + 1] + SKEW_Y * v[i + 2];
      }
      rays.cross(v, t);
    }
    rays.crossings.forEach(list -> list.sort(Comparator.comparingDouble(Crossing::z)));
    return rays.crossings;
  }

  /** The place at a height on the ray through a point. */
  static Vector3D at(Vector3D point, double z) {
    return point.add(z - point.getZ(), new Vector3D(-SKEW_X, -SKEW_Y, 1));
  }

  private int cell(double coordinate) {
    return Math.max(0, Math.min(side - 1, (int) ((coordinate + 1) / 2 * side)));
  }

  /** The greatest of ±x on a triangle, within a row of cells. */
  private double furthest(double[] v, int row, int sign) {
    double low = 2.0 * row / side - 1 - 1e-9;
    double high = 2.0 * (row + 1) / side - 1 + 1e-9;
    double most = -2;
    for (int i = 0; i < 9; i += 3) {
      int j = (i + 3) % 9;
      double rise = v[j + 1] - v[i + 1];
      if (Math.max(v[i + 1], v[j + 1]) >= low && Math.min(v[i + 1], v[j + 1]) <= high) {
        double from = rise == 0 ? 0 : Math.max(0, Math.min(1, (low - v[i + 1]) / rise));
        double to = rise == 0 ? 1 : Math.max(0, Math.min(1, (high - v[i + 1]) / rise));
        double run = sign * (v[j] - v[i]);
        most = Math.max(most, sign * v[i] + Math.max(from * run, to * run));
      }
    }
    return most + 1e-9;
  }

  private void cross(double[] v, int triangle) {
    int top = cell(Math.max(v[1], Math.max(v[4], v[7])));
    int bottom = cell(Math.min(v[1], Math.min(v[4], v[7])));
    int left = cell(Math.min(v[0], Math.min(v[3], v[6])));
    int right = cell(Math.max(v[0], Math.max(v[3], v[6])));
    for (int row = bottom; row <= top; row++) {
      // A long sliver meets few of the cells in its box.
      boolean clipped = right - left > 4 && row > 0 && row < side - 1;
      int last = clipped ? cell(furthest(v, row, 1)) : right;
      for (int column = clipped ? cell(-furthest(v, row, -1)) : left; column <= last; column++) {
        for (int ray = firstInCell[row * side + column]; ray >= 0; ray = nextInCell[ray]) {
          double a = (v[3] - x[ray]) * (v[7] - y[ray]) - (v[6] - x[ray]) * (v[4] - y[ray]);
          double b = (v[6] - x[ray]) * (v[1] - y[ray]) - (v[0] - x[ray]) * (v[7] - y[ray]);
          double c = (v[0] - x[ray]) * (v[4] - y[ray]) - (v[3] - x[ray]) * (v[1] - y[ray]);
          if (a * b > 0 && b * c > 0) {
            crossings
                .get(ray)
                .add(
                    new Crossing(
                        (a * v[2] + b * v[5] + c * v[8]) / (a + b + c), triangle, a < 0 ? 1 : -1));
          }
        }
      }
    }
  }
}
