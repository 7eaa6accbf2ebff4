package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.Motion;
import org.polhode.math.Attitude;

class FitCommandTest {
  @TempDir Path folder;

  private static JsonObject json(String... arguments) {
    Outcome outcome = Outcome.of(arguments);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  private static double[] numbers(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream()
        .mapToDouble(number -> number.getAsDouble())
        .toArray();
  }

  private String simulated(String... arguments) {
    String file = folder.resolve("run.csv").toString();
    Outcome.of(
        Stream.concat(Stream.of("simulate", "-o", file), Stream.of(arguments))
            .toArray(String[]::new));
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"t-handle", "morton", "poinsot", "toutatis"})
  void polhodesOwnCsvGivesItsMomentsBack(String name) {
    double[] moments = numbers(json("info", name, "--json"), "principal_moments");
    JsonObject fit = json("fit", simulated(name), "--json");
    assertThat(numbers(fit, "moment_ratios"))
        .containsExactly(
            new double[] {moments[0] / moments[2], moments[1] / moments[2]}, within(1e-4));
    assertThat(fit.getAsJsonArray("flights")).hasSize(1);
  }

  @Test
  void theReplayedAttitudeIsThatOfTheRunThatWasRecorded() {
    Motion exact = Scenarios.builtIn("poinsot").solve();
    Motion replay = Scenarios.builtIn(simulated("poinsot", "--step", "0.02")).solve();
    Attitude turned = exact.at(0).attitude().inverse().times(exact.at(20.01).attitude());
    assertThat(replay.at(0).attitude().times(turned).angleTo(replay.at(20.01).attitude()))
        .isLessThan(1e-4);
  }

  @Test
  void aSingleFlipHasAFlightButNoRatios() {
    JsonObject fit = json("fit", simulated("separatrix"), "--json");
    assertThat(fit.get("moment_ratios").isJsonNull()).isTrue();
    assertThat(fit.getAsJsonArray("flights").get(0).getAsJsonObject().get("verdict").getAsString())
        .isEqualTo("planar");
  }

  @Test
  void theFitIsSavedAsAFreeBodyButNeverOverTheRecording() throws IOException {
    String recording = simulated("morton");
    String saved = folder.resolve("body.toml").toString();
    assertThat(Outcome.of("fit", recording, "-o", saved).out()).contains("Flight 1, 0.00 to");
    assertThat(json("info", saved, "--json").get("period").getAsDouble())
        .isCloseTo(18.6786, within(0.01));
    long size = Files.size(Path.of(recording));
    assertThat(Outcome.of("fit", recording, "-o", recording).status()).isEqualTo(2);
    assertThat(Outcome.of("simulate", recording, "-o", recording).status()).isEqualTo(2);
    assertThat(Path.of(recording)).hasSize(size);
  }

  @Test
  void aReplayIsExportedOverItsOwnTimes() {
    List<Double> times =
        Outcome.of("simulate", "phone-toss", "--set", "recording.windows=[[5,5.5]]").column("t");
    assertThat(times.get(0)).isCloseTo(4.9, within(1e-12));
    assertThat(times.get(1000)).isCloseTo(5.6, within(1e-12));
    assertThat(Outcome.of("simulate", "phone-toss", "--times", "11").err())
        .contains("The recording runs from 0.00 to");
    assertThat(
            Outcome.of(
                    "render",
                    "phone-toss",
                    "--size",
                    "320x180",
                    "--fps",
                    "1",
                    "-o",
                    folder.resolve("a.gif").toString())
                .status())
        .isZero();
  }

  @Test
  void aScenarioThatWasSavedAsTextIsStillAScenario() throws IOException {
    Path file = Files.writeString(folder.resolve("spin.txt"), Scenarios.text("1, 2, 3", "0, 1, 0"));
    assertThat(json("info", file.toString(), "--json").get("system").getAsString())
        .isEqualTo("free-body");
    assertThat(Outcome.of("fit", "morton").err()).contains("no recording");
  }
}
