package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.math.Attitude;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;

class StrobingTest {
  private static Placement spun(double angle) {
    return Placement.of(Attitude.about(Vector3D.PLUS_K, angle));
  }

  /** The turn in a frame, of a craft that turns 0.1 rad and carries a part. */
  private static double turnWith(Mesh mesh, DoubleFunction<Placement> part) {
    Colour grey = Colour.of(0x808080);
    DoubleFunction<List<Item>> items =
        t ->
            List.of(
                new Item.Surface(Mesh.BOX, spun(0.1 * t), grey, 0),
                new Item.Surface(mesh, part.apply(t), grey, 0));
    return new Strobing(() -> false)
        .turn(
            t ->
                new Frame(
                    Theme.DARK,
                    List.of(Pane.bare(new Camera(0, 0, 1), items.apply(t))),
                    List.of()));
  }

  @Test
  void aFastRotorInASlowCraftCountsEvenAtWholeTurns() {
    assertThat(turnWith(Mesh.BOX, t -> spun(4 * Math.PI * t))).isCloseTo(4 * Math.PI, within(1e-3));
  }

  @Test
  void aPlainWheelShowsNoSpinButARoundBoltOnItDoes() {
    for (Mesh plain : List.of(Mesh.DRUM, Mesh.SPHERE, Mesh.CONE, Mesh.DISC, Mesh.tube(0.9))) {
      assertThat(turnWith(plain, t -> spun(3 * t))).isCloseTo(0.1, within(1e-3));
    }
    Placement bolt = Placement.IDENTITY.at(new Vector3D(0.4, 0, 0));
    assertThat(turnWith(Mesh.CYLINDER, t -> spun(3 * t).times(bolt))).isCloseTo(3, within(1e-3));
  }

  @Test
  void aJumpIsNoSpin() {
    assertThat(turnWith(Mesh.BOX, t -> spun(t > 0 ? 1 : 0))).isCloseTo(0.1, within(1e-3));
  }
}
