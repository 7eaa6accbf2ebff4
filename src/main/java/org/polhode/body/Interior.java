package org.polhode.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.mend.Shells;
import org.polhode.body.read.Triangles;
import org.polhode.math.Vectors;

/**
 * Decides which side of each shell is matter, and winds the mesh to match. A shell inside an odd
 * number of others is a cavity, whichever way the file wound it.
 */
final class Interior {
  private static final int WITNESSES = 12;
  private static final int PROBES = 40;

  private final Triangles mesh;
  private final Shells shells;

  /** Whether a cavity was wound like the solid around it, so may have been meant as an insert. */
  boolean doubtfulCavity;

  /** The shares of the volume, by sampling, that are counted more than once, and negatively. */
  double overlap;

  double inverted;

  Interior(Triangles mesh, Shells shells) {
    this.mesh = mesh;
    this.shells = shells;
    double[] volumes = new double[shells.count];
    for (int t = 0; t < mesh.count; t++) {
      volumes[shells.of[t]] += Moments.tripleProduct(mesh, t);
    }
    List<Set<Integer>> around = shells.count == 1 ? List.of(Set.of()) : containers();
    boolean[] reverse = new boolean[shells.count];
    for (int shell = 0; shell < shells.count; shell++) {
      double volume = volumes[shell];
      List<Integer> larger =
          around.get(shell).stream()
              .filter(other -> Math.abs(volumes[other]) > Math.abs(volume))
              .toList();
      reverse[shell] = (volume < 0) == (larger.size() % 2 == 0);
      doubtfulCavity |= larger.size() == 1 && volume * volumes[larger.get(0)] > 0;
    }
    IntStream.range(0, mesh.count).filter(t -> reverse[shells.of[t]]).forEach(mesh::reverse);
    probe();
  }

  /**
   * For each shell, the others that hold all its witnesses: its furthest faces along 12 directions.
   */
  private List<Set<Integer>> containers() {
    int[] furthest = new int[WITNESSES * shells.count];
    double[] reach = new double[furthest.length];
    Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    List<Vector3D> directions =
        IntStream.range(0, WITNESSES)
            .mapToObj(i -> new Vector3D(2.4 * i + 0.3, Math.asin((2 * i + 1.0) / WITNESSES - 1)))
            .toList();
    for (int t = 0; t < mesh.count; t++) {
      Vector3D point = pointOn(t);
      for (int i = 0; i < WITNESSES; i++) {
        int at = WITNESSES * shells.of[t] + i;
        double along = Vectors.dot(point, directions.get(i));
        if (along > reach[at]) {
          reach[at] = along;
          furthest[at] = t;
        }
      }
    }
    List<Vector3D> points = Arrays.stream(furthest).mapToObj(this::pointOn).toList();
    List<List<Rays.Crossing>> rays = Rays.through(points, mesh);
    List<Set<Integer>> around = new ArrayList<>();
    for (int shell = 0; shell < shells.count; shell++) {
      int first = WITNESSES * shell;
      Set<Integer> all = holding(rays.get(first), points.get(first));
      for (int i = first + 1; i < first + WITNESSES && !all.isEmpty(); i++) {
        all.retainAll(holding(rays.get(i), points.get(i)));
      }
      all.remove(shell);
      around.add(all);
    }
    return around;
  }

  /** Near a corner, so that it tells how far the shell reaches, and off every line of symmetry. */
  private Vector3D pointOn(int t) {
    return Vectors.combine(
        0.9713,
        mesh.corner(t, t % 3),
        0.0171,
        mesh.corner(t, (t + 1) % 3),
        0.0116,
        mesh.corner(t, (t + 2) % 3));
  }

  private Set<Integer> holding(List<Rays.Crossing> ray, Vector3D point) {
    Set<Integer> odd = new HashSet<>();
    for (Rays.Crossing crossing : ray) {
      if (crossing.z() < point.getZ() && !odd.add(shells.of[crossing.triangle()])) {
        odd.remove(shells.of[crossing.triangle()]);
      }
    }
    return odd;
  }

  /** In a sound solid, a ray is inside the matter exactly once or not at all. */
  private void probe() {
    List<Vector3D> points =
        IntStream.range(0, PROBES * PROBES)
            .mapToObj(
                i ->
                    pointOn((int) (mesh.count * (i * 0.6180339887 % 1)))
                        .add(pointOn((int) (mesh.count * (i * 0.7548776662 % 1))))
                        .scalarMultiply(0.5))
            .toList();
    double inside = 1e-300;
    for (List<Rays.Crossing> ray : Rays.through(points, mesh)) {
      // A ray that grazes an edge misses a crossing, and says nothing.
      boolean sound = ray.stream().mapToInt(Rays.Crossing::entering).sum() == 0;
      int depth = 0;
      for (int i = 0; sound && i + 1 < ray.size(); i++) {
        depth += ray.get(i).entering();
        double length = ray.get(i + 1).z() - ray.get(i).z();
        inside += depth != 0 ? length : 0;
        overlap += depth > 1 ? length : 0;
        inverted += depth < 0 ? length : 0;
      }
    }
    overlap /= inside;
    inverted /= inside;
  }
}
