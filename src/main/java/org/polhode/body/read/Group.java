package org.polhode.body.read;

import java.util.List;
import java.util.Optional;
import org.polhode.io.BadInputException;

/**
 * Triangles, and other groups placed among them. A group may be placed many times, so it knows its
 * full size, and one past the limits is refused before anything is copied.
 */
final class Group {
  static final int MOST_PLACED = 200_000;
  private static final int DEEPEST = 256;

  record Placed(Group group, Affine where) {}

  private final double[] points;
  private final int[] corners;
  private final int[] colours;
  private final List<Placed> members;
  private final long triangles;
  private final long placed;
  private final int depth;

  private Group(double[] points, int[] corners, int[] colours, List<Placed> members) {
    this.points = points;
    this.corners = corners;
    this.colours = colours;
    this.members = members;
    triangles = colours.length + members.stream().mapToLong(m -> m.group.triangles).sum();
    placed = members.stream().mapToLong(m -> 1 + m.group.placed).sum();
    depth = members.stream().mapToInt(m -> 1 + m.group.depth).max().orElse(0);
    if (triangles > Triangles.MOST) {
      throw Triangles.tooMany();
    }
    checkPlaced(placed);
    checkDepth(depth);
  }

  /** With three coordinates to a point, and three corners and a colour to a triangle. */
  static Group of(double[] points, int[] corners, int[] colours) {
    for (int corner : corners) {
      Faces.checkIndex(corner, points.length / 3);
    }
    return new Group(points, corners, colours, List.of());
  }

  static Group of(List<Placed> members) {
    return new Group(new double[0], new int[0], new int[0], members);
  }

  static void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw new BadInputException(
          "Its parts are nested more than the limit of "
              + DEEPEST
              + " deep, or one contains itself.");
    }
  }

  static void checkPlaced(long count) {
    if (count > MOST_PLACED) {
      throw new BadInputException(
          "It has more than the limit of 200,000 parts and copies. Export fewer, or unite them.");
    }
  }

  boolean isEmpty() {
    return triangles == 0;
  }

  Triangles mesh(String unit) {
    Triangles mesh = new Triangles();
    mesh.unit = Optional.of(unit);
    addTo(mesh, Affine.IDENTITY);
    return mesh;
  }

  /** A mirror image has its corners swapped, so that its faces still look outwards. */
  private void addTo(Triangles mesh, Affine where) {
    // A few triangles may draw on a long list of points that they share with others.
    int[] known = new int[points.length / 3 <= corners.length ? points.length / 3 : 0];
    int second = where.mirrors() ? 2 : 1;
    for (int t = 0; t < colours.length; t++) {
      mesh.add(
          vertex(corners[3 * t], known, where, mesh),
          vertex(corners[3 * t + second], known, where, mesh),
          vertex(corners[3 * t + 3 - second], known, where, mesh),
          colours[t]);
    }
    members.forEach(member -> member.group.addTo(mesh, where.after(member.where)));
  }

  private int vertex(int point, int[] known, Affine where, Triangles mesh) {
    if (known.length == 0) {
      return where.place(points, point, mesh);
    }
    if (known[point] == 0) {
      known[point] = 1 + where.place(points, point, mesh);
    }
    return known[point] - 1;
  }
}
