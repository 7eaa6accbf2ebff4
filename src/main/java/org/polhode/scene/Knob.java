package org.polhode.scene;

import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Line;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Settings;

/**
 * A point of the scene that can be dragged, to change the scenario.
 *
 * @param move the settings for the line of sight that it is dragged to, which leads from the eye
 */
public record Knob(Vector3D at, BiFunction<Settings, Line, Settings> move) {
  /** How near the pointer must come, in logical pixels. */
  public static final double REACH = 12;

  /** From a point of the picture to the knob, in pixels. */
  public double distance(Projection projection, Spot spot) {
    Spot seen = projection.project(at);
    return projection.area().contains(spot.x(), spot.y())
        ? Math.hypot(seen.x() - spot.x(), seen.y() - spot.y())
        : Double.POSITIVE_INFINITY;
  }

  /** The settings once a pointer that took hold at one spot has moved to another. */
  public Settings dragged(Settings settings, Projection projection, Spot from, Spot to) {
    Spot seen = projection.project(at);
    Spot moved = new Spot(seen.x() + to.x() - from.x(), seen.y() + to.y() - from.y());
    return move.apply(
        settings, new Line(projection.camera().eye(), projection.unproject(moved), 1e-10));
  }
}
