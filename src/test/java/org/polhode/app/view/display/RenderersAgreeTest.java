package org.polhode.app.view.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.app.view.WindowCase;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

@org.junit.jupiter.api.condition.EnabledIfSystemProperty(
    named = "polhode.test.gpu",
    matches = "true",
    disabledReason = "Needs JavaFX 3D: run with -Pwindow on a display.")
class RenderersAgreeTest extends WindowCase {
  private static final int SIDE = 400;

  /** Pictures are compared in blocks of this many pixels, to allow for different antialiasing. */
  private static final int BLOCK = 4;

  static List<String> names() {
    return Catalogue.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void bothRenderersPutThingsInTheSamePlace(String name) {
    assertThat(onFx(() -> Platform.isSupported(ConditionalFeature.SCENE3D))).isTrue();
    Scenario scenario = Catalogue.get(name);
    int[] gpu = onFx(() -> onGpu(frame(scenario, 0)));
    // Of 10,000 blocks. Text, which the two set with different engines, accounts for most.
    int allowed = 25;
    assertThat(differingBlocks(onCpu(frame(scenario, 0)), gpu)).isLessThan(allowed);
    assertThat(differingBlocks(onCpu(frame(scenario, 0.25)), gpu))
        .as("a slightly turned view")
        .isGreaterThan(2 * allowed);
  }

  /** Two parts are turned within the body, so the stretch shears them. */
  @Test
  void bothRenderersLightAStretchedBodyAlike() {
    String text =
        """
        start.rate = 1
        body.stretch = [0.4, 1, 4]
        body.parts = [
          { shape = "box", size = [3, 2, 1], mass = 50 },
          { shape = "cylinder", radius = 0.5, length = 3, mass = 1, rotation = [0.9, 0.9, 0] },
          { shape = "box", size = [4, 1, 0.4], mass = 1, rotation = [0.5, -0.4, 0.7] }]
        """;
    Frame frame = frame(ScenarioReader.parse(text, "sheared.toml", List.of()), 0);
    // A highlight on a broad face, which the two place a little differently, accounts for most.
    assertThat(differingBlocks(onCpu(frame), onFx(() -> onGpu(frame)))).isLessThan(50);
  }

  @Test
  void bothRenderersKeepACurvesWidthRoundSharpCorners() {
    Pane usual = frame(Catalogue.get("poinsot"), 0).panes().get(0);
    Points steps = Points.of(12, i -> new Vector3D(0, (i + 1) / 2 % 2 * 2 - 1, 0.4 * (i / 2) - 1));
    Item curve = new Item.Curve(steps, Placement.IDENTITY, Theme.DARK.ink(), 4, i -> 1, false);
    Pane pane = new Pane("", "", usual.camera(), List.of(curve), Optional.empty());
    Frame frame = new Frame(Theme.DARK, List.of(pane), List.of());
    assertThat(differingBlocks(onCpu(frame), onFx(() -> onGpu(frame)))).isLessThan(25);
  }

  private static Frame frame(Scenario scenario, double turn) {
    Run run = new Run(scenario, () -> false);
    Scenario turned = scenario.with(Keys.ELEVATION, scenario.get(Keys.ELEVATION) + turn);
    return run.frame(
        turned, run.motion().at(scenario.times().least() + 0.41 * scenario.duration()), Theme.DARK);
  }

  private static int[] onCpu(Frame frame) {
    BufferedImage picture = CpuRenderer.newPicture(SIDE, SIDE);
    new CpuRenderer().draw(frame, new Viewport(SIDE, SIDE, 1), picture);
    return CpuRenderer.pixels(picture);
  }

  private int[] onGpu(Frame frame) {
    GpuDisplay display = new GpuDisplay();
    display.show(frame, new Viewport(SIDE, SIDE, 1), 1);
    display.node().setClip(new Rectangle(SIDE, SIDE));
    // A sub-scene's camera only takes effect inside a scene.
    stage.getScene().setRoot(new Group(display.node()));
    return pixels(display.node());
  }

  private static int differingBlocks(int[] one, int[] other) {
    int differing = 0;
    for (int block = 0; block < SIDE * SIDE / BLOCK / BLOCK; block++) {
      int corner = block / (SIDE / BLOCK) * BLOCK * SIDE + block % (SIDE / BLOCK) * BLOCK;
      int worst = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int sum = 0;
        for (int i = 0; i < BLOCK * BLOCK; i++) {
          int at = corner + i / BLOCK * SIDE + i % BLOCK;
          sum += (one[at] >> shift & 0xFF) - (other[at] >> shift & 0xFF);
        }
        worst = Math.max(worst, Math.abs(sum) / (BLOCK * BLOCK));
      }
      differing += worst > 40 ? 1 : 0;
    }
    return differing;
  }
}
