package org.polhode.raster;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.scene.Item;
import org.polhode.scene.Lighting;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Projection;

/**
 * A stretched sphere as the eye sees it, exactly. Drawing it row by row is quicker than filling its
 * mesh's triangles, and leaves no facets at any size.
 *
 * <p>In axes that make it the unit sphere, its centre lies at e from the eye, and the ray through a
 * pixel is g/n at nearness n. They meet where |g − n·e| = n, so n = (g·e ± √D)/K, with K = e² − 1
 * and D = (g·e)² − K·g².
 */
final class Ball {
  /** The two sides of the surface, as the sign of the root. */
  static final int FRONT = 1;

  static final int BACK = -1;

  /** Rounding would spoil a ball smaller or flatter than these, so it is left to its mesh. */
  private static final double SMALLEST = 1e-3;

  private static final double FLATTEST = 1e-6;

  private final Item.Surface surface;
  private final int rgb;
  private final double alpha;
  private final double focal;
  private final double perPixel;
  private final double centreX;
  private final double centreY;

  /** The eye's three axes in the sphere's, so that g = x·right + y·down + ahead. */
  private final Vector3D right;

  private final Vector3D down;
  private final Vector3D ahead;
  private final Vector3D e;
  private final double k;
  private final double perK;

  /** How the normal changes across a row, and with nearness. */
  private final Vector3D normalAcross;

  private final Vector3D normalNearer;
  private final int top;
  private final int bottom;

  private Ball(Item.Surface surface, Placement toEye, Projection projection) {
    this.surface = surface;
    rgb = surface.colour().rgb();
    alpha = surface.colour().alpha();
    focal = projection.focal();
    perPixel = 1 / focal;
    centreX = projection.area().width() / 2.0;
    centreY = projection.area().height() / 2.0;
    Placement linear = toEye.at(Vector3D.ZERO);
    right = linear.own(Vector3D.PLUS_I);
    down = linear.own(Vector3D.PLUS_J);
    ahead = linear.own(Vector3D.PLUS_K);
    e = linear.own(toEye.origin());
    k = e.getNormSq() - 1;
    perK = 1 / k;
    normalAcross = normal(right);
    normalNearer = normal(e.negate());
    // The box about the ball bounds its rows.
    double height = reach(toEye, 1);
    double depth = reach(toEye, 2);
    double high = toEye.origin().getY() - height;
    double low = toEye.origin().getY() + height;
    double z = toEye.origin().getZ();
    top = (int) Math.floor(centreY + focal * high / (z + Math.copySign(depth, high)));
    bottom = (int) Math.ceil(centreY + focal * low / (z - Math.copySign(depth, low)));
  }

  /** The ball that a surface is, if it is one and lies wholly before the eye. */
  static Optional<Ball> of(Item.Surface surface, Placement toEye, Projection projection) {
    if (!surface.mesh().equals(Mesh.SPHERE) && !surface.mesh().equals(Mesh.BEAD)) {
      return Optional.empty();
    }
    Placement unit = toEye.scaled(0.5);

    double volume = Math.abs(Vectors.dot(unit.x(), Vectors.cross(unit.y(), unit.z())));
    double size = unit.x().getNorm() + unit.y().getNorm() + unit.z().getNorm();
    return unit.origin().getZ() - reach(unit, 2) > Projection.NEAR
            && size > SMALLEST
            && volume > FLATTEST * size * size * size
        ? Optional.of(new Ball(surface, unit, projection))
        : Optional.empty();
  }

  /** How far a placed unit sphere extends from its centre along an axis. */
  private static double reach(Placement unit, int axis) {
    return new Vector3D(
            Vectors.get(unit.x(), axis), Vectors.get(unit.y(), axis), Vectors.get(unit.z(), axis))
        .getNorm();
  }

  /** The normal in the eye's axes, of any length, at a point of the unit sphere. */
  private Vector3D normal(Vector3D point) {
    return new Vector3D(
        Vectors.dot(right, point), Vectors.dot(down, point), Vectors.dot(ahead, point));
  }

  /** It touches no row before this one. */
  int top() {
    return top;
  }

  /** Nor any from this one on. */
  int bottom() {
    return bottom;
  }

  /** Its section by the rays of one row, which is given as a y in the pane's pixels. */
  Row row(double y) {
    return new Row((y - centreY) * perPixel);
  }

  /** Along a row D is a parabola in x, which is positive within the outline. */
  final class Row {
    private final double drop;
    private final Vector3D normal;
    private final double start;
    private final double along;
    private final double middle;
    private final double peak;
    private final double curvature;

    private Row(double drop) {
      this.drop = drop;
      Vector3D g = Vectors.combine(0, right, drop, down, 1, ahead);
      normal = normal(g);
      along = Vectors.dot(right, e);
      start = Vectors.dot(g, e);
      double half = along * start - k * Vectors.dot(right, g);
      curvature = k * right.getNormSq() - along * along;
      middle = half / curvature;
      peak = start * start - k * g.getNormSq() + half * middle;
    }

    boolean isMissed() {
      return !(peak > 0);
    }

    /** The x of the outline, on the left (−1) or the right (1). */
    double edge(int side) {
      return centreX + focal * (middle + side * Math.sqrt(peak / curvature));
    }

    /** Just outside the outline, this is the outline's own. */
    double nearness(double x, int side) {
      double across = (x - centreX) * perPixel;
      double d = peak - curvature * (across - middle) * (across - middle);
      return (start + across * along + side * Math.sqrt(d > 0 ? d : 0)) * perK;
    }

    /** The colour of the point at x that has this nearness: lit if solid, and else a tint. */
    int colour(double x, double nearness) {
      double across = (x - centreX) * perPixel;
      double nx = normal.getX() + across * normalAcross.getX() + nearness * normalNearer.getX();
      double ny = normal.getY() + across * normalAcross.getY() + nearness * normalNearer.getY();
      double nz = normal.getZ() + across * normalAcross.getZ() + nearness * normalNearer.getZ();
      double scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
      if (surface.colour().isOpaque()) {
        return Pixels.OPAQUE
            | Lighting.solid(
                rgb, surface.glow(), surface.matte(), scale * nx, scale * ny, scale * nz);
      }
      double facing =
          scale * (nx * across + ny * drop + nz) / Math.sqrt(across * across + drop * drop + 1);
      double opacity = Lighting.glass(alpha, facing, scale * nx, scale * ny, scale * nz);
      return Pixels.tint(rgb, (int) (255 * opacity + 0.5));
    }
  }
}
