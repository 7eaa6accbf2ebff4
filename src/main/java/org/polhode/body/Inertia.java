package org.polhode.body;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;

/**
 * An inertia tensor about the centre of mass, as principal moments and axes.
 *
 * <p>Principal axes 0, 1 and 2 are right-handed and lie as near as they can to the body's x, y and
 * z. For a diagonal tensor they are exactly those, so the moments can come in any order of size.
 *
 * @param moments the principal moments, in kg·m²
 * @param axes the principal axes, in the body's own axes
 */
public record Inertia(Vector3D moments, List<Vector3D> axes) {
  /** How far rounding may put a flat body's greatest moment above the sum of the others. */
  private static final double ROUNDING = 1e-14;

  private static final double SUM_ROUNDING = 1e-13;
  private static final double SLENDEREST = 1e-100;
  private static final List<Vector3D> OWN_AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** Refuses moments that no body has. */
  public Inertia {
    axes = List.copyOf(axes);
    double[] sorted = moments.toArray();
    Arrays.sort(sorted);
    if (!(sorted[0] > 0) || !Double.isFinite(sorted[2])) {
      throw new BadInputException(
          "No body has the principal moments " + listed(moments) + ": each must be above zero.");
    }
    if (sorted[2] - sorted[1] - sorted[0] > ROUNDING * sorted[2]) {
      throw new BadInputException(
          "No body has the principal moments %s: none can exceed the sum of the other two. Lower the greatest to %s or less."
              .formatted(listed(moments), Numerals.brief(sorted[0] + sorted[1], 15)));
    }
    if (sorted[0] / sorted[2] < SLENDEREST) {
      throw new BadInputException("The least moment must be at least 1e-100 of the greatest.");
    }
  }

  private static String listed(Vector3D moments) {
    return Vectors.toList(moments).stream()
        .map(moment -> Numerals.brief(moment, 12))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** With these moments about the body's x, y and z. */
  public static Inertia diagonal(Vector3D moments) {
    return new Inertia(moments, OWN_AXES);
  }

  /** From the rows of a symmetric tensor, whose entry xy is −∫xy dm. */
  public static Inertia ofTensor(List<Vector3D> rows) {
    return ofTensor(rows, 0);
  }

  private static Inertia ofTensor(List<Vector3D> rows, double rounding) {
    double scale = rows.stream().mapToDouble(Vector3D::getNormInf).max().orElseThrow();
    RealMatrix scaled = MatrixUtils.createRealMatrix(3, 3);
    boolean diagonal = true;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double entry = Vectors.get(rows.get(i), j);
        double mirrored = Vectors.get(rows.get(j), i);
        if (Math.abs(entry - mirrored) > 1e-9 * scale) {
          throw new BadInputException(
              "The tensor must be symmetric, but row %s, column %s is %s and its mirror image is %s."
                  .formatted(i + 1, j + 1, Numerals.full(entry), Numerals.full(mirrored)));
        }
        diagonal &= i == j || entry == 0;
        scaled.setEntry(i, j, (entry / scale + mirrored / scale) / 2);
      }
    }
    return diagonal
        ? cleared(Vectors.of(i -> Vectors.get(rows.get(i), i)), OWN_AXES, rounding)
        : diagonalised(new EigenDecomposition(scaled), scale, Math.max(rounding, 2e-15));
  }

  /**
   * From the integrals ∫ rᵢrⱼ dm about the centre of mass, as a sum over parts or faces gives them.
   * What that sum's rounding leaves is cleared: a product that should vanish, a difference between
   * moments that should be equal, and a flat body's thickness below zero.
   */
  static Inertia ofSecondMoments(double[][] second) {
    double trace = second[0][0] + second[1][1] + second[2][2];
    IntFunction<Vector3D> row =
        i ->
            Vectors.of(
                j -> {
                  double entry =
                      i == j
                          ? second[(i + 1) % 3][(i + 1) % 3] + second[(i + 2) % 3][(i + 2) % 3]
                          : -second[i][j];
                  return Math.abs(entry) < SUM_ROUNDING * trace ? 0 : entry;
                });
    return ofTensor(List.of(row.apply(0), row.apply(1), row.apply(2)), SUM_ROUNDING);
  }

  private static Inertia cleared(Vector3D moments, List<Vector3D> axes, double rounding) {
    double slack = rounding * moments.getNormInf();
    double[] m = moments.toArray();
    for (int i = 0; i < 3; i++) {
      double others = m[(i + 1) % 3] + m[(i + 2) % 3];
      m[i] = m[i] > others && m[i] - others <= slack ? others : m[i];
      for (int j = 0; j < i; j++) {
        m[i] = Math.abs(m[i] - m[j]) <= slack ? m[j] : m[i];
      }
      m[i] = Math.abs(m[i]) <= slack ? 0 : m[i];
    }
    return new Inertia(new Vector3D(m), axes);
  }

  private static Inertia diagonalised(EigenDecomposition eigen, double scale, double rounding) {
    RealMatrix vectors = eigen.getV();
    int[][] orders = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    ToDoubleFunction<int[]> alignment =
        o -> IntStream.range(0, 3).mapToDouble(i -> Math.abs(vectors.getEntry(i, o[i]))).sum();
    int[] order = Collections.max(List.of(orders), Comparator.comparingDouble(alignment));
    IntFunction<Vector3D> axis =
        i ->
            new Vector3D(vectors.getColumn(order[i]))
                .scalarMultiply(Math.copySign(1, vectors.getEntry(i, order[i])));
    return cleared(
        Vectors.of(i -> scale * eigen.getRealEigenvalue(order[i])),
        List.of(axis.apply(0), axis.apply(1), axis.apply(0).crossProduct(axis.apply(1))),
        rounding);
  }

  public double moment(int axis) {
    return Vectors.get(moments, axis);
  }

  public Vector3D axis(int axis) {
    return axes.get(axis);
  }

  /** The indices of the least, middle and greatest moment. */
  public List<Integer> ascending() {
    return Stream.of(0, 1, 2).sorted(Comparator.comparingDouble(this::moment)).toList();
  }

  public boolean isDiagonal() {
    return axes.equals(OWN_AXES);
  }

  /** The turn from principal axes to the body's own. */
  public Attitude principalFrame() {
    return Attitude.ofAxes(axis(0), axis(1));
  }

  public Vector3D toPrincipal(Vector3D inBody) {
    return new Vector3D(
        Vectors.dot(inBody, axis(0)), Vectors.dot(inBody, axis(1)), Vectors.dot(inBody, axis(2)));
  }

  public Vector3D fromPrincipal(Vector3D v) {
    return Vectors.combine(v.getX(), axis(0), v.getY(), axis(1), v.getZ(), axis(2));
  }

  /** I·ω, both in body axes. */
  public Vector3D momentum(Vector3D omega) {
    Vector3D w = toPrincipal(omega);
    return fromPrincipal(
        new Vector3D(
            w.getX() * moments.getX(), w.getY() * moments.getY(), w.getZ() * moments.getZ()));
  }

  /** I⁻¹·h, both in body axes. */
  public Vector3D angularVelocity(Vector3D momentum) {
    Vector3D h = toPrincipal(momentum);
    return fromPrincipal(
        new Vector3D(
            h.getX() / moments.getX(), h.getY() / moments.getY(), h.getZ() / moments.getZ()));
  }

  /** The rows of the tensor in the body's own axes. */
  public List<Vector3D> tensor() {
    List<Vector3D> rows = OWN_AXES.stream().map(this::momentum).toList();
    return Stream.of(0, 1, 2)
        .map(i -> Vectors.of(j -> Vectors.get(rows.get(Math.min(i, j)), Math.max(i, j))))
        .toList();
  }
}
