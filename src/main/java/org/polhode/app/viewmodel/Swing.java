package org.polhode.app.viewmodel;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.scene.Projection;
import org.polhode.scene.Spot;

/**
 * How a drag turns a body, and how fast it was turning when it was let go.
 *
 * <p>As with a push, what counts is how far the stroke's line passes from the centre. Through the
 * middle, it rolls the body like a ball under the palm. Past the edge, or round in a circle, it
 * turns the body like a wheel, about the line of sight. That distance is the same all along a
 * straight stroke, so its axis is too, however far the flick runs on; on an arcball it is not.
 */
final class Swing {
  /** A line within the first distance of the centre only rolls, and beyond the second wheels. */
  private static final double MIDDLE = 0.25;

  private static final double EDGE = 0.5;

  /** The heading is taken over this length, since one step may be a single pixel. */
  private static final double LEASH = 0.1;

  /** The spin is the mean over so many seconds. A hand that is still for as long is at rest. */
  private static final double LAST = 0.12;

  /** A step after a wait is taken to have lasted this long, in s, and no flick to be shorter. */
  private static final double STEP = 0.05;

  /** A slow machine reports the hand seldom, and is allowed up to so many seconds for each step. */
  private static final double SLOW_STEP = 0.25;

  /** In rad/s on screen. Anything slower is a hand's tremor; anything faster is a blur. */
  private static final double SLOWEST = 0.6;

  static final double FASTEST = 10;

  private record Step(double from, double to, Vector3D turn) {
    Vector3D turnSince(double time) {
      return from >= time ? turn : turn.scalarMultiply((to - time) / (to - from));
    }
  }

  private final Projection projection;

  /** The body's radius in the scene, which is the unit of every length here. */
  private final double radius;

  private final Deque<Step> steps = new ArrayDeque<>();
  private Vector3D hand;
  private Vector3D behind;
  private double moved;

  /** The time between the hand's reports, as the last two show it. */
  private double beat;

  Swing(Projection projection, double radius, Spot from, double now) {
    this.projection = projection;
    this.radius = radius;
    hand = place(from);
    behind = hand;
    moved = now;
  }

  /** Where a spot is in the plane through the body's centre that faces the eye. */
  private Vector3D place(Spot spot) {
    Vector3D eye = projection.camera().eye();
    return eye.add(eye.getNorm(), projection.unproject(spot).subtract(eye))
        .scalarMultiply(1 / radius);
  }

  /** Moves the hand, and gives the turn that this makes, as its angle times its axis in space. */
  Vector3D moveTo(Spot spot, double now) {
    Vector3D next = place(spot);
    Vector3D step = next.subtract(hand);
    if (step.getNorm() == 0) {
      return Vector3D.ZERO;
    }
    Vector3D heading = Vectors.direction(next.subtract(behind));
    Vector3D toEye = projection.camera().eye().normalize();
    double arm = next.crossProduct(heading).dotProduct(toEye);
    double wheeling = Math.max(0, Math.min(1, (Math.abs(arm) - MIDDLE) / (EDGE - MIDDLE)));
    double wheel = wheeling == 0 ? 0 : wheeling * step.dotProduct(heading) / arm;
    // The near side of a body is well within its radius, and keeps up with the hand at this gain.
    Vector3D turn = new Vector3D(1.5 * (1 - wheeling), toEye.crossProduct(step), wheel, toEye);
    behind = next.subtract(Math.min(LEASH, next.distance(behind)), heading);
    hand = next;
    steps.add(new Step(Math.max(moved, now - Math.max(STEP, 1.5 * beat)), now, turn));
    steps.removeIf(old -> old.to <= now - LAST);
    beat = Math.min(SLOW_STEP, now - moved);
    moved = now;
    return turn;
  }

  /** The angular velocity in space on letting go, in radians for each second of the wall clock. */
  Vector3D spin(double now) {
    if (steps.isEmpty() || now - moved > Math.max(LAST, 1.5 * beat)) {
      return Vector3D.ZERO;
    }
    double since = Math.max(moved - LAST, steps.getFirst().from);
    Vector3D spin =
        steps.stream()
            .map(step -> step.turnSince(since))
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1 / Math.max(STEP, moved - since));
    double rate = spin.getNorm();
    return rate < SLOWEST ? Vector3D.ZERO : spin.scalarMultiply(Math.min(1, FASTEST / rate));
  }
}
