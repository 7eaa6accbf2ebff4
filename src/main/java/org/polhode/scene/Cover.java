package org.polhode.scene;

/**
 * How much of each cell of a coarse grid lies under some solids. Parts of a cell count, so it
 * changes smoothly as they move.
 */
final class Cover {
  /** Each row of cells is crossed by so many lines, along which the cover is exact. */
  private static final int LINES = 3;

  private final int columns;
  private final int rows;

  /** Row by row. Where solids overlap it is more than 1. */
  final float[] plain;

  /** The same, with each point counted by its weight. */
  final float[] weighted;

  Cover(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    plain = new float[columns * rows];
    weighted = new float[columns * rows];
  }

  /** Adds a solid, given the column, row and weight of each of its vertices in turn. */
  void add(Mesh mesh, float[] p) {
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int a = 3 * mesh.corner(t, 0);
      int b = 3 * mesh.corner(t, 1);
      int c = 3 * mesh.corner(t, 2);
      // The faces of one side cover a solid's outline once.
      if ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) < (p[c] - p[a]) * (p[b + 1] - p[a + 1])) {
        add(p, a, b, c);
      }
    }
  }

  private void add(float[] p, int a, int b, int c) {
    int upper = p[a + 1] <= p[b + 1] ? a : b;
    int lower = a + b - upper;
    int first = p[c + 1] < p[upper + 1] ? c : upper;
    int last = p[c + 1] >= p[lower + 1] ? c : lower;
    int middle = a + b + c - first - last;
    int end = Math.min(LINES * rows, Math.round(LINES * p[last + 1]));
    for (int line = Math.max(0, Math.round(LINES * p[first + 1])); line < end; line++) {
      float y = (line + 0.5f) / LINES;
      int from = y < p[middle + 1] ? first : middle;
      int to = y < p[middle + 1] ? middle : last;
      float s = (y - p[first + 1]) / (p[last + 1] - p[first + 1]);
      float t = (y - p[from + 1]) / (p[to + 1] - p[from + 1]);
      span(
          line / LINES,
          p[first] + s * (p[last] - p[first]),
          p[from] + t * (p[to] - p[from]),
          p[first + 2] + s * (p[last + 2] - p[first + 2]),
          p[from + 2] + t * (p[to + 2] - p[from + 2]));
    }
  }

  private void span(int row, float x0, float x1, float weight0, float weight1) {
    float left = Math.max(0, Math.min(x0, x1));
    float right = Math.min(columns, Math.max(x0, x1));
    for (int column = (int) left; column < right && left < right; column++) {
      float from = Math.max(left, column);
      float to = Math.min(right, column + 1);
      float share = (to - from) / LINES;
      plain[row * columns + column] += share;
      weighted[row * columns + column] +=
          share * (weight0 + (weight1 - weight0) * ((from + to) / 2 - x0) / (x1 - x0));
    }
  }
}
