package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.math.Unit;
import org.polhode.scenario.Scenario;

class SpinSentenceTest {
  private static final String KICK = "kicks.impulses=[{time=15, impulse=[0.1, 0, 0]}]";

  /** It flips at 10.4 s, and then every 20.8 s. */
  private static Motion flipper(String... overrides) {
    return Scenarios.free("1, 2, 3", "0.01, 1, 0", overrides).solve();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 | it would flip at 10.4 s, after the run ends.",
        "20 | first flip at 10.4 s. The next would come 20.8 s later, after the run ends.",
        "40 | first flip at 10.4 s, then every 20.8 s."
      })
  void onlyFlipsWithinTheRunAreToldAsHappening(double duration, String words) {
    assertThat(flipper("duration=" + duration).summary()).endsWith(words);
  }

  @Test
  void aFlipAfterAKickIsToldByTheRunsClock() {
    Motion kicked = flipper(KICK, "duration=60");
    List<Double> flips = Measure.zeros(t -> kicked.at(t).omega().getY(), 60);
    assertThat(kicked.summary())
        .startsWith("From the kick at 15 s on")
        .contains("first flip at " + Unit.time(flips.get(1)));
    assertThat((List<?>) Measure.fact(kicked, "flip_times")).hasSize(1);
  }

  @Test
  void aKickAfterTheRunIsNotTold() {
    assertThat(flipper(KICK, "duration=12").summary())
        .contains("first flip at 10.4 s")
        .doesNotContain("kick", "20.8");
  }

  @Test
  void withANumericalMethodTheSentenceSaysThatItIsOfTheExactMotion() {
    assertThat(flipper("solver.method=euler").summary())
        .startsWith(flipper().summary())
        .contains("exact motion");
  }

  @ParameterizedTest
  @CsvSource({"1, Steady", "2, Balanced", "3, Steady"})
  void roundingInPrincipalAxesIsNoTilt(int axis, String word) {
    Motion motion =
        Scenarios.builtIn(
                "morton",
                "body.tensor=[[3,0.3,0.2],[0.3,4,0.1],[0.2,0.1,5]]",
                "start.rate=3",
                "start.axis=" + axis,
                "start.tilt=0")
            .solve();
    assertThat(motion.summary()).startsWith(word);
    assertThat(motion.at(500).omega()).isEqualTo(motion.at(0).omega());
  }

  @ParameterizedTest
  @CsvSource({"8, Predicted", "40, Theory fails"})
  void theTwinsPredictionIsMarkedOnceItFails(double span, String legend) {
    Scenario scenario = Scenarios.free("1, 2, 3", "1e-6, 1, 0", "plots.show=['twin']");
    Motion motion = scenario.solve();
    Chart chart =
        motion.judged(
            scenario.charts().get(0),
            IntStream.rangeClosed(0, 100).mapToObj(i -> motion.at(span * i / 100)).toList());
    assertThat(chart.quantities().get(1).symbol()).isEqualTo(legend);
  }
}
