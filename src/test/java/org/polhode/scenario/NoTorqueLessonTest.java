package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;

/** What the lesson says is so by the time that it says it. */
class NoTorqueLessonTest {
  private static Scenario step(int number) {
    return Catalogue.get("lesson-no-torque").lesson().orElseThrow().at(number);
  }

  private static State answered(int number) {
    Motion motion = step(number).solve();
    return motion.at(Suspense.answerTime(step(number), motion));
  }

  /** In the unit of its plot. */
  private static double read(int number, String column, State state) {
    Scenario step = step(number);
    return Stream.concat(
            step.system().columns(step.settings()).stream(),
            step.charts().stream().flatMap(chart -> chart.quantities().stream()))
        .filter(quantity -> quantity.key().equals(column))
        .mapToDouble(quantity -> quantity.of(state) / quantity.unit().size())
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1, wheel_momentum, −5",
    "1, stool_momentum, 10",
    "5, turn, 182",
    "7, dynamic_phase, 590",
    "7, solid_angle, 57",
    "7, turn, 533",
    "8, dynamic_phase, 653",
    "8, solid_angle, −131",
    "8, turn, 783"
  })
  void aFigureInTheWordsIsTheMotions(int number, String column, String figure) {
    Lesson.Step words = step(number).step().orElseThrow();
    assertThat(words.text() + words.answer()).contains(figure);
    assertThat(read(number, column, answered(number)))
        .isCloseTo(Double.parseDouble(figure.replace('−', '-')), within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"2, 90", "3, 119.8", "4, 178", "5, 178"})
  void itEndsAtRestAndFacingANewWay(int number, double leastTurn) {
    State end = answered(number);
    assertThat(end.omega().getNorm()).isLessThan(0.002);
    assertThat(Math.toDegrees(end.attitude().angleTo(step(number).solve().at(0).attitude())))
        .isGreaterThan(leastTurn);
  }

  @Test
  void theDiverTiltsAndTwistsAndThenDoesNeither() {
    State midway = step(6).solve().at(1.6);
    assertThat(read(6, "tilt", midway)).isCloseTo(9, within(0.5));
    assertThat(Math.abs(midway.omega().getZ())).isGreaterThan(10);
    assertThat(read(6, "tilt", answered(6))).isCloseTo(0, within(0.01));
    assertThat(answered(6).omega().dotProduct(Vector3D.PLUS_K)).isCloseTo(0, within(0.01));
  }
}
