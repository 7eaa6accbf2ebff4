package org.polhode.body;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Small meshes for tests, and the files that hold them. */
public final class MeshText {
  private static final int[][] FACES = {
    {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
  };

  private MeshText() {}

  /** The twelve triangles of a box between two corners, wound outwards. */
  public static List<List<Vector3D>> box(
      double x, double y, double z, double toX, double toY, double toZ) {
    IntFunction<Vector3D> corner =
        i -> new Vector3D((i & 1) == 0 ? x : toX, (i & 2) == 0 ? y : toY, (i & 4) == 0 ? z : toZ);
    return Stream.of(FACES)
        .flatMap(f -> Stream.of(List.of(f[0], f[1], f[2]), List.of(f[0], f[2], f[3])))
        .map(triangle -> triangle.stream().map(corner::apply).toList())
        .toList();
  }

  static List<List<Vector3D>> reversed(List<List<Vector3D>> triangles) {
    return triangles.stream().map(t -> List.of(t.get(2), t.get(1), t.get(0))).toList();
  }

  static List<List<Vector3D>> join(List<List<Vector3D>> one, List<List<Vector3D>> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private static String numbers(Vector3D v) {
    return v.getX() + " " + v.getY() + " " + v.getZ();
  }

  public static String stl(List<List<Vector3D>> triangles) {
    return triangles.stream()
        .map(
            t ->
                t.stream()
                    .map(v -> "  vertex " + numbers(v) + "\n")
                    .collect(
                        Collectors.joining(
                            "", "facet normal 0 0 0\n outer loop\n", " endloop\nendfacet\n")))
        .collect(Collectors.joining("", "solid pièce\n", "endsolid pièce\n"));
  }

  static String obj(List<List<Vector3D>> triangles) {
    return triangles.stream()
        .map(
            t ->
                t.stream()
                    .map(v -> "v " + numbers(v) + "\n")
                    .collect(Collectors.joining("", "", "f -3/1/1 -2//1 -1\n")))
        .collect(Collectors.joining("", "# pièce\nmtllib absent.mtl\n", ""));
  }

  static byte[] binary(List<List<Vector3D>> triangles) {
    ByteBuffer bytes =
        ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("solid, although binary".getBytes(StandardCharsets.US_ASCII))
        .position(80)
        .putInt(triangles.size());
    for (List<Vector3D> triangle : triangles) {
      bytes.position(bytes.position() + 12);
      triangle.forEach(
          v ->
              bytes
                  .putFloat((float) v.getX())
                  .putFloat((float) v.getY())
                  .putFloat((float) v.getZ()));
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }
}
