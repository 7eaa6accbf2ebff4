package org.polhode.body;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * How far a body's mass spreads along each principal axis: J₁ = ∫x² dm, and so on, so that I₁ = J₂
 * + J₃. Any three that are not negative belong to some body, and a stretch by s along an axis
 * multiplies that one alone by s².
 *
 * @param along in kg·m²; 0 across a flat body or a line
 */
public record SecondMoments(Vector3D along) {
  /** Less than this share of the greatest moment is only rounding. */
  private static final double ROUNDING = 1e-13;

  public static SecondMoments of(Inertia inertia) {
    Vector3D moments = inertia.trueMoments();
    return new SecondMoments(
        Vectors.of(
            i -> {
              double one = Vectors.get(moments, (i + 1) % 3);
              double other = Vectors.get(moments, (i + 2) % 3);
              // In this order, a slender body's least moment is not lost in the two large ones.
              double twice = Math.max(one, other) - Vectors.get(moments, i) + Math.min(one, other);
              return twice > ROUNDING * moments.getNormInf() ? twice / 2 : 0;
            }));
  }

  public double along(int axis) {
    return Vectors.get(along, axis);
  }

  public double sum() {
    return along.getNorm1();
  }

  /** Whether the body has no thickness along some axis, which no stretch can then give it. */
  public boolean isFlat() {
    return along(0) == 0 || along(1) == 0 || along(2) == 0;
  }

  public SecondMoments stretched(Vector3D factors) {
    return new SecondMoments(Vectors.of(i -> along(i) * Math.pow(Vectors.get(factors, i), 2)));
  }

  /** The stretch that turns these into others; 1 along an axis with nothing to stretch. */
  public Vector3D factorsTo(SecondMoments wanted) {
    return Vectors.of(i -> along(i) == 0 ? 1 : Math.sqrt(wanted.along(i) / along(i)));
  }

  /** The inertia that these make, about the principal axes of another. */
  public Inertia inertia(Inertia alignedWith) {
    double[][] second = {{along(0), 0, 0}, {0, along(1), 0}, {0, 0, along(2)}};
    return new Inertia(Inertia.ofSecondMoments(second).moments(), alignedWith.axes());
  }
}
