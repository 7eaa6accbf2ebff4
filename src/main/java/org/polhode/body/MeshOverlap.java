package org.polhode.body;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.mend.Mending;
import org.polhode.body.overlap.Lattice;
import org.polhode.body.overlap.Sums;
import org.polhode.body.read.Triangles;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * The volume of a mesh whose solids overlap, with each place counted once. Found when first asked.
 */
final class MeshOverlap {
  private static final Lattice RAYS = Lattice.of(300_000);
  private static final int BATCHES = 4;

  /** Turned so, no face that is square to the axes lies near the rays. */
  private static final Attitude ASKEW = Attitude.ofTurns(new Vector3D(0.5236, 0.6155, 0.2718));

  /** The share of the volume that is shared, roughly. */
  final double share;

  private final Triangles mesh;
  private final Moments each;
  private @Nullable Moments once;

  MeshOverlap(Triangles mesh, Moments each, double share) {
    this.share = share;
    this.mesh = mesh;
    this.each = each;
  }

  synchronized Moments once() {
    if (once == null) {
      Sums excess = excess();
      double[][] second = new double[3][3];
      IntStream.range(0, 9).forEach(k -> second[k / 3][k % 3] = each.second().get(k));
      Vector3D centre = excess.correct(each.measure(), Vector3D.ZERO, each.centre(), second);
      once =
          new Moments(
              each.measure() + excess.mass(),
              centre,
              IntStream.range(0, 9).mapToObj(k -> second[k / 3][k % 3]).toList());
    }
    return once;
  }

  /** The rays cross a copy that is stretched to fill a cube, so that a thin body gets as many. */
  private Sums excess() {
    double[] stretch = new double[3];
    for (int corner = 0; corner < 9 * mesh.count; corner++) {
      int axis = corner % 3;
      double reach = 1.8 * Math.abs(mesh.positions[3 * mesh.corners[corner / 3] + axis]);
      stretch[axis] = Math.max(stretch[axis], reach);
    }
    Triangles turned = Mending.copy(mesh);
    turned.positions = new double[3 * mesh.vertices];
    for (int v = 0; v < mesh.vertices; v++) {
      Vector3D at = mesh.position(v);
      Vector3D moved = ASKEW.toSpace(Vectors.of(i -> Vectors.get(at, i) / stretch[i]));
      System.arraycopy(moved.toArray(), 0, turned.positions, 3 * v, 3);
    }
    double section = 4 * stretch[0] * stretch[1] * stretch[2] / RAYS.count();
    Sums sums = new Sums();
    for (int batch = 0; batch < BATCHES; batch++) {
      List<Vector3D> points =
          IntStream.range(batch * RAYS.count() / BATCHES, (batch + 1) * RAYS.count() / BATCHES)
              .mapToObj(k -> new Vector3D(2 * RAYS.x(k), 2 * RAYS.y(k), 0))
              .toList();
      List<List<Rays.Crossing>> rays = Rays.through(points, turned);
      for (int k = 0; k < points.size(); k++) {
        List<Rays.Crossing> ray = rays.get(k);
        int depth = 0;
        for (int i = 0; i + 1 < ray.size(); i++) {
          depth += ray.get(i).entering();
          if (depth > 1) {
            double from = ray.get(i).z();
            double to = ray.get(i + 1).z();
            sums.add(
                (1 - depth) * section * (to - from),
                fromCentre(Rays.at(points.get(k), from), stretch),
                fromCentre(Rays.at(points.get(k), to), stretch));
          }
        }
      }
    }
    return sums;
  }

  private Vector3D fromCentre(Vector3D turned, double[] stretch) {
    Vector3D back = ASKEW.toBody(turned);
    return Vectors.of(i -> Vectors.get(back, i) * stretch[i]).subtract(each.centre());
  }
}
