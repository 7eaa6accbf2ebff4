package org.polhode.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Theme;

/** Orbits, ascents and navigators, whose views are fitted to the run. */
class FlightViewsTest {
  private static final String CHASE =
      """
      system = "orbit"
      duration = 6000
      target.position = [6893654, 1215537, 0]
      """;

  private static Scenario scenario(String text, String... overrides) {
    return ScenarioReader.parse(text, "flight.toml", List.of(overrides));
  }

  private static List<Vector3D> places(Pane pane, Mesh mesh, Meaning meaning) {
    return Frames.items(pane, Item.Surface.class)
        .filter(part -> part.mesh() == mesh && part.colour().rgb() == Theme.DARK.of(meaning).rgb())
        .map(part -> part.placement().origin())
        .toList();
  }

  @Test
  void aTwinWithHalfTheErrorIsDrawnHalfAsFarOut() {
    Scenario halved =
        scenario(
            """
            system = "navigator"
            duration = "3 h"
            view.frame = "body"
            twin = { shown = true, key = "accelerometer.bias_y", by = -0.0005 }
            """);
    Pane pane = Frames.of(halved, 2500).panes().get(0);
    Vector3D centre = Frames.surface(pane, Mesh.SPHERE).placement().origin();
    double own =
        Vector3D.angle(
            places(pane, Mesh.BEAD, Meaning.OMEGA).get(0).subtract(centre), Vector3D.PLUS_K);
    double twin =
        Vector3D.angle(
            places(pane, Mesh.BEAD, Meaning.TWIN).get(0).subtract(centre), Vector3D.PLUS_K);
    assertThat(twin / own).isBetween(0.499, 0.501);
  }

  @Test
  void aTwinOnAGreaterOrbitIsDrawnFurtherOutAndBringsNoSecondPlanet() {
    Scenario faster =
        scenario(
            """
            system = "orbit"
            start.position = [7e6, 0, 0]
            start.velocity = [0, 7546, 0]
            twin = { shown = true, key = "start.position[1]", by = 7e5 }
            """);
    Pane pane = Frames.of(faster, 0).panes().get(0);
    Vector3D centre = Frames.surface(pane, Mesh.SPHERE).placement().origin();
    double own = places(pane, Mesh.BOX, Meaning.HERPOLHODE).get(0).distance(centre);
    assertThat(places(pane, Mesh.BOX, Meaning.TWIN).get(0).distance(centre) / own)
        .isBetween(1.099, 1.101);
    assertThat(places(pane, Mesh.SPHERE, Meaning.TWIN)).isEmpty();
  }

  @Test
  void whileAQuestionIsOpenTheChaseIsFramedAlikeForOppositeBurns() {
    List<Vector3D> starts =
        List.of(72, -72).stream()
            .map(along -> scenario(CHASE, "orbit.burns=[{along=" + along + "}]"))
            .map(asked -> Frames.of(asked.with(Keys.CONCEALED, true), 0).panes().get(1))
            .map(chase -> places(chase, Mesh.BOX, Meaning.HERPOLHODE).get(0))
            .toList();
    assertThat(starts.get(0).distance(starts.get(1))).isLessThan(1e-9);
  }
}
