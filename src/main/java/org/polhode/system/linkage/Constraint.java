package org.polhode.system.linkage;

import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** One condition on the motion: a row of Jq̇ = 0, or of Jq̇ ≥ 0 for a contact. */
sealed interface Constraint {
  /**
   * A constraint at one instant.
   *
   * @param gap how far it is from being met, in m
   * @param bias its part of J̇q̇
   * @param direction that of its force on the body at {@code anchor}
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // The solver's arrays, which tell one row from its like.
  record Row(double[] j, double gap, double bias, Anchor anchor, Vector2D direction) {
    double times(double[] rates) {
      return Projection.dot(j, rates);
    }
  }

  Row at(double[] q, double[] v);

  /** A point keeps to the line where normal · place = level. Two of these pin it to the ground. */
  record OnLine(Anchor point, Vector2D normal, double level) implements Constraint {
    @Override
    public Row at(double[] q, double[] v) {
      return new Row(
          point.along(normal, q),
          normal.dotProduct(point.place(q)) - level,
          normal.dotProduct(point.inward(q, v)),
          point,
          normal);
    }
  }

  /** Two points keep together along a direction. Two of these are a pin. */
  record Together(Anchor one, Anchor other, Vector2D direction) implements Constraint {
    @Override
    public Row at(double[] q, double[] v) {
      return new Row(
          Projection.plus(one.along(direction, q), -1, other.along(direction, q)),
          direction.dotProduct(one.place(q).subtract(other.place(q))),
          direction.dotProduct(one.inward(q, v).subtract(other.inward(q, v))),
          one,
          direction);
    }
  }

  /** A point cannot move across its body's axis. That limits velocities, and no position. */
  record NoSkid(Anchor point) implements Constraint {
    @Override
    public Row at(double[] q, double[] v) {
      Vector2D across = Anchor.left(point.axis(q));
      double bias = -point.spin(v) * point.axis(q).dotProduct(point.centre(v));
      return new Row(point.along(across, q), 0, bias, point, across);
    }
  }

  /** The centres of two round bodies keep a distance apart. */
  record Apart(Anchor one, Anchor other, double distance) implements Constraint {
    @Override
    public Row at(double[] q, double[] v) {
      Vector2D between = one.centre(q).subtract(other.centre(q));
      double apart = between.getNorm();
      Vector2D normal = apart > 0 ? between.normalize() : new Vector2D(-1, 0);
      double sliding = Anchor.left(normal).dotProduct(one.centre(v).subtract(other.centre(v)));
      return new Row(
          Projection.plus(one.along(normal, q), -1, other.along(normal, q)),
          apart - distance,
          sliding * sliding / Math.max(apart, distance / 2),
          one,
          normal);
    }
  }
}
