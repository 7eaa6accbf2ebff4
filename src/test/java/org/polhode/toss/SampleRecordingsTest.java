package org.polhode.toss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.io.Feedback;
import org.polhode.parameter.Settings;

/** Other people's recordings, read where they lie. Skipped if that folder is absent. */
class SampleRecordingsTest {
  private static final Path FOLDER = Path.of("../shared/samples/recordings");

  private static Findings read(String name) {
    assumeTrue(Files.isDirectory(FOLDER), "The sample recordings are not here.");
    return RecordingFile.read(FOLDER.resolve(name), Settings.EMPTY, Feedback.NONE).found();
  }

  @ParameterizedTest
  @CsvSource({
    "phone-one-toss.csv, 1, 0.212, 0.800",
    "phone-seven-tosses.csv, 7, 0.212, 0.800",
    "racket-six-tosses.csv, 6, 0.074, 0.930",
    "phone-uneven-sampling.txt, 1, 0.20, 0.81"
  })
  void eachHasItsFlightsAndRatios(String name, int flights, double least, double middle) {
    Findings findings = read(name);
    assertThat(findings.flights()).hasSize(flights).allMatch(findings::counts);
    assertThat(findings.summary()).doesNotContain("disagree", "recording.scale");
    assertThat(findings.estimate().orElseThrow().ratios().get(0)).isCloseTo(least, within(0.015));
    assertThat(findings.estimate().orElseThrow().ratios().get(1)).isCloseTo(middle, within(0.015));
  }

  /** The marks are by Bubbar and Zhu, who made the recordings. */
  @ParameterizedTest
  @ValueSource(strings = {"phone-one-toss", "phone-seven-tosses", "racket-six-tosses"})
  void everyWindowThatTheAuthorsKeptIsFound(String name) throws IOException {
    List<Window> found = read(name + ".csv").flights().stream().map(Flight::window).toList();
    List<String[]> kept =
        Files.readAllLines(FOLDER.resolve(name + ".marks.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[3].isEmpty())
            .toList();
    assertThat(kept)
        .isNotEmpty()
        .allSatisfy(
            cells ->
                assertThat(found)
                    .anyMatch(
                        window ->
                            Math.abs(window.start() - Double.parseDouble(cells[1])) < 0.08
                                && Math.abs(window.end() - Double.parseDouble(cells[2])) < 0.08));
  }

  @ParameterizedTest
  @CsvSource({
    "phyphox_degs_crlf.csv, 0.047783142, 0.00253206",
    "phyphox_excel.xls, 0, -0.0720227",
    "phyphox_negative_t0.csv, -0.07579043, -0.0327424",
    "phyphox_semicolon_XYZ.csv, 0.007314667, -0.0287169",
    "phyphox_tab_4col.csv, 0.020622897, -0.00809396",
    "physicstoolbox_multi.csv, 0.07692, 0",
    "sensorlogger_android.csv, 0.410296631, -0.00244346"
  })
  void eachDialectIsReadAndHoldsNoFlight(String name, double time, double omegaX) {
    Findings findings = read("dialects/" + name);
    assertThat(findings.recording().time(0)).isCloseTo(time, within(1e-8));
    assertThat(findings.recording().omega(0).getX()).isCloseTo(omegaX, within(1e-7));
    assertThat(findings.flights()).isEmpty();
  }
}
