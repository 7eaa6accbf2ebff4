package org.polhode.body;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.math.Vectors;

/**
 * The integrals of 1, r and rr over a mesh's volume or surface: exact sums over its triangles, or
 * over the tetrahedra between them and the origin.
 *
 * @param measure the volume or area
 * @param second the nine entries of ∫ rᵢrⱼ about the centre, row by row
 */
record Moments(double measure, Vector3D centre, List<Double> second) {

  static Moments ofVolume(Triangles mesh) {
    return of(mesh, t -> tripleProduct(mesh, t) / 6, 4);
  }

  static Moments ofSurface(Triangles mesh) {
    return of(mesh, t -> area(mesh, t), 3);
  }

  /** The mean of the three principal moments. */
  double meanMoment() {
    return 2 * (second.get(0) + second.get(4) + second.get(8)) / 3;
  }

  static double area(Triangles mesh) {
    return IntStream.range(0, mesh.count).mapToDouble(t -> area(mesh, t)).sum();
  }

  static double area(Triangles mesh, int t) {
    Vector3D first = mesh.corner(t, 0);
    return Vectors.cross(mesh.corner(t, 1).subtract(first), mesh.corner(t, 2).subtract(first))
            .getNorm()
        / 2;
  }

  static double tripleProduct(Triangles mesh, int t) {
    return Vectors.dot(mesh.corner(t, 0), Vectors.cross(mesh.corner(t, 1), mesh.corner(t, 2)));
  }

  /** Over a simplex with n corners v that sum to s, the mean of rr is (ss + Σ vv) / n(n + 1). */
  private static Moments of(Triangles mesh, IntToDoubleFunction size, int n) {
    double measure = 0;
    double[] first = new double[3];
    double[] second = new double[9];
    double[] p = mesh.positions;
    for (int t = 0; t < mesh.count; t++) {
      double weight = size.applyAsDouble(t);
      int a = 3 * mesh.corners[3 * t];
      int b = 3 * mesh.corners[3 * t + 1];
      int c = 3 * mesh.corners[3 * t + 2];
      measure += weight;
      for (int i = 0; i < 3; i++) {
        double sum = p[a + i] + p[b + i] + p[c + i];
        first[i] += weight * sum;
        for (int j = i; j < 3; j++) {
          second[3 * i + j] +=
              weight
                  * (sum * (p[a + j] + p[b + j] + p[c + j])
                      + p[a + i] * p[a + j]
                      + p[b + i] * p[b + j]
                      + p[c + i] * p[c + j]);
        }
      }
    }
    double total = measure;
    Vector3D centre = Vectors.of(i -> first[i] / n / total);
    IntFunction<Double> entry =
        k ->
            second[3 * Math.min(k / 3, k % 3) + Math.max(k / 3, k % 3)] / (n * (n + 1))
                - total * Vectors.get(centre, k / 3) * Vectors.get(centre, k % 3);
    return new Moments(total, centre, IntStream.range(0, 9).mapToObj(entry).toList());
  }
}
