package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Scenarios;
import org.polhode.io.TextFile;
import org.polhode.raster.MissingFonts;

/** Scenarios as teachers type and save them. */
class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          moments = [.5, 1., 1.2]        | Write 0.5 for .5.
          moments = [1., 1, 1.2]         | Write 1.0 for 1.
          mesh = "C:\\Users\\name\\b.stl" | Use / or single quotes in a path
          shape = “book”                 | Use straight quotes
          shape = book                   | Put words in quotes: "book".
          shape = "book                  | Close the quotes
          mass = 1,5                     | Write decimals with a point
          mass = 150 g                   | "150 g"
          mass = 1.5×10^3                | as in 1.5e-3
          mass = 1/3                     | Work the sum out
          mass = 2;                      | Leave out the mark
          mass: 2                        | Write mass = and then the value
          mass =                         | Give a value
          mass = 02                      | Write 2 with no zero
          mass = −2                      | Write a minus
          shell = True                   | Write true
          moments = (1, 2, 3)            | square brackets
          moments = 1, 2, 3              | square brackets
          moments = [1 2 3]              | with commas
          moments = [1, 2, 3             | Close the list
          // the body                    | Start a comment with #
          [body]                         | already on line 1
          """)
  void aSlipIsToldWithItsMend(String line, String mend) {
    assertThatThrownBy(() -> ScenarioReader.parse("[body]\n" + line + "\n", "a.toml", List.of()))
        .hasMessageStartingWith("a.toml, line 2")
        .hasMessageContaining(mend);
  }

  @Test
  void aLongTextIsParsedOnlyAsFarAsItsFirstError() {
    String start = "# A comment.\n".repeat(1000) + "[body]\n";
    String text = start + "#12=POINT('',(0.,1.));\n) not ] TOML = = (\n".repeat(20_000);
    assertThat(TomlText.parse(text, "a").toml().errors()).hasSizeLessThan(30);
    assertThatThrownBy(() -> ScenarioReader.parse(text, "a", List.of()))
        .hasMessageStartingWith("a, line 1003");
  }

  @Test
  void emptyLinesAreKeptWithinATextAndCountedInMessages() {
    String text =
        "\n".repeat(5000)
            + "description = \"\"\"A\n\n# B\"\"\"\n"
            + Scenarios.text("1, 2, 3", "0, 1, 0");
    assertThat(ScenarioReader.parse(text, "a", List.of()).get(Keys.DESCRIPTION))
        .isEqualTo("A\n\n# B");
    assertThatThrownBy(() -> ScenarioReader.parse(text + "\n\nspeed = 1", "a", List.of()))
        .hasMessageStartingWith("a, line 5010: start.speed");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 网球拍定理",
    "Big5, 網球拍定理",
    "Shift_JIS, テニスラケットの定理",
    "EUC-KR, 테니스 라켓 정리",
    "windows-1251, Эффект Джанибекова",
    "KOI8-R, Эффект Джанибекова",
    "windows-1253, Περιστροφή βιβλίου",
    "windows-1252, Größe über 30°"
  })
  void aLegacyCodePageIsDetectedAndNamed(String page, String title, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("a.toml");
    Files.writeString(
        file,
        "title = \"" + title + "\"\n" + Scenarios.text("1, 2, 3", "0, 1, 0"),
        Charset.forName(page));
    List<String> warnings = new ArrayList<>();
    assertThat(ScenarioReader.read(file, List.of(), warnings::add).title()).isEqualTo(title);
    assertThat(warnings).singleElement().asString().containsIgnoringCase(page.replace('_', '-'));
  }

  @Test
  void aStrayByteSpoilsOnlyItself() {
    byte[] bytes = "Größe über 30° #?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xEB;
    List<String> warnings = new ArrayList<>();
    assertThat(TextFile.decode(bytes, "a", warnings::add)).isEqualTo("Größe über 30° #\uFFFD");
    assertThat(warnings).singleElement().asString().contains("stray");
  }

  @Test
  void textThatNoFontCanDrawIsWarnedOf() {
    // No font has the last private code point.
    assertThat(MissingFonts.in("the caption", "ω " + Character.toString(0x10FFFD)))
        .get()
        .asString()
        .contains("symbols in the caption");
    assertThat(MissingFonts.in("the caption", "Größe ω₁, Волчок")).isEmpty();
  }
}
