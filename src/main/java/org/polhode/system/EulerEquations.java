package org.polhode.system;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Equations;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * Euler's equations with no torque (Thomson 5.6), and q̇ = ½ q ⊗ ω, for the numerical solver. The
 * variables are the quaternion and ω in principal axes over the starting |ω|.
 */
final class EulerEquations implements Equations {
  private final FreeBodyState start;
  private final Inertia inertia;
  private final double rate;

  /** (I₂ − I₃)/I₁ and its cyclic companions. */
  private final Vector3D coupling;

  EulerEquations(FreeBodyState start) {
    this.start = start;
    inertia = start.inertia();
    rate = Vectors.length(start.omega());
    coupling =
        Vectors.of(
            i -> (inertia.moment((i + 1) % 3) - inertia.moment((i + 2) % 3)) / inertia.moment(i));
  }

  @Override
  public double[] start() {
    Attitude q = start.attitude();
    Vector3D w = Vectors.direction(inertia.toPrincipal(start.omega()));
    return new double[] {q.w(), q.x(), q.y(), q.z(), w.getX(), w.getY(), w.getZ()};
  }

  @Override
  public double pace() {
    return rate;
  }

  @Override
  public void derive(double scaledTime, double[] y, double[] derivatives) {
    Vector3D w = omega(y);
    Attitude turning =
        new Attitude(y[0], y[1], y[2], y[3]).times(new Attitude(0, w.getX(), w.getY(), w.getZ()));
    derivatives[0] = turning.w() / 2;
    derivatives[1] = turning.x() / 2;
    derivatives[2] = turning.y() / 2;
    derivatives[3] = turning.z() / 2;
    derivatives[4] = coupling.getX() * y[5] * y[6];
    derivatives[5] = coupling.getY() * y[6] * y[4];
    derivatives[6] = coupling.getZ() * y[4] * y[5];
  }

  @Override
  public State state(double time, double[] y) {
    return time == 0
        ? start
        : new FreeBodyState(
            time,
            Attitude.normalised(y[0], y[1], y[2], y[3]),
            omega(y).scalarMultiply(rate),
            inertia);
  }

  private Vector3D omega(double[] y) {
    return inertia.fromPrincipal(new Vector3D(y[4], y[5], y[6]));
  }
}
