package org.polhode.body.stated;

import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;

/** Where a frame lies in its parent's, and the turn from its axes to the parent's. */
record Pose(Vector3D position, Attitude turn) {
  static final Pose NONE = new Pose(Vector3D.ZERO, Attitude.IDENTITY);

  static Attitude quaternion(double w, double x, double y, double z) {
    if (w == 0 && x == 0 && y == 0 && z == 0) {
      throw new BadInputException("Its quaternion is zero, which is no rotation.");
    }
    return Attitude.normalised(w, x, y, z);
  }

  /** The pose of a frame that lies within this one. */
  Pose times(Pose inner) {
    return new Pose(position.add(turn.toSpace(inner.position)), turn.times(inner.turn));
  }

  /** A body whose centre of mass and axes are this frame's. */
  Body holding(double mass, Inertia inertia) {
    if (!(mass > 0)) {
      throw new BadInputException(
          "Its mass is " + Numerals.brief(mass, 6) + ", but must be above zero.");
    }
    return new Body(inertia.turned(turn), OptionalDouble.of(mass), position, new Makeup.Unknown());
  }
}
