package org.polhode.stage.kit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;

/** The rounded pieces that a creature is modelled from, in one colour and one sketch's axes. */
public record Clay(Sketch sketch, Colour colour) {
  public static final Colour SKIN = Colour.of(0xD9A074);

  /** A lump longer than this needs the finer mesh. */
  private static final double LARGE = 0.2;

  public static Vector3D at(double x, double y, double z) {
    return new Vector3D(x, y, z);
  }

  public Clay in(Placement axes) {
    return new Clay(sketch.in(axes), colour);
  }

  public Clay painted(Colour paint) {
    return new Clay(sketch, paint);
  }

  /** An ellipsoid with these semi-axes. */
  public void lump(Vector3D centre, double x, double y, double z) {
    sketch.surface(
        Math.max(x, Math.max(y, z)) > LARGE ? Mesh.SPHERE : Mesh.BEAD,
        Placement.IDENTITY.stretched(at(2 * x, 2 * y, 2 * z)).at(centre),
        colour);
  }

  public void ball(Vector3D centre, double radius) {
    lump(centre, radius, radius, radius);
  }

  /** A cylinder whose far end is rounded. */
  public void limb(Vector3D from, Vector3D to, double radius) {
    sketch.surface(Mesh.CYLINDER, along(from, to, radius, radius), colour);
    ball(to, radius);
  }

  /** An ellipsoid whose poles are two points. */
  public void muscle(Vector3D from, Vector3D to, double radius) {
    sketch.surface(Mesh.BEAD, along(from, to, radius, radius), colour);
  }

  /** A flattened cone. */
  public void spike(Vector3D base, Vector3D tip, double depth, double width) {
    sketch.surface(Mesh.CONE, along(base, tip, depth, width), colour);
  }

  private static Placement along(Vector3D from, Vector3D to, double depth, double width) {
    return Placement.facing(to.subtract(from))
        .stretched(at(2 * depth, 2 * width, from.distance(to)))
        .at(new Vector3D(0.5, from, 0.5, to));
  }
}
