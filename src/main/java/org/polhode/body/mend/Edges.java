package org.polhode.body.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.math.Vectors;

/** How a mesh's triangles meet. Side s runs from corner s to the next corner of triangle s / 3. */
public final class Edges {
  /** For each side, the other one along the same edge; −1 unless there is exactly one. */
  final int[] opposite;

  /** The sides of each edge that has an even number of them, and more than two. */
  public final List<int[]> junctions = new ArrayList<>();

  /** The vertices of the edges that have an odd number of sides: the rims of holes. */
  final BitSet rim = new BitSet();

  /** The sides that have an edge to themselves. */
  final BitSet free = new BitSet();

  /** The sides of each edge that has an odd number of them, and more than one. */
  final List<int[]> forks = new ArrayList<>();

  public int open;

  private final int[] corners;

  public Edges(Triangles mesh) {
    corners = mesh.corners;
    int sides = 3 * mesh.count;
    opposite = new int[sides];
    Arrays.fill(opposite, -1);
    // A counting sort by each edge's lesser vertex keeps the time linear.
    int[] starts = new int[mesh.vertices + 2];
    for (int side = 0; side < sides; side++) {
      starts[Math.min(corners[side], end(side)) + 2]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    long[] sorted = new long[sides];
    for (int side = 0; side < sides; side++) {
      sorted[starts[Math.min(corners[side], end(side)) + 1]++] =
          ((long) Math.max(corners[side], end(side)) << 32) | side;
    }
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      sort(sorted, starts[vertex], starts[vertex + 1]);
      int from = starts[vertex];
      for (int to = from + 1; to <= starts[vertex + 1]; to++) {
        if (to == starts[vertex + 1] || sorted[to] >>> 32 != sorted[from] >>> 32) {
          join(sorted, from, to);
          from = to;
        }
      }
    }
  }

  /** Most vertices have about six sides, which insertion sorts fastest. */
  private static void sort(long[] entries, int from, int to) {
    if (to - from > 32) {
      Arrays.sort(entries, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long entry = entries[i];
      int at = i;
      for (; at > from && entries[at - 1] > entry; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }

  /** Whether a side shares its edge with two or more others. */
  boolean isCrowded(int side) {
    return opposite[side] < 0 && !free.get(side);
  }

  /** Whether a side could be that of a face that is given twice. */
  boolean mayRepeat(int side) {
    return opposite[side] < 0 ? !free.get(side) : apex(side) == apex(opposite[side]);
  }

  /** The vertex of a side's triangle that is not on it. */
  int apex(int side) {
    return corners[side % 3 == 0 ? side + 2 : side - 1];
  }

  int end(int side) {
    return corners[side % 3 == 2 ? side - 2 : side + 1];
  }

  /** Whether a side runs from its edge's lesser vertex to the greater. */
  boolean ascends(int side) {
    return corners[side] < end(side);
  }

  private void join(long[] sorted, int from, int to) {
    int side = (int) sorted[from];
    if (to - from == 2) {
      opposite[side] = (int) sorted[from + 1];
      opposite[opposite[side]] = side;
    } else if ((to - from) % 2 == 0) {
      junctions.add(sides(sorted, from, to));
    } else {
      if (to - from == 1) {
        free.set(side);
      } else {
        forks.add(sides(sorted, from, to));
      }
      open++;
      rim.set(corners[side]);
      rim.set(end(side));
    }
  }

  private static int[] sides(long[] sorted, int from, int to) {
    int[] sides = new int[to - from];
    Arrays.setAll(sides, i -> (int) sorted[from + i]);
    return sides;
  }

  /**
   * Merges the vertices of the rims that lie within a distance of each other.
   *
   * @return the furthest that any moved
   */
  public double weld(Triangles mesh, double tolerance) {
    double moved = 0;
    int[] replacement = IntStream.range(0, mesh.vertices).toArray();
    Triangles cells = new Triangles();
    int[] first = new int[rim.cardinality()];
    for (int vertex = rim.nextSetBit(0); vertex >= 0; vertex = rim.nextSetBit(vertex + 1)) {
      Vector3D cell = Vectors.divide(mesh.position(vertex), tolerance);
      // The eight cells that meet at the nearest corner of the grid.
      for (int n = 0; n < 8 && replacement[vertex] == vertex; n++) {
        int found =
            cells.find(
                Math.rint(cell.getX()) - (n & 1),
                Math.rint(cell.getY()) - ((n >> 1) & 1),
                Math.rint(cell.getZ()) - (n >> 2));
        replacement[vertex] = found < 0 ? vertex : first[found];
      }
      if (replacement[vertex] == vertex) {
        first[
                cells.vertex(
                    Math.floor(cell.getX()), Math.floor(cell.getY()), Math.floor(cell.getZ()))] =
            vertex;
      } else {
        moved = Math.max(moved, mesh.position(vertex).distance(mesh.position(replacement[vertex])));
      }
    }
    if (moved > 0) {
      mesh.renumber(replacement);
    }
    return moved;
  }
}
