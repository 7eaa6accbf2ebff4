package org.polhode.system.kit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Attitude;
import org.polhode.math.ConjugateVectors;
import org.polhode.math.EulerSequence;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;

/** Plots of the attitude in each way of writing it. They add no CSV columns. */
public final class AttitudeCharts {
  public static final List<Chart> ALL =
      Stream.of(
              Stream.of(0, 1, 2).map(AttitudeCharts::matrixRow),
              Stream.of(
                  axisAndAngle(),
                  vector("tangent", "Tangent vector", "τ", ConjugateVectors::tangent),
                  vector("cotangent", "Cotangent vector", "ρ", ConjugateVectors::cotangent),
                  vector("conjugate", "The shorter of τ and ρ", "v", ConjugateVectors::shorter)),
              EulerSequence.ALL.stream()
                  .filter(sequence -> !sequence.equals(EulerSequence.CLASSICAL))
                  .map(AttitudeCharts::euler))
          .flatMap(charts -> charts)
          .toList();

  private AttitudeCharts() {}

  private static List<Quantity> parts(
      String key, String symbol, Unit unit, Function<Attitude, Vector3D> read) {
    return Quantity.components(
        key, i -> symbol + Meaning.subscript(i), unit, state -> read.apply(state.attitude()));
  }

  private static Chart vector(
      String key, String title, String symbol, Function<Attitude, Vector3D> read) {
    return Chart.of(key, title, parts(key, symbol, Unit.NONE, read), Chart.Style.PLAIN);
  }

  private static Chart matrixRow(int row) {
    return vector(
        "matrix-" + (row + 1),
        "Matrix, row " + (row + 1),
        "R" + Meaning.subscript(row),
        q -> q.toBody(Vectors.axis(row)));
  }

  private static Chart axisAndAngle() {
    Function<Attitude, List<Double>> read = AttitudeForm.AXIS_ANGLE.reader();
    Quantity angle =
        new Quantity(
            "angle", "φ", Unit.DEGREE, Meaning.OMEGA, state -> read.apply(state.attitude()).get(3));
    return Chart.of(
        "axis-angle",
        "Axis and angle",
        Stream.concat(
                parts("axis", "n", Unit.NONE, q -> Vectors.of(read.apply(q)::get)).stream(),
                Stream.of(angle))
            .toList(),
        Chart.Style.PLAIN);
  }

  private static Chart euler(EulerSequence sequence) {
    String key = "euler-" + sequence.name();
    return Chart.of(
        key,
        "Euler angles " + sequence.name(),
        parts(key, "α", Unit.DEGREE, sequence::angles),
        Chart.Style.PLAIN);
  }
}
