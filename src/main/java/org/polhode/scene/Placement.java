package org.polhode.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** Where a shape goes: the images of its own x, y and z, and of its origin. */
public record Placement(Vector3D x, Vector3D y, Vector3D z, Vector3D origin) {
  public static final Placement IDENTITY = of(Attitude.IDENTITY);

  public static Placement of(Attitude turn) {
    return new Placement(
        turn.toSpace(Vector3D.PLUS_I),
        turn.toSpace(Vector3D.PLUS_J),
        turn.toSpace(Vector3D.PLUS_K),
        Vector3D.ZERO);
  }

  /** Turned so that z lies along a direction. */
  public static Placement facing(Vector3D direction) {
    return of(Attitude.between(Vector3D.PLUS_K, direction));
  }

  public Placement at(Vector3D newOrigin) {
    return new Placement(x, y, z, newOrigin);
  }

  /** With the shape first stretched along its own axes. */
  public Placement stretched(Vector3D by) {
    return new Placement(
        x.scalarMultiply(by.getX()),
        y.scalarMultiply(by.getY()),
        z.scalarMultiply(by.getZ()),
        origin);
  }

  public Placement scaled(double by) {
    return stretched(new Vector3D(by, by, by));
  }

  /** The placement of a shape that is placed by {@code inner} within this one. */
  public Placement times(Placement inner) {
    return new Placement(vector(inner.x), vector(inner.y), vector(inner.z), point(inner.origin));
  }

  public Vector3D vector(Vector3D own) {
    return Vectors.combine(own.getX(), x, own.getY(), y, own.getZ(), z);
  }

  public Vector3D point(Vector3D own) {
    return vector(own).add(origin);
  }

  /** What this placement does to normals, up to their length. */
  public Placement forNormals() {
    return new Placement(y.crossProduct(z), z.crossProduct(x), x.crossProduct(y), Vector3D.ZERO);
  }

  /** The shape's own coordinates of a placed point. */
  public Vector3D own(Vector3D placed) {
    Placement dual = forNormals();
    Vector3D arm = Vectors.divide(placed.subtract(origin), x.dotProduct(dual.x));
    return new Vector3D(dual.x.dotProduct(arm), dual.y.dotProduct(arm), dual.z.dotProduct(arm));
  }
}
