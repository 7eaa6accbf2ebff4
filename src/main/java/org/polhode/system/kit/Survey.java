package org.polhode.system.kit;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.formula.Calculator;

/** The size of a body's torques, and the rates of its turning and of their swings, in rad/s. */
public record Survey(double torque, double turning, double swinging) {
  /**
   * Tries the formulas at ever later times, until they would have turned the body well round.
   *
   * @param rate of its turning at the start
   * @param torqueAt gives the calculator a time, and returns the torque from outside
   */
  public static Survey of(
      double rate, Calculator calculator, Gyrostat gyrostat, DoubleFunction<Vector3D> torqueAt) {
    double torque = 0;
    double acceleration = 0;
    double swinging = 0;
    double peakTime = Double.POSITIVE_INFINITY;
    for (double time = 1.1e-4; time < 1e6 && time * Math.sqrt(acceleration) < 8; time *= 1.3) {
      Vector3D outer = torqueAt.apply(time);
      double now = gyrostat.acceleration(outer).getNorm();
      if (Double.isFinite(now)) {
        torque = Math.max(torque, outer.getNorm());
        peakTime = now > acceleration && calculator.isTimed() ? time : peakTime;
        acceleration = Math.max(acceleration, now);
      }
      if (time * Math.max(rate, swinging) < 30) {
        swinging = Math.max(swinging, calculator.frequency());
      }
      if (!calculator.isTimed()) {
        break;
      }
    }
    // What looked like a faint torque may have been the skirt of a narrow spike.
    double turning = Math.max(rate + Math.sqrt(acceleration), Math.min(1, 10 / peakTime));
    return new Survey(torque, turning > 0 ? turning : 1, swinging);
  }

  public double pace() {
    return turning + swinging;
  }
}
