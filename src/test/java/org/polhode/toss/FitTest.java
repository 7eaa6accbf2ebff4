package org.polhode.toss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.io.Resources;
import org.polhode.math.Attitude;

/** Simulated throws, whose truth is known. */
class FitTest {
  private static final Vector3D TUMBLE = new Vector3D(20, 2, -4);
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private static Findings findings(TossSimulator simulator) {
    return new Survey(Optional.empty(), simulator.recording()).found();
  }

  private static Findings thrown(TossSimulator simulator, Vector3D omega, double seconds) {
    return findings(simulator.handle(0.5, 1).toss(omega, seconds).handle(0.5, 1));
  }

  private static void assertRatios(
      Findings findings, double least, double middle, double tolerance) {
    assertThat(
            findings.estimate().orElseThrow().ratios().stream()
                .mapToDouble(ratio -> ratio)
                .toArray())
        .containsExactly(new double[] {least, middle}, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "0.8, 0.21, 100",
    "0.93, 0.074, 100",
    "0.75, 0.5, 400",
    "0.6, 0.6, 50",
    "0.8, 0.21, 25"
  })
  void findsTheMomentsAndAxesHoweverTheSensorIsMounted(double middle, double least, double hertz) {
    Attitude mounting = Attitude.ofTurns(new Vector3D(0.4, -1.1, 2));
    Findings findings =
        thrown(
            new TossSimulator(1)
                .body(new Vector3D(middle, least, 1), mounting)
                .sensor(hertz, 0.03, 0, ENDLESS),
            new Vector3D(18, 3, 8),
            1);
    assertRatios(findings, least, middle, 0.005);
    Estimate estimate = findings.estimate().orElseThrow();
    double off = estimate.axes().get(2).crossProduct(mounting.toSpace(Vector3D.PLUS_K)).getNorm();
    assertThat(off).isLessThan(Math.min(0.02, 4 * estimate.axisUncertainties().get(2)));
  }

  @ParameterizedTest
  @CsvSource({"0.03, 0, 1", "0.3, 0, 1", "0.03, 0.8, 1", "0.1, 0, 3"})
  void theTruthLiesWithinTheUncertaintyAboutAsOftenAsStated(
      double noise, double jitter, int flights) {
    List<Double> scores = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      TossSimulator simulator = new TossSimulator(seed).sensor(100, noise, jitter, ENDLESS);
      simulator.body(TossSimulator.PHONE, Attitude.ofTurns(simulator.gaussian()));
      for (int i = 0; i < flights; i++) {
        simulator.handle(0.3, 1).toss(new Vector3D(20, 0, 0).add(2, simulator.gaussian()), 0.8);
      }
      findings(simulator)
          .estimate()
          .ifPresent(
              estimate -> {
                scores.add(
                    Math.abs(estimate.ratios().get(0) - 0.21)
                        / estimate.ratioUncertainties().get(0));
                scores.add(
                    Math.abs(estimate.ratios().get(1) - 0.8)
                        / estimate.ratioUncertainties().get(1));
              });
    }
    DoubleUnaryOperator share =
        limit -> scores.stream().filter(score -> score < limit).count() / (double) scores.size();
    assertThat(scores).hasSizeGreaterThan(270);
    // Three standard errors of 150 trials, about the normal 68 % and 95 %.
    assertThat(share.applyAsDouble(1)).isCloseTo(0.683, within(0.114));
    assertThat(share.applyAsDouble(2)).isCloseTo(0.954, within(0.052));
  }

  @Test
  void eachFlightIsFoundWithoutItsThrowOrCatch() {
    TossSimulator simulator = new TossSimulator(3);
    for (int i = 0; i < 20; i++) {
      simulator
          .handle(3, 2)
          .toss(simulator.gaussian().normalize().scalarMultiply(10 + i), 0.5 + 0.03 * i);
    }
    List<Flight> found = findings(simulator).flights();
    assertThat(found).hasSize(20);
    for (int i = 0; i < 20; i++) {
      Window truth = simulator.flights().get(i);
      assertThat(found.get(i).window().start())
          .isBetween(truth.start() - 0.011, truth.start() + 0.07);
      assertThat(found.get(i).window().end()).isBetween(truth.end() - 0.07, truth.end() + 1e-9);
    }
  }

  @Test
  void handlingSwingingAndRestAreNoFlights() {
    Vector3D axis = new Vector3D(1, 2, 2).normalize();
    TossSimulator simulator =
        new TossSimulator(4)
            .handle(20, 1)
            .handle(20, 3)
            .handle(5, 6)
            .record(8, t -> axis.scalarMultiply(9 * Math.sin(3 * t)))
            .record(8, t -> axis.scalarMultiply(7 + 1.5 * Math.sin(7 * t)))
            .sensor(100, 0.001, 0, ENDLESS)
            .record(300, t -> new Vector3D(0.01, 0.02, 0));
    Findings findings = findings(simulator);
    assertThat(findings.flights()).isEmpty();
    assertThat(findings.summary()).startsWith("No free flight");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 20, STEADY", "0, 15, 0, STEADY", "15, 0.6353, 0.5, PLANAR"})
  void aFlightThatCannotFixTheMomentsSaysSo(double x, double y, double z, Flight.Verdict verdict) {
    for (int seed = 0; seed < 10; seed++) {
      Findings findings =
          thrown(new TossSimulator(seed).drag(Vector3D.ZERO), new Vector3D(x, y, z), 0.7);
      assertThat(findings.flights()).extracting(Flight::verdict).containsExactly(verdict);
      assertThat(findings.estimate()).isEmpty();
      assertThat(findings.summary()).contains("cannot determine");
    }
  }

  @Test
  void twoSingleFlipsInDifferentPlanesFixThemTogether() {
    TossSimulator simulator = new TossSimulator(5).drag(Vector3D.ZERO).handle(0.5, 1);
    simulator.toss(new Vector3D(15, 0.6353, 0.5), 0.7).handle(0.5, 1);
    Findings findings = thrown(simulator, new Vector3D(-15, 0.6353, -0.5), 0.7);
    assertThat(findings.flights()).hasSize(2).allMatch(flight -> flight.estimate().isEmpty());
    assertRatios(findings, 0.21, 0.8, 0.003);
  }

  @Test
  void aNoisyFlightIsNeverTakenForAThinRod() {
    TossSimulator simulator = new TossSimulator(552).sensor(100, 0.3, 0, ENDLESS);
    simulator.body(TossSimulator.PHONE, Attitude.ofTurns(simulator.gaussian())).handle(1, 1);
    assertRatios(
        findings(simulator.toss(new Vector3D(20, 0, 0).add(2, simulator.gaussian()), 0.8)),
        0.21,
        0.8,
        0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {34.9, 20})
  void clippedReadingsAreLeftOut(double range) {
    Findings findings =
        thrown(
            new TossSimulator(6).sensor(100, 0.03, 0, range), TUMBLE.scalarMultiply(range / 18), 1);
    assertThat(findings.recording().clipped()).isGreaterThan(15);
    assertThat(findings.flights()).hasSize(1);
    assertRatios(findings, 0.21, 0.8, 0.002);
  }

  @Test
  void aFlightOfAnotherBodyIsLeftOutOfTheJointFit() {
    TossSimulator simulator =
        new TossSimulator(7).toss(TUMBLE, 0.8).handle(1, 1).toss(TUMBLE.negate(), 0.8);
    Findings findings =
        thrown(simulator.body(new Vector3D(0.93, 0.074, 1), Attitude.IDENTITY), TUMBLE, 0.8);
    assertThat(findings.flights()).extracting(findings::counts).containsExactly(true, true, false);
    assertThat(findings.describe(findings.flights().get(2)))
        .startsWith("0.07")
        .contains("left out");
    assertRatios(findings, 0.21, 0.8, 0.002);
  }

  @Test
  void theLossesAreThoseOfTheDrag() {
    Findings findings = thrown(new TossSimulator(8).drag(new Vector3D(0.1, 0.1, 0.1)), TUMBLE, 1);
    Window window = findings.flights().get(0).window();
    FittedFlight fit = findings.fitOf(findings.flights().get(0)).orElseThrow();
    double kept = Math.exp(-0.1 * (window.end() - window.start()));
    assertThat(fit.momentumLoss()).isCloseTo(1 - kept, within(0.002));
    assertThat(fit.energyLoss()).isCloseTo(1 - kept * kept, within(0.004));
    assertThat(fit.residual()).isCloseTo(0.03 * Math.sqrt(3), withinPercentage(25));
  }

  @Test
  void aMarkedWindowThatHoldsTheCatchIsNoFlight() {
    TossSimulator simulator = new TossSimulator(9).handle(1, 1).toss(TUMBLE, 0.5).handle(2, 2);
    Findings findings =
        new Survey(Optional.empty(), simulator.recording()).findings(List.of(new Window(0.8, 3)));
    assertThat(findings.estimate()).isEmpty();
    assertThat(findings.flights())
        .extracting(Flight::verdict)
        .containsExactly(Flight.Verdict.UNFREE);
  }

  @Test
  void theShippedRecordingIsTheSimulatorsAndSaysSo() {
    assertThat(new String(Resources.asset("recordings/simulated-toss.csv"), StandardCharsets.UTF_8))
        .startsWith("# SIMULATED")
        .isEqualToNormalizingNewlines(ShippedRecording.text());
  }
}
