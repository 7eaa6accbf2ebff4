package org.polhode.stage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Projection;

/** Apparatus stays in view, at a size that can be seen, when its settings are extreme. */
class FramingTest {
  private static Item.Surface first(Mesh mesh, double time, String name, String... overrides) {
    Pane pane = Frames.of(Scenarios.builtIn(name, overrides), time).panes().get(0);
    return Frames.surface(pane, mesh);
  }

  @Test
  void aDiskThatStartsFlatIsDrawn() {
    Item.Surface disk = first(Mesh.DRUM, 0, "eulers-disk", "start.euler=[0,0,0]");
    assertThat(disk.placement().x().getNorm()).isBetween(1.0, 3.0);
  }

  @Test
  void aLinkageThatFallsFarIsFollowedAtAGoodSize() {
    Item.Surface bar = first(Mesh.BOX, 3, "rhombus", "linkage.slope='90 deg'", "duration=3");
    assertThat(bar.placement().x().getNorm()).isGreaterThan(0.3);
    assertThat(bar.placement().origin().getNorm()).isLessThan(Projection.SCENE_RADIUS);
  }
}
