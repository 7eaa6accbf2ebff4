package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.body.Body;
import org.polhode.dynamics.BodyKeys;

class OverlapTest {
  private static final Percentage CLOSE = withinPercentage(0.01);
  private static final String ONCE = "overlap = 'once'";
  private static final String BAR = "shape='box', size=[0.3,0.1,0.1], density=1000";
  private static final String POST = "shape='box', size=[0.1,0.5,0.1], density=1000";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Body body(String rule, String... parts) throws IOException {
    String text =
        "[body]\n"
            + rule
            + "\nparts = [{"
            + String.join("},{", parts)
            + "}]\n[start]\nomega = [1,0,2]\n";
    Path file = Files.writeString(folder.resolve("a.toml"), text);
    return BodyKeys.body(ScenarioReader.read(file, List.of(), warnings::add).settings());
  }

  private double mass(String rule, String... parts) throws IOException {
    return body(rule, parts).mass().orElseThrow();
  }

  @Test
  void partsCountInFullAndAreWarnedOfUntilARuleIsChosen() throws IOException {
    assertThat(mass("overlap = 'each'", BAR, POST)).isCloseTo(8, within(1e-12));
    assertThat(mass("", BAR, POST + ", position=[0.2,0,0]")).isCloseTo(8, within(1e-12));
    assertThat(warnings).isEmpty();
    assertThat(mass("", BAR, POST)).isCloseTo(8, within(1e-12));
    assertThat(warnings).singleElement().asString().contains("body.overlap");
  }

  @Test
  void aCrossCountedOnceIsExact() throws IOException {
    Body cross = body(ONCE, BAR, POST);
    assertThat(cross.mass().orElseThrow()).isCloseTo(7, within(1e-12));
    assertThat(
            cross.inertia().moments().scalarMultiply(12).distance(new Vector3D(1.34, 0.38, 1.58)))
        .isLessThan(1e-12);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theDensestPartWinsInEitherOrder() throws IOException {
    String dense = BAR.replace("1000", "3000");
    assertThat(mass(ONCE, dense, POST)).isCloseTo(13, within(1e-12));
    assertThat(mass(ONCE, POST, dense)).isCloseTo(13, within(1e-12));
  }

  @Test
  void roundPartsShareTheTextbookVolumes() throws IOException {
    String ball = "shape='sphere', radius=1, density=1";
    Body pair = body(ONCE, ball, ball + ", position=[1,0,0]");
    // Each ball is cut at x = ½; slices are disks of area π(1 − x²).
    assertThat(pair.mass().orElseThrow()).isCloseTo(9 * Math.PI / 4, CLOSE);
    assertThat(pair.inertia().moment(0)).isCloseTo(153 * Math.PI / 160, CLOSE);
    assertThat(pair.centre().distance(new Vector3D(0.5, 0, 0))).isLessThan(1e-4);
    String rod = "shape='cylinder', radius=1, length=4, density=1";
    assertThat(
            mass(ONCE, rod, rod + ", rotation=['90 deg',0,0]", rod + ", rotation=[0,'90 deg',0]"))
        .isCloseTo(12 * Math.PI - 8 * Math.sqrt(2), CLOSE);
    String cone = "shape='cone', radius=1, length=4, density=1";
    assertThat(mass(ONCE, cone, cone + ", position=[0,0,2], rotation=['180 deg',0,0]"))
        .isCloseTo(7 * Math.PI / 3, CLOSE);
    assertThat(mass(ONCE, "shape='tube', radius=2, inner_radius=0.5, length=1, density=1", rod))
        .isCloseTo(7 * Math.PI, CLOSE);
  }

  @Test
  void thinPlatesTurnedOnEachOtherMakeAStar() throws IOException {
    String plate = "shape='box', size=[1,1,0.001], density=1000";
    assertThat(mass(ONCE, plate, plate + ", rotation=[0,0,'45 deg']"))
        .isCloseTo(4 - 2 * Math.sqrt(2), CLOSE);
  }

  @Test
  void holesThatCrossNeverRemoveTheSameMatterTwice() throws IOException {
    String block = "shape='box', size=[4,4,4], density=1";
    String bore = "shape='cylinder', radius=1, length=4, hole=true";
    String slab = "shape='box', size=[4,4,3], hole=true";
    for (String rule : List.of("", ONCE)) {
      assertThat(mass(rule, block, bore, bore + ", rotation=['90 deg',0,0]"))
          .isCloseTo(64 - 8 * Math.PI + 16 / 3.0, CLOSE);
      Body rest = body(rule, block, slab + ", position=[0,0,0.5]", slab + ", position=[0,0,0.5]");
      assertThat(rest.mass().orElseThrow()).isCloseTo(16, CLOSE);
      assertThat(rest.centre().getZ()).isCloseTo(-1.5, within(1e-12));
      assertThat(rest.inertia().moment(0)).isCloseTo(16 * 17 / 12.0, CLOSE);
    }
    assertThat(warnings).isEmpty();
    assertThat(mass(ONCE, block, block, bore)).isCloseTo(64 - 4 * Math.PI, CLOSE);
  }

  @Test
  void noShippedBodyIsWarnedOf() {
    Catalogue.names().forEach(name -> ScenarioReader.open(name, List.of(), warnings::add));
    assertThat(warnings).noneMatch(warning -> warning.contains("overlap"));
  }
}
