package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;

/** The compass at sea, whip antennas, a rocket's attack and flight, and the nearly flat coin. */
class VariantsTest {
  private static final double MILLIONTH = 1e-4;

  private static String said(Runs run) {
    return run.scenario().system().summary(run.scenario().settings(), () -> false);
  }

  private static double zero(DoubleUnaryOperator function, double from, double to) {
    return new BrentSolver(1e-13, 1e-9, 0).solve(300, function::applyAsDouble, from, to);
  }

  /** An undamped swing is symmetric about its rest. */
  @Test
  void aCompassAtFifteenKnotsRestsWestOfNorth() {
    Runs ship = Runs.of("gyrocompass-at-sea", "compass.damping=0");
    DoubleUnaryOperator rate = t -> ship.at("heading", t + 1) - ship.at("heading", t - 1);
    double middle =
        (ship.at("heading", zero(rate, 500, 3500)) + ship.at("heading", zero(rate, 3500, 6500)))
            / 2;
    assertThat(Math.toDegrees(middle)).isCloseTo(1.323534, withinPercentage(MILLIONTH));
    assertThat(ship.fact("speed_error")).isCloseTo(middle, withinPercentage(MILLIONTH));
    assertThat(said(ship)).contains("1.32° west of north", "1.32° too far west");
  }

  @ParameterizedTest
  @CsvSource({"20, west", "160, east", "-100, east"})
  void aDampedCompassAtSeaSettlesWhereTheorySaysAndKeepsItsBalance(int course, String side) {
    Runs ship =
        Runs.of("gyrocompass-at-sea", "ship.course='" + course + " deg'", "compass.damping=0.4");
    assertThat(ship.at("heading", 60_000)).isCloseTo(ship.fact("predicted_heading"), within(1e-4));
    assertThat(ship.at("balance", 60_000)).isCloseTo(ship.at("balance", 0), within(1e-12));
    assertThat(said(ship)).contains("too far " + side);
  }

  @Test
  void antennasMakeTheConeOpenFastestAtResonance() {
    double growth = Runs.of("flexible-tube").fact("predicted_growth");
    Runs tube =
        Runs.of(
            "flexible-tube",
            "tube.hysteresis=" + 0.05 * 1e-3 / growth,
            "antennas.rate=" + (1 - 8.16 / 20.44) * 50 * Math.PI / 2);
    DoubleUnaryOperator cone = t -> Math.toDegrees(tube.at("coning", t));
    assertThat(zero(t -> cone.applyAsDouble(t) - 80, 0, 40_000))
        .isCloseTo(32_725.98, withinPercentage(MILLIONTH));
    double resonant = zero(t -> cone.applyAsDouble(t) - 60, 0, 40_000);
    double fastest =
        zero(
            t -> tube.at("drift", t + 1e-3) - tube.at("drift", t - 1e-3),
            resonant - 1,
            resonant + 1);
    assertThat(cone.applyAsDouble(fastest)).isCloseTo(59.93137, withinPercentage(MILLIONTH));
    assertThat((tube.at("coning", fastest + 1e-3) - tube.at("coning", fastest - 1e-3)) / 2e-3)
        .isCloseTo(tube.at("drift", fastest), withinPercentage(1e-3));
    assertThat(tube.at("balance", 40_000)).isCloseTo(tube.at("balance", 0), withinPercentage(1e-6));
  }

  @Test
  void onlyAntennasThatAreSlowerThanTheFlexingResonate() {
    assertThat(said(Runs.of("antenna-resonance"))).contains("resonate at 60°", "fastest at 59.7°");
    assertThat(said(Runs.of("antenna-resonance", "antennas.rate=150")))
        .contains("too slowly for the antennas");
  }

  @Test
  void aSlightAngleOfAttackIsAsSmallAngleTheoryGives() {
    Runs rocket = Runs.of("spinning-rocket", "start.pitch_rate=0.01");
    assertThat(rocket.at("attack", 20)).isCloseTo(9.144479e-3, withinPercentage(MILLIONTH));
    assertThat(rocket.at("predicted_attack", 20))
        .isCloseTo(9.144950e-3, withinPercentage(MILLIONTH));
    assertThat(said(rocket))
        .contains("angle of attack reaches " + Unit.DEGREE.format(rocket.most("attack", 24), 3));
  }

  @Test
  void misalignedThrustSendsTheRocketOffByTheTorqueOverItsStiffness() {
    Runs rocket = Runs.of("thrust-misalignment", "start.spin=10", "thrust.moment=0.1");
    double end = 20 * Math.PI;
    assertThat(rocket.at("veer", end)).isCloseTo(1e-3, withinPercentage(0.1));
    assertThat(rocket.at("predicted_veer", end)).isCloseTo(1e-3, withinPercentage(MILLIONTH));
    DoubleUnaryOperator x = rocket.column("x");
    assertThat((x.applyAsDouble(3.001) - 2 * x.applyAsDouble(3) + x.applyAsDouble(2.999)) / 1e-6)
        .isCloseTo(20 * Math.sin(rocket.at("nose_x", 3)), withinPercentage(0.01));
  }

  @Test
  void trueThrustSendsItStraight() {
    Runs rocket = Runs.of("thrust-misalignment", "thrust.moment=0", "start.speed=50");
    assertThat(rocket.at("z", 10)).isCloseTo(50 * 10 + 20 * 100 / 2, within(1e-8));
    assertThat(rocket.at("veer", 10)).isZero();
  }

  @Test
  void aNearlyFlatCoinWithNoSpinGoesRoundSteadily() {
    Runs coin = Runs.of("flat-coin");
    assertThat(coin.at("turning", 0.5)).isCloseTo(173.2195, withinPercentage(MILLIONTH));
    assertThat(Math.toDegrees(coin.at("lean", 0.5))).isCloseTo(85, within(1e-7));
    assertThat(said(coin)).contains("keeps a lean of 85", "turns at 173 rad/s");
  }

  @ParameterizedTest
  @CsvSource({"20, 12", "-40, 5", "-85, 0", "0, 0"})
  void aSteadyStartKeepsAnyLean(int lean, int spin) {
    Runs coin =
        Runs.of(
            "rolling-coin",
            "start.steady=true",
            "start.lean='" + lean + " deg'",
            "start.spin=" + spin);
    assertThat(Math.toDegrees(coin.at("lean", 0.7))).isCloseTo(lean, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "flexible-tube, coning predicted_coning power, drift predicted_drift",
    "jet-damping, tumble predicted_tumble spin predicted_spin,  attack predicted_attack",
    "thrust-misalignment, predicted_pitch_rate, veer predicted_veer x y z",
    "rolling-coin, lean predicted_lean turning, predicted_turning"
  })
  void appendedColumnsFollowTheEnergyBalance(String name, String before, String columns) {
    List<String> keys =
        Runs.of(name).scenario().system().quantities().stream().map(Quantity::key).toList();
    assertThat(String.join(" ", keys))
        .endsWith(before + " balance varying_energy work lost " + columns);
  }
}
