package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.Motion;

class SpinAnalysisTest {
  @ParameterizedTest
  @CsvSource({
    "1e-2, 10.3773048823",
    "1e-6, 26.3302984866",
    "1e-9, 38.2948815961",
    "1e-12, 50.2594647055"
  })
  void spinNearTheMiddleAxisFlipsAtThePredictedTimes(String tilt, double first) {
    Motion motion = Scenarios.free("1, 2, 3", tilt + ", 1, 0").solve();
    List<Double> measured = Measure.zeros(t -> motion.at(t).omega().getY(), 6 * first);
    List<Motion.Event> marked = motion.eventsAfter(0).limit(3).toList();
    assertThat(measured).hasSize(3);
    for (int n = 0; n < 3; n++) {
      assertThat(measured.get(n)).isCloseTo((2 * n + 1) * first, within(1e-9));
      assertThat(marked.get(n).time()).isCloseTo(measured.get(n), within(1e-11));
    }
    assertThat(motion.eventsAfter(2 * first).findFirst()).contains(marked.get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "adaptive"})
  void mortonReproducesThePublishedTable(String method) {
    Motion motion = Scenarios.builtIn("morton", "solver.method=" + method).solve();
    IntFunction<DoubleUnaryOperator> h =
        i -> t -> FreeBodyQuantities.MOMENTUM_IN_BODY.get(i).of(motion.at(t));
    List<Double> first = Measure.zeros(t -> h.apply(0).applyAsDouble(t) - 250, 30);
    List<Double> second = Measure.zeros(h.apply(1), 30);
    assertThat(first.get(2) - first.get(0)).isCloseTo(9.3393, within(5e-5));
    assertThat(second.get(2) - second.get(0)).isCloseTo(18.6786, within(5e-5));
    assertThat(Measure.samples(h.apply(1), 20).max().orElseThrow())
        .isCloseTo(365.447, within(5e-4));
    assertThat(Measure.samples(h.apply(0), 20).min().orElseThrow())
        .isCloseTo(162.630, within(5e-4));
    assertThat((Double) Measure.fact(motion, "period"))
        .isCloseTo(second.get(2) - second.get(0), within(1e-9));
  }

  @Test
  void aTiltGrowsAtTheStatedRate() {
    Motion motion = Scenarios.free("2, 5, 6", "1e-12, 3, 0").solve();
    double measured = Math.log(motion.at(9).omega().getX() / motion.at(8).omega().getX());
    assertThat((Double) Measure.fact(motion, "growth_rate")).isCloseTo(measured, within(1e-8));
  }

  @Test
  void aThinDiskWobblesTwicePerSpin() {
    Motion motion = Scenarios.free("1, 1, 2", "1e-3, 0, 1").solve();
    List<Double> zeros =
        Measure.zeros(t -> motion.at(t).attitude().toSpace(Vector3D.PLUS_K).getY(), 7);
    assertThat(zeros.get(2) - zeros.get(0)).isCloseTo(Math.PI, within(1e-5));
    assertThat(motion.summary()).contains("circles L in 3.14 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 2, 3 | 0, 0, 0 | rest | | true | At rest",
        "3, 1, 2 | 0, 2, 0 | steady | least | true | axis 2, of least moment",
        "2, 2, 2 | 1, 2, 3 | steady | | true | All three moments are equal",
        "1, 2, 3 | 0, 2, 0 | balanced | middle | false | Balanced exactly",
        "1, 1, 2 | 1, 1, 0 | neutral | | false | two equal axes",
        "1, 2, 2 | 1, 1, 0 | precession | least | true | Direct precession",
        "1, 2, 3 | 0.1, 0, 1 | wobble | greatest | true | Circling axis 3",
        "1, 2, 3 | 0.01, 1, 0 | flipping | least | false | first flip at 10.4 s, then every 20.8 s",
        "1, 2, 3 | 0, 1, 0.01 | flipping | greatest | false | Unstable",
        "3, 4, 6 | 1, 0.25, 0.5 | separatrix | | false | never flips",
        "3, 4, 6 | 1, -0.25, 0.5 | separatrix | | false | flips once"
      })
  void namesEachKindOfMotion(
      String moments, String omega, String kind, String axis, boolean stable, String words) {
    Motion motion = Scenarios.free(moments, omega).solve();
    assertThat(Measure.fact(motion, "motion")).isEqualTo(kind);
    assertThat(Measure.fact(motion, "circled_axis")).isEqualTo(axis);
    assertThat(Measure.fact(motion, "stable")).isEqualTo(stable);
    assertThat(motion.summary()).contains(words);
  }

  @Test
  void theAdaptiveSolversErrorIsNotHidden() {
    Motion motion =
        Scenarios.free("1, 2, 3", "1, 1, 1", "solver.method=adaptive", "solver.tolerance=1e-4")
            .solve();
    assertThat(Math.abs(motion.at(300).energy() / 3 - 1)).isBetween(1e-7, 0.1);
  }
}
