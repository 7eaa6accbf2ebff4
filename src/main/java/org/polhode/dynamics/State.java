package org.polhode.dynamics;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;

/** A system at one instant, in SI units. A system's own state adds whatever else it has. */
public interface State {
  double time();

  /** The main body's attitude. */
  Attitude attitude();

  /** The main body's angular velocity in its own axes. */
  Vector3D omega();

  /** The whole system's angular momentum in space axes. */
  Vector3D momentumInSpace();

  /** The whole system's mechanical energy. */
  double energy();

  default Vector3D omegaInSpace() {
    return attitude().toSpace(omega());
  }
}
