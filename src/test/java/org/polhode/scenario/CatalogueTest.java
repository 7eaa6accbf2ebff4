package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Numerals;

/** The figures that the built-in scenarios state, measured from their motion. */
class CatalogueTest {
  private static final double DAY = 86_400;

  static List<String> names() {
    return Catalogue.names();
  }

  /** The mean time for a body axis to go once round Z, over a long run. */
  private static double precessionPeriod(Motion motion, double span) {
    List<Double> zeros =
        Measure.zeros(t -> motion.at(t).attitude().toSpace(Vector3D.PLUS_K).getY(), span);
    return 2 * (zeros.get(zeros.size() - 1) - zeros.get(0)) / (zeros.size() - 1);
  }

  private static double wobblePeriod(Motion motion, double span) {
    List<Double> zeros = Measure.zeros(t -> motion.at(t).omega().getX(), span);
    return zeros.get(2) - zeros.get(0);
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachOpensWithWordsAndPlaysForAWatchableTime(String name) {
    Scenario scenario = Catalogue.get(name);
    assertThat(scenario.get(Keys.DESCRIPTION)).hasSizeBetween(80, 240);
    assertThat(scenario.duration() / scenario.speed()).isBetween(15.0, 90.0);
  }

  @Test
  void toutatisHasItsTwoPeriods() {
    Motion motion = Catalogue.get("toutatis").solve();
    assertThat(wobblePeriod(motion, 20 * DAY) / DAY).isCloseTo(5.37, within(0.005));
    assertThat(precessionPeriod(motion, 2000 * DAY) / DAY).isCloseTo(7.41, within(0.005));
  }

  @Test
  void aRigidEarthWobblesOnceInAbout305Turns() {
    Motion motion = Catalogue.get("earth-wobble").solve();
    assertThat(wobblePeriod(motion, 900 * DAY) / 86_164.1).isCloseTo(305, within(0.5));
  }

  @Test
  void thePlateWobblesAboutTwicePerSpinAndTheRodFarLessThanOnce() {
    assertThat(2 * Math.PI / 1.5 / precessionPeriod(Catalogue.get("wobbling-plate").solve(), 30))
        .isBetween(1.8, 2.0);
    assertThat(2 * Math.PI / 3 / precessionPeriod(Catalogue.get("spinning-rod").solve(), 30))
        .isBetween(0.25, 0.35);
  }

  @Test
  void theSeparatrixScenarioFlipsExactlyOnce() {
    Motion motion = Catalogue.get("separatrix").solve();
    assertThat(Measure.zeros(t -> motion.at(t).omega().getY(), 5000)).hasSize(1);
  }

  @Test
  void theLessonsFlipTimesAreAsItSays() {
    Lesson lesson = Catalogue.get("lesson-intermediate-axis").lesson().orElseThrow();
    IntToDoubleFunction flip =
        step -> Measure.zeros(t -> lesson.at(step).solve().at(t).omega().getY(), 10).get(0);
    double rough = flip.applyAsDouble(3);
    double exact = flip.applyAsDouble(4);
    assertThat(lesson.steps().get(3).text()).contains(Numerals.brief(rough, 2) + " s");
    assertThat(lesson.steps().get(3).answer())
        .contains(Numerals.brief((exact - rough) / 4, 2) + " s");
  }

  @Test
  void theTwinSeparatesAtThePredictedRate() {
    Scenario scenario =
        Scenarios.free("1, 2, 3", "0, 1, 0", "neighbours.twin=1e-9", "layers.twin=true");
    Motion motion = scenario.solve();
    for (Quantity line : scenario.charts().get(1).quantities()) {
      assertThat(Math.log(line.of(motion.at(21)) / line.of(motion.at(20))))
          .isCloseTo(1 / Math.sqrt(3), within(1e-6));
      assertThat(line.of(motion.at(0))).isCloseTo(1e-9, withinPercentage(1e-3));
    }
  }
}
