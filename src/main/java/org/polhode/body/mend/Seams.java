package org.polhode.body.mend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.math.Vectors;

/**
 * Sews T-junctions. Where vertices of a rim lie along an open edge, slivers are added between the
 * edge and them, so that it meets the shorter edges across the seam.
 */
final class Seams {
  /** The search gives up after so many steps for each open edge, which keeps the time linear. */
  private static final long STEPS = 200;

  private static final long SPARE_STEPS = 5_000_000;
  private static final int LEAF = 8;

  private record Stitch(int vertex, double along, double gap) {}

  /** How many edges were sewn, and the widest gap that was crossed. */
  int sewn;

  double widest;

  private final double[] positions;
  private final double tolerance;

  /** The rims' vertices as a k-d tree: the middle of each range parts it, along x, y, z in turn. */
  private final int[] tree;

  private final List<Stitch> found = new ArrayList<>();
  private final double[] start = new double[3];
  private final double[] step = new double[3];
  private long steps;

  Seams(Triangles mesh, Edges edges, double tolerance) {
    positions = mesh.positions;
    this.tolerance = tolerance;
    tree = edges.rim.stream().toArray();
    arrange(0, tree.length, 0);
    steps = SPARE_STEPS + STEPS * edges.open;
    for (int side = edges.free.nextSetBit(0);
        side >= 0 && steps > 0;
        side = edges.free.nextSetBit(side + 1)) {
      int from = mesh.corners[side];
      int to = edges.end(side);
      int apex = edges.apex(side);
      for (int i = 0; i < 3; i++) {
        start[i] = positions[3 * from + i];
        step[i] = positions[3 * to + i] - start[i];
      }
      found.clear();
      search(0, tree.length, 0, 0, 1);
      found.removeIf(stitch -> stitch.vertex == apex || stitch.vertex == to);
      found.sort(Comparator.comparingDouble(Stitch::along));
      for (int i = 0; i < found.size(); i++) {
        mesh.add(from, found.get(i).vertex, i + 1 < found.size() ? found.get(i + 1).vertex : to);
        widest = Math.max(widest, found.get(i).gap);
      }
      sewn += found.isEmpty() ? 0 : 1;
    }
  }

  private double at(int index, int axis) {
    return positions[3 * tree[index] + axis];
  }

  /** Hoare's selection puts the median in the middle. */
  private void arrange(int from, int to, int axis) {
    if (to - from <= LEAF) {
      return;
    }
    int middle = (from + to) >>> 1;
    int low = from;
    int high = to - 1;
    while (low < high) {
      double pivot = at(low + (int) ((high - low) * 0.381966), axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (at(i, axis) < pivot) {
          i++;
        }
        while (at(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = tree[i];
          tree[i++] = tree[j];
          tree[j--] = swapped;
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
    arrange(from, middle, (axis + 1) % 3);
    arrange(middle + 1, to, (axis + 1) % 3);
  }

  /** Finds the vertices of a range that lie by the edge, between two shares of its length. */
  private void search(int from, int to, int axis, double early, double late) {
    if (early > late) {
      return;
    }
    steps--;
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        offer(i);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    offer(middle);
    double ahead = at(middle, axis) - start[axis];
    for (int sign = 1; sign >= -1; sign -= 2) {
      // The edge is within reach of this half while t · rate ≤ room.
      double room = sign * ahead + tolerance;
      double rate = sign * step[axis];
      if (rate != 0 || room >= 0) {
        search(
            sign > 0 ? from : middle + 1,
            sign > 0 ? middle : to,
            (axis + 1) % 3,
            rate < 0 ? Math.max(early, room / rate) : early,
            rate > 0 ? Math.min(late, room / rate) : late);
      }
    }
  }

  private void offer(int index) {
    Vector3D edge = new Vector3D(step[0], step[1], step[2]);
    Vector3D arm =
        new Vector3D(at(index, 0) - start[0], at(index, 1) - start[1], at(index, 2) - start[2]);
    double along = Vectors.dot(arm, edge) / edge.getNormSq();
    if (along > 0 && along < 1) {
      double gap = Vectors.cross(arm, edge).getNorm() / edge.getNorm();
      // A vertex as far from the edge as that is long lies across a hole, not a seam.
      if (gap <= tolerance && gap < 0.2 * edge.getNorm()) {
        found.add(new Stitch(tree[index], along, gap));
        steps -= LEAF;
      }
    }
  }
}
