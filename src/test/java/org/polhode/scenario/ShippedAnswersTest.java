package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;

/** What a built-in lesson's answer tells of has been seen by the time that it is given. */
class ShippedAnswersTest {
  private record Watched(Motion motion, double due) {
    static Watched of(String lesson, int number) {
      Scenario step = Catalogue.get("lesson-" + lesson).lesson().orElseThrow().at(number);
      Motion motion = step.solve();
      return new Watched(motion, Suspense.answerTime(step, motion));
    }

    DoubleSummaryStatistics range(ToDoubleFunction<State> measure) {
      return IntStream.rangeClosed(0, 400)
          .mapToObj(i -> motion.at(due * i / 400))
          .mapToDouble(measure)
          .summaryStatistics();
    }
  }

  private static double degrees(Vector3D one, Vector3D other) {
    return Math.toDegrees(Vector3D.angle(one, other));
  }

  /** The tilt of axis 3 is from the vertical for a top, and otherwise from L. */
  @ParameterizedTest
  @CsvSource({
    "explorer, 5, 32, 2",
    "top, 2, 40, 40",
    "top, 4, 57, 40",
    "top, 5, 52, 35",
    "precession, 4, 38, 38"
  })
  void theTiltHasDoneWhatTheAnswerSays(String lesson, int step, double greatest, double last) {
    Watched run = Watched.of(lesson, step);
    ToDoubleFunction<State> tilt =
        state ->
            degrees(
                state.attitude().toSpace(Vector3D.PLUS_K),
                lesson.equals("top") ? Vector3D.PLUS_K : state.momentumInSpace());
    assertThat(run.range(tilt).getMax()).isCloseTo(greatest, within(1.0));
    assertThat(tilt.applyAsDouble(run.motion.at(run.due))).isCloseTo(last, within(1.0));
  }

  @Test
  void explorerKeepsItsLimitsWhenRigidAndHasTumbledWhenDamped() {
    ToDoubleFunction<State> tilt =
        state -> degrees(state.attitude().toSpace(Vector3D.PLUS_K), state.momentumInSpace());
    DoubleSummaryStatistics rigid = Watched.of("explorer", 1).range(tilt);
    assertThat(rigid.getMin()).isCloseTo(12, within(0.5));
    assertThat(rigid.getMax()).isCloseTo(25, within(0.5));
    assertThat(Watched.of("explorer", 2).range(tilt).getMax()).isGreaterThan(80);
    for (int step : new int[] {3, 4}) {
      Watched run = Watched.of("explorer", step);
      State end = run.motion.at(run.due);
      assertThat(degrees(end.attitude().toSpace(Vector3D.PLUS_I), end.momentumInSpace()))
          .isNotCloseTo(90, within(60.0));
    }
  }

  @Test
  void thePolhodeHasClosedAndTheHerpolhodeHasNot() {
    Watched run = Watched.of("poinsot", 2);
    double period = run.motion.period().orElseThrow();
    assertThat(period).isCloseTo(14, within(0.5)).isLessThan(run.due);
    State start = run.motion.at(0);
    assertThat(run.motion.at(period).omega().distance(start.omega())).isLessThan(1e-9);
    assertThat(degrees(run.motion.at(period).omegaInSpace(), start.omegaInSpace()))
        .isGreaterThan(5);
  }

  @Test
  void thePlatesSpaceConeIsTheNarrower() {
    State state = Watched.of("precession", 2).motion.at(1);
    assertThat(degrees(state.omega(), Vector3D.PLUS_K)).isCloseTo(24, within(0.5));
    assertThat(degrees(state.omegaInSpace(), state.momentumInSpace())).isCloseTo(11, within(0.5));
  }
}
