package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Measure;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

class SpacecraftTest {
  private static final double YEAR = 365.25 * 86_400;
  private static final double RPM = Math.PI / 30;

  private static void assertMomentumKeptAndEnergyFalling(Runs run) {
    Vector3D momentum = run.motion().at(0).momentumInSpace();
    double energy = run.at("energy", 0);
    for (int i = 1; i <= 200; i++) {
      State state = run.motion().at(run.scenario().duration() * i / 200);
      assertThat(state.momentumInSpace().distance(momentum)).isLessThan(1e-9 * momentum.getNorm());
      assertThat(state.energy()).isLessThanOrEqualTo(energy * (1 + 1e-12));
      energy = state.energy();
    }
  }

  private static double slope(Runs run, String key, double time) {
    return (run.at(key, time + 1e-5) - run.at(key, time - 1e-5)) / 2e-5;
  }

  private static List<Double> events(Runs run) {
    return run.motion().eventsAfter(0).map(Motion.Event::time).toList();
  }

  @Test
  void explorerEndsInAFlatSpinWithItsEnergyDownByTheRatioOfMoments() {
    Runs craft = Runs.of("explorer-1", "start.tilt=1e-3");
    assertMomentumKeptAndEnergyFalling(craft);
    assertThat(craft.at("energy", 400) / craft.at("energy", 0)).isCloseTo(1.2 / 5, within(1e-5));
    assertThat(Math.abs(craft.at("wx", 400))).isCloseTo(6 * 1.2 / 5, within(1e-4));
  }

  @Test
  void withNoDampingOrASquatBodyItKeepsToItsAxis() {
    assertThat(Runs.of("explorer-1", "damper.damping=0").most("coning", 60)).isLessThan(0.2);
    assertThat(Runs.of("lesson-explorer", "lesson.step=5").at("coning", 80)).isLessThan(0.02);
  }

  @Test
  void theFlexibleTubeOpensFromOneDegreeToTenInItsComputedTime() {
    Runs tube = Runs.of("flexible-tube");
    assertMomentumKeptAndEnergyFalling(tube);
    assertThat(Measure.zeros(t -> tube.at("coning", t) - Math.toRadians(10), 4000).get(0))
        .isCloseTo(3538, within(0.5));
    Runs narrow = Runs.of("flexible-tube", "start.tilt='0.1 deg'");
    assertThat(Math.log(narrow.at("coning", 100) / narrow.at("coning", 0)) / 100)
        .isCloseTo(655.9e-6, within(0.05e-6));
  }

  @Test
  void theRingDamperKeepsItsMomentumAndLosesEnergyByItsLaw() {
    Runs ring = Runs.of("ring-damper");
    assertMomentumKeptAndEnergyFalling(ring);
    assertThat(slope(ring, "energy", 1))
        .isCloseTo(-0.1 * Math.pow(0.06 * ring.at("slip", 1), 2), withinPercentage(1e-4));
    assertThat(ring.at("coning", 300)).isCloseTo(ring.fact("predicted_coning"), within(1e-5));
  }

  @Test
  void gravityOnTheMercuryKeepsOnlyTheVerticalMomentum() {
    Runs ring = Runs.of("ring-damper", "ring.gravity=9.8");
    assertThat(ring.at("Lz", 3)).isCloseTo(ring.at("Lz", 0), withinPercentage(1e-8));
    assertThat(ring.at("balance", 3)).isCloseTo(ring.at("balance", 0), withinPercentage(1e-8));
    assertThat(Math.hypot(ring.at("Lx", 3), ring.at("Ly", 3))).isGreaterThan(1e-3);
  }

  @Test
  void misalignedThrustGivesTheExactCrossRate() {
    Runs rocket = Runs.of("thrust-misalignment");
    double lambda = -0.9 * 2 * Math.PI;
    assertThat(rocket.at("wx", 7.3))
        .isCloseTo(0.6 / lambda * Math.sin(7.3 * lambda), within(1e-10))
        .isCloseTo(rocket.at("predicted_pitch_rate", 7.3), within(1e-10));
    assertThat(rocket.at("wy", 7.3))
        .isCloseTo(0.6 / lambda * (1 - Math.cos(7.3 * lambda)), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"thrust-misalignment, thrust.moment, 0.6", "near-symmetric, craft.skew, 0.005"})
  void theNoseFollowsLinearTheoryToThirdOrder(String name, String key, double size) {
    DoubleUnaryOperator miss =
        flaw -> {
          Runs run = Runs.of(name, key + "=" + flaw, "start.pitch_rate=" + flaw / size / 50);
          return Measure.samples(
                  t -> Math.abs(run.at("nose_x", t) - run.at("predicted_nose_x", t)), 3)
              .max()
              .orElseThrow();
        };
    assertThat(miss.applyAsDouble(size)).isLessThan(1e-4);
    assertThat(miss.applyAsDouble(size) / miss.applyAsDouble(size / 2)).isCloseTo(8, within(0.2));
  }

  @Test
  void twoKicksHalfAPrecessionApartTurnTheAxisAndLeaveNoWobble() {
    Runs craft = Runs.of("attitude-kick");
    assertThat(events(craft)).containsExactly(1.5, 1.5 + Math.PI / (Math.hypot(2.5, 9) / 5));
    assertThat(craft.at("Lx", 1.5 - 1e-9)).isZero();
    assertThat(craft.at("Lx", 1.5 + 1e-9)).isCloseTo(2.5, within(1e-10));
    assertThat(craft.at("tilt", 7)).isCloseTo(2 * Math.atan(2.5 / 9), within(1e-10));
    assertThat(craft.at("coning", 7)).isLessThan(1e-10);
    assertThat(Runs.of("attitude-kick", "kicks.delay=0.3").at("coning", 7)).isGreaterThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-15, 0, 1e-15, 1e-12})
  void aKickWhereTwoOfTheSolversChunksMeetIsMadeOnce(double offset) {
    double seam = 16 / (3 + 2 * (Math.hypot(2.5, 9) / 5));
    Runs craft = Runs.of("attitude-kick", "kicks.first=" + (seam + offset));
    assertThat(craft.at("Lx", seam + 0.1)).isCloseTo(2.5, within(1e-10));
    assertThat(craft.at("coning", 9)).isLessThan(1e-9);
  }

  @Test
  void theYoYoTakesPioneerFrom400RpmToFiveAndAHalf() {
    Runs probe = Runs.of("yo-yo");
    assertThat(probe.fact("inertia_ratio")).isCloseTo(148.2, within(1e-9));
    assertThat(events(probe).get(0)).isCloseTo(0.28666, within(5e-6));
    assertThat(probe.at("wz", 5) / RPM).isCloseTo(5.5, within(0.005));
    assertThat(probe.at("wz", 0.1)).isCloseTo(probe.at("predicted_rate", 0.1), within(1e-9));
    assertMomentumKeptAndEnergyFalling(probe);
    assertThat(probe.at("tension", 0.29)).isZero();
  }

  @Test
  void scrubbingAcrossAReleaseGivesTheSameStatesInAnyOrder() {
    Runs probe = Runs.of("yo-yo");
    State late = probe.motion().at(60);
    assertThat(probe.motion().at(0.2)).isEqualTo(Runs.of("yo-yo").motion().at(0.2));
    assertThat(probe.motion().at(60)).isEqualTo(late);
  }

  @Test
  void theArmsSlowTheSpinAsTheirMomentGrowsAndLatchAtNinetyDegrees() {
    Runs craft = Runs.of("despin-arms");
    double latch = events(craft).get(0);
    assertThat(craft.at("opening", latch)).isCloseTo(Math.PI / 2, within(1e-10));
    assertThat(craft.at("wz", 2)).isCloseTo(4 * (2 + 4 * 0.09) / (2 + 4 * 1.69), within(1e-10));
    assertThat(craft.at("energy", latch - 1e-6)).isCloseTo(craft.at("energy", 0), within(1e-9));
    assertMomentumKeptAndEnergyFalling(craft);
  }

  @Test
  void theJetDampsTumblingUntilBurnout() {
    Runs rocket = Runs.of("jet-damping");
    assertThat(events(rocket)).containsExactly(10.0);
    assertThat(List.of(rocket.at("wx", 10), rocket.at("wx", 50)))
        .allSatisfy(rate -> assertThat(rate).isCloseTo(0.0625, within(1e-11)));
  }

  @Test
  void aSpinningRocketFollowsThomsonsExampleInSizeAndPhase() {
    Runs rocket = Runs.of("spinning-rocket");
    double spread = 0.25 * 0.25 / 0.09;
    double size = 0.5 * Math.pow(0.5, 3 + 0.25 * 0.25 / 2);
    double phase = -12 * 40 / spread * (1 - 0.09) * (1 - Math.pow(0.5, spread));
    assertThat(rocket.at("wz", 20)).isCloseTo(12 * Math.pow(0.5, spread - 1), within(1e-9));
    assertThat(rocket.at("wx", 20)).isCloseTo(size * Math.cos(phase), within(1e-9));
    assertThat(rocket.at("wy", 20)).isCloseTo(size * Math.sin(phase), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.9})
  void theOrbitHasKeplersPeriod(double eccentricity) {
    assertThat(
            Runs.of("gravity-gradient", "orbit.eccentricity=" + eccentricity)
                .period("distance", 1, 9000))
        .isCloseTo(5828.511, within(1e-3));
  }

  @Test
  void aSmallPitchLibratesAtTheTextbookRateAndIsDrivenByEccentricity() {
    Runs craft = Runs.of("gravity-gradient", "start.pitch=1e-4", "start.roll=0");
    assertThat(craft.period("pitch", 0, 9000))
        .isCloseTo(5828.511 / Math.sqrt(3 * 55 / 100.0), within(1e-3));
    Runs driven =
        Runs.of("gravity-gradient", "start.pitch=0", "start.roll=0", "orbit.eccentricity=1e-5");
    assertThat(driven.at("pitch", 3000))
        .isCloseTo(driven.at("predicted_pitch", 3000), withinPercentage(0.05));
    assertThat(Runs.of("orbit-tumbling").most("pitch", 36_000)).isGreaterThan(3);
  }

  @ParameterizedTest
  @CsvSource({
    "90, 100, 30, true",
    "30, 100, 90, false",
    "100, 90, 30, false",
    "100, 56, 58, true",
    "100, 52, 68, false"
  })
  void theStabilityChartAgreesWithTheMotion(int roll, int pitch, int yaw, boolean stable) {
    Runs craft =
        Runs.of(
            "gravity-gradient",
            "craft.roll=" + roll,
            "craft.pitch=" + pitch,
            "craft.yaw=" + yaw,
            "start.pitch=1e-4",
            "start.roll=1e-4");
    double swing = Math.max(craft.most("pitch", 1e5), craft.most("yaw", 1e5));
    assertThat(swing < 0.01).isEqualTo(stable);
    Libration theory = new Libration(new Vector3D(roll, pitch, yaw));
    assertThat(theory.isStable()).isEqualTo(stable);
    if (theory.rollRatio() < 0 && theory.yawRatio() < theory.rollRatio()) {
      assertThat(theory.rollRatio() > Libration.leastRollRatio(theory.yawRatio()))
          .isEqualTo(stable);
    }
  }

  @Test
  void theSunAndTheMoonTurnTheEarthsAxisBackwardsIn26160Years() {
    double solar = -Runs.of("earth-precession", "moon.mass=0").at("equinox", YEAR);
    Runs earth = Runs.of("earth-precession");
    assertThat(solar).isCloseTo(7.555e-5, within(1e-8));
    assertThat(-earth.at("equinox", YEAR) - solar).isCloseTo(1.647e-4, within(1e-7));
    assertThat(earth.period("Lx", 0, 50_000 * YEAR) / YEAR).isCloseTo(26_160, within(5.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"earth-precession", "flexible-tube"})
  void aSpinThatWouldStrobeIsDrawnSlowerAndSaysSo(String name) {
    Scenario fast = Catalogue.get(name);
    Run run = new Run(fast, () -> false);
    Function<Scenario, String> legend =
        scenario -> run.frame(scenario, run.motion().at(100), Theme.DARK).toString();
    assertThat(legend.apply(fast)).contains("times too slow");
    assertThat(legend.apply(fast.with(Keys.SPEED, 0.01))).doesNotContain("times too slow");
  }
}
