package org.polhode.dynamics;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * A system's differential equations, for a numerical solver. The variables are scaled to order 1,
 * so that one tolerance suits them all.
 */
public interface Equations {
  /** The variables at t = 0. */
  double[] start();

  /** The fastest rate of the motion, in rad/s. The solver's own time is {@code pace()·t}. */
  double pace();

  /** The derivatives of the variables with respect to the solver's time. */
  void derive(double scaledTime, double[] variables, double[] derivatives);

  /** Positive while the equations hold. The solver finds where it reaches zero, and halts there. */
  default double margin(double[] variables) {
    return 1;
  }

  /** Changes the variables so that nothing moves any more, and the margin stays negative. */
  default void halt(double[] variables) {}

  /** The same, for equations that need to know when. */
  default void halt(double scaledTime, double[] variables) {
    halt(variables);
  }

  /** Positive until the next sudden change. The solver finds where it reaches zero. */
  default double untilChange(double scaledTime, double[] variables) {
    return 1;
  }

  /** Makes that change to the variables. */
  default void change(double scaledTime, double[] variables) {}

  /** The longest step that cannot pass over anything, in the solver's time. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Halts a motion that the solver cannot follow further. If it returns false, that is an error.
   */
  default boolean giveUp(double scaledTime, double[] variables) {
    return false;
  }

  State state(double time, double[] variables);

  /** As Commons Math takes them. */
  default FirstOrderDifferentialEquations forIntegrator() {
    int dimension = start().length;
    return new FirstOrderDifferentialEquations() {
      @Override
      public int getDimension() {
        return dimension;
      }

      @Override
      public void computeDerivatives(double time, double[] values, double[] derivatives) {
        derive(time, values, derivatives);
      }
    };
  }
}
