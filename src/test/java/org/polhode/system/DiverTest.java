package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;

class DiverTest {
  private static final String NAME = "twisting-diver";

  /** The angle of the long axis about Y, and of L about the long axis: from the attitude alone. */
  private static double[] angles(Runs run, double time) {
    Attitude attitude = run.motion().at(time).attitude();
    Vector3D axis = attitude.toSpace(Vector3D.PLUS_K);
    return new double[] {
      Math.atan2(axis.getX(), axis.getZ()), attitude.toBody(Vector3D.PLUS_J).getAlpha()
    };
  }

  /** The centres of the trunk and of the two point masses that stand for a uniform arm. */
  private static List<Vector3D> places(Runs run, double time, double mass) {
    double arm = run.at("arm", time);
    Vector3D along = new Vector3D(0, Math.sin(arm), Math.cos(arm));
    Vector3D middle = new Vector3D(0.45, Vector3D.PLUS_K, 0.35, along);
    double out = 0.35 / Math.sqrt(3);
    return Stream.of(Vector3D.ZERO, middle.add(out, along), middle.subtract(out, along))
        .map(place -> place.subtract(mass / (mass + 65), middle))
        .map(run.motion().at(time).attitude()::toSpace)
        .toList();
  }

  @Test
  void aTiltOfNineDegreesGivesNearlyThreeTwistsASomersault() {
    Runs run = Runs.of(NAME);
    assertThat(Math.toDegrees(run.at("tilt", 1.5))).isCloseTo(9, within(1e-4));
    double[] from = angles(run, 1.5);
    double[] to = angles(run, 1.6);
    assertThat(
            Math.IEEEremainder(to[1] - from[1], 2 * Math.PI)
                / Math.IEEEremainder(to[0] - from[0], 2 * Math.PI))
        .isCloseTo(2.9723, within(1e-4));
    assertThat(run.at("twist_rate", 1.5))
        .isCloseTo(run.at("predicted_twist_rate", 1.5), within(1e-8));
    assertThat(run.motion().summary()).contains("2.97 twists", "undoes");
  }

  @Test
  void theMomentumOfTrunkAndArmTogetherNeverChanges() {
    Runs run = Runs.of(NAME, "arm.mass=4");
    double trunk = 12 - 4 * 0.49 / 12 - 4 * 65 / 69.0 * 0.01;
    for (double time : List.of(0.5, 1.15, 1.2, 1.26, 1.6)) {
      State state = run.motion().at(time);
      Vector3D spin = state.omega();
      Vector3D sum =
          state
              .attitude()
              .toSpace(new Vector3D(trunk * spin.getX(), trunk * spin.getY(), 0.6 * spin.getZ()));
      List<Vector3D> before = places(run, time - 1e-5, 4);
      List<Vector3D> after = places(run, time + 1e-5, 4);
      for (int i = 0; i < 3; i++) {
        sum = sum.add((i == 0 ? 65 : 2) / 2e-5, before.get(i).crossProduct(after.get(i)));
      }
      assertThat(sum.distance(run.motion().at(0).momentumInSpace())).isLessThan(1e-4);
      assertThat(state.momentumInSpace().distance(sum)).isLessThan(1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,0.2", "2,0.05", "3,0.2", "4,0.4"})
  void raisingTheArmAfterWholeTwistsUndoesTheTilt(int twists, double stroke) {
    Runs run = Runs.of(NAME, "diver.twists=" + twists, "arm.time=" + stroke);
    assertThat(run.at("tilt", 5)).isCloseTo(0, within(1e-8));
    assertThat(run.at("twists", 5)).isCloseTo(twists, within(1e-7));
  }

  @Test
  void anArmLeftDownOrRaisedHalfATwistLateLeavesTheDiverTwisting() {
    assertThat(Math.toDegrees(Runs.of(NAME, "diver.twists=0").at("tilt", 5)))
        .isCloseTo(9, within(1e-4));
    Runs late = Runs.of(NAME, "diver.twists=2.5");
    assertThat(Math.toDegrees(late.at("tilt", 5))).isGreaterThan(12);
    assertThat(late.motion().summary()).contains("leaves a tilt");
  }

  @Test
  void momentsThatNoDiverHasAreRefused() {
    assertThatThrownBy(() -> Runs.of(NAME, "diver.transverse=0.4"))
        .hasMessageContaining("diver.transverse");
  }
}
