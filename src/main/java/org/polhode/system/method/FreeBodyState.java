package org.polhode.system.method;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** A single rigid body. Its momentum and energy are measured from ω, never carried along. */
public record FreeBodyState(double time, Attitude attitude, Vector3D omega, Inertia inertia)
    implements State {

  @Override
  public Vector3D momentumInSpace() {
    return attitude.toSpace(momentumInBody());
  }

  Vector3D momentumInBody() {
    return inertia.momentum(omega);
  }

  @Override
  public double energy() {
    return Vectors.dot(omega, momentumInBody()) / 2;
  }
}
