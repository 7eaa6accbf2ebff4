package org.polhode.bench;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.io.Resources;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.system.FreeRotation;

/** Counts the reference states that each solver gets within the tolerance of docs/accuracy.md. */
final class ReferenceBenchmark {
  record Answer(Attitude attitude, Vector3D omega) {}

  /** The numbers of a row of the table, after its name. */
  private record Row(List<Double> numbers) {
    Vector3D vector(int from) {
      return Vectors.of(i -> numbers.get(from + i));
    }

    Attitude attitude(int from) {
      return Attitude.normalised(
          numbers.get(from), numbers.get(from + 1), numbers.get(from + 2), numbers.get(from + 3));
    }

    double time() {
      return numbers.get(10);
    }

    boolean accepts(Answer answer) {
      double rate = Vectors.length(vector(3));
      double tolerance = 1e-11 + 1e-14 * rate * time();
      return answer.attitude.angleTo(attitude(11)) < tolerance
          && Vectors.length(answer.omega.subtract(vector(15))) / rate < tolerance;
    }

    Answer exact() {
      State state =
          new FreeRotation(Inertia.diagonal(vector(0)), attitude(6), vector(3)).at(time());
      return new Answer(state.attitude(), state.omega());
    }

    /** Euler's equations and the quaternion's, on a clock that runs at the starting rate. */
    Answer integrated() {
      double rate = Vectors.length(vector(3));
      double[] moments = vector(0).toArray();
      FirstOrderDifferentialEquations equations =
          new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
              return 7;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] slope) {
              slope[6] = -(y[0] * y[3] + y[1] * y[4] + y[2] * y[5]) / 2;
              for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                int k = (i + 2) % 3;
                slope[i] = (moments[j] - moments[k]) / moments[i] * y[j] * y[k];
                slope[3 + i] = (y[6] * y[i] + y[3 + j] * y[k] - y[3 + k] * y[j]) / 2;
              }
            }
          };
      Vector3D spin = Vectors.divide(vector(3), rate);
      Attitude q = attitude(6);
      double[] y = {spin.getX(), spin.getY(), spin.getZ(), q.x(), q.y(), q.z(), q.w()};
      DormandPrince853Integrator integrator =
          new DormandPrince853Integrator(1e-9, 10, 1e-14, 1e-14);
      // The longest rows would take minutes each.
      integrator.setMaxEvaluations(30_000_000);
      integrator.integrate(equations, 0, y, rate * time(), y);
      return new Answer(
          Attitude.normalised(y[6], y[3], y[4], y[5]),
          new Vector3D(y[0], y[1], y[2]).scalarMultiply(rate));
    }
  }

  private ReferenceBenchmark() {}

  static void run() {
    List<Row> rows =
        new String(
                Resources.bytes("/org/polhode/system/reference-states.csv"), StandardCharsets.UTF_8)
            .lines()
            .skip(1)
            .map(
                line ->
                    new Row(Stream.of(line.split(",", -1)).skip(1).map(Double::valueOf).toList()))
            .toList();
    count("Polhode, exact", rows, Row::exact);
    count(
        "Orekit",
        rows,
        row ->
            Orekit.at(
                Orekit.torqueFree(row.vector(0), row.attitude(6), row.vector(3)), row.time()));
    count("Dormand–Prince at 1e-14", rows, Row::integrated);
  }

  private static void count(String name, List<Row> rows, Function<Row, Answer> solver) {
    int right = 0;
    int refused = 0;
    for (Row row : rows) {
      try {
        right += row.accepts(solver.apply(row)) ? 1 : 0;
      } catch (RuntimeException refusal) {
        refused++;
      }
    }
    System.out.printf("  %-28s %d of %d; %d with no answer%n", name, right, rows.size(), refused);
  }
}
