package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.dynamics.Motion;
import org.polhode.io.TextFile;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** Runs what the README and the manual show, and checks that they name what there is. */
class ManualTest {
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^(?:polhode|java -jar target/polhode\\.jar) (.*)$|^mvn .*\"-Djavafx\\.args=(.*)\"$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  /**
   * A word that cmd, PowerShell and sh all pass on alike. cmd knows no single quotes; PowerShell
   * makes a list at a bare comma, and splits a bare -Da.b at its dot; and each expands something
   * even within double quotes.
   */
  private static final Pattern PORTABLE =
      Pattern.compile("(?!-\\w.*[.:])[\\w./:=+-]+|\"[^\"$`%!\\\\]+\"");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList();
    }
  }

  private static String text(Path page) {
    return TextFile.read(page, 1, warning -> {});
  }

  private static Stream<String> blocks(String language) throws IOException {
    Pattern block = Pattern.compile("(?s)```" + language + "\n(.*?)```");
    return pages().stream()
        .flatMap(page -> block.matcher(text(page)).results())
        .map(found -> found.group(1));
  }

  static Stream<String> commands() throws IOException {
    return blocks("sh")
        .flatMap(block -> COMMAND.matcher(block).results())
        .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)));
  }

  static Stream<String> scenarios() throws IOException {
    return blocks("toml");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandRuns(String command) {
    List<String> words =
        new ArrayList<>(
            WORD.matcher(command)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList());
    int output = words.indexOf("-o") + 1;
    if (output > 0) {
      words.set(output, folder.resolve(words.get(output)).toString());
    }
    Outcome outcome = Outcome.of(words.toArray(String[]::new));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    if (output > 0) {
      assertThat(Path.of(words.get(output))).isNotEmptyFile();
    } else {
      assertThat(outcome.out()).isNotBlank();
    }
  }

  @Test
  void everyExampleIsQuotedForEveryShell() throws IOException {
    Pattern inline = Pattern.compile("`((?:polhode |--)[^`\n]*['\"][^`\n]*)`");
    Stream<String> quoted =
        pages().stream()
            .flatMap(page -> inline.matcher(text(page)).results())
            .map(found -> found.group(1));
    Stream<String> lines =
        blocks("sh")
            .flatMap(String::lines)
            .filter(line -> line.matches("(polhode|java|mvn) .*"))
            .map(line -> line.replaceFirst("  +# .*", ""));
    assertThat(Stream.concat(lines, quoted).flatMap(line -> WORD.matcher(line).results()))
        .map(word -> word.group())
        .isNotEmpty()
        .allMatch(PORTABLE.asMatchPredicate());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("scenarios")
  void everyScenarioOpensAndMoves(String text) {
    Scenario scenario = ScenarioReader.parse(text, "example", List.of());
    Motion motion = scenario.solve();
    assertThat(motion.at(0.1 * scenario.duration()).attitude())
        .isNotEqualTo(motion.at(0).attitude());
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    Pattern link = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");
    for (Path page : pages()) {
      link.matcher(text(page))
          .results()
          .forEach(
              found -> {
                Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                assertThat(target).as(page.toString()).exists();
                if (found.group(2) != null) {
                  assertThat(anchors(target)).as(page.toString()).contains(found.group(2));
                }
              });
    }
  }

  @Test
  void thePicturesShownAreThoseThatTheCommandDraws() throws IOException {
    Pattern picture = Pattern.compile("assets/pictures/([^)\\s]+)\\)");
    List<String> drawn = ManualPictures.all().stream().map(ManualPictures.Picture::name).toList();

    assertThat(pages().stream().flatMap(page -> picture.matcher(text(page)).results()))
        .map(found -> found.group(1))
        .hasSameElementsAs(drawn);
    assertThat(ManualPictures.FOLDER.toFile().list()).hasSameElementsAs(drawn);
  }

  private static Stream<String> anchors(Path page) {
    return text(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .strip()
                    .replace(' ', '-'));
  }
}
