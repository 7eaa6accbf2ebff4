package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.body.Models;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.Feedback;

class MeshLinksTest {
  @TempDir Path folder;

  private static double mass(Scenario scenario) {
    return BodyKeys.body(scenario.settings()).mass().orElseThrow();
  }

  @Test
  void aFilesOwnUnitHoldsUnlessOneIsSet() throws IOException {
    Path file = Files.write(folder.resolve("box.3mf"), Models.box().threeMf("millimeter"));
    List<String> warnings = new ArrayList<>();
    assertThat(mass(ScenarioReader.read(file, List.of(), warnings::add)))
        .isCloseTo(6e-9, withinPercentage(1e-9));
    assertThat(warnings).singleElement().asString().contains("no density").doesNotContain("unit");
    assertThat(mass(ScenarioReader.read(file, List.of("body.unit=m"), Feedback.NONE)))
        .isCloseTo(6, withinPercentage(1e-9));
  }

  @Test
  void aSavedScenarioTakesAGltfsSideFilesAlongAndReplacesNothing() throws IOException {
    Path from = Files.createDirectories(folder.resolve("from/data")).resolveSibling("box.gltf");
    Path side = Files.write(from.resolveSibling("data/box.bin"), Models.box().buffer());
    Files.writeString(from, Models.box().gltf("data/box.bin", "{\"mesh\":0}"));
    Path other =
        Files.writeString(
            Files.createDirectories(folder.resolve("to/box/data")).resolve("box.bin"), "mine");
    Path saved = folder.resolve("to/saved.toml");
    ScenarioWriter.save(ScenarioReader.read(from, List.of(), Feedback.NONE), saved);
    Files.delete(side);
    Files.delete(from);
    assertThat(mass(ScenarioReader.read(saved, List.of(), Feedback.NONE)))
        .isCloseTo(6, withinPercentage(1e-9));
    assertThat(other).hasContent("mine");
  }
}
