package org.polhode.system.turning;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;

/**
 * How the particle stands, in the turning frame's axes.
 *
 * @param time which is held once the motion has stopped
 * @param deflection a free particle's level distance from where it would be if Ω were 0
 * @param veer how far the long axis of a rod's swing has turned, clockwise from above
 * @param tilt a rod's angle from hanging straight down
 */
public record Pose(
    double time,
    Vector3D position,
    Vector3D velocity,
    Vector3D deflection,
    double veer,
    double tilt,
    Theory theory) {

  /**
   * Foucault's veer, the deflection to first order in Ω, and the tilt's limit: the spherical
   * pendulum's bound, or the tilt of least potential, at which drag leaves a bob on a level
   * turntable.
   */
  public record Theory(double veer, double east, double leastTilt) {}

  public static Pose of(State state) {
    return MechanismState.pose(state, Pose.class);
  }
}
