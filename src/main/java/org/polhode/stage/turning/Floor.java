package org.polhode.stage.turning;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;

/** A round floor about the origin, with its compass: the Earth's, or a turntable. */
final class Floor {
  static final double RADIUS = 1.6;
  private static final Colour STONE = Colour.of(0x39445A);
  private static final Colour PALE_STONE = Colour.of(0xDDE2EA);
  private static final Mesh RIM = Mesh.tube(0.975);

  private Floor() {}

  static void draw(Shot shot, double height, boolean turntable) {
    Sketch floor = shot.body().in(Placement.IDENTITY.at(new Vector3D(0, 0, height)));
    Theme theme = floor.theme();
    floor.surface(Mesh.DRUM, slab(RADIUS - 0.01, 0.08, 0), theme.isDark() ? STONE : PALE_STONE);
    floor.surface(RIM, slab(RADIUS, 0.1, 0.01), theme.of(Finish.BRASS));
    Colour faint = theme.muted().faded(0.4);
    Placement above = Placement.IDENTITY.at(new Vector3D(0, 0, 0.004));
    for (int ring = 1; ring < 4; ring++) {
      floor.guide(Sketch.CIRCLE, above.scaled(RADIUS * ring / 4), faint, 1);
    }
    for (int spoke = 0; spoke < 4; spoke++) {
      Vector3D end = new Vector3D(spoke * Math.PI / 4, 0).scalarMultiply(RADIUS - 0.04);
      floor.in(above).line(end, end.negate(), faint, 1);
    }
    Hardware parts = new Hardware(floor);
    if (turntable) {
      parts.block(new Vector3D(0.3, 0.1, 0.02), new Vector3D(RADIUS - 0.5, 0, 0), Finish.PAINT);
      parts.drum(-0.4, -0.08, 0.14, Finish.STEEL);
      parts.drum(-0.46, -0.4, 0.6, Finish.RUBBER);
    }
    // A turntable carries its compass, which the sliders and the sentence go by.
    double out = turntable ? RADIUS - 0.18 : RADIUS + 0.22;
    for (int point = 0; point < 4; point++) {
      Vector3D at = new Vector3D(point * Math.PI / 2, 0).scalarMultiply(out);
      floor.in(above).tag("SENW".substring(point, point + 1), at, theme.muted(), 0, 0, 15);
    }
  }

  private static Placement slab(double radius, double thickness, double top) {
    return Placement.IDENTITY
        .stretched(new Vector3D(2 * radius, 2 * radius, thickness))
        .at(new Vector3D(0, 0, top - thickness / 2));
  }

  /** A dark spot straight under a point, which shows how high that is. */
  static void shadow(Sketch sketch, Vector3D point, double height, double radius) {
    sketch.surface(
        Mesh.DISC,
        Placement.IDENTITY.scaled(2 * radius).at(Vectors.with(point, 2, height + 0.008)),
        Colour.of(0).faded(0.3));
  }
}
