package org.polhode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Holds the list of licences to what is really bundled. */
class LicencesTest {
  private static final Path FOLDER = Path.of("assets/licences");
  private static final Path PAGE = Path.of("docs/licences.md");
  private static final String TABLE =
      "| Component | Jars | Licence | Source |\n|---|---|---|---|\n";
  private static final String OWN =
      "Polhode\n  Licence: MIT\n  Texts: polhode.txt, sources.txt\n\n";

  private static TomlTable list;
  private static List<Bundle> jars;
  private static List<Component> components;

  @BeforeAll
  static void readTheList() throws IOException {
    list = Toml.parse(Path.of("src/test/resources/org/polhode/bundled.toml"));
    jars = Bundle.dependencies();
    components =
        list.getArrayOrEmpty("component").toList().stream()
            .map(table -> Component.of((TomlTable) table, jars))
            .toList();
  }

  private static List<String> listed(String key) {
    return components.stream().flatMap(c -> Component.strings(c.table(), key).stream()).toList();
  }

  @Test
  void theJarsListedAreThoseBundled() {
    assertThat(listed("jars"))
        .as("the jars of bundled.toml")
        .hasSameElementsAs(jars.stream().map(Bundle::artifact).toList());
  }

  @Test
  void everyNativeLibraryAndFontIsListed() throws IOException {
    List<String> leftOut =
        Pattern.compile("<exclude>(.*?)</exclude>")
            .matcher(Files.readString(Path.of("pom.xml")))
            .results()
            .map(found -> regex(found.group(1)))
            .toList();
    assertListed(
        jars.stream()
            .flatMap(jar -> jar.binaries().stream())
            .filter(path -> leftOut.stream().noneMatch(path::matches)));
  }

  @Test
  void everythingBuiltIntoFfmpegIsListed() {
    assertBuiltInListed(jars.stream().flatMap(Bundle::ffmpegSwitches));
  }

  @Test
  void everyComponentHasItsTextsAndTheListsAreCurrent() throws IOException {
    assertHolds(FOLDER.resolve("polhode.txt"), Files.readString(Path.of("LICENSE")));
    for (Component component : components) {
      if (!component.carried().isEmpty()) {
        assertHolds(FOLDER.resolve(component.carriedFile()), component.carried());
      }
      assertThat(component.texts())
          .as(component.paragraph())
          .isNotEmpty()
          .allSatisfy(text -> assertThat(FOLDER.resolve(text)).isNotEmptyFile());
    }
    assertHolds(
        FOLDER.resolve("index.txt"),
        OWN + components.stream().map(Component::paragraph).collect(joining("\n")));
    String page = Files.readString(PAGE);
    assertHolds(
        PAGE,
        page.substring(0, page.indexOf(TABLE))
            + TABLE
            + components.stream().map(Component::row).collect(joining()));
  }

  @Test
  @EnabledIfSystemProperty(named = "polhode.test.jar", matches = ".+")
  void theFinishedJarHoldsEveryTextAndNothingUnlisted() {
    Bundle jar = new Bundle(Path.of(System.getProperty("polhode.test.jar")));
    assertListed(jar.binaries().stream());
    assertBuiltInListed(jar.ffmpegSwitches());
    assertThat(components.stream().flatMap(component -> component.texts().stream()))
        .allSatisfy(
            text ->
                assertThat(jar.read(("org/polhode/assets/licences/" + text)::equals))
                    .as(text)
                    .hasSize(1));
  }

  private static void assertListed(Stream<String> binaries) {
    assertThat(binaries)
        .as("files that bundled.toml does not claim")
        .isNotEmpty()
        .filteredOn(path -> components.stream().noneMatch(component -> component.claims(path)))
        .isEmpty();
  }

  private static void assertBuiltInListed(Stream<String> switches) {
    assertThat(switches)
        .contains("libopenh264")
        .isSubsetOf(
            Stream.concat(listed("ffmpeg").stream(), Component.strings(list, "absent").stream())
                .toList());
  }

  private static void assertHolds(Path file, String text) throws IOException {
    if (Boolean.getBoolean("polhode.test.rewrite")) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
    assertThat(Files.readString(file))
        .as("%s, which -Dpolhode.test.rewrite=true writes afresh", file)
        .isEqualTo(text);
  }

  /** One of Maven's patterns of paths, as a regular expression. */
  private static String regex(String pattern) {
    return pattern
        .replace(".", "\\.")
        .replace("**/", "(.+/)?")
        .replace("**", ".+")
        .replace("*", "[^/]*");
  }
}
