package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Measure;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;

/** What is said of the craft that lose energy, are flawed or are kicked, off their defaults. */
class CraftSentencesTest {
  private static String said(Runs run) {
    return run.scenario().system().summary(run.scenario().settings(), () -> false);
  }

  private static String degrees(double angle) {
    return Unit.DEGREE.format(angle, 3);
  }

  @Test
  void disksThatExceedTheCraftsMomentDoNotStart() {
    Runs tube = Runs.of("flexible-tube", "tube.half_length=0.6");
    assertThat(said(tube)).contains("No such craft", "tube.half_length", "7.16 kg·m²", "2.31");
    assertThat(Measure.fact(tube.motion(), "predicted_growth")).isNull();
    assertThat(tube.motion().at(100).attitude()).isEqualTo(tube.motion().at(0).attitude());
    assertThat(tube.at("power", 100)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"ℓ, 0.3407", "m, 24.86", "A, 1.848"})
  void theTubesSlidersEndWhereTheDisksAreTheWholeMoment(String label, double end) {
    Control.Slider slider =
        (Control.Slider)
            FlexibleTube.SYSTEM.controls().get(0).controls().stream()
                .filter(control -> control.label().equals(label))
                .findFirst()
                .orElseThrow();
    Control.Range limit =
        slider.scale().limit().apply(Runs.of("flexible-tube").scenario().settings()).range();
    assertThat(label.equals("A") ? limit.least() : limit.most())
        .isCloseTo(end, withinPercentage(0.05));
  }

  /** sec θ + ln tan(θ/2) grows at exactly K. */
  @ParameterizedTest
  @ValueSource(strings = {"4", "1.9"})
  void aConeThatChangesInMomentsIsFollowedForHoursInFewSteps(String axial) {
    Runs tube =
        Runs.of("flexible-tube", "craft.axial=" + axial, "tube.section=2e-7", "start.spin=300");
    double growth = tube.fact("predicted_growth");
    DoubleUnaryOperator clock =
        time -> {
          double cone = tube.at("coning", time);
          return (1 / Math.cos(cone) + Math.log(Math.tan(cone / 2))) / growth;
        };
    assertThat(clock.applyAsDouble(5) - clock.applyAsDouble(0)).isCloseTo(5, within(1e-7));
    assertThat(tube.at("balance", 14_400)).isCloseTo(tube.at("balance", 0), withinPercentage(1e-7));
    assertThat(FlexibleTube.SYSTEM.build().apply(tube.scenario().settings()).scales().fastRate())
        .isLessThan(2000 / tube.scenario().duration());
    assertThat(said(tube)).contains("no real craft");
  }

  @Test
  void theAveragedTubeOwnsItsFiguresToTheFormula() {
    assertThat(said(Runs.of("flexible-tube")))
        .contains("by Thomson's formula", "tenfold in the first " + Unit.time(3538))
        .doesNotContain("agrees", "easured");
    assertThat(said(Runs.of("flexible-tube", "start.tilt='40 deg'"))).doesNotContain("tenfold");
    assertThat(said(Runs.of("flexible-tube", "tube.section=2e-7", "tube.modulus=2e8")))
        .contains("averaging fails");
  }

  @Test
  void explorerIsSaidToEndInAFlatSpinOnlyIfItsRunDoes() {
    assertThat(said(Runs.of("explorer-1"))).contains("ends in a flat spin", "75.9 %");
    assertThat(said(Runs.of("explorer-1", "duration=10"))).doesNotContain("flat spin");
    assertThat(said(Runs.of("explorer-1", "craft.moment_2=5"))).contains("plane of the greatest");
    assertThat(Measure.fact(Runs.of("lesson-explorer").motion(), "predicted_energy")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "90"})
  void roundOffDoesNotToppleAnExactSpin(String tilt) {
    Runs craft = Runs.of("explorer-1", "start.tilt='" + tilt + " deg'", "craft.moment_2=5.6");
    assertThat(craft.at("energy", 500)).isCloseTo(craft.at("energy", 0), withinPercentage(1e-10));
    assertThat(said(craft)).contains("exactly about a principal axis", "would grow");
    assertThat(Measure.fact(craft.motion(), "predicted_energy")).isNull();
  }

  @ParameterizedTest
  @CsvSource({"360, 0.025, fills the ring", "180, 0, Nothing drives"})
  void mercuryThatCannotSlipLeavesTheConeAlone(String arc, String offset, String words) {
    Runs ring = Runs.of("ring-damper", "ring.arc='" + arc + " deg'", "ring.offset=" + offset);
    assertThat(ring.at("coning", 24)).isCloseTo(ring.at("coning", 0), within(1e-9));
    assertThat(said(ring)).contains(words, "stays at " + degrees(ring.at("coning", 24)));
    assertThat(Measure.fact(ring.motion(), "predicted_coning")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ring.damping=0", "ring.gravity=9.8"})
  void noFinalConeIsPredictedWithoutDragOrWithGravity(String setting) {
    assertThat(Measure.fact(Runs.of("ring-damper", setting).motion(), "predicted_coning")).isNull();
  }

  @Test
  void linearTheoryIsSaidToFailWhereTheNoseStraysFar() {
    assertThat(said(Runs.of("thrust-misalignment", "start.spin=1"))).contains("fails after");
    assertThat(said(Runs.of("thrust-misalignment", "thrust.moment=1"))).contains("agrees");
    assertThat(said(Runs.of("thrust-misalignment", "thrust.moment=0")))
        .contains("stays on its aim");
    assertThat(said(Runs.of("near-symmetric", "craft.skew=0"))).contains("one circle at 7.54");
  }

  @Test
  void aTorqueOnEqualMomentsHasNoCircles() {
    Runs ball = Runs.of("thrust-misalignment", "craft.axial=10");
    assertThat(said(ball)).contains("from 0 rad/s to 12 rad/s").doesNotContain("circle");
    assertThat(Measure.fact(ball.motion(), "predicted_precession")).isNull();
  }

  @Test
  void kicksAtAnotherDelayLeaveAWobble() {
    double half = Math.atan(2.5 / 9);
    double wobble = 2 * Math.asin(Math.sin(half) * Math.cos(0.3 * Math.PI));
    assertThat(said(Runs.of("attitude-kick", "kicks.delay=0.3")))
        .contains("turn L by " + degrees(2 * half), "wobbling " + degrees(wobble));
  }

  @Test
  void aKickAfterTheRunIsNotToldAsMade() {
    assertThat(said(Runs.of("attitude-kick", "duration=1"))).contains("before the first kick");
    assertThat(said(Runs.of("attitude-kick", "duration=2"))).contains("before the second");
  }
}
