package org.polhode.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class DepthTest {
  private static final Colour GREY = Colour.of(0x808080);

  private static Item ball(Vector3D centre, double radius, double glow) {
    return new Item.Surface(
        Mesh.SPHERE, Placement.IDENTITY.scaled(2 * radius).at(centre), GREY, glow);
  }

  private static Item.Wash shadowOf(Item item) {
    return Ground.TABLE.under(List.of(item), Placement.IDENTITY, 2, Theme.LIGHT);
  }

  private static double darkest(Item.Wash wash) {
    return IntStream.range(0, wash.mesh().positions().count())
        .mapToDouble(wash.opacity())
        .max()
        .orElseThrow();
  }

  @Test
  void aShadowLiesStraightBelowItsSolid() {
    Item.Wash wash = shadowOf(ball(new Vector3D(0.63, -0.41, 1), 0.3, 0));
    float[] opacities = wash.opacities();
    Vector3D sum = Vector3D.ZERO;
    double total = 0;
    for (int i = 0; i < opacities.length; i++) {
      sum = sum.add(opacities[i], wash.placement().point(wash.mesh().positions().get(i)));
      total += opacities[i];
    }
    assertThat(sum.getX() / total).isCloseTo(0.63, within(0.01));
    assertThat(sum.getY() / total).isCloseTo(-0.41, within(0.01));
  }

  @Test
  void aShadowDeepensAtContactAndNoneFallsUpwardsOrFromAMarker() {
    assertThat(darkest(shadowOf(ball(new Vector3D(0, 0, 0.15), 0.15, 0))))
        .isGreaterThan(1.3 * darkest(shadowOf(ball(Vector3D.PLUS_K, 0.15, 0))));
    assertThat(darkest(shadowOf(ball(Vector3D.MINUS_K, 0.3, 0)))).isZero();
    assertThat(darkest(shadowOf(ball(Vector3D.PLUS_K, 0.3, 0.45)))).isZero();
  }

  @Test
  void namesOfArrowsLeaveASolidAndEachOtherWithALineBack() {
    Vector3D anchor = new Vector3D(0, 0.1, 0);
    Item name = new Item.Tag("weight", anchor, GREY, 0, 0, 13, anchor);
    Pane pane = Pane.bare(new Camera(0, 0, 1), List.of(ball(Vector3D.ZERO, 0.6, 0), name, name));
    Viewport viewport = new Viewport(600, 480, 1);
    Frame frame = new Frame(Theme.DARK, List.of(pane), List.of()).settled(viewport);
    Projection projection = frame.projections(viewport).get(0);
    double radius = projection.project(new Vector3D(0, 0.6, 0)).x() - 300;
    List<Spot> spots = Captions.of(frame, viewport).stream().map(Caption::at).toList();
    assertThat(spots)
        .hasSize(2)
        .allSatisfy(
            spot ->
                assertThat(Math.hypot(spot.x() - 300, spot.y() - 240))
                    .isBetween(radius + 6, radius + 40));
    assertThat(Math.abs(spots.get(0).y() - spots.get(1).y())).isGreaterThan(13);
    assertThat(frame.panes().get(0).items()).filteredOn(Item.Curve.class::isInstance).hasSize(2);
  }
}
