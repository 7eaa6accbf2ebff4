package org.polhode.math;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** What {@link Vector3D} lacks: indexing, and lengths that neither overflow nor underflow. */
public final class Vectors {
  private Vectors() {}

  /** Component 0, 1 or 2. */
  public static double get(Vector3D v, int index) {
    return index == 0 ? v.getX() : index == 1 ? v.getY() : v.getZ();
  }

  public static Vector3D with(Vector3D v, int index, double value) {
    return of(i -> i == index ? value : get(v, i));
  }

  public static Vector3D of(IntToDoubleFunction component) {
    return new Vector3D(
        component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
  }

  /** The three numbers of an array from an index on. */
  public static Vector3D read(double[] numbers, int from) {
    return new Vector3D(numbers[from], numbers[from + 1], numbers[from + 2]);
  }

  /** Puts a vector where {@link #read} finds it. */
  public static void write(Vector3D v, double[] numbers, int from) {
    numbers[from] = v.getX();
    numbers[from + 1] = v.getY();
    numbers[from + 2] = v.getZ();
  }

  /** The unit vector along x, y or z. */
  public static Vector3D axis(int index) {
    return with(Vector3D.ZERO, index, 1);
  }

  /** The rows of the matrix that has these entries on its diagonal, and zeros elsewhere. */
  public static List<Vector3D> diagonal(Vector3D entries) {
    return Stream.of(0, 1, 2).map(i -> with(Vector3D.ZERO, i, get(entries, i))).toList();
  }

  public static List<Double> toList(Vector3D v) {
    return List.of(v.getX(), v.getY(), v.getZ());
  }

  /** The plain dot product, several times faster than the compensated one of {@link Vector3D}. */
  public static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }

  /** The plain cross product. */
  public static Vector3D cross(Vector3D a, Vector3D b) {
    return new Vector3D(
        a.getY() * b.getZ() - a.getZ() * b.getY(),
        a.getZ() * b.getX() - a.getX() * b.getZ(),
        a.getX() * b.getY() - a.getY() * b.getX());
  }

  /** The plain sum {@code x·a + y·b + z·c}. */
  public static Vector3D combine(double x, Vector3D a, double y, Vector3D b, double z, Vector3D c) {
    return new Vector3D(
        x * a.getX() + y * b.getX() + z * c.getX(),
        x * a.getY() + y * b.getY() + z * c.getY(),
        x * a.getZ() + y * b.getZ() + z * c.getZ());
  }

  public static double length(Vector3D v) {
    double squared = v.getNormSq();
    return squared > 1e-280 && squared < 1e280
        ? Math.sqrt(squared)
        : Math.hypot(Math.hypot(v.getX(), v.getY()), v.getZ());
  }

  /** Divides without forming 1/divisor, which overflows for the smallest numbers. */
  public static Vector3D divide(Vector3D v, double divisor) {
    return new Vector3D(v.getX() / divisor, v.getY() / divisor, v.getZ() / divisor);
  }

  /** The unit vector along {@code v}, or zero for zero. */
  public static Vector3D direction(Vector3D v) {
    double length = length(v);
    return length == 0 ? Vector3D.ZERO : divide(v, length);
  }

  /** The index of the component of greatest magnitude. */
  public static int dominant(Vector3D v) {
    double largest = v.getNormInf();
    return Math.abs(v.getX()) == largest ? 0 : Math.abs(v.getY()) == largest ? 1 : 2;
  }
}
