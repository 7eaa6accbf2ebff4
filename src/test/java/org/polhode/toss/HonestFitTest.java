package org.polhode.toss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Replay;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** Recordings to which Euler's equations can be fitted, but whose fit should not be believed. */
class HonestFitTest {
  private static final Path FILES = Path.of("src/test/resources/org/polhode/toss");
  private static final Path COUNTS = FILES.resolve("mpu-counts.csv");
  private static final Path ROLLER = FILES.resolve("roller-not-thrown.csv");
  private static final Path SLIPPED = FILES.resolve("mount-slipped.csv");
  private static final Vector3D TUMBLE = new Vector3D(18, 3, 6);
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  private static Scenario open(Path file, String... overrides) {
    return ScenarioReader.openRecording(file.toString(), List.of(overrides), warning -> {});
  }

  private static Findings fit(Path file, String... overrides) {
    return TossKeys.findings(open(file, overrides).settings());
  }

  private static Survey survey(TossSimulator simulator) {
    return new Survey(Optional.empty(), simulator.recording());
  }

  private static void assertRatios(Findings findings, double least, double middle) {
    assertThat(findings.estimate()).as(findings.summary()).isPresent();
    assertThat(findings.estimate().orElseThrow().ratios().get(0)).isCloseTo(least, within(0.015));
    assertThat(findings.estimate().orElseThrow().ratios().get(1)).isCloseTo(middle, within(0.015));
  }

  /** With ω multiplied by a factor, and an accelerometer's reading at each sample, in m/s². */
  private Path saved(Recording recording, double factor, IntFunction<Vector3D> felt)
      throws IOException {
    StringBuilder text = new StringBuilder("t (s),gx (rad/s),gy (rad/s),gz (rad/s),ax,ay,az\n");
    for (int i = 0; i < recording.count(); i++) {
      text.append(recording.time(i));
      for (Vector3D vector : List.of(recording.omega(i).scalarMultiply(factor), felt.apply(i))) {
        text.append(
            String.format(
                Locale.ROOT, ",%.6g,%.6g,%.6g", vector.getX(), vector.getY(), vector.getZ()));
      }
      text.append('\n');
    }
    return Files.writeString(folder.resolve("board.csv"), text);
  }

  @Test
  void rawCountsReadAsDegreesGiveNoRatiosButAScaleThatWorks() {
    Findings findings = fit(COUNTS, "recording.unit=deg/s");
    assertThat(findings.estimate()).isEmpty();
    assertThat(findings.flights()).isEmpty();
    assertThat(findings.likelyScale().orElseThrow()).isCloseTo(1 / 16.4, withinPercentage(0.1));
    assertThat(findings.summary()).contains("recording.scale=0.06098");
    assertRatios(fit(COUNTS, "recording.unit=deg/s", "recording.scale=0.06098"), 0.21, 0.8);
  }

  @Test
  void rawCountsWithNoUnitAreAskedAboutWithAScaleThatWorks() {
    assertThatThrownBy(() -> fit(COUNTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--set recording.scale=0.001064");
    assertRatios(fit(COUNTS, "recording.scale=0.001064"), 0.21, 0.8);
  }

  @Test
  void markingAFlightDoesNotExcuseAWrongScale() {
    Findings findings = fit(COUNTS, "recording.unit=deg/s", "recording.windows=[[1.55,2.3]]");
    assertThat(findings.estimate()).isEmpty();
    assertThat(findings.summary()).contains("recording.scale");
  }

  @ParameterizedTest
  @CsvSource({
    "0.017453, 0.8, 0.21",
    "0.5, 0.75, 0.5",
    "1.4, 0.8, 0.21",
    "4, 0.93, 0.074",
    "9.549, 0.75, 0.5",
    "57.3, 0.93, 0.074",
    "7506, 0.8, 0.21"
  })
  void aThrowAtAnyWrongScaleIsToldTheRightOne(double factor, double middle, double least)
      throws IOException {
    TossSimulator simulator = new TossSimulator(11);
    simulator.body(new Vector3D(middle, least, 1), Attitude.ofTurns(simulator.gaussian()));
    simulator.handle(1, 1).toss(TUMBLE, 0.9).handle(1, 1);
    Path file = saved(simulator.recording(), factor, i -> Vector3D.ZERO);
    Findings findings = fit(file);
    assertThat(findings.estimate()).isEmpty();
    assertThat(findings.likelyScale()).as(findings.summary()).isPresent();
    double scale = findings.likelyScale().orElseThrow();
    assertThat(scale).isCloseTo(1 / factor, withinPercentage(2));
    assertRatios(fit(file, "recording.scale=" + scale), least, middle);
  }

  @Test
  void aScaleThatTheMotionFixesOnlyRoughlyIsStillNamedAndSaysSo() {
    TossSimulator simulator = new TossSimulator(17).sensor(100, 0.08, 0, ENDLESS);
    simulator.body(new Vector3D(0.66, 0.53, 1), Attitude.IDENTITY).handle(1, 1);
    Recording doubled = simulator.toss(new Vector3D(12, 8, 8), 0.7).recording().times(2);
    Findings findings = new Survey(Optional.empty(), doubled).found();
    assertThat(findings.estimate()).isEmpty();
    assertThat(findings.likelyScale().orElseThrow()).isCloseTo(0.5, withinPercentage(20));
    assertThat(findings.summary()).contains("only to about");
  }

  @Test
  void handlingFitsAtNoScale() {
    for (int seed = 0; seed < 3; seed++) {
      Findings findings = survey(new TossSimulator(seed).handle(10, 1 + 4 * seed)).found();
      assertThat(findings.likelyScale()).isEmpty();
      assertThat(findings.estimate()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e300", "nan"})
  void aScaleThatLeavesNoReadingsIsRefused(String scale) {
    assertThatThrownBy(() -> fit(SLIPPED, "recording.scale=" + scale))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("recording.scale");
  }

  @Test
  void aPhoneOnARollerHasNoMomentsEvenIfMarked() {
    Findings findings = fit(ROLLER);
    assertThat(findings.flights()).isEmpty();
    assertThat(findings.summary()).contains("12 s, too long for a throw");
    assertThat(fit(ROLLER, "recording.windows=[[1,11]]").estimate()).isEmpty();
  }

  @Test
  void aLongSteadyConeIsBelievedOnlyIfMarked() {
    Survey survey =
        survey(
            new TossSimulator(12)
                .record(6, t -> new Vector3D(3 * Math.sin(3 * t), 3 * Math.cos(3 * t), 6)));
    assertThat(survey.found().estimate()).isEmpty();
    assertThat(survey.found().summary()).contains("too long for a throw", "recording.windows");
    // ω circles backwards at half the spin, as in a body with half the moment about its axis.
    assertRatios(survey.findings(List.of(new Window(0.5, 5.5))), 0.5, 1);
  }

  @Test
  void aLongTumbleInOrbitIsFittedAndSaysWhatItAssumes() {
    TossSimulator simulator = new TossSimulator(13).drag(Vector3D.ZERO);
    simulator.sensor(20, 0.005, 0, ENDLESS).fly(new Vector3D(1, 0.2, 0.3), 60);
    Findings findings = survey(simulator).found();
    assertRatios(findings, 0.21, 0.8);
    assertThat(findings.summary()).contains("as in orbit");
  }

  @ParameterizedTest
  @CsvSource({"0, true", "9.81, false"})
  void theAccelerometerTellsAFallFromATurnInGimbals(double support, boolean free)
      throws IOException {
    TossSimulator simulator = new TossSimulator(14).record(1, t -> Vector3D.ZERO);
    Recording recording = simulator.toss(TUMBLE, 0.9).recording();
    Vector3D offset = new Vector3D(0.01, 0.04, 0);
    IntFunction<Vector3D> felt =
        i -> {
          Vector3D omega = recording.omega(i);
          boolean flying = simulator.flights().get(0).contains(recording.time(i));
          return omega
              .crossProduct(omega.crossProduct(offset))
              .add(recording.slope(i).crossProduct(offset))
              .add(flying ? support : 9.81, new Vector3D(0.2 * i, 0.1 * i));
        };
    Findings findings = fit(saved(recording, 1, felt));
    assertThat(findings.estimate().isPresent()).isEqualTo(free);
    assertThat(findings.summary()).contains(free ? "The moments are" : "accelerometer");
  }

  @Test
  void aTumbleThatGainsEnergyIsNoFlight() {
    TossSimulator simulator = new TossSimulator(15).drag(new Vector3D(-0.1, -0.1, -0.1));
    Findings findings = survey(simulator.handle(0.5, 1).toss(TUMBLE, 0.9)).found();
    assertThat(findings.estimate()).isEmpty();
    assertThat(findings.summary()).contains("energy rises");
  }

  @Test
  void aRacketWhoseMountSlipsKeepsItsRatiosAndWarns() {
    Findings findings = fit(SLIPPED);
    assertRatios(findings, 0.071, 0.932);
    assertThat(findings.summary()).contains("The flights disagree");
  }

  @Test
  void aSensorThatTurnsOnTheBodyBetweenThrowsIsNoticed() {
    TossSimulator simulator = new TossSimulator(16).toss(TUMBLE, 0.8).handle(1, 1);
    simulator.body(TossSimulator.PHONE, Attitude.ofTurns(new Vector3D(0, 0, 0.2)));
    Findings findings = survey(simulator.toss(TUMBLE, 0.8)).found();
    assertRatios(findings, 0.21, 0.8);
    assertThat(findings.summary()).contains("The flights disagree");
  }

  @Test
  void theWindowSaysWhatTheCommandDoesAndOffersNoBody() {
    for (Scenario scenario : List.of(open(ROLLER), open(COUNTS, "recording.unit=deg/s"))) {
      Motion motion = scenario.solve();
      Replay.Report report = motion.replay().orElseThrow().report();
      assertThat(motion.summary()).isEqualTo(TossKeys.findings(scenario.settings()).summary());
      assertThat(report.title()).startsWith("No moments");
      assertThat(report.sequel()).isEmpty();
    }
  }
}
