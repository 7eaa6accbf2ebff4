package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.MechanismState;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.system.acrobat.Cat;

class CatTest {
  private static Cat.Pose pose(Runs run, double time) {
    return MechanismState.pose(run.motion().at(time), Cat.Pose.class);
  }

  /** From the half's attitudes a moment apart. */
  private static Vector3D momentum(Cat.Half before, Cat.Half after, double interval) {
    Vector3D omega =
        before.attitude().inverse().times(after.attitude()).vector().scalarMultiply(2 / interval);
    return before
        .attitude()
        .toSpace(new Vector3D(0.0025 * omega.getX(), 0.01 * omega.getY(), 0.01 * omega.getZ()));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "10,34.880",
    "20,109.588",
    "29.7132,180.000",
    "30,181.846",
    "45,258.177",
    "60,304.615"
  })
  void theNetTurnDependsOnTheBendAndNotOnTheSpeed(double bend, double turn) {
    for (String rate : List.of("cat.rate=6.283185307", "cat.rate=25")) {
      Runs run = Runs.of("falling-cat", "cat.bend='" + bend + " deg'", rate);
      assertThat(Math.toDegrees(run.at("turn", 2))).isCloseTo(turn, within(1e-3));
      Attitude expected = Attitude.about(Vector3D.PLUS_I, Math.toRadians(turn));
      assertThat(pose(run, 2).front().attitude().angleTo(expected)).isLessThan(2e-5);
      assertThat(pose(run, 9).rear().attitude().angleTo(expected)).isLessThan(2e-5);
    }
  }

  @Test
  void eachHalfHasAngularMomentumAndTheirSumIsNone() {
    Runs run = Runs.of("falling-cat");
    for (double time : List.of(0.1, 0.2, 0.5, 0.8, 1.1, 1.45)) {
      Cat.Pose now = pose(run, time);
      Cat.Pose next = pose(run, time + 1e-7);
      assertThat(now.front().momentum().getNorm()).isGreaterThan(0.01);
      assertThat(momentum(now.front(), next.front(), 1e-7).distance(now.front().momentum()))
          .isLessThan(1e-6);
      assertThat(momentum(now.rear(), next.rear(), 1e-7).distance(now.rear().momentum()))
          .isLessThan(1e-6);
      assertThat(run.motion().at(time).momentumInSpace().getNorm()).isLessThan(1e-10);
    }
    assertThat(run.at("turn", 0.3)).isCloseTo(0, within(1e-9));
  }

  @Test
  void theChartOfSolvedFallsFollowsTheTheory() {
    assertThat(Runs.of("falling-cat").motion().swept().orElseThrow().states())
        .hasSizeGreaterThan(20)
        .map(state -> MechanismState.pose(state, Cat.Pose.class))
        .allSatisfy(fall -> assertThat(fall.turn()).isCloseTo(fall.predictedTurn(), within(1e-3)));
  }

  @Test
  void theSentenceSaysHowItLands() {
    assertThat(Runs.of("falling-cat").motion().summary()).contains("feet down", "182°", "cancel");
    assertThat(Runs.of("falling-cat", "cat.bend=0").motion().summary()).contains("on its back");
    assertThat(Runs.of("falling-cat", "duration=1").motion().summary()).contains("ends before");
  }

  @Test
  void momentsThatNoBodyHasAreRefused() {
    assertThatThrownBy(() -> Runs.of("falling-cat", "cat.axial=0.03"))
        .isInstanceOfSatisfying(
            BadInputException.class, e -> assertThat(e.explanation()).contains("cat.axial"));
  }
}
