package org.polhode.scene;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Outline;
import org.polhode.math.Attitude;

/** An immutable mesh of triangles, each wound counter-clockwise as seen from outside. */
public final class Mesh {
  /** The unit cube about the origin. */
  public static final Mesh BOX = Meshes.box();

  /** Of diameter 1, from z = −½ to ½. */
  public static final Mesh CYLINDER = Meshes.frustum(28, 0.5);

  /** The same in many faces, for a cylinder that fills the view. */
  public static final Mesh DRUM = Meshes.frustum(72, 0.5);

  /** The same in few faces, for thin rods. */
  public static final Mesh WIRE = Meshes.frustum(8, 0.5);

  /** With a base of diameter 1 at z = −½, and its tip at z = ½. */
  public static final Mesh CONE = Meshes.frustum(16, 0);

  /** The same in many faces, for a cone that fills the view. */
  public static final Mesh FUNNEL = Meshes.frustum(64, 0);

  /** Of diameter 1. */
  public static final Mesh SPHERE = Meshes.sphere(48, 24);

  /** The same in few faces, for small beads. */
  public static final Mesh BEAD = Meshes.sphere(16, 8);

  /** Of diameter 1, in the plane z = 0. */
  public static final Mesh DISC = Meshes.disc(72);

  /** Built only if a renderer asks. */
  private static final class Finer {
    static final Map<Mesh, Mesh> OF =
        Map.of(SPHERE, Meshes.sphere(96, 48), BEAD, Meshes.sphere(32, 16));
  }

  private final Points positions;
  private final Points normals;
  private final int[] corners;

  Mesh(Points positions, Points normals, int[] corners) {
    this.positions = positions;
    this.normals = normals;
    this.corners = corners;
  }

  /** Like {@link #CYLINDER}, with a bore of this diameter. */
  public static Mesh tube(double bore) {
    return Meshes.tube(48, bore / 2);
  }

  /** Turned on a lathe about z. The profile has x ≥ 0 and y = 0, and climbs the outside. */
  public static Mesh turned(List<Vector3D> profile) {
    return Meshes.turned(48, profile);
  }

  public static Mesh of(Outline outline) {
    return Facets.of(outline);
  }

  /** The surface swept by the line from the origin to each point of a rim in turn. */
  public static Mesh cone(Points rim) {
    return Meshes.cone(rim);
  }

  /** The part of the unit sphere swept by the arc from a pole to each point of a rim in turn. */
  public static Mesh cap(Vector3D pole, Points rim) {
    return Meshes.cap(pole, rim);
  }

  /** The same shape, turned about the origin. */
  public Mesh turnedBy(Attitude turn) {
    UnaryOperator<Points> turned = all -> Points.of(all.count(), i -> turn.toSpace(all.get(i)));
    return new Mesh(turned.apply(positions), turned.apply(normals), corners);
  }

  /** A ball in smaller triangles, for a renderer that knows nothing else; or this. */
  public Mesh finer() {
    return Finer.OF.getOrDefault(this, this);
  }

  public Points positions() {
    return positions;
  }

  public Points normals() {
    return normals;
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  /** The index of vertex 0, 1 or 2 of a triangle. */
  public int corner(int triangle, int which) {
    return corners[3 * triangle + which];
  }
}
