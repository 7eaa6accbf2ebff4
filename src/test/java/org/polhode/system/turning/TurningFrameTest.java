package org.polhode.system.turning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.system.Runs;

class TurningFrameTest {
  private static final Percentage PAGE = withinPercentage(1e-4);

  private static Pose at(Runs run, double time) {
    return Pose.of(run.motion().at(time));
  }

  private static double zero(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-12).solve(200, function, from, to);
  }

  private static double fact(Runs run, String key) {
    return (Double) Measure.fact(run.motion(), key);
  }

  @Test
  void aBallDroppedAMileLandsToTheEast() {
    Runs drop = Runs.of("coriolis-drop");
    assertThat(at(drop, 30).position().getY()).isCloseTo(1.202018, PAGE);
    assertThat(at(drop, 30).position().getZ()).isCloseTo(0, within(1e-6));
    assertThat(drop.motion().summary()).startsWith("It lands after 18.1 s, 1.2 m east of");
  }

  @Test
  void aShotStraightUpLandsToTheWest() {
    Runs shot =
        Runs.of(
            "coriolis-drop",
            "frame.latitude=50 deg",
            "start.position=[0,0,0]",
            "start.velocity=[0,0,609.6]",
            "duration=130");
    assertThat(at(shot, 130).position().getY()).isCloseTo(-147.2081, PAGE);
    assertThat(fact(shot, "predicted_east")).isCloseTo(-147.2154, PAGE);
    assertThat(shot.motion().summary()).contains("147 m west").doesNotContain("fails");
  }

  @ParameterizedTest
  @CsvSource({"49, 11.343, ' clockwise'", "-49, -11.343, anticlockwise"})
  void foucaultsFarPointVeersALittleSlowerThanTheFloorTurns(int latitude, double rate, String way) {
    Runs run = Runs.of("foucault-pendulum", "frame.latitude=" + latitude + " deg");
    double guess = 20 * 2 * Math.PI * Math.sqrt(67 / 9.80665);
    double time = zero(t -> at(run, t).velocity().getZ(), guess - 1, guess + 1);
    double veer = -at(run, time).position().getAlpha();
    assertThat(Math.toDegrees(veer) * 3600 / time).isCloseTo(rate, withinPercentage(0.01));
    assertThat(at(run, time).veer()).isCloseTo(veer, withinPercentage(0.01));
    assertThat(Math.abs(Math.toDegrees(fact(run, "predicted_veer_rate"))) * 3600)
        .isCloseTo(11.35164, PAGE);
    assertThat(run.motion().summary()).contains(way, "11.3 °/h");
  }

  @Test
  void theVeerIsCountedPastHalfTurns() {
    Runs pole = Runs.of("foucault-pendulum", "frame.rate=0.02", "frame.latitude=90 deg");
    assertThat(at(pole, 500).veer()).isCloseTo(10, withinPercentage(0.2));
  }

  @Test
  void sloshingFuelNeverComesLevel() {
    Runs slosh = Runs.of("fuel-slosh");
    double time = zero(t -> at(slosh, t).velocity().getZ(), 0.3, 0.8);
    assertThat(time).isCloseTo(0.5399272, PAGE);
    assertThat(Math.toDegrees(at(slosh, time).tilt())).isCloseTo(27.43180, PAGE);
    assertThat(Math.toDegrees(fact(slosh, "predicted_least_tilt"))).isCloseTo(27.43180, PAGE);
  }

  @Test
  void dragMakesATinySwingGrowOnlyOnAFastTurntable() {
    String tiny = "start.position=[1e-5,0,-1]";
    Runs fast = Runs.of("turntable-whirl", tiny);
    assertThat(Math.log(at(fast, 100).tilt() / at(fast, 60).tilt()) / 40)
        .isCloseTo(0.02769, withinPercentage(0.1));
    assertThat(fact(fast, "predicted_growth_rate")).isCloseTo(0.02769, withinPercentage(0.1));
    Runs slow = Runs.of("turntable-whirl", tiny, "frame.rate=3");
    assertThat(at(slow, 100).tilt()).isLessThan(at(slow, 60).tilt());
  }

  @ParameterizedTest
  @CsvSource({"4, 52.2", "-5, 66.9", "2, 0"})
  void aWhirlSettlesOnItsDashedLine(double rate, double degrees) {
    Pose late = at(Runs.of("turntable-whirl", "frame.rate=" + rate, "pendulum.damping=1"), 90);
    assertThat(Math.toDegrees(late.tilt())).isCloseTo(degrees, within(0.05));
    assertThat(late.theory().leastTilt()).isCloseTo(late.tilt(), within(1e-4));
  }

  @Test
  void aBallThrownOnATurntableFliesAParabolaInTheRoom() {
    Runs run = Runs.of("turntable");
    Pose first = at(run, 0);
    Vector3D launch =
        first.velocity().add(run.motion().at(0).omega().crossProduct(first.position()));
    Vector3D expected = first.position().add(0.7, launch).add(-9.80665 * 0.49 / 2, Vector3D.PLUS_K);
    Vector3D seen = run.motion().at(0.7).attitude().toSpace(at(run, 0.7).position());
    assertThat(seen.distance(expected)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "coriolis-drop, 'start.position=[0,0,0]', on the ground",
    "coriolis-drop, 'start.position=[0,0,-1]', below the ground",
    "coriolis-drop, frame.latitude=90 deg, no deflection",
    "foucault-pendulum, 'start.position=[0,0,0]', hangs straight down",
    "foucault-pendulum, frame.rate=0, does not veer"
  })
  void aStartWithNothingToShowIsToldPlainly(String name, String change, String words) {
    assertThat(Runs.of(name, change).motion().summary()).contains(words);
  }

  @Test
  void dragIsNotBlamedForAFirstSwingOutwards() {
    assertThat(Runs.of("turntable-whirl").motion().summary())
        .startsWith("Drag makes the swing grow");
    assertThat(Runs.of("turntable-whirl", "duration=0.4").motion().summary())
        .doesNotContain("Drag");
  }

  @Test
  void aRodThatIsSlowToToppleHasNoMomentumToKeepItUp() {
    Runs run =
        Runs.of("fuel-slosh", "start.position=[1e-7,0,1]", "start.velocity=[0,0,0]", "duration=5");
    assertThat(run.motion().summary()).startsWith("Its tilt ranges").doesNotContain("momentum");
  }
}
