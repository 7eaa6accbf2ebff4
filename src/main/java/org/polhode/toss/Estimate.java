package org.polhode.toss;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/** A body's shape as one flight or several give it. Each uncertainty is one standard deviation. */
public final class Estimate {
  /** A ratio that is more uncertain than this is not reported. */
  static final double VAGUEST = 0.03;

  private static final double NUDGE = 1e-7;

  private final Shape shape;
  private final RealMatrix covariance;

  Estimate(Shape shape, RealMatrix covariance) {
    this.shape = shape;
    this.covariance = covariance;
  }

  Shape shape() {
    return shape;
  }

  Estimate widened(double factor) {
    return new Estimate(shape, covariance.scalarMultiply(factor * factor));
  }

  /** The least and the middle moment, over the greatest. */
  public List<Double> ratios() {
    return List.of(shape.ratio(0), shape.ratio(1));
  }

  public List<Double> ratioUncertainties() {
    return List.of(deviation(other -> other.ratio(0)), deviation(other -> other.ratio(1)));
  }

  /** In the sensor's axes, from the least moment to the greatest, and right-handed. */
  public List<Vector3D> axes() {
    return Stream.of(0, 1, 2).map(shape::axis).toList();
  }

  /** The root-mean-square angle by which each axis may be off, in rad; at most a right angle. */
  public List<Double> axisUncertainties() {
    return Stream.of(0, 1, 2)
        .map(
            rank ->
                Math.min(
                    Math.PI / 2,
                    Math.hypot(tilt(rank, (rank + 1) % 3), tilt(rank, (rank + 2) % 3))))
        .toList();
  }

  private double tilt(int rank, int toward) {
    return deviation(
        other ->
            other.axis(rank).dotProduct(shape.axis(toward))
                * Math.signum(other.axis(rank).dotProduct(shape.axis(rank))));
  }

  private double deviation(ToDoubleFunction<Shape> of) {
    RealVector slope = new ArrayRealVector(Shape.SIZE);
    for (int i = 0; i < Shape.SIZE; i++) {
      slope.setEntry(
          i, (of.applyAsDouble(shape.nudged(i, NUDGE)) - of.applyAsDouble(shape)) / NUDGE);
    }
    return Math.sqrt(Math.abs(slope.dotProduct(covariance.operate(slope))));
  }

  /** A fit that has run up against the thinnest rod has not found its least squares. */
  boolean isSharp() {
    return vagueness() <= VAGUEST && shape.ratio(0) > Math.max(0.002, ratioUncertainties().get(0));
  }

  /** The greater uncertainty of the two ratios. */
  double vagueness() {
    return Collections.max(ratioUncertainties());
  }

  /** The shapes three deviations away, either way along the least certain direction. */
  List<Shape> neighbours() {
    EigenDecomposition eigen =
        new EigenDecomposition(covariance.add(covariance.transpose()).scalarMultiply(0.5));
    RealVector away =
        eigen.getEigenvector(0).mapMultiply(3 * Math.sqrt(Math.abs(eigen.getRealEigenvalue(0))));
    return Stream.of(away, away.mapMultiply(-1))
        .flatMap(step -> Shape.of(shape.numbers().add(step).toArray()).stream())
        .toList();
  }

  /** Whether a real body can have these moments, allowing for a sensor's errors of scale. */
  boolean isPossible() {
    return shape.excess() < 0.03 + 3 * deviation(Shape::excess);
  }

  /** The nearest real body, given its greatest moment in kg·m². Its axes are in order of moment. */
  public Inertia inertia(double greatest) {
    return shape.inertia(greatest);
  }

  /** As in {@code 0.212 ± 0.003 : 0.800 ± 0.002 : 1}. */
  public String describe() {
    return describeRatio(0) + " : " + describeRatio(1) + " : 1";
  }

  /** The least (0) or the middle (1) moment's ratio, with an uncertainty that is rounded up. */
  public String describeRatio(int rank) {
    int decimals = (int) Math.max(3, Math.min(6, Math.ceil(-Math.log10(vagueness()))));
    double unit = Math.pow(10, -decimals);
    return String.format(
        Locale.ROOT,
        "%." + decimals + "f ± %." + decimals + "f",
        shape.ratio(rank),
        unit * Math.ceil(ratioUncertainties().get(rank) / unit));
  }

  /** Where an axis lies, as in {@code 1.2° ± 0.3° off y}. */
  public String describeAxis(int rank) {
    double uncertainty = Math.toDegrees(axisUncertainties().get(rank));
    if (uncertainty > 20) {
      return "about no definite axis";
    }
    Vector3D axis = shape.axis(rank);
    return String.format(
        Locale.ROOT,
        "%.1f° ± %.1f° off %s",
        Math.toDegrees(Math.acos(Math.min(1, axis.getNormInf()))),
        Math.ceil(10 * uncertainty) / 10,
        "xyz".charAt(Vectors.dominant(axis)));
  }
}
