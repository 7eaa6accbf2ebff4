package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Attitude;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Planet;
import org.polhode.stage.kit.Sketch;

/** A planet, as the unit ball with its poles on z. */
final class Globe {
  private static final Points MERIDIAN =
      Points.of(33, i -> new Vector3D(0, Math.PI * (i / 32.0 - 0.5)));

  private Globe() {}

  static void draw(Sketch globe) {
    Planet.draw(globe);
    drawGraticule(globe.in(Placement.IDENTITY.scaled(1.008)), globe.theme().of(Finish.PAPER));
  }

  /** Lines 30° apart. One meridian stands out, for the eye to follow round. */
  private static void drawGraticule(Sketch globe, Colour colour) {
    for (int parallel = -2; parallel <= 2; parallel++) {
      double latitude = parallel * Math.PI / 6;
      globe.guide(
          Sketch.CIRCLE,
          Placement.IDENTITY.scaled(Math.cos(latitude)).at(new Vector3D(0, 0, Math.sin(latitude))),
          colour.faded(parallel == 0 ? 1 : 0.3),
          parallel == 0 ? 2.4 : 1.1);
    }
    for (int meridian = 0; meridian < 12; meridian++) {
      globe.guide(
          MERIDIAN,
          Placement.of(Attitude.about(Vector3D.PLUS_K, meridian * Math.PI / 6)),
          meridian == 0 ? globe.theme().of(Finish.BRASS) : colour.faded(0.3),
          meridian == 0 ? 3.4 : 1.1);
    }
  }
}
