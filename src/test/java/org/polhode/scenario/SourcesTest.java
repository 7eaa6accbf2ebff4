package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's table of textbook sections, against the index that the gallery searches. */
class SourcesTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");

  private record Row(String text, String section, String scenarios) {}

  private static List<Row> rows() throws IOException {
    return Files.readAllLines(Path.of("docs/sources.md")).stream()
        .filter(line -> line.startsWith("| "))
        .skip(1)
        .map(line -> line.split("\\s*\\|\\s*", -1))
        .map(cells -> new Row(cells[1], cells[2], cells[4]))
        .toList();
  }

  private static Stream<String> indexed(String name, String text) {
    return Catalogue.sources(name).stream()
        .filter(source -> source.startsWith(text))
        .flatMap(source -> Stream.of(source.substring(text.length()).strip().split(", ", -1)))
        .map(section -> name + ": " + text + " " + section);
  }

  @Test
  void theTableAndTheIndexGiveEachScenarioTheSameSections() throws IOException {
    List<String> tabled = new ArrayList<>();
    for (Row row : rows()) {
      NAME.matcher(row.scenarios)
          .results()
          .forEach(name -> tabled.add(name.group(1) + ": " + row.text + " " + row.section));
    }
    List<String> texts = rows().stream().map(Row::text).distinct().toList();
    assertThat(texts).hasSize(5);
    assertThat(
            Catalogue.names().stream()
                .flatMap(name -> texts.stream().flatMap(text -> indexed(name, text))))
        .as("index.txt against docs/sources.md")
        .containsExactlyInAnyOrderElementsOf(tabled);
  }
}
