package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polhode.Measure;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.scenario.Scenario;

/** What is said of the gyroscopes far from their usual settings, beside what they do there. */
class GyroscopeSentencesTest {
  private static String said(Runs run) {
    return run.motion().summary();
  }

  @Test
  void aBalancedRotorPlotsNoCoupleAndItsTheoryHolds() {
    Runs run = Runs.of("unbalanced-rotor", "rotor.skew=0");
    List<State> states = IntStream.range(0, 50).mapToObj(i -> run.motion().at(0.1 * i)).toList();
    List<Quantity> lines = run.motion().judged(run.scenario().charts().get(0), states).quantities();
    assertThat(states).allMatch(state -> lines.get(0).of(state) == 0);
    assertThat(lines.get(1).symbol()).isEqualTo("Predicted");
  }

  @Test
  void aServoTooWeakForTheTorqueLetsTheGimbalHitItsStop() {
    Runs run = Runs.of("stable-platform", "table.torque=1");
    assertThat(Math.toDegrees(run.at("output", 16))).isCloseTo(70, within(1e-6));
    double hit = Measure.zeros(t -> run.at("output", t) - Math.toRadians(69.9999), 16).get(0);
    assertThat(said(run))
        .contains("hit its stop", "after " + Unit.time(hit), "too weak", "0.855 N·m")
        .doesNotContain("81.9");
  }

  @Test
  void theServosLimitOfGainFallsAsTheGimbalTilts() {
    Runs above = Runs.of("stable-platform", "table.torque=1", "table.gain=4.95", "duration=400");
    assertThat(above.motion().stopsBy(400)).isNotEmpty();
    assertThat(said(above)).contains("hit its stop", "unstable", "4.898 N·m");
    Runs below = Runs.of("stable-platform", "table.torque=1", "table.gain=4.8", "duration=200");
    assertThat(below.at("output", 200)).isCloseTo(1 / 4.8, withinPercentage(0.1));
    assertThat(said(below)).contains("cancels the torque once the gimbal has tilted 11.9°");
  }

  @Test
  void aPlatformIsNotSaidToSettleOrStopAfterItsRunHasEnded() {
    assertThat(said(Runs.of("stable-platform", "duration=1"))).contains("would cancel");
    assertThat(said(Runs.of("stable-platform", "table.gain=0", "duration=1")))
        .contains("no servo")
        .doesNotContain("stop");
    assertThat(said(Runs.of("stable-platform", "table.torque=0"))).contains("stays at 0°");
  }

  @Test
  void dampingLengthensTheCompasssSwing() {
    Runs run = Runs.of("gyrocompass", "compass.damping=0.5", "duration=12000");
    double period = run.period("heading", run.at("heading", 2e5), 12_000);
    assertThat(period / 60).isCloseTo(121.8, within(0.3));
    assertThat(run.fact("predicted_period")).isCloseTo(period, withinPercentage(0.5));
    assertThat(said(run)).contains("swings every " + Unit.time(period));
  }

  @Test
  void anOverdampedCompassHasNoPeriod() {
    Runs run = Runs.of("gyrocompass", "compass.damping=0.5", "compass.pendulum=1");
    double rest = run.at("heading", 5e5);
    assertThat(Measure.zeros(t -> run.at("heading", t) - rest, 21_600)).isEmpty();
    assertThat(said(run)).contains("overdamped, and does not swing");
    assertThat(Measure.fact(run.motion(), "predicted_period")).isNull();
  }

  @Test
  void aHeavilyDampedCompassNearThePoleGoesRoundAndRound() {
    Runs run =
        Runs.of(
            "gyrocompass",
            "compass.damping=0.5",
            "compass.pendulum=1",
            "compass.latitude=80 deg",
            "duration=3e5");
    assertThat(Measure.zeros(t -> Math.cos(run.at("heading", t)), 3e5)).hasSizeGreaterThan(3);
    assertThat(said(run)).contains("through south", "no heading to rest at");
    assertThat(Measure.fact(run.motion(), "predicted_heading")).isNull();
  }

  @Test
  void aGyroThatLocksHasNoWalk() {
    Runs run = Runs.of("gimbal-walk", "rotor.momentum=5", "start.nutation=5");
    assertThat(said(run)).startsWith("Gimbal lock").contains("no steady walk");
    assertThat(Measure.fact(run.motion(), "predicted_drift")).isNull();
    assertThat(
            Math.IEEEremainder(
                run.at("walk", 5) - run.motion().at(5).attitude().euler().getX(), 2 * Math.PI))
        .isCloseTo(0, within(1e-9));
    assertThat(Math.abs(run.at("walk", 5))).isLessThan(2 * Math.PI);
  }

  @Test
  void aLevelAxisOrMasslessGimbalsDoNotWalk() {
    for (Runs run :
        List.of(
            Runs.of("gimbal-walk", "duration=2", "start.tilt=90 deg"),
            Runs.of(
                "gimbal-walk",
                "duration=2",
                "gimbals.outer=0",
                "gimbals.inner_c=0",
                "gimbals.inner_b=0.2"))) {
      assertThat(run.at("walk", 2)).isCloseTo(0, within(1e-4));
      assertThat(run.fact("predicted_drift")).isZero();
      assertThat(said(run)).contains("does not walk");
    }
  }

  @Test
  void anImpossibleInnerGimbalDoesNotStartAndItsSliderStopsShortOfIt() {
    assertThat(said(Runs.of("gimbal-walk", "gimbals.inner_c=0.6")))
        .startsWith("No inner gimbal has these moments");
    Scenario usual = Runs.of("gimbal-walk").scenario();
    Control.Slider slider =
        usual.system().controls().get(0).controls().stream()
            .map(Control.Slider.class::cast)
            .filter(other -> other.label().equals("Cᵢ"))
            .findFirst()
            .orElseThrow();
    assertThat(slider.scale().limit().apply(usual.settings()).range().most()).isEqualTo(0.5);
  }

  @Test
  void aGyroIsSaidToMeasureOnlyWhereItDoes() {
    assertThat(said(Runs.of("rate-gyro"))).contains("measures the rate of turn");
    assertThat(said(Runs.of("integrating-gyro", "duration=6")))
        .contains("measures the angle turned");
    Runs lagging = Runs.of("rate-gyro", "gimbal.damping=5", "duration=6");
    assertThat(lagging.most("output", 6)).isLessThan(0.7 * 0.8 / 3);
    assertThat(said(lagging)).contains("does not measure", "less damping");
    Runs undamped = Runs.of("integrating-gyro", "gimbal.damping=0");
    assertThat(said(undamped)).contains("hit its stop", "no damper");
    assertThat(Measure.fact(undamped.motion(), "predicted_gain")).isNull();
  }

  @Test
  void softBearingsDoNotCarryTheCoupleOfRigidOnes() {
    Runs run = Runs.of("unbalanced-rotor", "bearings.stiffness=50", "start.rate=20", "duration=1");
    assertThat(run.at("couple", 1)).isLessThan(0.8 * run.fact("predicted_couple"));
    assertThat(said(run))
        .contains(Unit.of("N·m").format(run.at("couple", 1), 3), "needs stiffer bearings");
  }

  @Test
  void aBalancedRotorCarriesNoCouple() {
    for (Runs run :
        List.of(
            Runs.of("unbalanced-rotor", "duration=1", "rotor.skew=90 deg"),
            Runs.of(
                "unbalanced-rotor", "duration=1", "rotor.axial=0.002", "rotor.transverse=0.002"))) {
      assertThat(run.most("couple", 1)).isLessThan(1e-5);
      assertThat(run.fact("predicted_couple")).isZero();
      assertThat(said(run)).endsWith("carry no couple.");
    }
  }

  @Test
  void aMassThatIsFlungOutNeverReachesTheAxle() {
    Runs run = Runs.of("slotted-disk", "start.rate=3");
    assertThat(Measure.samples(run.column("r"), 20).min().orElseThrow())
        .isCloseTo(0.8, within(1e-9));
    assertThat(said(run)).contains("3 rad/s with it 0.8 m out");
    assertThat(Measure.fact(run.motion(), "predicted_central_rate")).isNull();
    assertThat(said(Runs.of("slotted-disk", "start.rate=0"))).contains("disk stays still");
  }
}
