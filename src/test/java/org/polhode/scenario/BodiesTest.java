package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.MeshText;
import org.polhode.dynamics.Motion;
import org.polhode.io.Feedback;
import org.polhode.math.Attitude;

/** Bodies as scenario files give them. */
class BodiesTest {
  @TempDir Path folder;

  private static Scenario parts(String... tables) {
    String text =
        Stream.of(tables)
            .map(table -> "[[body.parts]]\n" + table.replace("; ", "\n") + "\n")
            .collect(Collectors.joining());
    return ScenarioReader.parse(text + "[start]\nrate = 1\n", "parts.toml", List.of());
  }

  private static Body body(Scenario scenario) {
    return scenario.solve().body();
  }

  @Test
  void thePanelSatelliteHasItsComputedProperties() {
    Body body = body(Catalogue.get("panel-satellite"));
    assertThat(body.mass().orElseThrow()).isCloseTo(162.0796327, within(1e-7));
    assertThat(body.centre().getY()).isCloseTo(0.095632004, within(1e-9));
    assertThat(body.inertia().ascending().stream().mapToDouble(body.inertia()::moment).toArray())
        .containsExactly(new double[] {62.26068794, 71.15242933, 113.61195392}, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape='box'; size=[1,2,3] | 13 | 10 | 5",
        "shape='cylinder'; radius=1; length=2 | 7 | 7 | 6",
        "shape='tube'; radius=2; inner_radius=1; length=1 | 16 | 16 | 30",
        "shape='sphere'; radius=1 | 4.8 | 4.8 | 4.8",
        "shape='ellipsoid'; size=[2,4,6] | 31.2 | 24 | 12",
        "shape='cone'; radius=1; length=4 | 9 | 9 | 3.6",
        "shape='plate'; size=[1,2] | 4 | 1 | 5",
        "shape='rod'; length=2; rotation=[0,'90 deg',0] | 0 | 4 | 4",
        "shape='point' | 0 | 0 | 0"
      })
  void eachShapeAddsItsTextbookMomentsAndReopensWhole(String part, double x, double y, double z) {
    Scenario scenario = parts("shape='sphere'; radius=1; mass=2.5", part + "; mass=12");
    assertThat(body(scenario).inertia().moments().distance(new Vector3D(1 + x, 1 + y, 1 + z)))
        .isLessThan(1e-13);
    assertThat(ScenarioReader.parse(ScenarioWriter.text(scenario), "saved", List.of()))
        .isEqualTo(scenario);
  }

  @Test
  void aCylinderWithAHoleIsATube() {
    Body drilled =
        body(
            parts(
                "shape='cylinder'; radius=2; length=1; density=3",
                "shape='cylinder'; radius=1; length=1; hole=true"));
    Body tube = body(parts("shape='tube'; radius=2; inner_radius=1; length=1; density=3"));
    assertThat(drilled.mass().orElseThrow()).isCloseTo(9 * Math.PI, within(1e-13));
    assertThat(drilled.inertia().moments().distance(tube.inertia().moments())).isLessThan(1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape='sphere'; radus=1; mass=1 | line 7: body.parts[2].radus: A sphere has no such key. Did you mean radius?",
        "shape='sphere'; mass=1 | body.parts[2].radius: This key is missing",
        "shape='rod'; length=1; density=1 | needs a mass",
        "shape='tube'; radius=1; inner_radius=1; length=1; mass=1 | less than the radius",
        "shape='cylinder'; radius=0.1; length=1.1; hole=true | Part 2 is a hole that reaches outside"
      })
  void aMistakeInAPartIsNamed(String part, String message) {
    assertThatThrownBy(() -> parts("shape='box'; size=[1,1,1]; mass=1", part))
        .hasMessageContainingAll("parts.toml", message);
  }

  @Test
  void theSignConventionDecidesWhichDiagonalIsTheLeastAxis() {
    for (int sign : new int[] {1, -1}) {
      Inertia inertia =
          body(Scenarios.builtIn(
                  "morton",
                  "body.tensor=[[3,-1,0],[-1,3,0],[0,0,5]]",
                  "body.products=" + (sign > 0 ? "negative" : "positive")))
              .inertia();
      assertThat(
              inertia
                  .axis(inertia.ascending().get(0))
                  .crossProduct(new Vector3D(1, sign, 0))
                  .getNorm())
          .isLessThan(1e-14);
    }
  }

  @Test
  void aTurnedSymmetricTensorKeepsItsRepeatedMomentAndRightHandedAxes() {
    Inertia inertia =
        body(Scenarios.builtIn("morton", "body.tensor=[[4,-1,-1],[-1,4,-1],[-1,-1,4]]")).inertia();
    assertThat(inertia.moment(inertia.ascending().get(1)))
        .isEqualTo(inertia.moment(inertia.ascending().get(2)))
        .isCloseTo(5, within(1e-14));
    assertThat(inertia.axis(0).crossProduct(inertia.axis(1)).dotProduct(inertia.axis(2)))
        .isCloseTo(1, within(1e-14));
  }

  @Test
  void aCubeHasTheTextbookInertiaAboutItsCorner() {
    Body cube = body(parts("shape='box'; size=[1,1,1]; mass=12; position=[0.5,0.5,0.5]"));
    assertThat(
            cube.tensorAbout(Vector3D.ZERO, Attitude.IDENTITY)
                .get(0)
                .distance(new Vector3D(8, -3, -3)))
        .isLessThan(1e-14);
    assertThat(cube.momentAbout(Vector3D.ZERO, new Vector3D(1, 1, 1))).isCloseTo(2, within(1e-14));
    assertThat(
            cube.tensorAbout(Vector3D.ZERO, Attitude.about(Vector3D.PLUS_K, Math.PI / 4))
                .get(0)
                .getX())
        .isCloseTo(5, within(1e-14));
  }

  private Path mesh(String path) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), MeshText.stl(MeshText.box(0, 0, 0, 20, 10, 30)));
  }

  @Test
  void aBareMeshSpinsNearItsMiddleAxisAndTakesAUnitAndADensity() throws IOException {
    Motion motion =
        ScenarioReader.read(
                mesh("part.stl"),
                List.of("body.unit=mm", "body.density='1.24 g/cm^3'"),
                Feedback.NONE)
            .solve();
    assertThat(motion.body().mass().orElseThrow()).isCloseTo(6e-6 * 1240, withinPercentage(1e-10));
    assertThat(Vector3D.angle(motion.at(0).omega(), Vector3D.PLUS_I))
        .isCloseTo(0.01, within(1e-12));
    assertThat(Measure.zeros(t -> motion.at(t).omega().getX(), 10)).isNotEmpty();
  }

  @Test
  void aSavedScenarioFindsItsMeshWhenItsFolderIsSentAway() throws IOException {
    Path original = mesh("downloads/part.stl");
    Scenario scenario = ScenarioReader.read(original, List.of("body.mass=2"), Feedback.NONE);
    Path namesake =
        Files.writeString(
            Files.createDirectory(folder.resolve("class")).resolve("part.stl"), "another part");
    ScenarioWriter.save(scenario, folder.resolve("class/spin.toml"));
    assertThat(namesake).hasContent("another part");
    Files.delete(original);
    Path sent = Files.move(folder.resolve("class"), folder.resolve("student"));
    assertThat(
            ScenarioReader.read(sent.resolve("spin.toml"), List.of(), Feedback.NONE).solve().at(99))
        .isEqualTo(scenario.solve().at(99));
  }

  @Test
  void aPathWrittenOnWindowsFindsItsMesh() throws IOException {
    mesh("models/Part.STL");
    Path file =
        Files.writeString(
            folder.resolve("a.toml"), "[body]\nmesh = 'models\\part.stl'\n[start]\nrate = 1");
    assertThat(body(ScenarioReader.read(file, List.of(), Feedback.NONE)).mass().orElseThrow())
        .isCloseTo(6000, within(1e-9));
  }
}
