package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;

class ScenarioReaderTest {
  private static final String CLEAN =
      "title = \"Équerre à 30°\"\n"
          + Scenarios.text("1, 2, 3", "0.01, 1, 0")
          + "euler = [\"30°\", 0, 0]\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Scenario read(byte[] bytes) throws IOException {
    return ScenarioReader.read(
        Files.write(folder.resolve("my file.toml"), bytes), List.of(), warnings::add);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void aFileAsWindowsSavesItReadsLikeACleanOne(String charset, boolean mark) throws IOException {
    byte[] saved = ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(charset);
    assertThat(read(saved)).isEqualTo(ScenarioReader.parse(CLEAN, "clean", List.of()));
    assertThat(warnings).hasSize(charset.startsWith("windows") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 2, 3 | 1, 1, 3 | line 3: body.moments: No body has the principal moments (1, 1, 3)",
        "1, 2, 3 | 1,5, 2, 3 | line 3: body.moments: Expected a list of 3 numbers, but found a list of 4",
        "0.01 | nan | line 5: start.omega: Expected a finite number, but found NaN",
        "0.01 | 1e200 | line 5: start.omega: This spin is too fast",
        "0.01 | \"3 kg\" | cannot be converted to rad/s",
        "omega | omgea | line 5: start.omgea: Unknown key. Did you mean start.omega?",
        "[start] | [strat] | line 4: strat: Unknown table. Did you mean [start]?",
        "euler | duration | Did you mean duration, above the first table?",
        "euler | momentum | line 6: start.momentum",
        "euler = [\"30°\", 0, 0] | attitude = [0, 0, 0, 0] | line 6: start.attitude: A zero quaternion",
        "euler = [\"30°\", 0, 0] | momentum = [1, 0, 0] | It cannot be used with start.omega",
        "moments = [1, 2, 3] | '' | needs one of these keys: body.moments",
        "moments = [1, 2, 3] | shape = \"raket\" | Did you mean \"racket\"?",
        "moments = [1, 2, 3] | tensor = [[3, 1, 0], [0, 3, 0], [0, 0, 5]] | must be symmetric",
        "title = | format = 2 # | line 1: format: Format 2 needs a newer Polhode",
        "title = | duration = -1 # | line 1: duration: It must be above zero",
        "0, 0] | 0, 0 | is not valid TOML"
      })
  void aMistakeIsNamedWithItsFileLineAndKey(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(right, wrong).getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("my file.toml", message);
  }

  @Test
  void textCopiedFromAWebPageReadsLikeACleanFile() {
    String copied = "```toml\n" + CLEAN.replace(" = ", "\u00A0= ") + "```\n";
    assertThat(ScenarioReader.parse(copied, "copied", List.of()))
        .isEqualTo(ScenarioReader.parse(CLEAN, "clean", List.of()));
  }

  @Test
  void aFileOverOneMegabyteIsRefused() {
    byte[] large = (CLEAN + "#".repeat(1 << 20)).getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read(large)).hasMessageContaining("limit of 1 MB");
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> ScenarioReader.parse("a = " + "[".repeat(100_000), "deep", List.of()))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void anOverrideDisplacesItsAlternatives() {
    State start = Scenarios.builtIn("morton", "start.omega=[0, \"60 rpm\", 0]").solve().at(0);
    assertThat(start.omega().distance(new Vector3D(0, 2 * Math.PI, 0))).isLessThan(1e-14);
  }

  @Test
  void overridingTheTiltKeepsTheRateAndAxisThatOmegaGave() {
    Vector3D omega =
        Scenarios.free("1, 2, 3", "0.6, -0.8, 0", "start.tilt=1e-9").solve().at(0).omega();
    assertThat(omega.getY()).isCloseTo(-1, within(1e-15));
    assertThat(omega.getX()).isCloseTo(1e-9, within(1e-23));
  }

  @Test
  void aBadOverrideIsBlamedRatherThanTheFile() {
    assertThatThrownBy(() -> Scenarios.builtIn("morton", "body.moments=[1,1,3]"))
        .hasMessageStartingWith("--set");
  }

  @Property(seed = "21", tries = 400)
  void aDamagedFileIsEitherRefusedOrRuns(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            Catalogue.text(Catalogue.names().get(random.nextInt(Catalogue.names().size()))));
    String junk = "[]{}=,.\"'-e09\n #\\";
    for (int i = random.nextInt(3); i >= 0; i--) {
      text.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
    }
    try {
      assertThat(ScenarioReader.parse(text.toString(), "damaged", List.of()).solve().at(1).energy())
          .isFinite();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("damaged");
    }
  }
}
