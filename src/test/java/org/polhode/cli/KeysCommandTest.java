package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.State;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.KeyListing;
import org.polhode.scenario.Scenario;

/** {@code polhode keys}. */
class KeysCommandTest {
  private static Map<String, JsonObject> keys(String... arguments) {
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("keys", "--json"), Stream.of(arguments))
                .toArray(String[]::new));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    Map<String, JsonObject> keys = new LinkedHashMap<>();
    for (JsonElement key : JsonParser.parseString(outcome.out()).getAsJsonArray()) {
      keys.put(key.getAsJsonObject().get("key").getAsString(), key.getAsJsonObject());
    }
    return keys;
  }

  private static JsonElement field(Map<String, JsonObject> keys, String key, String field) {
    return Objects.requireNonNull(keys.get(key), key).get(field);
  }

  @Test
  void aSliderInRpmIsGivenInSiWithItsOverride() {
    Map<String, JsonObject> keys = keys("yo-yo", "--set", "start.rate=60 rpm");
    assertThat(field(keys, "start.rate", "unit").getAsString()).isEqualTo("rad/s");
    assertThat(field(keys, "start.rate", "value").getAsDouble())
        .isCloseTo(2 * Math.PI, within(1e-12));
    assertThat(field(keys, "start.rate", "max").getAsDouble())
        .isCloseTo(20 * Math.PI, within(1e-12));
    assertThat(field(keys, "view.zoom", "max")).isNull();
  }

  @Test
  void aKeyThatIsLeftOutShowsTheValueInEffectAndNotItsDefault() {
    Map<String, JsonObject> free = keys("morton", "--set", "start.omega=[0,3,4]");
    assertThat(field(free, "start.rate", "value").getAsDouble()).isCloseTo(5, within(1e-12));
    assertThat(field(free, "start.tilt", "value").getAsDouble())
        .isCloseTo(Math.atan(0.75), within(1e-12));
    assertThat(field(free, "solver.step", "value").getAsDouble()).isCloseTo(0.01, within(1e-12));
    assertThat(field(free, "body.density", "value").isJsonNull()).isTrue();
    Map<String, JsonObject> top = keys("heavy-top", "--set", "start.omega=[0,0,7]");
    assertThat(field(top, "start.spin", "value").getAsDouble()).isEqualTo(7);
    assertThat(field(top, "start.spin", "max").getAsDouble()).isEqualTo(80);
    assertThat(field(top, "start.euler", "max").getAsJsonArray().get(1).getAsDouble())
        .isEqualTo(Math.PI);
  }

  @Test
  void aTopOfPartsHasNoMomentsSinceThoseWouldBeAboutItsPivot() {
    assertThat(
            field(keys("heavy-top", "--set", "body.shape=book"), "body.moments", "value")
                .isJsonNull())
        .isTrue();
  }

  @Test
  void everyBuiltInScenarioListsItsKeysOnce() {
    for (String name : Catalogue.names()) {
      assertThat(KeyListing.of(Catalogue.get(name)).stream().map(entry -> entry.key().key()))
          .contains("format", "duration")
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"wing-nut", "integrator-drift", "heavy-top", "gravity-gradient", "phone-toss"})
  void everyValueCanBeGivenBackAndChangesNothing(String name) {
    givenBack(name);
  }

  @Test
  void soCanThoseOfAMeshInAnotherFolder(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("corner.obj"),
        "v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    givenBack(
        Files.writeString(
                folder.resolve("corner.toml"),
                "title = \"a \\\"b\\\"\\n\\\\c\"\nbody.mesh = \"corner.obj\"\nbody.unit = \"cm\"\nstart.rate = 2\n")
            .toString());
  }

  private static void givenBack(String name) {
    Scenario original = Scenarios.builtIn(name);
    State before = original.solve().at(0.1);
    List<String> printed =
        Outcome.of("keys", name).out().lines().filter(line -> line.matches("\\S+ = .*")).toList();
    List<String> json =
        keys(name).values().stream()
            .filter(key -> !key.get("value").isJsonNull())
            .map(key -> key.get("key").getAsString() + "=" + key.get("value"))
            .toList();
    assertThat(printed).hasSameSizeAs(json).hasSizeGreaterThan(20);
    for (String assignment : Stream.concat(printed.stream(), json.stream()).toList()) {
      Scenario again = Scenarios.builtIn(name, assignment);
      State after = again.solve().at(0.1);
      assertThat(again.title()).isEqualTo(original.title());
      assertThat(after.attitude().angleTo(before.attitude())).as(assignment).isLessThan(1e-8);
      assertThat(after.energy())
          .as(assignment)
          .isCloseTo(before.energy(), within(1e-8 * Math.abs(before.energy())));
    }
  }
}
