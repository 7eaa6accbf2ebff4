package org.polhode.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Projection;

/** The pendulum's hall and the turntable. */
class TurningViewsTest {
  private static final String TURNTABLE =
      """
      frame = { rate = 1.2, latitude = "90 deg", centrifugal = true }
      pendulum.length = 0
      start = { position = [0, -2, 0], velocity = [0, 0, 1] }
      """;

  private static Pane pane(String text, double time, String... overrides) {
    String whole = "system = \"turning-frame\"\n" + text;
    return Frames.of(ScenarioReader.parse(whole, "turning.toml", List.of(overrides)), time)
        .panes()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0, 1", "0.6, -0.8"})
  void theGantryStandsAcrossTheSwing(double x, double y) {
    Pane hall =
        pane(
            "pendulum.length = 1\nstart.position = [%s, %s, 0]".formatted(x, y),
            0,
            "view.frame=\"body\"");
    assertThat(
            Frames.items(hall, Item.Surface.class)
                .filter(part -> part.mesh() == Mesh.BEAD)
                .map(joint -> joint.placement().origin().dotProduct(new Vector3D(x, y, 0))))
        .hasSize(3)
        .allSatisfy(along -> assertThat(along).isCloseTo(0, within(1e-3)));
  }

  @Test
  void theCentrifugalForceAtTheRimStaysInView() {
    Vector3D name = Frames.tag(pane(TURNTABLE, 0.1, "view.frame=\"body\""), "centrifugal");
    assertThat(Math.hypot(name.getX(), name.getY())).isLessThan(Projection.SCENE_RADIUS + 0.1);
  }

  @ParameterizedTest
  @CsvSource({"7e-5, -1", "-7e-5, 1"})
  void theTowerStandsOnTheSideThatTheDropLeaves(double rate, int side) {
    String drop = "pendulum.length = 0\nstart.position = [0, 0, 100]\nframe.rate = " + rate;
    Pane range = pane(drop, 0, "view.frame=\"body\"");
    double ball = Frames.surface(range, Mesh.SPHERE).placement().origin().getY();
    assertThat(side * (Frames.surface(range, Mesh.FUNNEL).placement().origin().getY() - ball))
        .isPositive();
  }

  @Test
  void theTurntableCarriesItsCompassRound() {
    assertThat(Frames.tag(pane(TURNTABLE, 0.1, "view.frame=\"space\""), "S").getAlpha())
        .isCloseTo(1.2 * 0.1, within(1e-6));
  }
}
