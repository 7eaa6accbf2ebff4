package org.polhode.body.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.math.Vectors;

/** Finds the faces of a mesh that bound nothing. */
final class Strays {
  /** Triangles joined by edges that no third shares. */
  private record Patch(List<Integer> faces, double area, boolean flat) {}

  private Strays() {}

  /** The faces with the vertices of an earlier one: wound the same way, or either way. */
  static BitSet repeats(Triangles mesh, Edges edges, boolean eitherWay) {
    BitSet repeats = new BitSet();
    Triangles seen = new Triangles();
    for (int t = 0; t < mesh.count; t++) {
      if (edges.mayRepeat(3 * t) && edges.mayRepeat(3 * t + 1) && edges.mayRepeat(3 * t + 2)) {
        int[] v = Arrays.copyOfRange(mesh.corners, 3 * t, 3 * t + 3);
        int rises = (v[0] < v[1] ? 1 : 0) + (v[1] < v[2] ? 1 : 0) + (v[2] < v[0] ? 1 : 0);
        Arrays.sort(v);
        int known = seen.vertices;
        repeats.set(t, seen.vertex(v[0], v[1], eitherWay || rises == 2 ? v[2] : -v[2]) < known);
      }
    }
    return repeats;
  }

  /**
   * The faces of flaps, inner walls and loose sheets, smallest first and up to an area in all. A
   * patch goes only if every edge around it is open, so that its going opens none.
   */
  static BitSet sheets(Triangles mesh, Edges edges, double most) {
    Map<Integer, Integer> forkOf = new HashMap<>();
    for (int fork = 0; fork < edges.forks.size(); fork++) {
      for (int side : edges.forks.get(fork)) {
        forkOf.put(side, fork);
      }
    }
    BitSet dropped = new BitSet();
    BitSet settled = new BitSet();
    double area = 0;
    for (Patch patch : patches(mesh, edges, most)) {
      int[] border =
          patch.faces.stream()
              .flatMapToInt(t -> IntStream.range(3 * t, 3 * t + 3))
              .filter(side -> edges.isCrowded(side))
              .map(side -> forkOf.getOrDefault(side, -1))
              .toArray();
      if (area + patch.area <= most
          && (border.length > 0 || patch.flat)
          && Arrays.stream(border).allMatch(fork -> fork >= 0 && !settled.get(fork))) {
        area += patch.area;
        Arrays.stream(border).forEach(settled::set);
        patch.faces.forEach(dropped::set);
      }
    }
    return dropped;
  }

  /** The patches that have a border and at most an area, smallest first. */
  private static List<Patch> patches(Triangles mesh, Edges edges, double most) {
    List<Patch> patches = new ArrayList<>();
    boolean[] reached = new boolean[mesh.count];
    int[] queue = new int[mesh.count];
    for (int start = 0; start < 3 * mesh.count; start++) {
      if (edges.opposite[start] >= 0 || reached[start / 3]) {
        continue;
      }
      int size = 1;
      queue[0] = start / 3;
      reached[start / 3] = true;
      double area = 0;
      Vector3D facing = Vector3D.ZERO;
      for (int i = 0; i < size; i++) {
        int t = queue[i];
        if (area <= most) {
          Vector3D first = mesh.corner(t, 0);
          Vector3D normal =
              Vectors.cross(mesh.corner(t, 1).subtract(first), mesh.corner(t, 2).subtract(first));
          area += normal.getNorm() / 2;
          facing = facing.add(0.5, normal);
        }
        for (int side = 3 * t; side < 3 * t + 3; side++) {
          int other = edges.opposite[side];
          if (other >= 0 && !reached[other / 3]) {
            reached[other / 3] = true;
            queue[size++] = other / 3;
          }
        }
      }
      if (area <= most) {
        patches.add(
            new Patch(
                Arrays.stream(queue, 0, size).boxed().toList(),
                area,
                facing.getNorm() >= area / 2));
      }
    }
    patches.sort(Comparator.comparingDouble(Patch::area));
    return patches;
  }
}
