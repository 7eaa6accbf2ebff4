package org.polhode.stage.orbit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Sketch;

/** Kepler's second law: the sectors that the line to the craft sweeps in equal times. */
final class Sectors {
  private static final int COUNT = 12;
  private static final int STEPS = 32;

  private final double from;
  private final double interval;
  private final double unit;
  private final DoubleFunction<Vector3D> place;
  private final Map<Integer, Mesh> meshes = new HashMap<>();

  /** They divide a span of time that begins at {@code from}. */
  Sectors(DoubleFunction<Vector3D> place, double from, double span) {
    this.place = place;
    this.from = from;
    interval = span / COUNT;
    unit = place.apply(from).getNorm();
  }

  /** Shades every other one of those that have been swept by a time. */
  void draw(Sketch sketch, Framing framing, double until) {
    Colour colour = sketch.theme().of(Meaning.POLHODE);
    Placement axes =
        Placement.IDENTITY.scaled(unit * framing.scale()).at(framing.inScene(Vector3D.ZERO));
    for (int k = 0; k < COUNT && from + (k + 1) * interval <= until; k += 2) {
      sketch.surface(meshes.computeIfAbsent(k, this::sector), axes, colour.faded(0.3));
    }
    sketch.key("Equal areas, each swept in " + duration(), colour);
  }

  private String duration() {
    return interval < 120
        ? Numerals.brief(interval, 3) + " s"
        : interval < 7200
            ? Numerals.brief(interval / 60, 3) + " min"
            : Numerals.brief(interval / 3600, 3) + " h";
  }

  private Mesh sector(int k) {
    return Mesh.cone(
        Points.of(
            STEPS + 1,
            i -> Vectors.divide(place.apply(from + (k + (double) i / STEPS) * interval), unit)));
  }
}
