package org.polhode.scene;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One search for the point of some surfaces that is seen nearest to a spot of the picture. */
final class Pick {
  private final Projection projection;
  private final Spot spot;

  /** How far from the spot, in pixels, a point may be and still be the best. */
  private double reach;

  /** As seen: pixels right of and below the spot, and 1/depth, which is linear across a face. */
  private Vector3D best = Vector3D.ZERO;

  Pick(Projection projection, Spot spot, double slack) {
    this.projection = projection;
    this.spot = spot;
    reach = slack;
  }

  Optional<Vector3D> among(List<Item> items) {
    for (Item item : items) {
      if (item instanceof Item.Surface surface) {
        search(surface);
      }
    }
    if (best.getZ() == 0) {
      return Optional.empty();
    }
    Vector3D eye = projection.camera().eye();
    Spot found = new Spot(spot.x() + best.getX(), spot.y() + best.getY());
    return Optional.of(eye.add(1 / best.getZ(), projection.unproject(found).subtract(eye)));
  }

  private void search(Item.Surface surface) {
    Mesh mesh = surface.mesh();
    float[] xyz = mesh.positions().placed(projection.camera().view().times(surface.placement()));
    double focal = projection.focal();
    double right = projection.centre().x() - spot.x();
    double down = projection.centre().y() - spot.y();
    Vector3D[] seen = new Vector3D[xyz.length / 3];
    for (int i = 0; i < seen.length; i++) {
      double nearness = 1.0 / Math.max(Projection.NEAR, xyz[3 * i + 2]);
      seen[i] =
          new Vector3D(
              right + focal * nearness * xyz[3 * i],
              down + focal * nearness * xyz[3 * i + 1],
              nearness);
    }
    for (int i = 0; i < mesh.triangleCount(); i++) {
      face(seen[mesh.corner(i, 0)], seen[mesh.corner(i, 1)], seen[mesh.corner(i, 2)]);
    }
  }

  private void face(Vector3D a, Vector3D b, Vector3D c) {
    if (beyondReach(a.getX(), b.getX(), c.getX()) || beyondReach(a.getY(), b.getY(), c.getY())) {
      return;
    }
    double area = cross(b, c) + cross(c, a) + cross(a, b);
    double u = cross(b, c) / area;
    double v = cross(c, a) / area;
    if (u >= 0 && v >= 0 && u + v <= 1) {
      offer(new Vector3D(0, 0, u * a.getZ() + v * b.getZ() + (1 - u - v) * c.getZ()));
    } else {
      edge(a, b);
      edge(b, c);
      edge(c, a);
    }
  }

  private boolean beyondReach(double a, double b, double c) {
    return (a > reach && b > reach && c > reach) || (a < -reach && b < -reach && c < -reach);
  }

  private static double cross(Vector3D a, Vector3D b) {
    return a.getX() * b.getY() - a.getY() * b.getX();
  }

  private void edge(Vector3D from, Vector3D to) {
    Vector3D along = to.subtract(from);
    double share =
        -(from.getX() * along.getX() + from.getY() * along.getY())
            / Math.max(1e-12, along.getX() * along.getX() + along.getY() * along.getY());
    offer(from.add(Math.max(0, Math.min(1, share)), along));
  }

  private void offer(Vector3D seen) {
    double distance = Math.hypot(seen.getX(), seen.getY());
    if (distance < reach || (distance <= reach && seen.getZ() > best.getZ())) {
      reach = distance;
      best = seen;
    }
  }
}
