package org.polhode.system.flexible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;

class FlexibleMissileTest {
  private static Motion missile(String... keys) {
    return Scenarios.builtIn("flexible-missile", keys).solve();
  }

  private static FlexibleMissile.Pose pose(Motion motion, double time) {
    return MechanismState.pose(motion.at(time), FlexibleMissile.Pose.class);
  }

  @ParameterizedTest
  @CsvSource({"0, 17.68764", "4e5, 17.51196"})
  void thrustLowersTheRateOfBending(double thrust, double rate) {
    Motion motion =
        missile(
            "autopilot.gain=0",
            "autopilot.rate_gain=0",
            "missile.damping=0",
            "start.bend=0.001",
            "start.pitch=0",
            "engine.thrust=" + thrust);
    List<Double> zeros = Measure.zeros(time -> pose(motion, time).bend(), 1);
    assertThat(2 * Math.PI / (zeros.get(2) - zeros.get(0))).isCloseTo(rate, within(1e-5));
    assertThat((Double) Measure.fact(motion, "predicted_bending_rate"))
        .isCloseTo(rate, within(1e-5));
  }

  private static double response(double rate) {
    Motion motion =
        missile(
            "missile.rigid=true",
            "autopilot.gain=0",
            "autopilot.rate_gain=0",
            "engine.shake=0.01",
            "engine.shake_rate=" + rate);
    DoubleSummaryStatistics swing =
        IntStream.range(0, 100)
            .mapToDouble(i -> motion.at(1 + i / 200.0).omega().getX())
            .summaryStatistics();
    return swing.getMax() - swing.getMin();
  }

  @Test
  void atOneRateTheEnginesInertiaCancelsItsThrust() {
    assertThat(response(27.32941)).isLessThan(1e-4 * response(27));
    assertThat((Double) Measure.fact(missile(), "predicted_null_rate"))
        .isCloseTo(27.32941, within(1e-5));
  }

  @Test
  void itRightsItself() {
    Motion motion = missile();
    assertThat(pose(motion, 1).pitch()).isCloseTo(8.483215e-4, within(1e-10));
    assertThat(pose(motion, 1).bend()).isCloseTo(-3.068384e-4, within(1e-10));
    assertThat(motion.summary()).startsWith("It rights itself").endsWith("dies down.");
  }

  @Test
  void aRippleThatLastsIsNotSaidToDieDown() {
    assertThat(missile("engine.rate=10").summary()).endsWith("has not died down.");
  }

  @Test
  void withTheGyroForwardTheAutopilotShakesItApart() {
    Motion motion = missile("autopilot.gyro=2", "start.pitch=1e-4");
    List<Double> zeros = Measure.zeros(time -> pose(motion, 6 + time).bend(), 4);
    double from = 6 + (zeros.get(0) + zeros.get(1)) / 2;
    double to = 6 + (zeros.get(16) + zeros.get(17)) / 2;
    assertThat(Math.log(pose(motion, to).bend() / pose(motion, from).bend()) / (to - from))
        .isCloseTo(0.5061, within(0.005));
    assertThat(missile("autopilot.gyro=2").summary())
        .startsWith("The missile bends until it breaks, after");
  }

  @Test
  void aGyroBeyondTheNoseIsRefused() {
    assertThatThrownBy(() -> missile("autopilot.gyro=11"))
        .hasMessageContaining("between the hinge");
  }

  @Test
  void theGyroIsBlamedOnlyForAShakingThatItReads() {
    assertThat(missile("autopilot.gyro=2").summary()).contains("takes bending for pitch");
    assertThat(missile("autopilot.gain=5", "start.pitch=0.05", "missile.breaking=0.02").summary())
        .startsWith("The missile bends until it breaks")
        .doesNotContain("gyro");
    assertThat(
            missile(
                    "autopilot.gain=5",
                    "autopilot.rate_gain=0",
                    "missile.breaking=0.5",
                    "duration=300")
                .summary())
        .contains("too far for small angles")
        .doesNotContain("gyro");
  }
}
