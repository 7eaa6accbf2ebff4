package org.polhode.stage.acrobat;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Sketch;

/** The rounded pieces that a creature is modelled from, in one colour and one sketch's axes. */
record Clay(Sketch sketch, Colour colour) {
  /** A lump longer than this needs the finer mesh. */
  private static final double LARGE = 0.2;

  static Vector3D at(double x, double y, double z) {
    return new Vector3D(x, y, z);
  }

  Clay in(Placement axes) {
    return new Clay(sketch.in(axes), colour);
  }

  Clay painted(Colour paint) {
    return new Clay(sketch, paint);
  }

  /** An ellipsoid with these semi-axes. */
  void lump(Vector3D centre, double x, double y, double z) {
    sketch.surface(
        Math.max(x, Math.max(y, z)) > LARGE ? Mesh.SPHERE : Mesh.BEAD,
        Placement.IDENTITY.stretched(at(2 * x, 2 * y, 2 * z)).at(centre),
        colour);
  }

  void ball(Vector3D centre, double radius) {
    lump(centre, radius, radius, radius);
  }

  /** A cylinder whose far end is rounded. */
  void limb(Vector3D from, Vector3D to, double radius) {
    sketch.surface(Mesh.CYLINDER, along(from, to, radius, radius), colour);
    ball(to, radius);
  }

  /** An ellipsoid whose poles are two points. */
  void muscle(Vector3D from, Vector3D to, double radius) {
    sketch.surface(Mesh.BEAD, along(from, to, radius, radius), colour);
  }

  /** A flattened cone. */
  void spike(Vector3D base, Vector3D tip, double depth, double width) {
    sketch.surface(Mesh.CONE, along(base, tip, depth, width), colour);
  }

  private static Placement along(Vector3D from, Vector3D to, double depth, double width) {
    return Placement.facing(to.subtract(from))
        .stretched(at(2 * depth, 2 * width, from.distance(to)))
        .at(new Vector3D(0.5, from, 0.5, to));
  }
}
