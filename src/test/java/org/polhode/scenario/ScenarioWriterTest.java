package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.Resources;
import org.polhode.io.TextFile;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.Systems;
import org.polhode.system.Trial;

class ScenarioWriterTest {
  private static Scenario reopened(Scenario scenario) {
    byte[] saved = ScenarioWriter.text(scenario).getBytes(StandardCharsets.UTF_8);
    return ScenarioReader.parse(TextFile.decode(saved, "saved", warning -> {}), "saved", List.of());
  }

  private static Scenario formatOne(String name) {
    byte[] file = Resources.bytes("/org/polhode/scenario/format-1/" + name + ".toml");
    return ScenarioReader.parse(new String(file, StandardCharsets.UTF_8), name, List.of());
  }

  static List<String> names() {
    return Catalogue.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyBuiltInScenarioReopensWhole(String name) {
    assertThat(reopened(Catalogue.get(name))).isEqualTo(Catalogue.get(name));
  }

  @Property(seed = "31")
  void aSavedRunReopensBitForBit(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<String> number =
        () -> Double.toString(random.nextGaussian() * Math.pow(10, -random.nextInt(3) * 155));
    Scenario scenario =
        Scenarios.free(
            "1, " + (1 + random.nextDouble()) + ", 2",
            number.get() + ", 1, " + number.get(),
            "start.attitude=[1, " + number.get() + ", 2, 3]",
            "view.azimuth=" + number.get(),
            "layers.polhode=true");
    assertThat(reopened(scenario)).isEqualTo(scenario);
    assertThat(reopened(scenario).solve().at(1234.5)).isEqualTo(scenario.solve().at(1234.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<b>&\"ω\"",
        "a\"\n[body]\nmoments = [9, 9, 9]",
        "C:\\new\t\u0000\r\n'''\"\"\"",
        "🎾 球"
      })
  void aTitleStaysText(String title) {
    Scenario scenario = Catalogue.get("morton").with(Keys.TITLE, title);
    assertThat(reopened(scenario)).isEqualTo(scenario);
  }

  static List<String> mechanisms() {
    return Systems.ALL.stream().skip(1).map(DynamicalSystem::name).toList();
  }

  @ParameterizedTest
  @MethodSource("mechanisms")
  void eachSystemsFormatOneFileOpensAndRuns(String system) {
    Scenario scenario = formatOne(system);
    assertThat(scenario.system().name()).isEqualTo(system);
    assertThat(scenario.solve().at(0.01)).isEqualTo(reopened(scenario).solve().at(0.01));
  }

  @Test
  void aFormatOneLessonWithPartsOpensAtItsStep() {
    Scenario scenario = formatOne("parts-lesson");
    assertThat(scenario.step().orElseThrow().answer()).isEqualTo("It wobbles.");
    assertThat(scenario.solve().body().mass().orElseThrow())
        .isCloseTo(12 - 0.016 / 9 * 3, within(1e-12));
    assertThat(reopened(scenario)).isEqualTo(scenario);
  }

  @Test
  void aFormatOneFileHasItsTwinAndItsSection() {
    Scenario scenario = formatOne("studies");
    assertThat(Twin.shownIn(scenario)).isPresent();
    assertThat(Plot.sample(scenario.charts().get(0), scenario.solve(), new Span(0, 1)).states())
        .hasSize(3 * 5);
    assertThat(scenario.charts().get(1).title()).endsWith("attitude");
    assertThat(reopened(scenario)).isEqualTo(scenario);
  }

  @Test
  void aFormatOneLessonChangesSystem() {
    Scenario scenario = formatOne("systems-lesson");
    assertThat(scenario.system().name()).isEqualTo("damped-craft");
    assertThat(scenario.lesson().orElseThrow().at(3).system().name()).isEqualTo("free-body");
    assertThat(reopened(scenario)).isEqualTo(scenario);
  }

  @Test
  void aFormatOneFileWithKicksReplaysThem() {
    Scenario scenario = formatOne("kicks");
    assertThat(scenario.solve().at(3).omega().getZ()).isEqualTo(1.5);
    assertThat(reopened(scenario)).isEqualTo(scenario);
  }

  @Test
  void aFormatOneFileWithMethodsRunsThem() {
    Scenario scenario = formatOne("methods");
    assertThat(Trial.in(scenario.solve().at(1)))
        .hasSize(2)
        .first()
        .extracting(Trial::evaluations)
        .isEqualTo(16.0);
    assertThat(reopened(scenario)).isEqualTo(scenario);
  }

  @Test
  void aFormatOneFileOpensWithEveryKey() {
    Scenario scenario = formatOne("free-body");
    assertThat(scenario.get(Keys.TIME)).isEqualTo(12.5);
    assertThat(scenario.get(FreeBodyLayers.ELLIPSOID)).isTrue();
    assertThat(scenario.charts()).extracting(Chart::key).containsExactly("omega", "quaternion");
    assertThat(scenario.solve().eventsAfter(0).findFirst().orElseThrow().time())
        .isCloseTo(10.3773048823, within(1e-9));
  }
}
