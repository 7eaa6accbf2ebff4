package org.polhode.scene;

import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Settings;

/**
 * A ball in the scene that can be pointed at, to change the scenario.
 *
 * @param ball the placement of the unit ball
 * @param move the settings for a point of it, given in its own axes
 */
public record Grip(Placement ball, BiFunction<Settings, Vector3D, Settings> move) {

  /** Whether the ball is under a point of the picture. */
  public boolean isAt(Projection projection, Spot spot) {
    return projection.area().contains(spot.x(), spot.y())
        && closest(projection, spot).getNorm() <= 1;
  }

  /** The point of the ball that is under a point of the picture, or else nearest to that. */
  public Vector3D pointAt(Projection projection, Spot spot) {
    Vector3D closest = closest(projection, spot);
    Vector3D towardEye = ball.own(projection.camera().eye()).subtract(closest).normalize();
    return closest.add(Math.sqrt(Math.max(0, 1 - closest.getNormSq())), towardEye).normalize();
  }

  /** Where the line of sight passes closest to the centre. */
  private Vector3D closest(Projection projection, Spot spot) {
    Vector3D eye = ball.own(projection.camera().eye());
    Vector3D sight = ball.own(projection.unproject(spot)).subtract(eye).normalize();
    return eye.subtract(eye.dotProduct(sight), sight);
  }
}
