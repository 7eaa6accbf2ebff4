package org.polhode.export.glb;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.scene.Placement;

/**
 * Where a joint is: stretched, then turned, then moved.
 *
 * @param round whether its shape is the same however it is twisted about its own z
 */
record Pose(Vector3D origin, Attitude turn, Vector3D size, boolean round) {
  /** The turn is that of Gram and Schmidt, so any shear is left out. Null if it has no area. */
  static @Nullable Pose of(Placement placement, boolean roundShape) {
    Vector3D normal = placement.x().crossProduct(placement.y());
    if (!(normal.getNorm() > 1e-14)) {
      return null;
    }
    Vector3D x = placement.x().normalize();
    Vector3D z = normal.normalize();
    Vector3D y = z.crossProduct(x);
    double depth = z.dotProduct(placement.z());
    Vector3D size =
        new Vector3D(
            placement.x().getNorm(),
            y.dotProduct(placement.y()),
            Math.abs(depth) < 1e-9 ? 1e-9 : depth);
    return new Pose(
        placement.origin(),
        Attitude.ofAxes(x, y),
        size,
        roundShape && Math.abs(size.getX() / size.getY() - 1) < 1e-6);
  }

  Pose sized(Vector3D newSize) {
    return new Pose(origin, turn, newSize, round);
  }

  Placement placement() {
    return Placement.of(turn).stretched(size).at(origin);
  }

  /** This pose as it is reached from another by the least turning. */
  Pose after(Pose last) {
    Attitude step = last.turn.inverse().times(turn);
    if (round) {
      step = Attitude.between(Vector3D.PLUS_K, step.toSpace(Vector3D.PLUS_K));
    }
    double sign = step.w() < 0 ? -1 : 1;
    Attitude q = last.turn.times(step);
    return new Pose(
        origin,
        Attitude.normalised(sign * q.w(), sign * q.x(), sign * q.y(), sign * q.z()),
        size,
        round);
  }

  /** Part of the way to the next pose, as a player interpolates. */
  Pose towards(Pose next, double share) {
    Attitude end = next.after(this).turn;
    Vector3D axis = Vectors.direction(turn.inverse().times(end).vector());
    return new Pose(
        new Vector3D(1 - share, origin, share, next.origin),
        turn.times(Attitude.about(axis, share * turn.angleTo(end))),
        new Vector3D(1 - share, size, share, next.size),
        round);
  }

  /** The greatest of the differences in angle, place and size. */
  double distance(Pose other) {
    return Math.max(
        turn.angleTo(other.after(this).turn),
        Math.max(origin.distance(other.origin), size.distance(other.size)));
  }
}
