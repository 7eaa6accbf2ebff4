package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.host.Os;
import org.polhode.scenario.Catalogue;

/** A Windows console, with its code page. */
class TerminalTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

  private Terminal console(Charset page) {
    return new Terminal(shown, shown, Os.WINDOWS, page, page, message -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "IBM437, ω₁ = −3 at 30°, omega1 = -3 at 30°",
    "IBM437, 2×10⁻² kg·m², 2x10^-2 kg·m²",
    "US-ASCII, φ̇ ≈ ½Ω at 30°, phi_dot ~ 1/2Omega at 30 deg",
    "US-ASCII, Poincaré 秒 $1 \\, Poincare <U+79D2> $1 \\",
    "UTF-8, ω₁ = −3 😀, ω₁ = −3 😀"
  })
  void whatTheCodePageLacksIsSpelt(Charset page, String text, String spelt) {
    console(page).out().println(text);
    assertThat(shown.toString(page).strip()).isEqualTo(spelt);
  }

  @Test
  void everySignInTheCatalogueHasASpelling() {
    Terminal terminal = console(StandardCharsets.US_ASCII);
    PolhodeCommand.run(terminal, "list");
    Catalogue.names().forEach(name -> PolhodeCommand.run(terminal, "keys", name));
    assertThat(shown.toString(StandardCharsets.US_ASCII)).contains("omega").doesNotContain("<U+");
  }

  @Test
  void jsonAndCsvAreTheSameDataInAnyCodePage() {
    Terminal terminal = console(Charset.forName("IBM437"));
    String[] info = {"info", "t-handle", "--json", "--set", "title=−ω° 😀"};
    PolhodeCommand.run(terminal, info);
    assertThat(JsonParser.parseString(shown.toString(StandardCharsets.US_ASCII)))
        .isEqualTo(JsonParser.parseString(Outcome.of(info).out()));
    shown.reset();
    String[] simulate = {"simulate", "morton", "--times", "0,1"};
    PolhodeCommand.run(terminal, simulate);
    assertThat(shown.toString(StandardCharsets.US_ASCII)).isEqualTo(Outcome.of(simulate).out());
  }

  @Test
  void onlyAStreamThatIsShownTakesTheCodePage() {
    Properties java17 = new Properties();
    java17.setProperty("sun.stderr.encoding", "cp850");
    assertThat(Terminal.codePage("stdout", false, java17)).isEqualTo(StandardCharsets.UTF_8);
    assertThat(Terminal.codePage("stderr", true, java17).name()).isEqualTo("IBM850");
    Properties java25 = new Properties();
    java25.setProperty("stdout.encoding", "Cp1252");
    assertThat(Terminal.codePage("stdout", false, java25)).isEqualTo(StandardCharsets.UTF_8);
    assertThat(Terminal.codePage("stdout", true, java25).name()).isEqualTo("windows-1252");
  }
}
