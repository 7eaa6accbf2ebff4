package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.body.NamedBody;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Trajectory;
import org.polhode.parameter.Control;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

class TopsTest {
  private static double azimuth(Runs top, double time) {
    return top.motion().at(time).attitude().euler().getX();
  }

  @Test
  void everyColumnKeepsItsValueOnceTheMassReachesTheEndOfItsSlot() {
    Runs run = Runs.of("slotted-disk", "disk.torque=1");
    double stop = Measure.zeros(t -> run.motion().stopsBy(t).isEmpty() ? -1 : 1, 100).get(0);
    for (Quantity column : run.scenario().system().quantities()) {
      if (!column.equals(Quantity.TIME)) {
        assertThat(run.at(column.key(), stop + 7.3))
            .as(column.key())
            .isCloseTo(run.at(column.key(), stop - 1e-8), within(1e-4));
      }
    }
  }

  @Test
  void theSpringDiskHasItsComputedPeriodAndPeak() {
    Runs disk = Runs.of("spring-disk");
    assertThat(disk.period("angle", 0, 5))
        .isCloseTo(3.01556191, within(1e-8))
        .isCloseTo(disk.fact("predicted_period"), within(1e-9));
    assertThat(disk.most("h", 3)).isCloseTo(2.23606798, within(1e-7));
  }

  @Test
  void aThrownRacketTurnsExactlyAsAFreeOneOnItsParabolaAndIsCaught() {
    Runs racket = Runs.of("thrown-racket");
    State start = racket.motion().at(0);
    Trajectory free =
        new FreeRotation(NamedBody.RACKET.body().inertia(), start.attitude(), start.omega());
    assertThat(racket.motion().at(1).attitude().angleTo(free.at(1).attitude())).isLessThan(1e-10);
    assertThat(racket.most("height", 1)).isCloseTo(12.5 / 9.80665, within(1e-8));
    assertThat(racket.motion().at(50).attitude().angleTo(free.at(10 / 9.80665).attitude()))
        .isLessThan(1e-9);
  }

  @Test
  void theHeavyTopHasItsComputedNutationPrecessionAndTilt() {
    Runs top = Runs.of("heavy-top");
    double period = top.period("tilt", 0.31, 2);
    assertThat(2 * Math.PI / period)
        .isCloseTo(9.20942456, within(1e-8))
        .isCloseTo(top.fact("predicted_nutation"), within(1e-8));
    assertThat(azimuth(top, period) / period).isCloseTo(0.41642504, within(1e-8));
    assertThat(top.at("tilt", period / 2))
        .isCloseTo(0.32673371, within(1e-8))
        .isCloseTo(top.at("predicted_tilt", 0), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"steady-precession, 0.4165787", "fast-precession, 10.0509373"})
  void steadyPrecessionKeepsItsTiltAndRate(String name, double rate) {
    Runs top = Runs.of(name);
    assertThat(
            Measure.samples(top.column("tilt"), 3)
                .map(tilt -> Math.abs(tilt - 0.3))
                .max()
                .orElseThrow())
        .isLessThan(1e-9);
    assertThat(azimuth(top, 0.3) / 0.3).isCloseTo(rate, within(1e-7));
    assertThat(top.motion().summary()).startsWith("Steady precession");
  }

  @ParameterizedTest
  @CsvSource({"20.1, 0, 1e-3", "19.9, 0.1, 0.3"})
  void aTopSleepsOnlyAboveTwenty(double spin, double least, double most) {
    assertThat(
            Runs.of("sleeping-top", "start.spin=" + spin, "start.euler=[0,1e-5,0]")
                .most("tilt", 70))
        .isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({"Waves, 0.01, 9", "Cusps, -1e-9, 1e-6", "Loops, -9, -0.01"})
  void eachPresetGivesItsKindOfPath(String preset, double least, double most) {
    Scenario scenario = Catalogue.get("heavy-top");
    Control.Choice path = (Control.Choice) scenario.system().controls().get(0).controls().get(0);
    Scenario chosen =
        new Scenario(path.write().apply(scenario.settings(), path.options().indexOf(preset)));
    assertThat(
            Measure.samples(new Runs(chosen, chosen.solve()).column("precession"), 4)
                .min()
                .orElseThrow())
        .isBetween(least, most);
    assertThat(path.options().get(path.read().apply(chosen.settings()))).isEqualTo(preset);
  }

  @Test
  void aHangingTopWithNoSpinIsAPendulum() {
    Runs top = Runs.of("gyropendulum", "start.spin=0", "start.euler=[0,3.14,0]");
    assertThat(top.period("wx", 0, 8)).isCloseTo(2 * Math.PI * Math.sqrt(5 / 20.0), within(1e-5));
  }

  @Test
  void anyBodyCanBeATopAndKeepsItsVerticalMomentum() {
    Runs top =
        Runs.of(
            "heavy-top",
            "body.shape=book",
            "top.arm=0.1",
            "top.offset=[0.02,0,0]",
            "start.omega=[1,2,30]");
    assertThat(top.at("Lz", 3)).isCloseTo(top.at("Lz", 0), withinPercentage(1e-8));
    assertThat(top.at("energy", 3)).isCloseTo(top.at("energy", 0), withinPercentage(1e-8));
    assertThat(top.at("Lx", 3)).isNotCloseTo(top.at("Lx", 0), withinPercentage(1));
    assertThat(top.motion().summary()).contains("not symmetric");
  }

  @ParameterizedTest
  @CsvSource({
    "spin, 0.333333333, 1.02, true",
    "spin, 0.333333333, 0.98, false",
    "precession, 0.8, 1.02, true",
    "precession, 0.8, 0.98, false"
  })
  void aCoinStaysUpOnlyAboveItsThresholds(String key, double factor, double share, boolean stays) {
    double rate = share * Math.sqrt(factor * 9.80665 / 0.05);
    Runs coin =
        Runs.of("rolling-coin", "start.lean=1e-5", "start.spin=0", "start." + key + "=" + rate);
    assertThat(coin.most("lean", 6) < 2e-3).isEqualTo(stays);
  }

  @Test
  void aCoinsPointOfContactDoesNotSlipAndItsSmallRockingIsAsPredicted() {
    Runs coin = Runs.of("rolling-coin");
    IntFunction<RollingCoin.Pose> pose =
        i -> MechanismState.pose(coin.motion().at(1 + i * 1e-5), RollingCoin.Pose.class);
    Vector3D velocity =
        pose.apply(1).centre().subtract(pose.apply(-1).centre()).scalarMultiply(0.5e5);
    Vector3D turning =
        coin.motion()
            .at(1)
            .omegaInSpace()
            .crossProduct(pose.apply(0).contact().subtract(pose.apply(0).centre()));
    assertThat(velocity.add(turning).getNorm()).isLessThan(1e-6);
    Runs slight = Runs.of("rolling-coin", "start.lean=1e-5");
    assertThat(slight.at("lean", 1.1))
        .isCloseTo(slight.at("predicted_lean", 1.1), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"40 deg", "90 deg"})
  void aCoinThatFallsOrLiesFlatStopsWithAPlainMessage(String lean) {
    Scenario scenario =
        Scenarios.builtIn("rolling-coin", "start.spin=0", "start.lean='" + lean + "'");
    Run run = new Run(scenario, () -> false);
    assertThat(run.frame(scenario, run.motion().at(3), Theme.DARK).panes().get(0).note())
        .contains("lies flat");
    assertThat(run.motion().at(3).attitude()).isEqualTo(run.motion().at(30).attitude());
  }
}
