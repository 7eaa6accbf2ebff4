package org.polhode.bench;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** The scenario heavy-top as one would write it by hand with Commons Math, on q and ω. */
final class PlainTop implements FirstOrderDifferentialEquations {
  private static final double TRANSVERSE = 5;
  private static final double AXIAL = 1;
  private static final double TORQUE = 20;

  static double[] at(double time) {
    double[] y = {Math.cos(0.15), Math.sin(0.15), 0, 0, 0, 0, 50};
    new DormandPrince853Integrator(1e-12, 1, 1e-13, 1e-13).integrate(new PlainTop(), 0, y, time, y);
    return y;
  }

  @Override
  public int getDimension() {
    return 7;
  }

  @Override
  public void computeDerivatives(double time, double[] y, double[] rates) {
    double upX = 2 * (y[1] * y[3] - y[0] * y[2]);
    double upY = 2 * (y[2] * y[3] + y[0] * y[1]);
    rates[0] = (-y[1] * y[4] - y[2] * y[5] - y[3] * y[6]) / 2;
    rates[1] = (y[0] * y[4] + y[2] * y[6] - y[3] * y[5]) / 2;
    rates[2] = (y[0] * y[5] + y[3] * y[4] - y[1] * y[6]) / 2;
    rates[3] = (y[0] * y[6] + y[1] * y[5] - y[2] * y[4]) / 2;
    rates[4] = ((TRANSVERSE - AXIAL) * y[5] * y[6] + TORQUE * upY) / TRANSVERSE;
    rates[5] = ((AXIAL - TRANSVERSE) * y[4] * y[6] - TORQUE * upX) / TRANSVERSE;
    rates[6] = 0;
  }
}
