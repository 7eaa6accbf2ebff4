package org.polhode.toss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/**
 * An inertia tensor in the sensor's axes, up to a factor: all that a free rotation can reveal.
 *
 * <p>Five numbers (a, b, c, d, e) give the rows (1 + a, c, d), (c, 1 + b, e) and (d, e, 1 − a − b).
 * Unlike moments and angles, they stay smooth where two moments are equal.
 */
final class Shape {
  static final int SIZE = 5;
  static final Shape SPHERE = of(new double[SIZE]).orElseThrow();

  /** The least moment that is tried, with the three adding up to 3. */
  private static final double SLENDEREST = 1e-3;

  private final double[] numbers;

  /** Ascending. */
  private final double[] moments = new double[3];

  /** The principal axes in that order, right-handed. */
  private final double[][] axes;

  private Shape(double[] numbers, EigenDecomposition eigen) {
    this.numbers = numbers.clone();
    Arrays.setAll(moments, i -> eigen.getRealEigenvalue(2 - i));
    Vector3D least = forward(eigen.getEigenvector(2));
    Vector3D middle = forward(eigen.getEigenvector(1));
    axes = new double[][] {least.toArray(), middle.toArray(), least.crossProduct(middle).toArray()};
  }

  private static Vector3D forward(RealVector eigenvector) {
    Vector3D axis = new Vector3D(eigenvector.toArray());
    return Vectors.get(axis, Vectors.dominant(axis)) < 0 ? axis.negate() : axis;
  }

  /** None if a moment would not be positive. */
  static Optional<Shape> of(double[] p) {
    if (!Arrays.stream(p).allMatch(number -> Math.abs(number) < 3)) {
      return Optional.empty();
    }
    EigenDecomposition eigen =
        new EigenDecomposition(
            MatrixUtils.createRealMatrix(
                new double[][] {
                  {1 + p[0], p[2], p[3]}, {p[2], 1 + p[1], p[4]}, {p[3], p[4], 1 - p[0] - p[1]}
                }));
    return eigen.getRealEigenvalue(2) > SLENDEREST
        ? Optional.of(new Shape(p, eigen))
        : Optional.empty();
  }

  RealVector numbers() {
    return MatrixUtils.createRealVector(numbers);
  }

  /** With one of its numbers raised a little, which always leaves a shape. */
  Shape nudged(int index, double by) {
    double[] changed = numbers.clone();
    changed[index] += by;
    return of(changed).orElse(this);
  }

  /** The least (0), middle (1) or greatest (2) moment, over the greatest. */
  double ratio(int rank) {
    return moments[rank] / moments[2];
  }

  double axis(int rank, int component) {
    return axes[rank][component];
  }

  Vector3D axis(int rank) {
    return new Vector3D(axes[rank]);
  }

  /** The k of Euler's equation ω̇₁ = k ω₂ω₃, and likewise for the other ranks. */
  double coupling(int rank) {
    return (moments[(rank + 1) % 3] - moments[(rank + 2) % 3]) / moments[rank];
  }

  /** Whether two moments are so nearly equal that ω circles on a cone, at any scale of ω. */
  boolean isSymmetric() {
    return Math.min(Math.abs(coupling(0)), Math.abs(coupling(2))) < 0.05 * Math.abs(coupling(1));
  }

  /** Whether it is a slender rod, about which ω circles as fast as the rod spins. */
  boolean isRod() {
    return ratio(0) < 0.05 && ratio(1) > 0.96;
  }

  /** Twice the energy at an ω in the sensor's axes, up to the tensor's factor. */
  double energy(Vector3D omega) {
    return sum(omega, 1);
  }

  /** Likewise |L|. */
  double momentum(Vector3D omega) {
    return Math.sqrt(sum(omega, 2));
  }

  private double sum(Vector3D omega, int power) {
    double sum = 0;
    for (int rank = 0; rank < 3; rank++) {
      sum += Math.pow(moments[rank], power) * Math.pow(Vectors.dot(axis(rank), omega), 2);
    }
    return sum;
  }

  /** How far the greatest moment exceeds the sum of the others, as no real body's can. */
  double excess() {
    return 1 - ratio(0) - ratio(1);
  }

  /** The nearest real body whose greatest moment is as given, in kg·m². */
  Inertia inertia(double greatest) {
    // A flat body is given a little thickness, so that rounding cannot make it impossible.
    double share = Math.max(0, excess() + 1e-5) / 2;
    Vector3D scaled = new Vector3D(ratio(0) + share, ratio(1) + share, 1).scalarMultiply(greatest);
    return new Inertia(scaled, List.of(axis(0), axis(1), axis(2)));
  }
}
