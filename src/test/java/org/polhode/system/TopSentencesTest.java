package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Unit;

/** What is said of the top, the coin and the thrown body, away from their shipped settings. */
class TopSentencesTest {
  private static String degrees(double angle) {
    return Unit.DEGREE.format(angle, 3);
  }

  private static List<String> legends(Runs run) {
    return run.scenario().system().charts().stream()
        .map(chart -> run.motion().judged(chart, List.of(run.motion().at(0))))
        .map(Chart::quantities)
        .filter(lines -> lines.size() == 2)
        .map(lines -> lines.get(1).symbol())
        .toList();
  }

  @Test
  void aFastTopThatIsPushedHardIsNotSaidToSleep() {
    Runs top = Runs.of("sleeping-top", "start.nutation=3");
    assertThat(Math.toDegrees(top.most("tilt", 3))).isCloseTo(85, within(0.5));
    assertThat(top.motion().summary())
        .contains("swings down to " + degrees(top.most("tilt", 3)), "rule fails")
        .doesNotContain("asleep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sleeping-top | start.spin=22 | stays asleep, within 2.75°",
        "sleeping-top | start.spin=20 | exactly at the threshold",
        "sleeping-top | top.weight=0 | axis stays fixed",
        "waking-top | duration=0.5 | In this run it keeps within",
        "waking-top | start.euler=[0,0,0] | balanced exactly upright",
        "lesson-top | top.arm=0 | stays at rest",
        "lesson-top | start.spin=0 | pendulum. Its axis nods between tilts of 40° and 180°",
        "gyropendulum | start.euler=[0,'180 deg',0] | hanging straight down"
      })
  void eachKindOfTopHasItsOwnWords(String name, String setting, String words) {
    assertThat(Runs.of(name, setting).motion().summary()).contains(words);
  }

  @Test
  void theCubicsTiltsAreThoseThatTheTopReaches() {
    Random random = new Random(5);
    for (int i = 0; i < 24; i++) {
      String[] settings = {
        "start.spin=" + (i % 2 == 0 ? 0 : 30 * random.nextDouble()),
        "start.precession=" + (i % 3 == 0 ? 2 * random.nextDouble() : 0),
        "start.nutation=" + (i % 5 < 2 ? 3 * random.nextDouble() : 0),
        "start.euler=[0," + (i % 7 == 0 ? 0 : Math.PI * random.nextDouble()) + ",0]"
      };
      Runs top = Runs.of("heavy-top", settings);
      List<?> tilts = (List<?>) Measure.fact(top.motion(), "predicted_tilts");
      DoubleSummaryStatistics reached = Measure.samples(top.column("tilt"), 8).summaryStatistics();
      assertThat(new double[] {reached.getMin(), reached.getMax()})
          .as(String.join(" ", settings))
          .containsExactly(
              new double[] {(Double) tilts.get(0), (Double) tilts.get(1)}, within(6e-3));
    }
  }

  @Test
  void aLevelAxisHasOneSteadyRate() {
    Runs top = Runs.of("steady-precession", "start.euler=[0,'90 deg',0]", "start.precession=0.4");
    assertThat(top.at("tilt", 1)).isCloseTo(Math.PI / 2, within(1e-9));
    assertThat(Measure.fact(top.motion(), "steady_precession")).isEqualTo(List.of(0.4));
    assertThat(top.motion().summary()).startsWith("Steady precession, at 0.4 rad/s");
  }

  @Test
  void aLevelThatDoesNotExistIsNotDrawn() {
    assertThat(legends(Runs.of("heavy-top"))).containsExactly("Predicted", "Predicted");
    assertThat(legends(Runs.of("waking-top"))).containsExactly("No theory here", "Predicted");
    assertThat(legends(Runs.of("heavy-top", "body.moments=[5,5.5,1]")))
        .containsExactly("No theory here", "No theory here");
  }

  @ParameterizedTest
  @CsvSource({"6, 10", "8, 0", "8.1, 0"})
  void aCoinsLeanIsToldInPlaceOfAVerdict(double spin, double turning) {
    Runs coin = Runs.of("rolling-coin", "start.spin=" + spin, "start.precession=" + turning);
    DoubleUnaryOperator lean = coin.column("lean");
    double furthest = Measure.samples(lean, 4).map(Math::abs).max().orElseThrow();
    assertThat(coin.motion().summary())
        .contains(degrees(furthest))
        .doesNotContain("rocks", "topples");
  }

  @Test
  void theTableNeverPullsTheCoinDown() {
    Runs coin = Runs.of("rolling-coin", "start.precession=40");
    assertThat(
            IntStream.range(0, 500)
                .mapToObj(
                    i -> MechanismState.pose(coin.motion().at(i * 1e-3), RollingCoin.Pose.class)))
        .allSatisfy(pose -> assertThat(pose.reaction().getZ()).isGreaterThan(-1e-8));
    assertThat(coin.motion().summary()).startsWith("The table would have to pull");
  }

  /** Falling over its rim from a lean whose cosine is c₀, N/mg = 0.2 − 1.6c₀c + 2.4c². */
  @Test
  void aFallingCoinLeavesTheTableWhereItsLoadVanishes() {
    Runs coin = Runs.of("rolling-coin", "start.spin=0");
    double from = Math.cos(Math.toRadians(8));
    assertThat(Math.cos(coin.at("lean", 4)))
        .isCloseTo((1.6 * from + Math.sqrt(2.56 * from * from - 1.92)) / 4.8, within(1e-8));
  }

  @Test
  void roundingDoesNotToppleAnUprightCoin() {
    Runs coin = Runs.of("rolling-coin", "start.spin=0", "start.lean=0");
    assertThat(coin.at("lean", 4)).isZero();
    assertThat(coin.motion().summary()).startsWith("It is balanced upright");
  }

  @Test
  void dragShortensTheFlightAndDelaysTheFlip() {
    Runs racket = Runs.of("thrown-racket", "throw.drag=0.3");
    double flip = Measure.zeros(racket.column("wy"), 0.9).get(0);
    assertThat(flip).isGreaterThan(0.68);
    assertThat(racket.motion().summary())
        .contains("flips at " + Unit.time(flip), "with no air it would fly for 1.02 s");
    assertThat(Measure.fact(racket.motion(), "predicted_flight_time")).isNull();
  }

  @Test
  void aFlipAfterTheCatchIsNotToldAsIfItHappened() {
    Runs low = Runs.of("thrown-racket", "throw.up=2");
    double flip = Measure.zeros(Runs.of("thrown-racket").column("wy"), 1).get(0);
    assertThat(Measure.zeros(low.column("wy"), 1.1)).isEmpty();
    assertThat(low.motion().summary())
        .endsWith("would not flip until " + Unit.time(flip) + ", after the catch.");
  }
}
