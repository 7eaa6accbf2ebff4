package org.polhode.system.linkage;

import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** A point on the axis of a body, {@code arm} metres ahead of its centre. */
public record Anchor(int body, double arm) {
  Vector2D axis(double[] q) {
    return new Vector2D(Math.cos(q[3 * body + 2]), Math.sin(q[3 * body + 2]));
  }

  Vector2D place(double[] q) {
    return centre(q).add(arm, axis(q));
  }

  /** Of the body's centre: its place, velocity or acceleration, as the array holds. */
  Vector2D centre(double[] coordinates) {
    return new Vector2D(coordinates[3 * body], coordinates[3 * body + 1]);
  }

  double spin(double[] v) {
    return v[3 * body + 2];
  }

  /** The row that gives its velocity along a direction; also the effect of a force there. */
  double[] along(Vector2D direction, double[] q) {
    double[] row = new double[q.length];
    row[3 * body] = direction.getX();
    row[3 * body + 1] = direction.getY();
    row[3 * body + 2] = arm * left(axis(q)).dotProduct(direction);
    return row;
  }

  /** The part of its acceleration that comes from spin alone. */
  Vector2D inward(double[] q, double[] v) {
    return axis(q).scalarMultiply(-arm * spin(v) * spin(v));
  }

  /** A quarter turn anticlockwise. */
  static Vector2D left(Vector2D vector) {
    return new Vector2D(-vector.getY(), vector.getX());
  }
}
