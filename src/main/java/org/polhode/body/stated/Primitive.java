package org.polhode.body.stated;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Solid;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** The uniform solids that simulators work a link's inertia out from. Round ones run along z. */
enum Primitive {
  BOX,
  CYLINDER,
  CAPSULE,
  CONE,
  ELLIPSOID;

  static Primitive named(String shape) {
    return shape.equals("sphere") ? ELLIPSOID : valueOf(shape.toUpperCase(Locale.ROOT));
  }

  /**
   * The solid as a body.
   *
   * @param half half its extent along x, y and z, less a capsule's caps
   * @param pose that of the middle of its extent
   * @param mass if it is stated, in place of the density
   */
  Body body(Vector3D half, Pose pose, double density, OptionalDouble mass) {
    if (!(Math.min(half.getX(), half.getY()) > 0
        && (half.getZ() > 0 || (this == CAPSULE && half.getZ() == 0)))) {
      throw new BadInputException(
          "One of its shapes has a size that is missing, or not above zero.");
    }
    double weight = mass.orElse(density * volume(half));
    Vector3D spread = Vectors.of(i -> spread(half, i));
    Vector3D moments =
        Vectors.of(
            i ->
                Math.abs(weight)
                    * (Vectors.get(spread, (i + 1) % 3) + Vectors.get(spread, (i + 2) % 3)));
    Vector3D centre = new Vector3D(0, 0, this == CONE ? -half.getZ() / 2 : 0);
    return pose.times(new Pose(centre, Attitude.IDENTITY))
        .holding(weight, Inertia.diagonal(moments));
  }

  private double volume(Vector3D half) {
    return this == CAPSULE
        ? CYLINDER.volume(half) + ELLIPSOID.volume(caps(half))
        : solid().volume(half.scalarMultiply(2));
  }

  /** The mean of x², y² or z². A cap's centre lies 3r/8 beyond the cylinder's end. */
  private double spread(Vector3D half, int axis) {
    if (this != CAPSULE) {
      return solid().spread(half.scalarMultiply(2), axis);
    }
    double shift = axis == 2 ? half.getZ() * (half.getZ() + 0.75 * half.getX()) : 0;
    double share = CYLINDER.volume(half) / volume(half);
    return share * CYLINDER.spread(half, axis)
        + (1 - share) * (ELLIPSOID.spread(caps(half), axis) + shift);
  }

  private Solid solid() {
    return Solid.valueOf(name());
  }

  private static Vector3D caps(Vector3D half) {
    return Vectors.with(half, 2, half.getX());
  }

  /** By the parallel axis theorem. Overlaps count twice, as they do in the simulators. */
  static Body sum(List<Body> pieces) {
    double mass = pieces.stream().mapToDouble(piece -> piece.mass().orElseThrow()).sum();
    Vector3D centre =
        pieces.stream()
            .map(piece -> piece.centre().scalarMultiply(piece.mass().orElseThrow() / mass))
            .reduce(Vector3D.ZERO, Vector3D::add);
    List<Vector3D> rows =
        pieces.stream()
            .map(piece -> piece.tensorAbout(centre, Attitude.IDENTITY))
            .reduce((a, b) -> Stream.of(0, 1, 2).map(i -> a.get(i).add(b.get(i))).toList())
            .orElseThrow();
    return new Pose(centre, Attitude.IDENTITY).holding(mass, Inertia.ofTensor(rows));
  }
}
