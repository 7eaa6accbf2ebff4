package org.polhode.body;

import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** A uniform shape that fills a box of some size. Round shapes and rods run along z. */
public enum Solid {
  BOX(1, 1 / 12.0, 1 / 12.0),
  CYLINDER(Math.PI / 4, 1 / 16.0, 1 / 12.0),
  TUBE(Math.PI / 4, 1 / 16.0, 1 / 12.0),
  SPHERE(Math.PI / 6, 1 / 20.0, 1 / 20.0),
  ELLIPSOID(Math.PI / 6, 1 / 20.0, 1 / 20.0),
  /** With its tip towards +z. */
  CONE(Math.PI / 12, 3 / 80.0, 3 / 80.0),
  /** A line, with no thickness. */
  ROD(0, 0, 1 / 12.0),
  /** A rectangle in the xy plane, with no thickness. */
  PLATE(0, 1 / 12.0, 0),
  POINT(0, 0, 0);

  private final double fill;
  private final double spreadAcross;
  private final double spreadAlong;

  Solid(double fill, double spreadAcross, double spreadAlong) {
    this.fill = fill;
    this.spreadAcross = spreadAcross;
    this.spreadAlong = spreadAlong;
  }

  /** Its name in a scenario. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean hasVolume() {
    return fill > 0;
  }

  public double volume(Vector3D size) {
    return fill * size.getX() * size.getY() * size.getZ();
  }

  /** The mean of x², y² or z² about the centre of mass, when it is stretched to a size. */
  public double spread(Vector3D size, int axis) {
    return (axis == 2 ? spreadAlong : spreadAcross) * Math.pow(Vectors.get(size, axis), 2);
  }

  /** How far the middle of its box lies above its centre of mass, as a share of its length. */
  public double rise() {
    return this == CONE ? 0.25 : 0;
  }

  /** The radius of its section at a height from −½ to ½, when it fills the unit cube. */
  double radiusAt(double z) {
    return switch (this) {
      case SPHERE, ELLIPSOID -> Math.sqrt(Math.max(0, 0.25 - z * z));
      case CONE -> (0.5 - z) / 2;
      case CYLINDER, TUBE -> 0.5;
      case BOX, ROD, PLATE, POINT -> 1;
    };
  }
}
