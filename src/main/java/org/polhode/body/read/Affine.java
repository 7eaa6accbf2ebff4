package org.polhode.body.read;

import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** A linear map, given by where it takes each axis, and then a shift. */
record Affine(Vector3D x, Vector3D y, Vector3D z, Vector3D shift) {
  static final Affine IDENTITY = scaling(1);

  static Affine scaling(double factor) {
    return of(new double[] {factor, 0, 0, 0, factor, 0, 0, 0, factor, 0, 0, 0}, 3);
  }

  /** From four vectors, each {@code stride} numbers after the last. */
  static Affine of(double[] numbers, int stride) {
    IntFunction<Vector3D> vector =
        i -> new Vector3D(numbers[stride * i], numbers[stride * i + 1], numbers[stride * i + 2]);
    return new Affine(vector.apply(0), vector.apply(1), vector.apply(2), vector.apply(3));
  }

  /** Scales, then turns by the quaternion x, y, z, w, then shifts. */
  static Affine of(double[] shift, double[] turn, double[] scale) {
    Vector3D axis = new Vector3D(turn[0], turn[1], turn[2]);
    double norm = axis.getNormSq() + turn[3] * turn[3];
    double twice = norm == 0 ? 0 : 2 / norm;
    IntFunction<Vector3D> image =
        i -> {
          Vector3D v = Vectors.axis(i).scalarMultiply(scale[i]);
          Vector3D across = axis.crossProduct(v);
          return v.add(twice * turn[3], across).add(twice, axis.crossProduct(across));
        };
    return new Affine(image.apply(0), image.apply(1), image.apply(2), new Vector3D(shift));
  }

  /** This, applied to what another gives. */
  Affine after(Affine inner) {
    return new Affine(
        turned(inner.x), turned(inner.y), turned(inner.z), turned(inner.shift).add(shift));
  }

  private Vector3D turned(Vector3D v) {
    return new Vector3D(v.getX(), x, v.getY(), y, v.getZ(), z);
  }

  boolean mirrors() {
    return x.crossProduct(y).dotProduct(z) < 0;
  }

  /** Adds to a mesh the image of one of a list of points. */
  int place(double[] points, int index, Triangles mesh) {
    double a = points[3 * index];
    double b = points[3 * index + 1];
    double c = points[3 * index + 2];
    return mesh.vertex(
        Faces.usable(a * x.getX() + b * y.getX() + c * z.getX() + shift.getX()),
        Faces.usable(a * x.getY() + b * y.getY() + c * z.getY() + shift.getY()),
        Faces.usable(a * x.getZ() + b * y.getZ() + c * z.getZ() + shift.getZ()));
  }
}
