package org.polhode.body.mend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.math.Vectors;

/** For each connected rim of a mesh, the fan from its middle that would close it. */
final class Caps {
  final double[] areas;

  private final Triangles mesh;
  private final Edges edges;

  /** One side for each open edge, and its hole. */
  private final int[] sides;

  private final int[] holeOf;
  private final Vector3D[] middles;

  Caps(Triangles mesh, Edges edges) {
    this.mesh = mesh;
    this.edges = edges;
    sides =
        IntStream.concat(edges.free.stream(), edges.forks.stream().mapToInt(this::unmatched))
            .toArray();
    int[] group = IntStream.range(0, mesh.vertices).toArray();
    for (int side : sides) {
      group[Shells.root(group, mesh.corners[side])] = Shells.root(group, edges.end(side));
    }
    int[] roots = edges.rim.stream().filter(vertex -> group[vertex] == vertex).toArray();
    holeOf =
        Arrays.stream(sides)
            .map(side -> Arrays.binarySearch(roots, Shells.root(group, mesh.corners[side])))
            .toArray();
    middles = new Vector3D[roots.length];
    Arrays.fill(middles, Vector3D.ZERO);
    int[] counts = new int[roots.length];
    for (int i = 0; i < sides.length; i++) {
      Vector3D middle = middles[holeOf[i]];
      Vector3D point = from(i).add(to(i)).scalarMultiply(0.5);
      middles[holeOf[i]] = middle.add(1.0 / ++counts[holeOf[i]], point.subtract(middle));
    }
    areas = new double[roots.length];
    for (int i = 0; i < sides.length; i++) {
      Vector3D middle = middles[holeOf[i]];
      areas[holeOf[i]] +=
          Vectors.cross(from(i).subtract(middle), to(i).subtract(middle)).getNorm() / 2;
    }
  }

  /** A side that runs the way of most of those on its edge. */
  private int unmatched(int[] fork) {
    boolean ascends = 2 * Arrays.stream(fork).filter(edges::ascends).count() > fork.length;
    return Arrays.stream(fork).filter(side -> edges.ascends(side) == ascends).min().orElseThrow();
  }

  private Vector3D from(int i) {
    return mesh.position(mesh.corners[sides[i]]);
  }

  private Vector3D to(int i) {
    return mesh.position(edges.end(sides[i]));
  }

  /** Adds the fans to the mesh, which gets an array of positions of its own. */
  void add() {
    int first = mesh.vertices;
    mesh.vertices += middles.length;
    mesh.positions = Arrays.copyOf(mesh.positions, 3 * mesh.vertices);
    for (int hole = 0; hole < middles.length; hole++) {
      System.arraycopy(middles[hole].toArray(), 0, mesh.positions, 3 * (first + hole), 3);
    }
    for (int i = 0; i < sides.length; i++) {
      mesh.add(edges.end(sides[i]), mesh.corners[sides[i]], first + holeOf[i]);
    }
  }
}
