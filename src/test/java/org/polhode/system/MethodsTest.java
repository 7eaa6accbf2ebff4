package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

/** Every method in every set of coordinates, against the exact motion. */
class MethodsTest {
  private static final List<String> COORDINATES =
      List.of("quaternion", "euler-angles", "matrix", "conjugate-vectors");

  /**
   * A body with skew principal axes, which keeps clear of gimbal lock and makes the conjugate
   * vectors switch.
   */
  private static Runs run(String... overrides) {
    String[] start = {
      "body.tensor=[[2,0.1,0],[0.1,2.4,-0.1],[0,-0.1,3.5]]",
      "start.omega=[0.3,0.2,1]",
      "start.euler=[0.4,1.2,-0.7]"
    };
    return Runs.of(
        "morton", Stream.concat(Stream.of(start), Stream.of(overrides)).toArray(String[]::new));
  }

  private static double error(Runs run, double time) {
    return run.motion().at(time).attitude().angleTo(run().motion().at(time).attitude());
  }

  private static List<Trial> trials(Runs run, double time) {
    return Trial.in(run.motion().at(time));
  }

  static Stream<Arguments> orders() {
    return Stream.concat(
        COORDINATES.stream()
            .flatMap(c -> Stream.of(Arguments.of("euler", c, 1), Arguments.of("rk4", c, 4))),
        Stream.of(
            Arguments.of("splitting", "quaternion", 2), Arguments.of("splitting", "matrix", 2)));
  }

  @ParameterizedTest
  @MethodSource("orders")
  void halvingTheStepShowsTheOrder(String method, String coordinates, int order) {
    DoubleUnaryOperator error =
        step ->
            error(
                run(
                    "solver.method=" + method,
                    "solver.coordinates=" + coordinates,
                    "solver.step=" + step),
                9.3);
    double step = order == 1 ? 0.002 : 0.02;
    assertThat(Math.log(error.applyAsDouble(step) / error.applyAsDouble(step / 2)) / Math.log(2))
        .isCloseTo(order, within(0.1));
  }

  @ParameterizedTest
  @FieldSource("COORDINATES")
  void theAdaptiveMethodIsOfEighthOrderInItsWorkAndKeepsTheQuaternionsSign(String coordinates) {
    Runs loose =
        run("solver.method=adaptive", "solver.coordinates=" + coordinates, "solver.tolerance=1e-7");
    Runs tight =
        run(
            "solver.method=adaptive",
            "solver.coordinates=" + coordinates,
            "solver.tolerance=1e-13");
    double work = trials(tight, 60).get(0).evaluations() / trials(loose, 60).get(0).evaluations();
    assertThat(Math.log(error(loose, 60) / error(tight, 60)) / Math.log(work)).isBetween(7.0, 12.0);
    for (double time : List.of(-7.0, 5.0, 11.0, 60.0)) {
      assertThat(tight.at("qw", time)).isCloseTo(run().at("qw", time), within(1e-10));
    }
  }

  @Test
  void eachSetOfCoordinatesMakesErrorsOfItsOwn() {
    assertThat(
            COORDINATES.stream()
                .map(
                    c ->
                        Math.round(
                            1e9
                                * error(
                                    run(
                                        "solver.method=rk4",
                                        "solver.coordinates=" + c,
                                        "solver.step=0.2"),
                                    9))))
        .doesNotHaveDuplicates();
  }

  @Test
  void aStateDoesNotDependOnWhatWasAskedBefore() {
    String[] keys = {
      "solver.method=rk4", "solver.coordinates=conjugate-vectors", "solver.step=0.01"
    };
    Runs wandering = run(keys);
    for (double time : List.of(500.003, -3.0, 0.004, 7.777, -0.5, 7.0)) {
      assertThat(wandering.motion().at(time)).isEqualTo(run(keys).motion().at(time));
    }
  }

  @Test
  void explicitEulerGainsEnergyWhileSplittingKeepsLAndBoundsItsError() {
    Runs drift = Runs.of("integrator-drift");
    assertThat(
            Runs.of("integrator-drift", "solver.method=euler", "solver.step=0.02").at("energy", 60))
        .isGreaterThan(1.1 * drift.at("energy", 60));
    assertThat(trials(drift, 3000).get(2).momentumError()).isLessThan(1e-11);
    assertThat(trials(drift, 3000).get(2).energyError()).isLessThan(0.01);
    assertThat(trials(drift, 60.1).get(1).evaluations()).isEqualTo(4 * 300);
  }

  @Test
  void aTightSolverHoldsTheEnergyAndStillMissesTheSecondFlip() {
    Runs solved = Runs.of("wrong-flip", "solver.method=adaptive");
    List<Double> flips = Measure.zeros(solved.column("wy"), 150);
    assertThat(flips.get(0)).isCloseTo(38.2948815961, within(0.01));
    assertThat(Math.abs(flips.get(1) - 3 * 38.2948815961)).isGreaterThan(2);
    assertThat(solved.at("energy", 150)).isCloseTo(1, within(1e-11));
  }

  @Test
  void gimbalLockStopsOnlyTheRunInEulerAngles() {
    Runs lock = Runs.of("gimbal-lock");
    assertThat(lock.motion().stopsBy(3.1)).isEmpty();
    assertThat(lock.motion().stopsBy(12))
        .singleElement()
        .asString()
        .contains("Euler angles: met gimbal lock at 3.14 s");
    assertThat(trials(lock, 12).subList(1, 3))
        .allSatisfy(trial -> assertThat(trial.attitudeError()).isLessThan(1e-8));
  }

  @ParameterizedTest
  @FieldSource("COORDINATES")
  void aWildStepIsAResultAndNeverNotANumber(String coordinates) {
    for (String method : List.of("euler", "rk4")) {
      Runs wild =
          run("solver.method=" + method, "solver.coordinates=" + coordinates, "solver.step=40");
      State state = wild.motion().at(1e4);
      assertThat(wild.scenario().system().columns(wild.scenario().settings()))
          .allSatisfy(column -> assertThat(column.of(state)).isFinite());
      assertThat(trials(wild, 1e4).get(0).attitudeError()).isGreaterThan(1e-3);
    }
  }

  @Test
  void theBodysOwnStopIsShownEvenBesideGhosts() {
    Scenario scenario =
        Scenarios.builtIn("integrator-drift", "solver.method=euler", "solver.step=1");
    Run run = new Run(scenario, () -> false);
    assertThat(run.frame(scenario, run.motion().at(500), Theme.DARK).panes().get(0).note())
        .contains("step 1 s", "blew up");
  }

  @Test
  void aBlowUpIsReportedWithItsTime() {
    assertThat(run("solver.method=euler", "solver.step=1").motion().stopsBy(1000))
        .singleElement()
        .asString()
        .containsPattern("blew up at \\d+ s");
  }

  @ParameterizedTest
  @CsvSource({
    "morton, splitting, euler-angles, quaternion or a matrix",
    "morton, splitting, conjugate-vectors, quaternion or a matrix",
    "morton, exact, matrix, integrates nothing",
    "heavy-top, rk4, quaternion, Only a free body"
  })
  void aPairThatMakesNoSenseIsRefusedWithTheReason(
      String name, String method, String coordinates, String reason) {
    assertThatThrownBy(
            () -> Runs.of(name, "solver.method=" + method, "solver.coordinates=" + coordinates))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theSurveyGivesEachMethodItsSlope() {
    Runs drift = Runs.of("integrator-drift", "plots.show=['work']");
    List<Plot.Line> lines =
        Plot.sample(drift.scenario().charts().get(0), drift.motion(), new Span(0, 1)).lines();
    assertThat(
            lines.subList(0, 3).stream()
                .map(line -> Math.round(Math.log10(line.values().get(14) / line.values().get(24)))))
        .containsExactly(1L, 4L, 2L);
  }
}
