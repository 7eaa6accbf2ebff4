package org.polhode.stage.kit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;

/** A planet with the Earth's face, as the unit ball: north is z, and Greenwich lies towards x. */
public final class Planet {
  private static final Colour ICE = Colour.of(0xE6EEF5);
  private static final Colour AIR = Colour.of(0x6FB4FF);

  /** Each layer is this far above the last, which is more than its flat faces sag. */
  private static final double LAYER = 0.002;

  /** The continents. A planet that is drawn flattened turns these, so that it is not sheared. */
  public record Face(Mesh land, Mesh desert, Mesh ice) {
    public static final Face USUAL = new Face(Continents.LAND, Continents.DESERT, Continents.ICE);

    public Face turnedBy(Attitude turn) {
      return new Face(land.turnedBy(turn), desert.turnedBy(turn), ice.turnedBy(turn));
    }
  }

  private Planet() {}

  public static void draw(Sketch ball) {
    draw(ball, Face.USUAL);
  }

  /** Nothing solid stands above the unit ball, so a path that starts on it is not hidden. */
  public static void draw(Sketch ball, Face face) {
    // A light theme's lines are dark, and would be lost against the deep colours.
    boolean dark = ball.theme().isDark();
    ball.matte(
        Mesh.SPHERE,
        Placement.IDENTITY.scaled(2 * (1 - 2 * LAYER)),
        Colour.of(dark ? 0x23599F : 0x93C7FF));
    ball.matte(
        face.land, Placement.IDENTITY.scaled(1 - LAYER), Colour.of(dark ? 0x5C9160 : 0xB2E0A4));
    ball.matte(face.desert, Placement.IDENTITY, Colour.of(dark ? 0xBBA873 : 0xF7E7B4));
    ball.matte(face.ice, Placement.IDENTITY, ICE);
    for (int shell = 0; shell < 3; shell++) {
      ball.outline(Placement.IDENTITY.scaled(1 + 0.006 * shell), AIR.faded(1 - 0.35 * shell));
    }
  }

  /** The equator, and fainter parallels 30° apart. */
  public static void drawParallels(Sketch ball) {
    for (int parallel = -2; parallel <= 2; parallel++) {
      double latitude = parallel * Math.PI / 6;
      ball.guide(
          Sketch.CIRCLE,
          Placement.IDENTITY.scaled(Math.cos(latitude)).at(new Vector3D(0, 0, Math.sin(latitude))),
          ICE.faded(parallel == 0 ? 0.55 : 0.16),
          1);
    }
  }
}
