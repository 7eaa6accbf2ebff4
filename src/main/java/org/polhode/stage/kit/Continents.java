package org.polhode.stage.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.body.Outline;
import org.polhode.scene.Mesh;

/**
 * A rough map of the Earth, as patches of the unit sphere. Each line is a coast: longitude and
 * latitude in degrees, point by point. The cells of a grid are cut where a coast crosses them.
 */
final class Continents {
  static final Mesh LAND =
      patch(
          """
          -166 66 -156 71 -128 70 -110 68 -95 71 -83 68 -94 60 -82 53 -78 56 -77 62 -65 60 -56 52 \
          -66 45 -75 38 -81 31 -80 25 -85 30 -96 29 -97 21 -88 20 -83 13 -77 8 -72 12 -61 10 -51 4 \
          -48 -1 -35 -6 -39 -14 -41 -22 -48 -26 -57 -37 -65 -42 -68 -54 -75 -51 -73 -38 -70 -19 \
          -76 -14 -81 -5 -79 3 -85 9 -93 14 -105 19 -116 29 -124 39 -124 48 -136 58 -148 60 -162 57
          -6 35 10 37 12 33 20 31 32 31 38 19 43 11 51 12 47 3 39 -5 41 -15 35 -21 32 -29 26 -34 \
          18 -34 12 -18 13 -9 9 -1 8 4 -8 4 -17 13 -16 22
          -9 37 -9 43 -1 44 -4 48 8 54 20 55 23 60 17 60 13 56 5 59 6 63 16 69 27 71 42 67 66 69 \
          74 73 104 77 114 73 140 72 179 69 179 63 164 60 157 51 156 61 142 59 137 54 141 50 \
          130 42 129 35 119 39 122 30 117 23 107 21 109 12 104 9 101 12 104 1 98 8 97 16 91 22 \
          80 15 78 7 72 20 66 25 57 26 49 30 52 24 60 22 54 17 44 13 39 21 33 30 36 36 27 37 \
          23 37 14 45 17 39 8 44 3 42 -1 37
          114 -22 122 -18 130 -12 136 -12 140 -17 143 -11 147 -20 153 -26 150 -37 142 -38 \
          132 -32 116 -35
          44 -25 43 -17 49 -12 50 -17 47 -25
          -5 50 1 51 -2 58 -7 58
          130 32 140 35 145 44 140 43 137 37
          109 1 117 7 119 1 116 -4 110 -3
          95 5 104 -1 107 -7 101 -4
          131 -1 142 -3 150 -10 138 -8
          166 -46 173 -36 178 -38 170 -47
          """);

  static final Mesh DESERT =
      patch(
          """
          -14 18 -12 26 -3 31 10 30 20 28 30 28 35 18 26 14 12 16 0 15
          38 30 45 32 49 23 55 21 46 16 41 22
          54 42 62 46 80 44 108 46 112 41 96 36 72 36 62 29 55 32
          118 -23 128 -19 140 -22 142 -29 132 -29 120 -30
          -118 38 -110 41 -103 33 -104 26 -112 31
          """);

  static final Mesh ICE =
      patch(
          """
          -44 60 -53 66 -56 74 -70 78 -58 82 -28 83 -19 78 -23 70 -38 66
          -181 -91 -181 -77 -150 -76 -100 -73 -74 -72 -60 -64 -58 -75 -34 -78 -10 -71 30 -69 \
          54 -66 74 -69 92 -66 136 -66 168 -71 181 -77 181 -91
          -181 91 -181 79 -130 78 -90 81 -60 85 0 85 60 83 120 82 181 79 181 91
          """);

  /** The side of a cell, in degrees. */
  private static final int CELL = 4;

  private Continents() {}

  private static Mesh patch(String coasts) {
    List<int[]> outlines =
        coasts
            .lines()
            .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList();
    Predicate<Vector2D> inside =
        point -> outlines.stream().anyMatch(coast -> encloses(coast, point.getX(), point.getY()));
    Map<Vector2D, Integer> vertices = new LinkedHashMap<>();
    List<Integer> corners = new ArrayList<>();
    for (int west = -180; west < 180; west += CELL) {
      for (int south = -90; south < 90; south += CELL) {
        List<Vector2D> piece = cut(inside, west, south);
        for (int i = 2; i < piece.size(); i++) {
          for (Vector2D corner : List.of(piece.get(0), piece.get(i - 1), piece.get(i))) {
            corners.add(vertices.computeIfAbsent(corner, key -> vertices.size()));
          }
        }
      }
    }
    List<Vector3D> points =
        vertices.keySet().stream()
            .map(at -> new Vector3D(Math.toRadians(at.getX()), Math.toRadians(at.getY())))
            .toList();
    return Mesh.of(new Outline(points, corners, false));
  }

  /** Whether a line eastwards from a point crosses a coast an odd number of times. */
  private static boolean encloses(int[] coast, double x, double y) {
    boolean odd = false;
    for (int i = 0; i < coast.length; i += 2) {
      int j = (i + 2) % coast.length;
      if ((coast[i + 1] > y) != (coast[j + 1] > y)) {
        odd ^=
            x
                < coast[i]
                    + (coast[j] - coast[i]) * (y - coast[i + 1]) / (coast[j + 1] - coast[i + 1]);
      }
    }
    return odd;
  }

  /** The corners of the part of a cell that is inside, anticlockwise. */
  private static List<Vector2D> cut(Predicate<Vector2D> inside, int west, int south) {
    List<Vector2D> cell =
        List.of(
            new Vector2D(west, south),
            new Vector2D(west + CELL, south),
            new Vector2D(west + CELL, south + CELL),
            new Vector2D(west, south + CELL));
    List<Boolean> dry = cell.stream().map(inside::test).toList();
    List<Vector2D> piece = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int next = (i + 1) % 4;
      if (dry.get(i)) {
        piece.add(cell.get(i));
      }
      if (!dry.get(i).equals(dry.get(next))) {
        piece.add(shore(inside, cell.get(dry.get(i) ? i : next), cell.get(dry.get(i) ? next : i)));
      }
    }
    return piece;
  }

  private static Vector2D shore(Predicate<Vector2D> inside, Vector2D dry, Vector2D wet) {
    Vector2D middle = new Vector2D(0.5, dry, 0.5, wet);
    if (dry.distance(wet) < 0.3) {
      return middle;
    }
    return inside.test(middle) ? shore(inside, middle, wet) : shore(inside, dry, middle);
  }
}
