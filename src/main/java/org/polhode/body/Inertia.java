package org.polhode.body;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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
import org.polhode.math.Rounding;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * An inertia tensor about the centre of mass, as principal moments and axes.
 *
 * <p>Principal axes 0, 1 and 2 are right-handed and lie as near as they can to the body's x, y and
 * z. For a diagonal tensor they are exactly those, so the moments can come in any order of size.
 *
 * <p>A body in a line has no moment about it. So that nothing divides by zero, {@code moments} then
 * holds 2⁻³⁰⁰ of the other two there; {@link #trueMoments} holds 0.
 *
 * @param moments the principal moments, in kg·m²
 * @param axes the principal axes, in the body's own axes
 */
public record Inertia(Vector3D moments, List<Vector3D> axes) {
  /** How far rounding may put a flat body's greatest moment above the sum of the others. */
  private static final double ROUNDING = 1e-14;

  private static final double SUM_ROUNDING = 1e-13;
  private static final double SLENDEREST = 1e-100;
  private static final double LINE = 0x1p-300;

  /** The most that is put down to the rounding of written figures, as a share of the greatest. */
  private static final double COARSEST = 0.025;

  /** Figures with many digits may still have been worked out in single precision. */
  private static final double FINEST = 2e-7;

  private static final List<Vector3D> OWN_AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** Refuses moments that no body has. */
  public Inertia {
    axes = List.copyOf(axes);
    double[] sorted = moments.toArray();
    Arrays.sort(sorted);
    if (moments.getNormInf() == 0) {
      throw new BadInputException(
          "No body has the principal moments (0, 0, 0): a single point has nothing to spin.");
    }
    if (!(sorted[0] > 0) || !Double.isFinite(sorted[2])) {
      throw new BadInputException(
          "No body has the principal moments "
              + listed(moments)
              + ": each must be above zero, unless one is zero and the other two are equal.");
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
    return listed(moments, 12);
  }

  private static String listed(Vector3D moments, int digits) {
    return Vectors.toList(moments).stream()
        .map(moment -> Numerals.brief(moment, digits))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** With these moments about the body's x, y and z. */
  public static Inertia diagonal(Vector3D moments) {
    return new Inertia(moments, OWN_AXES);
  }

  /** From the rows of a symmetric tensor, whose entry xy is −∫xy dm. */
  public static Inertia ofTensor(List<Vector3D> rows) {
    return principal(rows, 0).inertia();
  }

  /**
   * From a tensor as someone wrote it. If only the rounding of its figures makes it impossible, it
   * is taken as a flat body's, or a line's, and {@code notes} hears so.
   */
  public static Inertia ofWritten(List<Vector3D> rows, Consumer<String> notes) {
    Principal found = principal(rows, 0);
    double[] m = found.moments.toArray();
    Arrays.sort(m);
    double excess = m[2] - m[1] - m[0];
    boolean negative = IntStream.range(0, 3).anyMatch(i -> Vectors.get(rows.get(i), i) < 0);
    if (negative
        || !Double.isFinite(excess)
        || excess <= ROUNDING * m[2]
        || excess > Math.min(COARSEST * m[2], FINEST * m[2] + doubt(rows))) {
      return found.inertia();
    }
    boolean line = m[0] <= 0;
    notes.accept(
        "The moments %s are impossible only by their rounding, so the body is taken as %s."
            .formatted(listed(found.moments, 6), line ? "a line" : "flat"));
    Vector3D mended =
        Vectors.of(
            i -> {
              double moment = Vectors.get(found.moments, i);
              double across = moment == m[0] ? 0 : (m[1] + m[2]) / 2;
              return line ? across : Math.min(moment, m[0] + m[1]);
            });
    return new Principal(mended, found.axes).inertia();
  }

  /** How far rounding can move the greatest moment past the sum of the others. */
  private static double doubt(List<Vector3D> rows) {
    List<Double> figures =
        IntStream.range(0, 9)
            .filter(k -> k % 4 == 0 || Vectors.get(rows.get(k / 3), k % 3) != 0)
            .mapToObj(k -> Vectors.get(rows.get(k / 3), k % 3))
            .toList();
    List<Unit> units =
        Stream.of("kg m^2", "lb in^2", "lb ft^2", "oz in^2", "slug ft^2", "lbf in s^2", "amu Å^2")
            .map(Unit::of)
            .toList();
    return Rounding.of(figures, units).stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Principal moments and axes that are not yet checked. */
  private record Principal(Vector3D moments, List<Vector3D> axes) {
    Inertia inertia() {
      double[] m = moments.toArray();
      for (int i = 0; i < 3; i++) {
        if (m[i] == 0 && m[(i + 1) % 3] > 0 && m[(i + 1) % 3] == m[(i + 2) % 3]) {
          m[i] = LINE * m[(i + 1) % 3];
        }
      }
      return new Inertia(new Vector3D(m), axes);
    }
  }

  private static Principal principal(List<Vector3D> rows, double rounding) {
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
    return principal(List.of(row.apply(0), row.apply(1), row.apply(2)), SUM_ROUNDING).inertia();
  }

  private static Principal cleared(Vector3D moments, List<Vector3D> axes, double rounding) {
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
    return new Principal(new Vector3D(m), axes);
  }

  private static Principal diagonalised(EigenDecomposition eigen, double scale, double rounding) {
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

  /** Whether all the mass lies on one line, which is the axis of least moment. */
  public boolean isLine() {
    return isLine(0) || isLine(1) || isLine(2);
  }

  private boolean isLine(int axis) {
    return moment(axis) == LINE * moments.getNormInf();
  }

  /** The principal moments, with 0 for that of a line about itself. */
  public Vector3D trueMoments() {
    return acrossLine(moments);
  }

  /** A vector in principal axes, less any part along the line of a body that is one. */
  public Vector3D acrossLine(Vector3D principal) {
    return isLine() ? Vectors.of(i -> isLine(i) ? 0 : Vectors.get(principal, i)) : principal;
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

  /** The same in other axes, given the turn from the body's own to those. */
  public Inertia turned(Attitude frame) {
    return new Inertia(moments, axes.stream().map(frame::toSpace).toList());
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
    Vector3D w = acrossLine(toPrincipal(omega));
    return fromPrincipal(
        new Vector3D(
            w.getX() * moments.getX(), w.getY() * moments.getY(), w.getZ() * moments.getZ()));
  }

  /** I⁻¹·h, both in body axes. */
  public Vector3D angularVelocity(Vector3D momentum) {
    Vector3D h = acrossLine(toPrincipal(momentum));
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
