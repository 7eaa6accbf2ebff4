package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Measure;

class GyroscopesTest {
  @Test
  void theGimbalsWalkAndNutateAtTheComputedRates() {
    Runs gyro = Runs.of("gimbal-walk");
    DoubleFunction<Vector3D> angles = t -> gyro.motion().at(t).attitude().euler();
    List<Double> passages = Measure.zeros(t -> angles.apply(t).getY() - Math.PI / 4, 0.2);
    double period = passages.get(1);
    assertThat(2 * Math.PI / period).isCloseTo(114.33, within(0.005));
    assertThat(angles.apply(period).getX() / period).isCloseTo(-2.495987e-3, within(2e-9));
    assertThat(gyro.fact("predicted_drift")).isCloseTo(-2.495671e-3, within(1e-9));
  }

  @Test
  void theGyrocompassHasItsComputedPeriodTiltAndFastMode() {
    Runs free =
        Runs.of("gyrocompass", "compass.damping=0", "start.heading=1e-3", "start.tilt=2e-3");
    assertThat(free.period("heading", 0, 12_000) / 60).isCloseTo(92.28, within(0.005));
    assertThat(Runs.of("gyrocompass").at("tilt", 2e5)).isCloseTo(2.052e-3, within(5e-7));
    Runs full =
        Runs.of("gyrocompass", "compass.fast_mode=true", "compass.damping=0", "start.heading=0");
    assertThat(2 * Math.PI / full.period("wy", 0, 0.01)).isCloseTo(1667, within(0.5));
  }

  @Test
  void aDampedGyrocompassSettlesJustEastOfNorth() {
    Runs compass = Runs.of("gyrocompass");
    assertThat(compass.at("heading", 2e5))
        .isCloseTo(-1 / (75 + 3000 * 7.27e-5 * Math.sqrt(0.5)), withinPercentage(0.3));
  }

  @Test
  void leavingOutTheFastModeChangesTheHeadingOnlyByItsTremor() {
    Runs full = Runs.of("gyrocompass", "compass.fast_mode=true");
    assertThat(full.at("heading", 5))
        .isCloseTo(Runs.of("gyrocompass").at("heading", 5), within(1e-7));
  }

  @Test
  void aRateGyroReadsTheRateAndAnIntegratingGyroTheAngle() {
    Runs rate = Runs.of("rate-gyro", "table.rate=0.03", "table.period=200");
    assertThat(rate.most("output", 100)).isCloseTo(0.03 / 3, withinPercentage(0.02));
    Runs integrating = Runs.of("integrating-gyro", "table.rate=0.01");
    assertThat(integrating.at("output", 3) / integrating.at("table", 3))
        .isCloseTo(1 / 3.0, withinPercentage(0.02));
  }

  @Test
  void aBarePlatformFollowsItsTransferFunctionAndAServoCancelsTheTorque() {
    Runs bare = Runs.of("stable-platform", "table.gain=0", "gimbal.damping=0", "table.torque=1e-3");
    double nutation = Math.sqrt(1 / (0.51 * 0.01));
    assertThat(bare.at("output", 0.7))
        .isCloseTo(1e-3 * (0.7 - Math.sin(0.7 * nutation) / nutation), withinPercentage(1e-3));
    assertThat(bare.at("predicted_output", 0.7))
        .isCloseTo(bare.at("output", 0.7), withinPercentage(1e-3));
    Runs held = Runs.of("stable-platform");
    assertThat(held.at("output", 40)).isCloseTo(0.2 / 0.7, within(1e-9));
    assertThat(held.most("table", 40)).isLessThan(0.02);
  }

  @Test
  void theBearingsOfASkewDiskCarryTheTextbookCouple() {
    Runs rotor = Runs.of("unbalanced-rotor");
    double couple = 0.01 * 9 * Math.sin(Math.toRadians(40)) / 2;
    assertThat(rotor.at("couple", 2)).isCloseTo(couple, withinPercentage(0.1));
    assertThat(Math.hypot(rotor.at("bearing_x", 2), rotor.at("bearing_z", 2)))
        .isCloseTo(couple / 0.4, withinPercentage(0.1));
  }

  @Test
  void aSlottedDiskKeepsItsMomentumEvenAsItLosesEnergy() {
    Runs disk = Runs.of("slotted-disk", "slider.friction=0.3");
    for (double time : new double[] {0.5, 3, 17}) {
      assertThat((0.5 + Math.pow(disk.at("r", time), 2)) * disk.at("wz", time))
          .isCloseTo(1.14, within(1e-10));
    }
    assertThat(disk.at("energy", 17)).isLessThan(0.7 * disk.at("energy", 0));
  }
}
