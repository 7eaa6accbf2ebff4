package org.polhode.system.ascent;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;

/**
 * A rocket at one instant. Its speed is the ideal less the two losses, each of which is integrated.
 *
 * @param place from the pad, with x downrange and y up
 * @param heading the unit vector from its tail to its nose
 * @param stage the one that burns, from 0; after burnout, the number of stages
 * @param thrust in N; zero after burnout
 */
public record Flight(
    Vector3D place,
    Vector3D velocity,
    Vector3D heading,
    double height,
    double mass,
    double thrust,
    int stage,
    Phase phase,
    Budget budget) {

  /** How far the flight has got. */
  public enum Phase {
    ON_PAD,
    /** Steered by the clock. */
    PROGRAMMED,
    /** In a gravity turn. */
    TURNING,
    /** The solver could follow it no further. */
    LOST
  }

  /** Σu ln ρ so far, and what gravity and steering have taken of it, in m/s. */
  public record Budget(double ideal, double gravityLoss, double steeringLoss) {}

  public static Flight of(State state) {
    return MechanismState.pose(state, Flight.class);
  }

  public double speed() {
    return velocity.getNorm();
  }

  /** The unit in which a height or a distance reads best. */
  public static Unit unitFor(double length) {
    return Math.abs(length) < 1000 ? Unit.METRE : Unit.of("km");
  }
}
