package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.scenario.Scenario;

/** The words for each regime of the yo-yo, the arms, the rocket, the orbiter and the Earth. */
class DespinAndOrbitSentencesTest {
  private static String said(String name, String... overrides) {
    return Runs.of(name, overrides).motion().summary();
  }

  @Test
  void theYoYoStopsOrReversesTheSpinByItsCordsLength() {
    assertThat(said("yo-yo")).contains("after 0.287 s", "from 400 rpm to 5.5 rpm", "1.546 m");
    assertThat(said("yo-yo", "yoyo.cord=" + 0.127 * Math.sqrt(148.2))).contains("is gone");
    // Twice that length gives (1 − 4)/(1 + 4) of the spin.
    assertThat(said("yo-yo", "yoyo.cord=" + 0.254 * Math.sqrt(148.2), "duration=1"))
        .contains("reversed from 400 rpm to -240 rpm");
  }

  @Test
  void theLatchesTakeWhatConstantMomentumLeavesOver() {
    // 1 − 2.36/8.76.
    assertThat(said("despin-arms")).contains("to 1.08 rad/s", "73.1 % of the energy");
  }

  @ParameterizedTest
  @CsvSource({
    "yo-yo, start.rate=10, still unwinding",
    "despin-arms, start.rate=0.5, ends before the arms latch",
    "jet-damping, rocket.burn_time=30, still burning",
    "earth-precession, duration='6540 year', goes 90° round"
  })
  void whatComesAfterTheRunIsNotToldAsDone(String name, String change, String words) {
    assertThat(said(name, change)).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "rocket.nozzle_distance=2, fallen from 0.5 rad/s to 0.0625 rad/s",
    "rocket.nozzle_distance=1, stayed at 0.5 rad/s",
    "rocket.nozzle_distance=0.5, grown from 0.5 rad/s to 0.841 rad/s",
    "rocket.gyration=0.4, to almost nothing",
    "start.spin=3, the spin has grown from 3 rad/s to 6 rad/s",
    "start.pitch_rate=0, neither tumbles nor spins"
  })
  void aJetDampsOnlyFromBeyondTheRadiusOfGyration(String change, String words) {
    assertThat(said("jet-damping", change)).contains(words);
  }

  @Test
  void withNoFuelThereIsNoBurnout() {
    Runs rocket = Runs.of("jet-damping", "rocket.fuel=0");
    assertThat(rocket.motion().summary()).contains("no jet").doesNotContain("burnout");
    assertThat(rocket.motion().eventsAfter(0)).isEmpty();
  }

  @Test
  void aWideSwingIsSlowerThanLinearTheorySays() {
    Runs craft = Runs.of("gravity-gradient", "start.pitch='60 deg'", "start.roll=0");
    // Twice the pitch is a pendulum's angle, and 2K(sin 60°)/π = 1.37288.
    String period = Unit.time(1.37288 * 5828.511 / Math.sqrt(1.65));
    assertThat(craft.motion().summary()).contains("every " + period, "75.6 min, and fails");
    assertThat(said("gravity-gradient", "start.pitch='3 deg'")).doesNotContain("fails");
  }

  @Test
  void aCraftThatTumblesIsNotSaidToSwing() {
    assertThat(said("orbit-tumbling")).startsWith("It tumbles").doesNotContain("swing");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, keeps one face to the planet, finds stable",
    "90, 1, keeps one face to the planet, unstable in pitch",
    "90, 20, solver's own error, unstable in pitch"
  })
  void aStartInBalanceIsJudgedInItsOwnAttitude(int pitch, int hours, String what, String why) {
    assertThat(
            said(
                "gravity-gradient",
                "start.roll=0",
                "start.pitch='%d deg'".formatted(pitch),
                "duration='%d h'".formatted(hours)))
        .contains(what, why);
  }

  @ParameterizedTest
  @CsvSource({
    "90, 100, 30, stable",
    "100, 56, 58, stable",
    "30, 100, 90, unstable in pitch",
    "100, 90, 30, unstable in roll and yaw",
    "100, 52, 68, unstable in roll and yaw",
    "80, 100, 80, neutral",
    "80, 80, 25, neutral",
    "80, 50, 80, unstable in roll and yaw",
    "80, 80, 80, neutral"
  })
  void equalMomentsAreNeutralUnlessAnotherAxisIsUnstable(
      int roll, int pitch, int yaw, String verdict) {
    assertThat(new Libration(new Vector3D(roll, pitch, yaw)).verdict()).startsWith(verdict);
  }

  @Test
  void atARollOfNinetyDegreesPitchIsStillAnAngle() {
    Runs craft = Runs.of("gravity-gradient", "start.roll='90 deg'");
    assertThat(List.of(craft.at("pitch", 0), craft.at("pitch", 1)))
        .allSatisfy(pitch -> assertThat(pitch).isCloseTo(Math.toRadians(20), within(1e-5)));
  }

  @Test
  void aMomentsSliderStopsWhereNoBodyWouldHaveIt() {
    Scenario craft = Runs.of("gravity-gradient").scenario();
    Control.Slider roll = (Control.Slider) craft.system().controls().get(1).controls().get(0);
    assertThat(roll.scale().limit().apply(craft.settings()).range())
        .isEqualTo(new Control.Range(75, 125));
  }

  @Test
  void theEarthsFiguresAreCalledTheFormulas() {
    assertThat(said("earth-precession"))
        .contains("26200 years", "formula integrated", "68.6 %")
        .doesNotContain("agrees", "measured");
    assertThat(said("earth-precession", "moon.mass=0")).contains("no Moon");
    assertThat(said("earth-precession", "earth.spin=2e-8", "duration='20 year'"))
        .contains("Averaging fails");
  }
}
