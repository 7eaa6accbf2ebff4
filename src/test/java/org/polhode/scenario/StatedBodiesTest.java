package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.body.Body;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

class StatedBodiesTest {
  private static final String LINK =
      "<link name=\"%s\"><inertial><origin xyz='0 0 1'/><mass value='6'/><inertia ixx='6.5' iyy='5' izz='%s'/></inertial></link>";
  private final List<String> notes = new ArrayList<>();

  private Body body(String text, String... overrides) {
    return BodyKeys.body(ScenarioReader.paste(text, List.of(overrides), notes::add).settings());
  }

  private Vector3D moments(String moments) {
    return body("[body]\nmoments = [" + moments + "]\n[start]\nrate = 1").inertia().trueMoments();
  }

  @Test
  void aRobotAsksWhichLinkAndTheAnswerSavesAndReopens(@TempDir Path folder) throws IOException {
    String xml = "<robot>" + LINK.formatted("1 'a'", 2.5) + LINK.formatted("b", 3) + "</robot>";
    Path robot = Files.writeString(folder.resolve("robot.xml"), xml);
    BadInputException question =
        catchThrowableOfType(
            BadInputException.class, () -> ScenarioReader.read(robot, List.of(), notes::add));
    assertThat(question.answers()).hasSize(2);
    Scenario opened =
        ScenarioReader.read(robot, List.of(question.answers().get(0).override()), notes::add);
    assertThatThrownBy(() -> ScenarioWriter.save(opened, robot)).hasMessageContaining(".toml");
    assertThat(robot).hasContent(xml);
    ScenarioWriter.save(opened, folder.resolve("a.toml"));
    Body body =
        BodyKeys.body(
            ScenarioReader.read(folder.resolve("a.toml"), List.of(), notes::add).settings());
    assertThat(body.inertia().moments()).isEqualTo(new Vector3D(6.5, 5, 2.5));
    assertThat(body.mass()).hasValue(6);
    assertThat(body.centre()).isEqualTo(Vector3D.PLUS_K);
    assertThat(notes).isEmpty();
    assertThat(body(xml, "body.link=b", "body.mass=12").inertia().moment(2)).isEqualTo(6);
  }

  @Test
  void aPastedReportAsksForASignThatItDoesNotShow() {
    String report = "Ixx = 4 Iyy = 5 Izz = 6 g cm^2\nIxy = 1 Ixz = 0 Iyz = 0";
    assertThatThrownBy(() -> body(report)).hasMessageContaining("body.products=positive");
    assertThat(body(report, "body.products=positive").inertia().tensor().get(0).getY())
        .isCloseTo(-1e-7, within(1e-18));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0833, 0.333, 0.417",
        "0.08, 0.33, 0.42",
        "0, 0.333, 0.334",
        "'83.3 lb in^2', '333 lb in^2', '417 lb in^2'"
      })
  void momentsThatMissByTheirRoundingAreFlat(String written) {
    Vector3D moments = moments(written);
    assertThat((moments.getX() + moments.getY()) / moments.getZ()).isCloseTo(1, within(1e-15));
    assertThat(notes).singleElement().asString().contains("only by their rounding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.0833, 0.333, 0.419", "1, 2, 3.1", "0, 1, 2", "0, 0, 0", "-0.001, 1, 1"})
  void momentsThatMissByMoreAreRefused(String written) {
    assertThatThrownBy(() -> moments(written)).hasMessageContaining("No body has");
  }

  @ParameterizedTest
  @CsvSource({
    "2 slug ft^2, 2.711636",
    "2 slug-ft², 2.711636",
    "1 lbf·in·s², 0.1129848",
    "1 amu Å^2, 1.660539e-47",
    "1 Da bohr^2, 4.649986e-48",
    "1 u nm pm, 1.660539e-48"
  })
  void imperialAndAtomicUnitsAreRead(String typed, double si) {
    assertThat(Unit.INERTIA.read(typed) / si).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1 slgu ft^2, '\"slgu\".'",
    "1 slog ft^2, '\"slug ft^2\"?'",
    "1 kgm2, '\"kg m2\"?'",
    "1 dex, '\"dex\".'"
  })
  void aSuggestedUnitIsOfTheRightKind(String typed, String ending) {
    assertThatThrownBy(() -> Unit.INERTIA.read(typed)).hasMessageEndingWith(ending);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e12, -1e12, 0", "2e12, 0, 1e12"})
  void aBodyInALineSpinsSteadilyAcrossIt(String omega) {
    String atom =
        "[[body.parts]]\nshape = 'point'\nmass = '16 amu'\nposition = [%1$s, %1$s, %1$s]\n";
    Scenario scenario =
        ScenarioReader.parse(
            atom.formatted(6.7e-11) + atom.formatted(-6.7e-11) + "[start]\nomega = [" + omega + "]",
            "",
            List.of());
    State later =
        scenario.system().solve(scenario.settings(), () -> false).at(Math.PI / Math.sqrt(2e24));
    Vector3D line = new Vector3D(1, 1, 1);
    assertThat(later.omega().distance(new Vector3D(1e12, -1e12, 0))).isLessThan(1);
    assertThat(later.attitude().toSpace(line).add(line).getNorm()).isLessThan(1e-12);
  }
}
