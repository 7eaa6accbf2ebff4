package org.polhode.stage.orbit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Numerals;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Sketch;

/** What the views of an orbit have in common: the two craft, and how sizes are written. */
final class Marks {
  static final Meaning CRAFT = Meaning.HERPOLHODE;
  static final Meaning TARGET = Meaning.OMEGA;
  static final Meaning BURN = Meaning.FORCE;

  private Marks() {}

  /** Of one size at any scale, with a dot that still shows from behind the planet. */
  static void craft(Sketch sketch, Placement axes, Meaning which) {
    Sketch own = sketch.in(axes.scaled(which == TARGET ? 0.062 : 0.07));
    Colour colour = sketch.theme().of(which);
    if (which == Meaning.TWIN) {
      // Only matter has a ghost.
      own.surface(Mesh.BOX, Placement.IDENTITY, colour);
    } else {
      own.marker(Mesh.BOX, Placement.IDENTITY, colour);
    }
    own.dots(Points.of(List.of(Vector3D.ZERO)), colour, 9);
    // The two carry their panels crosswise, so that both are seen when they meet.
    Hardware wings = new Hardware(own).turned(Vector3D.PLUS_K, which == TARGET ? Math.PI / 2 : 0);
    for (int side : new int[] {-1, 1}) {
      wings.block(new Vector3D(1, 0.7, 0.1), new Vector3D(1.15 * side, 0, 0), Finish.STEEL);
    }
  }

  static String length(double metres) {
    return Math.abs(metres) < 1000
        ? Numerals.brief(metres, 3) + " m"
        : Numerals.brief(metres / 1000, 4) + " km";
  }
}
