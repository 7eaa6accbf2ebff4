package org.polhode.scene;

import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * Looks at the origin with Z up.
 *
 * @param azimuth the eye's angle about Z from X, in rad
 * @param elevation its angle above the XY plane, in rad
 */
public record Camera(double azimuth, double elevation, double zoom) {
  /** Far enough for gentle perspective. Zooming narrows the view and never moves the eye. */
  public static final double DISTANCE = 8;

  public Vector3D eye() {
    return new Vector3D(azimuth, elevation).scalarMultiply(DISTANCE);
  }

  /** From scene axes to the eye's, which are right-handed: x right, y down and z ahead. */
  public Placement view() {
    Vector3D ahead = new Vector3D(azimuth, elevation).negate();
    Vector3D right = new Vector3D(-Math.sin(azimuth), Math.cos(azimuth), 0);
    Vector3D down = ahead.crossProduct(right);
    IntFunction<Vector3D> column =
        i -> new Vector3D(Vectors.get(right, i), Vectors.get(down, i), Vectors.get(ahead, i));
    return new Placement(
        column.apply(0), column.apply(1), column.apply(2), new Vector3D(0, 0, DISTANCE));
  }
}
