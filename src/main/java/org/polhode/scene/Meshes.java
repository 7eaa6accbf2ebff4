package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** Builds the standard meshes. */
final class Meshes {
  private final List<Vector3D> positions = new ArrayList<>();
  private final List<Vector3D> normals = new ArrayList<>();
  private final IntStream.Builder corners = IntStream.builder();

  /** A point of a surface, by its column and row in a grid. */
  @FunctionalInterface
  private interface Grid {
    Vector3D at(int column, int row);
  }

  private Meshes() {}

  static Mesh box() {
    Meshes mesh = new Meshes();
    for (int axis = 0; axis < 3; axis++) {
      for (int side : new int[] {1, -1}) {
        Vector3D normal = Vectors.axis(axis).scalarMultiply(side);
        Vector3D across = Vectors.axis((axis + 1) % 3);
        Vector3D up = normal.crossProduct(across);
        mesh.patch(
            1,
            1,
            (i, j) -> Vectors.combine(0.5, normal, i - 0.5, across, j - 0.5, up),
            (i, j) -> normal);
      }
    }
    return mesh.build();
  }

  static Mesh frustum(int sides, double topRadius) {
    Meshes mesh = new Meshes();
    mesh.patch(
        sides,
        1,
        (i, j) -> ring(i, sides, j == 0 ? 0.5 : topRadius, j - 0.5),
        (i, j) -> ring(i, sides, 1, 0.5 - topRadius).normalize());
    mesh.patch(sides, 1, (i, j) -> ring(i, sides, 0.5 * j, -0.5), (i, j) -> Vector3D.MINUS_K);
    mesh.patch(
        sides, 1, (i, j) -> ring(i, sides, topRadius * (1 - j), 0.5), (i, j) -> Vector3D.PLUS_K);
    return mesh.build();
  }

  static Mesh tube(int sides, double inner) {
    Meshes mesh = new Meshes();
    mesh.patch(sides, 1, (i, j) -> ring(i, sides, 0.5, j - 0.5), (i, j) -> ring(i, sides, 1, 0));
    mesh.patch(sides, 1, (i, j) -> ring(i, sides, inner, 0.5 - j), (i, j) -> ring(i, sides, -1, 0));
    mesh.patch(
        sides, 1, (i, j) -> ring(i, sides, j == 0 ? inner : 0.5, -0.5), (i, j) -> Vector3D.MINUS_K);
    mesh.patch(
        sides, 1, (i, j) -> ring(i, sides, j == 0 ? 0.5 : inner, 0.5), (i, j) -> Vector3D.PLUS_K);
    return mesh.build();
  }

  static Mesh sphere(int columns, int rows) {
    Grid outward =
        (i, j) ->
            ring(
                i,
                columns,
                j == rows ? 0 : Math.sin(Math.PI * j / rows),
                -Math.cos(Math.PI * j / rows));
    Meshes mesh = new Meshes();
    mesh.patch(columns, rows, (i, j) -> outward.at(i, j).scalarMultiply(0.5), outward);
    return mesh.build();
  }

  static Mesh turned(int sides, List<Vector3D> profile) {
    int last = profile.size() - 1;
    Meshes mesh = new Meshes();
    mesh.patch(
        sides,
        last,
        (i, j) -> ring(i, sides, profile.get(j).getX(), profile.get(j).getZ()),
        (i, j) -> {
          Vector3D along =
              profile.get(Math.min(last, j + 1)).subtract(profile.get(Math.max(0, j - 1)));
          return ring(i, sides, along.getZ(), -along.getX()).normalize();
        });
    return mesh.build();
  }

  static Mesh disc(int sides) {
    Meshes mesh = new Meshes();
    mesh.patch(sides, 1, (i, j) -> ring(i, sides, 0.5 * (1 - j), 0), (i, j) -> Vector3D.PLUS_K);
    return mesh.build();
  }

  /** The unit square about the origin in the plane z = 0, with its vertices row by row. */
  static Mesh grid(int cells) {
    Meshes mesh = new Meshes();
    mesh.patch(
        cells,
        cells,
        (i, j) -> new Vector3D((double) i / cells - 0.5, (double) j / cells - 0.5, 0),
        (i, j) -> Vector3D.PLUS_K);
    return mesh.build();
  }

  static Mesh cone(Points rim) {
    int last = rim.count() - 1;
    Meshes mesh = new Meshes();
    mesh.patch(
        last,
        1,
        (i, j) -> rim.get(i).scalarMultiply(j),
        (i, j) ->
            Vectors.direction(
                rim.get(Math.min(last, i + 1)).crossProduct(rim.get(Math.max(0, i - 1)))));
    return mesh.build();
  }

  static Mesh cap(Vector3D pole, Points rim) {
    int last = rim.count() - 1;
    int rows = 12;
    boolean clockwise = rim.get(0).crossProduct(rim.get(1)).dotProduct(pole) < 0;
    Grid outward =
        (i, j) -> new Vector3D(j, pole, rows - j, rim.get(clockwise ? last - i : i)).normalize();
    Meshes mesh = new Meshes();
    mesh.patch(last, rows, outward, outward);
    return mesh.build();
  }

  private static Vector3D ring(int index, int sides, double radius, double z) {
    double angle = 2 * Math.PI * (index % sides) / sides;
    return new Vector3D(radius * Math.cos(angle), radius * Math.sin(angle), z);
  }

  /** Adds a grid whose columns run to the right and rows upwards, as seen from outside. */
  private void patch(int columns, int rows, Grid position, Grid normal) {
    int first = positions.size();
    for (int j = 0; j <= rows; j++) {
      for (int i = 0; i <= columns; i++) {
        positions.add(position.at(i, j));
        normals.add(normal.at(i, j));
      }
    }
    for (int j = 0; j < rows; j++) {
      for (int i = 0; i < columns; i++) {
        int low = first + j * (columns + 1) + i;
        int high = low + columns + 1;
        triangle(low, low + 1, high + 1);
        triangle(low, high + 1, high);
      }
    }
  }

  private void triangle(int a, int b, int c) {
    Vector3D origin = positions.get(a);
    if (positions
            .get(b)
            .subtract(origin)
            .crossProduct(positions.get(c).subtract(origin))
            .getNormInf()
        > 0) {
      corners.add(a).add(b).add(c);
    }
  }

  private Mesh build() {
    return new Mesh(Points.of(positions), Points.of(normals), corners.build().toArray());
  }
}
