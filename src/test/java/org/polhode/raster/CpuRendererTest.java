package org.polhode.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Projection;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

class CpuRendererTest {
  private static final int SIDE = 120;
  private static final Colour RED = Colour.of(0xFF0000);
  private static final Colour BLUE = Colour.of(0x0000FF);

  /** Seen from +X, on white. */
  private static BufferedImage draw(Item... items) {
    BufferedImage picture = CpuRenderer.newPicture(SIDE, SIDE);
    Pane pane = Pane.bare(new Camera(0, 0, 1), List.of(items));
    new CpuRenderer()
        .draw(
            new Frame(Theme.PROJECTOR, List.of(pane), List.of()),
            new Viewport(SIDE, SIDE, 1),
            picture);
    return picture;
  }

  private static Item sheet(double x, Colour colour) {
    return new Item.Surface(
        Mesh.DISC,
        Placement.facing(Vector3D.PLUS_I).scaled(2).at(new Vector3D(x, 0, 0)),
        colour,
        1);
  }

  private static Item line(double x, boolean showsThrough, double... ys) {
    Points points = Points.of(ys.length, i -> new Vector3D(x, ys[i], 0));
    return new Item.Curve(
        points, Placement.IDENTITY, Colour.of(0).faded(0.5), 4, i -> 1, showsThrough);
  }

  private static int centre(BufferedImage picture) {
    return picture.getRGB(SIDE / 2, SIDE / 2) & 0xFFFFFF;
  }

  @Test
  void theNearerSolidWinsInEitherOrder() {
    assertThat(centre(draw(sheet(1, RED), sheet(0, BLUE)))).isEqualTo(RED.rgb());
    assertThat(centre(draw(sheet(0, BLUE), sheet(1, RED)))).isEqualTo(RED.rgb());
  }

  @Test
  void glassBlendsFromFarToNearInEitherOrder() {
    int redInFront = centre(draw(sheet(1, RED.faded(0.6)), sheet(0, BLUE.faded(0.6))));
    assertThat(centre(draw(sheet(0, BLUE.faded(0.6)), sheet(1, RED.faded(0.6)))))
        .isEqualTo(redInFront);
    assertThat(redInFront >> 16).isGreaterThan((redInFront & 0xFF) + 30);
    assertThat(centre(draw(sheet(0, RED.faded(0.6)), sheet(1, BLUE)))).isEqualTo(BLUE.rgb());
  }

  @Test
  void surfacesHaveNoSeamsBetweenTheirTriangles() {
    for (Colour colour : List.of(RED, RED.faded(0.5))) {
      BufferedImage picture = draw(sheet(0, colour));
      assertThat(
              Arrays.stream(picture.getRGB(42, 42, 36, 36, null, 0, 36))
                  .map(pixel -> pixel & 0xFF)
                  .distinct()
                  .count())
          .isLessThan(3);
    }
  }

  @Test
  void edgesAreAntialiasedToTheRightArea() {
    int[] pixels = CpuRenderer.pixels(draw(sheet(0, RED)));
    double radius = SIDE / 2.0 / Projection.SCENE_RADIUS;
    assertThat(Arrays.stream(pixels).mapToDouble(pixel -> 1 - (pixel & 0xFF) / 255.0).sum())
        .isCloseTo(Math.PI * radius * radius, withinPercentage(0.4));
    assertThat(Arrays.stream(pixels).distinct().count()).isEqualTo(9);
  }

  @Test
  void aMatteBallHasNoHighlight() {
    Placement ball = Placement.IDENTITY.scaled(9);
    for (boolean matte : new boolean[] {true, false}) {
      int[] pixels = CpuRenderer.pixels(draw(new Item.Surface(Mesh.SPHERE, ball, BLUE, 0, matte)));
      assertThat(Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xFF0000) > 0)).isEqualTo(!matte);
    }
  }

  @Test
  void theLegendStandsOnTheBackgroundWhateverIsBehindIt() {
    Pane pane = Pane.bare(new Camera(0, 0, 12), List.of(sheet(0, RED)));
    BufferedImage picture = CpuRenderer.newPicture(SIDE, SIDE);
    new CpuRenderer()
        .draw(
            new Frame(Theme.PROJECTOR, List.of(pane), List.of(new Frame.Key("Sea", BLUE))),
            new Viewport(SIDE, SIDE, 1),
            picture);
    assertThat(picture.getRGB(12, SIDE - 16) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    assertThat(picture.getRGB(4, SIDE - 16) & 0xFF00).isLessThan(0x8000);
  }

  @Test
  void aSphereCoversTheAreaThatPerspectiveGivesIt() {
    int[] pixels =
        CpuRenderer.pixels(
            draw(new Item.Surface(Mesh.BEAD, Placement.IDENTITY.scaled(3), Colour.of(0), 1)));
    double focal = SIDE / 2.0 * Camera.DISTANCE / Projection.SCENE_RADIUS;
    double radius = focal * Math.tan(Math.asin(1.5 / Camera.DISTANCE));
    // A pixel that is paler than any highlight is partly background.
    assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xFF) < 128).count() * 1.0)
        .isCloseTo(Math.PI * radius * radius, withinPercentage(1));
  }

  @Test
  void anEllipsoidLooksLikeAFineMeshOfIt() {
    Placement placed =
        Placement.facing(new Vector3D(1, 2, 3))
            .stretched(new Vector3D(3.4, 1.2, 2.2))
            .at(new Vector3D(0.3, 0.9, -0.4));
    for (Colour colour : List.of(BLUE, BLUE.faded(0.2))) {
      int[] exact =
          CpuRenderer.pixels(
              draw(sheet(0.4, RED), new Item.Surface(Mesh.SPHERE, placed, colour, 0)));
      int[] meshed =
          CpuRenderer.pixels(
              draw(sheet(0.4, RED), new Item.Surface(Mesh.SPHERE.finer(), placed, colour, 0)));
      assertThat(
              IntStream.range(0, exact.length).filter(i -> apart(exact[i], meshed[i]) > 12).count())
          .isLessThan(exact.length / 100);
      assertThat(
              IntStream.range(0, exact.length)
                  .map(i -> apart(exact[i], meshed[i]))
                  .average()
                  .orElseThrow())
          .isLessThan(0.6);
    }
  }

  private static int apart(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)))
        .max()
        .orElseThrow();
  }

  @Test
  void aHiddenCurveIsDimmedButAHiddenGuideIsLost() {
    int inFront = centre(draw(sheet(0, RED), line(1, true, -1, 1))) >> 16;
    int behind = centre(draw(sheet(0, RED), line(-1, true, -1, 1))) >> 16;
    assertThat(inFront).isCloseTo(128, within(2));
    assertThat(behind).isBetween(200, 235);
    assertThat(centre(draw(sheet(0, RED), line(-1, false, -1, 1)))).isEqualTo(RED.rgb());
  }

  @Test
  void aTranslucentCurveIsNoDarkerAtItsJoints() {
    assertThat(centre(draw(line(0, true, -1, 0, 1)))).isEqualTo(centre(draw(line(0, true, -1, 1))));
  }
}
