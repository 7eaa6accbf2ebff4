package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.system.Systems;

/** Every key explains itself, and the manual says what the declarations do. */
class KeyTablesTest {
  private static final String START = "<!-- Generated from here on. -->\n\n";
  private static final String END = "\n\n<!-- End of what is generated. -->";

  private static List<Parameter<?>> everyKey() {
    return Systems.ALL.stream()
        .flatMap(system -> Keys.of(system).stream())
        .flatMap(key -> Stream.concat(Stream.of(key), key.kind().notation().inner().stream()))
        .distinct()
        .toList();
  }

  @Test
  void theManualIsCurrent() throws IOException {
    Path page = Path.of("docs", "keys.md");
    String text = Files.readString(page).replace("\r\n", "\n");
    String current =
        text.substring(0, text.indexOf(START) + START.length())
            + KeyTables.markdown()
            + text.substring(text.lastIndexOf(END));
    if (Boolean.getBoolean("polhode.test.rewrite")) {
      Files.writeString(page, current);
    }
    assertThat(Files.readString(page))
        .as("Run: mvn test -Dtest=KeyTablesTest -Dpolhode.test.rewrite=true")
        .isEqualToNormalizingNewlines(current);
  }

  @Test
  void everyKeyHasAMeaningInWords() {
    assertThat(everyKey())
        .hasSizeGreaterThan(200)
        .allSatisfy(key -> assertThat(key.meaning()).as(key.key()).matches("\\S+ .*[^.]"));
  }

  @Test
  void everyKeyThatIsNoNumberSaysWhatItTakesAndEveryNumberHasAnSiUnit() {
    for (Parameter<?> key : everyKey()) {
      Unit unit = key.kind().notation().unit().orElse(null);
      if (unit == null) {
        assertThat(key.kind().notation().range()).as(key.key()).isNotEmpty();
        for (Object ones : List.of(1.0, List.of(1.0, 1.0, 1.0), List.of(1.0, 1.0, 1.0, 1.0))) {
          assertThatThrownBy(() -> key.kind().read(ones), "%s has no unit", key)
              .isInstanceOf(BadInputException.class);
        }
      } else {
        assertThat(Unit.of(unit.symbol())).as(key.key()).isEqualTo(unit);
        assertThat(unit.size()).as(key.key()).isEqualTo(1);
      }
    }
  }

  @Test
  void everySliderNamesItsKeyAndHasItsUnit() {
    List<Control.Slider> sliders =
        Systems.ALL.stream()
            .filter(system -> !system.name().equals("toss"))
            .flatMap(
                system ->
                    Control.Slider.allIn(system.controls()).stream()
                        // An orbit's height, climb and the like are worked out from keys, and are
                        // not keys.
                        .filter(
                            slider ->
                                slider.target().isPresent() || !system.name().equals("orbit")))
            .toList();
    for (Control.Slider slider : sliders) {
      assertThat(slider.target()).as(slider.description()).isPresent();
      Parameter<?> key = slider.target().orElseThrow().key();
      assertThat(key.kind().notation().unit()).as(key.key()).contains(slider.scale().unit().inSi());
      if (!key.kind().notation().range().startsWith("3 numbers")) {
        assertThat(slider.description()).isEqualTo(key.meaning());
      }
    }
  }

  /** Keys whose names leave no doubt of their dimensions. */
  @ParameterizedTest
  @CsvSource({
    "radius|length|half_length|position|size|thickness|arm|hinge|cord, m",
    "tilt|angle|euler|lean|skew|latitude|heading|azimuth|elevation|rotation, rad",
    "spin|rate|omega|precession|nutation|pitch_rate|earth_rate, rad/s",
    "duration|time|period|burn_time|year, s",
    "moments|tensor|transverse|axial, kg·m²",
    "momentum|impulse, kg·m²/s",
    "torque, N·m",
    "gravity, m/s²",
    "mu, m³/s²",
    "sample_rate, 1/s"
  })
  void aKeyHasTheUnitThatItsNameCallsFor(String names, String unit) {
    assertThat(
            everyKey().stream()
                .filter(key -> key.kind().notation().unit().isPresent())
                .filter(key -> KeyEntry.usual(key).name().matches(names)))
        .isNotEmpty()
        .allSatisfy(
            key -> assertThat(key.kind().notation().symbol()).as(key.key()).isEqualTo(unit));
  }
}
