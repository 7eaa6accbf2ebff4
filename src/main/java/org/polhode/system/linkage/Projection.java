package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The least change, in the measure of a diagonal M, that gives some rows of J set values: Gauss's
 * principle. The rows are made orthogonal, the most independent first, so that one which only
 * repeats the others is passed over and carries no force.
 *
 * <p>A library's singular value decomposition does the same, but is too slow to call at every stage
 * of every step while a slider is dragged.
 */
final class Projection {
  /** A row with a smaller share than this of its own is redundant. */
  private static final double REDUNDANT = 1e-7;

  private final double[] yielding;

  /** Orthonormal under M⁻¹. */
  private final List<double[]> basis = new ArrayList<>();

  /** Each of those as a sum of the rows. */
  private final List<double[]> recipes = new ArrayList<>();

  private double weakest = 1;

  /** A change, and the multiplier of each row that brings it about. */
  @SuppressWarnings("ArrayRecordComponent") // The solver's arrays, which are never compared.
  record Answer(double[] change, double[] multipliers) {}

  /** {@code yielding} is the diagonal of M⁻¹. A zero there holds its coordinate. */
  Projection(List<Constraint.Row> rows, double[] yielding) {
    this(rows, yielding, 0, 0);
  }

  /**
   * The same, where only {@code rank} of the {@code leading} rows are known to be independent. The
   * others can seem so at a solver's trial points, which lie off the constraints.
   */
  Projection(List<Constraint.Row> rows, double[] yielding, int leading, int rank) {
    this.yielding = yielding;
    int taken = 0;
    int count = rows.size();
    double[][] left = new double[count][yielding.length];
    double[][] made = new double[count][count];
    for (int i = 0; i < count; i++) {
      double norm = Math.sqrt(inner(rows.get(i).j(), rows.get(i).j()));
      made[i][i] = norm > 0 ? 1 / norm : 0;
      add(left[i], made[i][i], rows.get(i).j());
    }
    for (int pass = 0; pass < count; pass++) {
      int best = longest(left);
      double share = Math.sqrt(inner(left[best], left[best]));
      if (!(share > REDUNDANT)) {
        break;
      }
      weakest = Math.min(weakest, share);
      double[] unit = plus(new double[yielding.length], 1 / share, left[best]);
      double[] recipe = plus(new double[count], 1 / share, made[best]);
      basis.add(unit);
      recipes.add(recipe);
      for (int i = 0; i < count; i++) {
        double overlap = inner(left[i], unit);
        add(left[i], -overlap, unit);
        add(made[i], -overlap, recipe);
      }
      if (best < leading && ++taken == rank) {
        Arrays.stream(left, 0, leading).forEach(row -> Arrays.fill(row, 0));
      }
    }
  }

  /** An earlier row keeps its place unless clearly beaten, so that rounding breaks no tie. */
  private int longest(double[][] rows) {
    int best = 0;
    double most = 0;
    for (int i = 0; i < rows.length; i++) {
      double square = inner(rows[i], rows[i]);
      if (square > 1.37 * most) {
        best = i;
        most = square;
      }
    }
    return best;
  }

  int rank() {
    return basis.size();
  }

  /** How independent the least independent row is, from 0 to 1. It nears 0 at a dead point. */
  double weakest() {
    return weakest;
  }

  /** The change whose product with each row is as wanted. */
  Answer giving(double[] wanted) {
    double[] change = new double[yielding.length];
    double[] multipliers = new double[wanted.length];
    for (int k = 0; k < basis.size(); k++) {
      double amount = dot(recipes.get(k), wanted);
      add(change, amount, basis.get(k));
      add(multipliers, amount, recipes.get(k));
    }
    Arrays.setAll(change, i -> change[i] * yielding[i]);
    return new Answer(change, multipliers);
  }

  private double inner(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * yielding[i] * b[i];
    }
    return sum;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    add(sum, factor, b);
    return sum;
  }

  private static void add(double[] to, double factor, double[] b) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * b[i];
    }
  }

  static double[] each(List<Constraint.Row> rows, ToDoubleFunction<Constraint.Row> value) {
    double[] values = new double[rows.size()];
    Arrays.setAll(values, i -> value.applyAsDouble(rows.get(i)));
    return values;
  }
}
