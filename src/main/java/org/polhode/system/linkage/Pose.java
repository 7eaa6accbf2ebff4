package org.polhode.system.linkage;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * A linkage at one instant, in the axes of its plane.
 *
 * @param chosen the one of {@code bodies} that is followed
 * @param pivot its instantaneous centre, unless it does not turn
 * @param reactions the forces of the ground, the guides, the wheels and the contacts
 * @param drift the widest gap in a joint, which is the solver's error
 */
public record Pose(
    List<Placed> bodies,
    Placed chosen,
    Optional<Vector2D> pivot,
    List<Reaction> reactions,
    double kinetic,
    double losslessKinetic,
    double drift,
    History history) {
  /** One body. {@code rolled} is a disk's turn about its axle. */
  public record Placed(
      Vector2D centre, double angle, Vector2D velocity, double spin, double rolled) {
    /** The point so far ahead of its centre. */
    public Vector2D at(double arm) {
      return centre.add(arm, new Vector2D(Math.cos(angle), Math.sin(angle)));
    }
  }

  /** A force from outside a body, in N. */
  public record Reaction(Anchor anchor, Vector2D force) {}

  /** What has happened so far. A time is −1 until it comes. */
  public record History(double firstImpact, double firstRelease, Linkage.Stop stop) {}

  public Vector2D place(Anchor anchor) {
    return bodies.get(anchor.body()).at(anchor.arm());
  }
}
