package org.polhode.stage.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Sketch;

/** The ground under a hop, with the planet's true curve and a grid to give the scale. */
final class Terrain {
  private static final Colour GRASS = Colour.of(0x3F6B4A);
  private static final double EDGE = 1.55;

  private final double radius;
  private final double step;
  private final Placement axes;
  private final Mesh cap;
  private final List<Points> grid = new ArrayList<>();

  /** {@code level} has z up. */
  Terrain(Framing framing, double ground, Attitude level) {
    radius = ground * framing.scale();
    step = Numerals.roundUp(framing.radius() / 5);
    axes = Placement.of(level).at(framing.inScene(level.toSpace(new Vector3D(0, 0, ground))));
    cap =
        Mesh.turned(
            IntStream.rangeClosed(0, 12)
                .mapToObj(i -> on(EDGE * (1 - i / 12.0), 0).subtract(new Vector3D(0, 0, 0.004)))
                .toList());
    double gap = step * framing.scale();
    for (int line = (int) -(EDGE / gap); line * gap < EDGE; line++) {
      double across = line * gap;
      double half = Math.sqrt(Math.max(0, EDGE * EDGE - across * across));
      grid.add(Points.of(17, i -> on(across, half * (i / 8.0 - 1))));
      grid.add(Points.of(17, i -> on(half * (i / 8.0 - 1), across)));
    }
  }

  private Vector3D on(double x, double y) {
    double squared = x * x + y * y;
    return new Vector3D(x, y, -squared / (radius + Math.sqrt(radius * radius - squared)));
  }

  void draw(Sketch sketch) {
    sketch.matte(
        cap, axes, GRASS.mixed(sketch.theme().background(), sketch.theme().isDark() ? 0.2 : 0.6));
    Colour chalk = sketch.theme().ink().faded(0.25);
    grid.forEach(line -> sketch.guide(line, axes, chalk, 1));
    sketch.key("The ground, in squares of " + Marks.length(step), sketch.theme().muted());
  }
}
