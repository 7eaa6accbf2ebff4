package org.polhode.stage.kit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;

/**
 * Parts of the unit circle about z, measured from x, in rad. An arc's points are a fixed angle
 * apart, so only its end changes as it grows, and an exported model stores the rest once.
 */
public final class Arcs {
  private static final double STEP = Math.PI / 32;
  private static final int SECTOR_SIDES = 32;

  private Arcs() {}

  public static Points of(double span) {
    return of(span, STEP);
  }

  public static Points of(double span, double step) {
    int steps = Math.max(1, (int) Math.ceil(Math.abs(span) / step));
    return Points.of(
        steps + 1, i -> new Vector3D(i == steps ? span : Math.copySign(i * step, span), 0));
  }

  public static Mesh sector(double from, double span) {
    return Mesh.cone(
        Points.of(SECTOR_SIDES + 1, i -> new Vector3D(from + span * i / SECTOR_SIDES, 0)));
  }

  /** Axes in which an arc starts along one direction and heads for another. */
  public static Placement plane(Vector3D from, Vector3D towards) {
    Vector3D x = Vectors.direction(from);
    Vector3D normal = Vectors.cross(x, Vectors.direction(towards));
    Vector3D z = normal.getNorm() > 1e-9 ? normal.normalize() : x.orthogonal();
    return new Placement(x, Vectors.cross(z, x), z, Vector3D.ZERO);
  }
}
