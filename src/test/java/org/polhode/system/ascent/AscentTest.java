package org.polhode.system.ascent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.polhode.Measure;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;
import org.polhode.system.Runs;

/** The figures are from a separate integration of the same equations, or from closed forms. */
class AscentTest {
  private static final String UNLIKE =
      "rocket.stages=[{propellant=90,structure=10,isp=250},{propellant=88,structure=12,isp=300},"
          + "{propellant=85,structure=15,isp=420}]";

  private static Flight at(Runs run, double time) {
    return Flight.of(run.motion().at(time));
  }

  private static double when(Runs run, ToDoubleFunction<Flight> zero, double from, double to) {
    return new BrentSolver(1e-10).solve(200, t -> zero.applyAsDouble(at(run, t)), from, to);
  }

  private static double summit(Runs run, double from, double to) {
    return when(run, flight -> flight.velocity().getY(), from, to);
  }

  private static double burnout(Runs run, double to) {
    return when(run, flight -> flight.thrust() > 0 ? 1 : -1, 0, to);
  }

  private static double fact(Runs run, String key) {
    return (Double) Measure.fact(run.motion(), key);
  }

  private static void agrees(double measured, double expected) {
    assertThat(measured).isCloseTo(expected, withinPercentage(1e-4));
  }

  private static String oneStage(double thrust) {
    return "rocket.stages=[{propellant=800,structure=100,isp=300,thrust=" + thrust + "}]";
  }

  private static String said(String name, String... overrides) {
    return Runs.of(name, overrides).motion().summary();
  }

  @Test
  void aVerticalShotOverAFlatPlanet() {
    Runs run = Runs.of("sounding-rocket");
    agrees(burnout(run, 200), 120);
    agrees(at(run, 120).speed(), 3558.160);
    agrees(at(run, 120).height(), 140_382.8);
    agrees(at(run, 120).budget().gravityLoss(), 120 * 9.80665);
    agrees(at(run, summit(run, 200, 600)).height(), 785_888.9);
    agrees(fact(run, "apogee_height"), 785_888.9);
  }

  @Test
  void aVerticalShotOverARoundPlanet() {
    Runs run = Runs.of("sounding-rocket", "planet.shape=round");
    agrees(at(run, 120).speed(), 3573.077);
    agrees(at(run, 120).height(), 140_818.5);
    agrees(at(run, summit(run, 200, 700)).height(), 900_720.3);
    agrees(fact(run, "apogee_height"), 900_720.3);
  }

  /** Time and height are counted from the tip, which a net 1 g brings at 50 m/s. */
  @Test
  void aGravityTurnAtAHeldRatioFollowsTheClosedForm() {
    Runs run = Runs.of("gravity-turn");
    double time = when(run, flight -> flight.velocity().getAlpha() - Math.PI / 6, 10, 200);
    agrees(time - 50 / World.G, 69.67765);
    agrees(at(run, time).speed(), 879.8890);
    agrees(at(run, time).place().getX(), 20_503.61);
    agrees(at(run, time).height() - 1250 / World.G, 21_254.47);
  }

  @Test
  void theLinearTangentLawBeatsAFixedAngleAndAnImpulseBeatsBoth() {
    Runs best = Runs.of("linear-tangent");
    agrees(summit(best, 100, 400), 256.2660);
    passes200KmAt(best, 4006.367);
    passes200KmAt(
        Runs.of("linear-tangent", "steering.angle=32.35913 deg", "steering.time=1e12"), 3999.666);
    double angle = Math.asin(Math.sqrt(2 * World.G * 2e5) / (300 * World.G * Math.log(5)));
    passes200KmAt(Runs.of("linear-tangent", "steering.angle=" + angle, oneStage(1e11)), 4300.834);
  }

  private static void passes200KmAt(Runs run, double speed) {
    Flight top = at(run, summit(run, 100, 350));
    agrees(top.height(), 200_000);
    agrees(top.speed(), speed);
  }

  private static void fliesBest(Runs run, double speed, double liftOff, double... ratios) {
    Launcher rocket = ((Ascent) ((MechanismMotion) run.motion()).mechanism()).rocket();
    List<?> offered = (List<?>) Measure.fact(run.motion(), "best_mass_ratios");
    for (int i = 0; i < ratios.length; i++) {
      double lit = at(run, i == 0 ? 0 : rocket.burnout(i - 1) + 1e-7).mass();
      agrees(lit / at(run, rocket.burnout(i) - 1e-7).mass(), ratios[i]);
      agrees((Double) offered.get(i), ratios[i]);
    }
    Flight end = at(run, rocket.burnout() + 1e-7);
    agrees(end.speed() + World.G * rocket.burnout(), speed);
    agrees(at(run, 0).mass() / end.mass(), liftOff);
    agrees(fact(run, "best_payload_share"), 1 / liftOff);
  }

  @Test
  void theBestStagingOfLikeAndOfUnlikeEngines() {
    fliesBest(Runs.of("staging", "staging.best=true"), 7924.8, 1 / 0.001691234, 4.595367, 5.514440);
    fliesBest(
        Runs.of("staging", UNLIKE, "staging.speed=9000", "staging.best=true"),
        9000,
        33.54430,
        1.669004,
        2.547919,
        3.360716);
  }

  @Test
  void aStageThatDoesNotPayIsLeftOut() {
    Runs run = Runs.of("staging", UNLIKE, "staging.speed=2000", "staging.best=true");
    assertThat((List<?>) Measure.fact(run.motion(), "mass_ratios")).hasSize(1);
    agrees(at(run, 150).budget().ideal(), 2000);
  }

  @Test
  void aSpeedOutOfReachIsSaidToBe() {
    assertThat(Measure.fact(Runs.of("staging", "staging.speed=9000").motion(), "staging_obstacle"))
        .isEqualTo("Stages like these cannot reach 8855 m/s or more");
    assertThatThrownBy(() -> Runs.of("staging", "staging.speed=9000", "staging.best=true"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("staging.speed");
  }

  @Test
  void twoStagesReachOrbit() {
    Runs run = Runs.of("to-orbit");
    double burnout = burnout(run, 500);
    agrees(burnout, 379.1905);
    agrees(at(run, burnout).speed(), 8074.677);
    agrees(at(run, burnout).budget().ideal(), 9308.445);
    DoubleSummaryStatistics heights =
        Measure.samples(t -> at(run, 400 + t).height(), 6000).summaryStatistics();
    assertThat(heights.getMin()).isCloseTo(150_838, withinPercentage(0.01));
    assertThat(heights.getMax()).isCloseTo(1_199_880, withinPercentage(0.01));
    assertThat(run.motion().summary()).contains("in orbit, between 151 km and 1200 km");
    assertThat(fact(Runs.of("to-orbit", "steering.tip=1.55 deg"), "perigee_height")).isNegative();
  }

  @Test
  void theSpeedAndTheLossesAddUpToTheIdeal() {
    for (Runs run :
        List.of(
            Runs.of("to-orbit"),
            Runs.of("linear-tangent"),
            Runs.of("sounding-rocket", oneStage(8000)))) {
      for (double time = 10; time < 1000; time += 70) {
        Flight flight = at(run, time);
        Flight.Budget budget = flight.budget();
        assertThat(flight.speed() + budget.gravityLoss() + budget.steeringLoss())
            .isCloseTo(budget.ideal(), within(1e-6));
      }
    }
  }

  @Test
  void omegaIsTheRateOfTheAttitude() {
    for (Runs run : List.of(Runs.of("to-orbit"), Runs.of("linear-tangent"))) {
      double turned = run.motion().at(59.99).attitude().angleTo(run.motion().at(60.01).attitude());
      agrees(run.motion().at(60).omega().getZ(), -turned / 0.02);
    }
  }

  @Test
  void aWeakRocketWaitsOnItsPadOrNeverLeavesIt() {
    Runs late = Runs.of("sounding-rocket", oneStage(800 * World.G));
    assertThat(at(late, 74.99).height()).isZero();
    assertThat(at(late, 75.1).height()).isPositive();
    assertThat(late.motion().summary()).contains("too heavy to lift for 75 s");
    assertThat(said("sounding-rocket", oneStage(100 * World.G), "duration=3000"))
        .contains("without lifting off", "50 % of its weight");
  }

  @Test
  void anImpactAndAnEscapeAreTold() {
    assertThat(said("to-orbit", "steering.tip=20 deg")).contains("hit the ground", "still burning");
    assertThat(said("to-orbit", "rocket.payload=0", "rocket.thrust_ratio=5", "steering.tip=20 deg"))
        .contains("escapes");
  }

  @Test
  void aBurnTooBriefToFollowIsOnlySaidToBeThat() {
    assertThat(
            said(
                "sounding-rocket",
                "rocket.stages=[{propellant=1e-6,structure=1,isp=1,thrust=1e14}]"))
        .matches("The flight changes too abruptly to be followed, after \\S+ s\\.");
  }

  @Test
  void stagesAreAddedEditedAndRemovedByHand() {
    Settings start = Runs.of("to-orbit").scenario().settings();
    List<Control.Button> buttons =
        ((Control.Buttons) StageKeys.CONTROLS.controls().get(0)).buttons();
    Settings three = buttons.get(0).press().apply(start, 0.0);
    Control.Line fuel =
        ((Control.Texts) StageKeys.CONTROLS.controls().get(1)).lines().apply(three).get(8);
    Settings edited = fuel.write().apply(three, "500 kg");
    assertThat(Flight.of(new Scenario(edited).solve().at(0)).mass())
        .isCloseTo(100_700, within(1e-6));
    assertThatThrownBy(() -> fuel.write().apply(three, "-1"))
        .hasMessageContaining("It must be from");
    assertThat(buttons.get(1).press().apply(edited, 0.0).get(StageKeys.STAGES))
        .isEqualTo(start.get(StageKeys.STAGES));
  }
}
