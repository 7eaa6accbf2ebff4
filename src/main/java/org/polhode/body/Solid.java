package org.polhode.body;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** A uniform shape that fills a unit cube about the origin. Round shapes run along z. */
public enum Solid {
  BOX(1, 1 / 12.0, 1 / 12.0),
  CYLINDER(Math.PI / 4, 1 / 16.0, 1 / 12.0),
  ELLIPSOID(Math.PI / 6, 1 / 20.0, 1 / 20.0);

  private final double fill;
  private final double spreadAcross;
  private final double spreadAlong;

  Solid(double fill, double spreadAcross, double spreadAlong) {
    this.fill = fill;
    this.spreadAcross = spreadAcross;
    this.spreadAlong = spreadAlong;
  }

  double volume(Vector3D size) {
    return fill * size.getX() * size.getY() * size.getZ();
  }

  /** The mean of x², y² or z² over the shape when it is stretched to a size. */
  public double spread(Vector3D size, int axis) {
    return (axis == 2 ? spreadAlong : spreadAcross) * Math.pow(Vectors.get(size, axis), 2);
  }
}
