package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.polhode.Scenarios;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** Both tables come from Taylor integrations in 40 to 90 digits; see docs/accuracy.md. */
class ExactRotationTest {
  private static Vector3D vector(ArgumentsAccessor row, int column) {
    return Vectors.of(i -> row.getDouble(column + i));
  }

  private static Attitude attitude(ArgumentsAccessor row, int column) {
    Vector3D v = vector(row, column + 1);
    return Attitude.normalised(row.getDouble(column), v.getX(), v.getY(), v.getZ());
  }

  @ParameterizedTest(name = "{0} at t = {11}")
  @CsvFileSource(
      resources = {"reference-states.csv", "edge-states.csv"},
      numLinesToSkip = 1)
  void meetsTheToleranceOnEveryRow(ArgumentsAccessor row) {
    double time = row.getDouble(11);
    double rate = Vectors.length(vector(row, 4));
    State state =
        new FreeRotation(Inertia.diagonal(vector(row, 1)), attitude(row, 7), vector(row, 4))
            .at(time);
    double tolerance = 1e-11 + 1e-14 * rate * time;
    assertThat(state.attitude().angleTo(attitude(row, 12))).isLessThan(tolerance);
    assertThat(Vectors.length(state.omega().subtract(vector(row, 16))) / rate)
        .isLessThan(tolerance);
  }

  @Test
  void aBodyAtRestStaysPut() {
    State state = Scenarios.free("1, 2, 3", "0, 0, 0", "start.attitude=[1,1,1,1]").solve().at(1e9);
    assertThat(state.attitude()).isEqualTo(new Attitude(0.5, 0.5, 0.5, 0.5));
    assertThat(state.energy()).isZero();
  }

  @Test
  void aTensorKeepsTheUsersOwnAxes() {
    Motion skew =
        Scenarios.free("1, 1, 1", "1, 0.2, 0.3", "body.tensor=[[3,-1,0],[-1,3,0],[0,0,5]]").solve();
    Attitude principal = Attitude.about(Vector3D.PLUS_K, Math.PI / 4);
    Trajectory plain =
        new FreeRotation(
            Inertia.diagonal(new Vector3D(2, 4, 5)),
            principal,
            principal.toBody(new Vector3D(1, 0.2, 0.3)));
    assertThat(skew.at(20).attitude().times(principal).angleTo(plain.at(20).attitude()))
        .isLessThan(1e-12);
    assertThat(skew.at(20).omegaInSpace().distance(plain.at(20).omegaInSpace())).isLessThan(1e-12);
  }
}
