package org.polhode.body;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A ring of radii 3 and 1, written with about so many triangles. */
public final class Torus {
  static final double VOLUME = 2 * Math.PI * Math.PI * 3;

  private Torus() {}

  private static int side(int triangles) {
    return (int) Math.ceil(Math.sqrt(triangles / 2.0));
  }

  private static Vector3D vertex(int index, int side) {
    double round = 2 * Math.PI * (index / side) / side;
    double tube = 2 * Math.PI * (index % side) / side;
    return new Vector3D(
        (3 + Math.cos(tube)) * Math.cos(round),
        (3 + Math.cos(tube)) * Math.sin(round),
        Math.sin(tube));
  }

  private static int corner(int triangle, int which, int side) {
    int[] steps = triangle % 2 == 0 ? new int[] {0, 0, 1, 0, 1, 1} : new int[] {0, 0, 1, 1, 0, 1};
    return (triangle / 2 / side + steps[2 * which]) % side * side
        + (triangle / 2 + steps[2 * which + 1]) % side;
  }

  public static Models model(int triangles) {
    int side = side(triangles);
    return Models.of(
        IntStream.range(0, side * side).mapToObj(i -> vertex(i, side)).toList(),
        IntStream.range(0, 6 * side * side).map(i -> corner(i / 3, i % 3, side)).toArray());
  }

  public static void writeBinary(Path file, int triangles) throws IOException {
    int side = side(triangles);
    Files.write(
        file,
        MeshText.binary(
            IntStream.range(0, 2 * side * side)
                .mapToObj(
                    t -> Stream.of(0, 1, 2).map(i -> vertex(corner(t, i, side), side)).toList())
                .toList()));
  }

  /** As OBJ or as ASCII STL, by the file's extension. */
  public static void writeText(Path file, int triangles) throws IOException {
    int side = side(triangles);
    List<String> points =
        IntStream.range(0, side * side)
            .mapToObj(i -> vertex(i, side))
            .map(v -> (float) v.getX() + " " + (float) v.getY() + " " + (float) v.getZ() + "\n")
            .toList();
    boolean obj = file.toString().endsWith(".obj");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(obj ? "v " + String.join("v ", points) : "solid ring\n");
      for (int t = 0; t < 2 * side * side; t++) {
        out.write(obj ? "f" : "facet normal 0 0 0\n outer loop\n");
        for (int i = 0; i < 3; i++) {
          out.write(
              obj ? " " + (corner(t, i, side) + 1) : "  vertex " + points.get(corner(t, i, side)));
        }
        out.write(obj ? "\n" : " endloop\nendfacet\n");
      }
      out.write(obj ? "" : "endsolid ring\n");
    }
  }
}
