package org.polhode.body.overlap;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * A uniform shape that fills a box. In its own coordinates that box is the cube within ±½.
 *
 * @param edges the box's three edges, which are square to each other
 * @param bore the share of its width that is bored out along z
 * @param density negative for a hole
 * @param empties whether it is a hole that removes whatever it lies in
 */
public record Piece(
    Form form,
    Vector3D middle,
    List<Vector3D> edges,
    double bore,
    double density,
    boolean empties) {
  /** What it is in its own coordinates. A cone's tip is towards +z. */
  public enum Form {
    CUBE,
    CYLINDER,
    BALL,
    CONE
  }

  double boxVolume() {
    return edges.get(0).getNorm() * edges.get(1).getNorm() * edges.get(2).getNorm();
  }

  boolean isHole() {
    return density < 0 || empties;
  }

  Vector3D ownStep(Vector3D step) {
    return Vectors.of(i -> Vectors.dot(step, edges.get(i)) / edges.get(i).getNormSq());
  }

  Vector3D ownPoint(Vector3D point) {
    return ownStep(point.subtract(middle));
  }

  Vector3D step(double x, double y, double z) {
    return Vectors.combine(x, edges.get(0), y, edges.get(1), z, edges.get(2));
  }

  /** The least x, y and z, then the greatest, of another's box within this one's. */
  double[] window(Piece other) {
    double[] window = new double[6];
    for (int i = 0; i < 3; i++) {
      Vector3D edge = edges.get(i);
      double at = Vectors.dot(other.middle.subtract(middle), edge);
      double reach = 0;
      for (Vector3D across : other.edges) {
        reach += Math.abs(Vectors.dot(across, edge)) / 2;
      }
      window[i] = Math.max(-0.5, (at - reach) / edge.getNormSq());
      window[i + 3] = Math.min(0.5, (at + reach) / edge.getNormSq());
    }
    return window;
  }

  /** Whether another's box may reach into this one's, and not only touch it. */
  boolean isReachedBy(Piece other) {
    double[] w = window(other);
    return Math.min(w[3] - w[0], Math.min(w[4] - w[1], w[5] - w[2])) > 1e-12;
  }

  /** Whether both are boxes, with parallel edges. */
  boolean isSquareTo(Piece other) {
    return form == Form.CUBE
        && other.form == Form.CUBE
        && other.edges.stream()
            .map(this::ownStep)
            .allMatch(edge -> edge.getNorm1() < (1 + 1e-12) * edge.getNormInf());
  }

  /**
   * Where the line p + t·d, in its own coordinates and for t within ±½, enters and leaves it.
   *
   * @return how many values of t were put in {@code ends}: 0, 2, or 4 across a bore
   */
  int cross(double[] p, double[] d, double[] ends) {
    ends[0] = -0.5;
    ends[1] = 0.5;
    for (int i = 0; i < 3; i++) {
      double a = (-0.5 - p[i]) / d[i];
      double b = (0.5 - p[i]) / d[i];
      ends[0] = Math.max(ends[0], Math.min(a, b));
      ends[1] = Math.min(ends[1], Math.max(a, b));
    }
    if (!(ends[0] < ends[1])) {
      return 0;
    }
    double a = d[0] * d[0] + d[1] * d[1];
    double b = p[0] * d[0] + p[1] * d[1];
    double c = p[0] * p[0] + p[1] * p[1];
    double below = p[2] - 0.5;
    boolean met =
        switch (form) {
          case CUBE -> true;
          case CYLINDER -> narrow(a, b, c - 0.25, d[2], ends, 0);
          case BALL -> narrow(a + d[2] * d[2], b + p[2] * d[2], c + p[2] * p[2] - 0.25, 0, ends, 0);
          case CONE ->
              narrow(
                  a - d[2] * d[2] / 4, b - below * d[2] / 4, c - below * below / 4, d[2], ends, 0);
        };
    if (!met) {
      return 0;
    }
    ends[2] = ends[0];
    ends[3] = ends[1];
    return bore > 0 && narrow(a, b, c - bore * bore / 4, d[2], ends, 2) ? 4 : 2;
  }

  /** Narrows a span to where at² + 2bt + c is negative; of a cone's two nappes, to the lower. */
  private static boolean narrow(double a, double b, double c, double rise, double[] ends, int at) {
    double discriminant = b * b - a * c;
    if (discriminant <= 0) {
      return a <= 0 && c < 0;
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    double early = Math.min(q / a, c / q);
    double late = Math.max(q / a, c / q);
    if (a >= 0 || rise < 0) {
      ends[at] = Math.max(ends[at], a >= 0 ? early : late);
    }
    if (a >= 0 || rise > 0) {
      ends[at + 1] = Math.min(ends[at + 1], a >= 0 ? late : early);
    }
    return ends[at] < ends[at + 1];
  }
}
