package org.polhode.toss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One shape, and each track's own unknowns, on the way to their least squares.
 *
 * <p>The method is Levenberg and Marquardt's. Each track's unknowns are eliminated before the
 * shape's step is solved for, so the work grows only in proportion to the number of tracks; a
 * library's dense solver would grow with its cube.
 */
final class Adjustment {
  private static final int MOST_ITERATIONS = 40;
  private static final double NUDGE = 1e-7;
  private static final int LAST = Shape.SIZE - 1;
  private static final int ALL = Shape.SIZE + Track.UNKNOWNS;

  /** A gain in χ² below this is far within the uncertainty. */
  private static final double SETTLED = 0.02;

  /** The weight that holds a shape's numbers to order 1 where no track decides them. */
  private static final double PRIOR = 1;

  private final Shape shape;
  private final List<Track> tracks;
  private final List<double[]> own;
  private final List<double[]> residuals = new ArrayList<>();
  private final double cost;

  Adjustment(Shape shape, List<Track> tracks, List<double[]> own) {
    this.shape = shape;
    this.tracks = tracks;
    this.own = own;
    double sum = PRIOR * shape.numbers().dotProduct(shape.numbers());
    for (int i = 0; i < tracks.size(); i++) {
      residuals.add(tracks.get(i).residuals(shape, own.get(i)));
      sum += StatUtils.sumSq(residuals.get(i));
    }
    cost = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /**
   * The least squares for one track. A shape from a shorter track may be stuck at a thin rod, which
   * can mimic any single flip, so a sphere is tried as well.
   */
  static Adjustment fit(Shape guess, Track track) {
    Adjustment guided = of(guess, track).solved(true);
    Adjustment fresh = guess.equals(Shape.SPHERE) ? guided : of(Shape.SPHERE, track).solved(true);
    return fresh.cost < guided.cost ? fresh : guided;
  }

  /** From a shape, and what the track's first sample suggests. */
  static Adjustment of(Shape shape, Track track) {
    return new Adjustment(shape, List.of(track), List.of(track.guess()));
  }

  /** The same unknowns, for the same samples with another memory or weight. */
  Adjustment on(Track track) {
    return new Adjustment(shape, List.of(track), own);
  }

  Shape shape() {
    return shape;
  }

  Track track() {
    return tracks.get(0);
  }

  double[] own(int track) {
    return own.get(track);
  }

  /** The sum of one track's squared residuals. */
  double cost(int track) {
    return StatUtils.sumSq(residuals.get(track));
  }

  /** At the least squares; unless {@code freeShape}, with the shape as it is. */
  Adjustment solved(boolean freeShape) {
    Adjustment best = this;
    double damping = 1e-4;
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && best.cost < Double.POSITIVE_INFINITY;
        iteration++) {
      List<RealMatrix> normals = best.normals(freeShape);
      Adjustment next = best.stepped(normals, damping, freeShape);
      while (!(next.cost < best.cost) && damping < 1e5) {
        damping = Math.max(1e-6, 10 * damping);
        next = best.stepped(normals, damping, freeShape);
      }
      if (!(next.cost < best.cost - SETTLED)) {
        return next.cost < best.cost ? next : best;
      }
      best = next;
      damping /= 10;
    }
    return best;
  }

  /** The covariance of the shape's numbers. */
  RealMatrix covariance() {
    RealMatrix unknown = MatrixUtils.createRealIdentityMatrix(Shape.SIZE).scalarMultiply(1 / PRIOR);
    return cost < Double.POSITIVE_INFINITY
        ? inverse(reduced(normals(true), 0).getSubMatrix(0, LAST, 0, LAST)).orElse(unknown)
        : unknown;
  }

  /** For each track, JᵀJ with Jᵀr as a last column; the shape's numbers come first. */
  private List<RealMatrix> normals(boolean freeShape) {
    List<Shape> nudged =
        IntStream.range(0, freeShape ? Shape.SIZE : 0)
            .mapToObj(i -> shape.nudged(i, NUDGE))
            .toList();
    List<RealMatrix> normals = new ArrayList<>();
    for (int t = 0; t < tracks.size(); t++) {
      double[] here = residuals.get(t);
      double[][] columns = new double[ALL + 1][];
      for (int i = 0; i < ALL; i++) {
        double[] there;
        if (i < Shape.SIZE) {
          there = freeShape ? tracks.get(t).residuals(nudged.get(i), own.get(t)) : here.clone();
        } else {
          double[] changed = own.get(t).clone();
          changed[i - Shape.SIZE] += NUDGE;
          there = tracks.get(t).residuals(shape, changed);
        }
        Arrays.setAll(there, row -> (there[row] - here[row]) / NUDGE);
        columns[i] = there;
      }
      columns[ALL] = here;
      normals.add(products(columns));
    }
    return normals;
  }

  private static RealMatrix products(double[][] columns) {
    double[][] products = new double[ALL + 1][ALL + 1];
    for (int i = 0; i <= ALL; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int row = 0; row < columns[i].length; row++) {
          sum += columns[i][row] * columns[j][row];
        }
        products[i][j] = sum;
        products[j][i] = sum;
      }
    }
    return MatrixUtils.createRealMatrix(products);
  }

  /** The shape's own normal equations, with their right-hand side as a last column. */
  private RealMatrix reduced(List<RealMatrix> normals, double damping) {
    RealMatrix sum = MatrixUtils.createRealMatrix(Shape.SIZE, Shape.SIZE + 1);
    sum.setColumnVector(Shape.SIZE, shape.numbers().mapMultiply(PRIOR));
    int[] shared = {0, 1, 2, 3, 4, ALL};
    for (RealMatrix normal : normals) {
      sum =
          sum.add(normal.getSubMatrix(Arrays.copyOf(shared, Shape.SIZE), shared))
              .subtract(
                  normal
                      .getSubMatrix(0, LAST, Shape.SIZE, ALL - 1)
                      .multiply(response(normal, damping)));
    }
    double mean = sum.getSubMatrix(0, LAST, 0, LAST).getTrace() / Shape.SIZE;
    for (int i = 0; i < Shape.SIZE; i++) {
      sum.addToEntry(i, i, PRIOR + damping * Math.abs(mean));
    }
    return sum;
  }

  /** How a track's own unknowns answer each of the shape's numbers, and then their own slope. */
  private static RealMatrix response(RealMatrix normal, double damping) {
    RealMatrix block = normal.getSubMatrix(Shape.SIZE, ALL - 1, Shape.SIZE, ALL - 1);
    for (int i = 0; i < Track.UNKNOWNS; i++) {
      block.setEntry(i, i, block.getEntry(i, i) * (1 + damping) + 1e-9);
    }
    return inverse(block)
        .orElseGet(() -> block.scalarMultiply(0))
        .multiply(
            normal.getSubMatrix(
                IntStream.range(Shape.SIZE, ALL).toArray(), new int[] {0, 1, 2, 3, 4, ALL}));
  }

  private static Optional<RealMatrix> inverse(RealMatrix matrix) {
    return Optional.of(new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver())
        .filter(solver -> solver.isNonSingular())
        .map(solver -> solver.getInverse());
  }

  private Adjustment stepped(List<RealMatrix> normals, double damping, boolean freeShape) {
    RealVector none = new ArrayRealVector(Shape.SIZE);
    RealVector back = none;
    if (freeShape) {
      RealMatrix reduced = reduced(normals, damping);
      back =
          inverse(reduced.getSubMatrix(0, LAST, 0, LAST))
              .map(inverse -> inverse.operate(reduced.getColumnVector(Shape.SIZE)))
              .orElse(none);
    }
    List<double[]> moved = new ArrayList<>();
    for (int t = 0; t < tracks.size(); t++) {
      moved.add(
          new ArrayRealVector(own.get(t))
              .add(response(normals.get(t), damping).operate(back.append(-1)))
              .toArray());
    }
    return Shape.of(shape.numbers().subtract(back).toArray())
        .map(changed -> new Adjustment(changed, tracks, moved))
        .orElse(this);
  }
}
