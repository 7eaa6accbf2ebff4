package org.polhode.body.read;

import java.util.Arrays;
import org.polhode.io.BadInputException;

/** Builds a mesh from a file's numbered vertices, and faces that name them from 0. */
final class Faces {
  static final int MOST_VERTICES = 3 * Triangles.MOST;
  private static final int MOST_CORNERS = 10_000;

  /** Cutting up a concave face costs the square of its corners, or more. */
  private static final long MOST_EFFORT = 300_000_000;

  final Triangles mesh = new Triangles();

  /** For each vertex of the file, the mesh's. */
  private int[] vertices = new int[1 << 10];

  private int[] colours = new int[1 << 10];
  private int count;
  private final int[] face = new int[MOST_CORNERS];
  private int corners;
  private long effort;

  static BadInputException pointCloud() {
    return new BadInputException(
        "It is a cloud of points, with no faces, so it has no inside to weigh. Make a surface from it first, as with MeshLab's Poisson reconstruction.");
  }

  /** A count that a file declares, if it is within the limit. */
  static int declared(long count) {
    if (count > MOST_VERTICES) {
      throw Triangles.tooMany();
    }
    return (int) count;
  }

  static void checkIndex(long index, int count) {
    if (index < 0 || index >= count) {
      throw new BadInputException(
          "It names a vertex that is not among its " + count + ". The file is damaged.");
    }
  }

  /** A coordinate, if it is finite and of a size that can be worked with. */
  static double usable(double coordinate) {
    if (!(Math.abs(coordinate) < 1e30)) {
      throw new BadInputException(
          "It has a vertex at " + coordinate + ", which is not a usable coordinate.");
    }
    return coordinate;
  }

  int vertexCount() {
    return count;
  }

  void vertex(double x, double y, double z, int colour) {
    if (declared(count + 1L) > vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * count);
      colours = Arrays.copyOf(colours, 2 * count);
    }
    colours[count] = colour;
    vertices[count++] = mesh.vertex(usable(x), usable(y), usable(z));
  }

  /** Adds a corner to the face in hand. */
  void corner(long index) {
    checkIndex(index, count);
    if (corners == MOST_CORNERS) {
      throw new BadInputException("A face has more than the limit of 10,000 corners.");
    }
    face[corners++] = (int) index;
  }

  int cornerCount() {
    return corners;
  }

  /** Ends the face in hand. With no colour it takes its vertices'. A line or point is dropped. */
  void close(int colour) {
    int size = corners;
    corners = 0;
    if (size < 3) {
      return;
    }
    int paint =
        colour == Colours.NONE
            ? Colours.mean(colours[face[0]], colours[face[1]], colours[face[2]])
            : colour;
    if (size == 3) {
      mesh.add(vertices[face[0]], vertices[face[1]], vertices[face[2]], paint);
      return;
    }
    int[] polygon = new int[size];
    Arrays.setAll(polygon, i -> vertices[face[i]]);
    effort += Polygon.triangulate(mesh, polygon, paint, MOST_EFFORT - effort);
  }

  void triangle(long a, long b, long c) {
    corner(a);
    corner(b);
    corner(c);
    close(Colours.NONE);
  }
}
