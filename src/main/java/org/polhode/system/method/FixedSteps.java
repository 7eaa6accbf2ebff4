package org.polhode.system.method;

import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.apache.commons.math3.ode.nonstiff.EulerIntegrator;
import org.apache.commons.math3.ode.nonstiff.RungeKuttaIntegrator;
import org.polhode.dynamics.Checkpoints;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/**
 * A method with a fixed step, in bounded memory. A time between two steps is reached by a shorter
 * step from the earlier, which later steps never see.
 */
public final class FixedSteps implements Integration {
  private static final double MOST_STEPS = 2e7;
  private static final int CHECKPOINTS = 2048;
  private static final int UNCANCELLED = 20_000;

  private final FreeEquations equations;
  private final Solver.Method method;
  private final double step;
  private final BooleanSupplier cancelled;
  private final BiFunction<double[], Double, double[]> stepper;

  /** By the number of the step, which is negative before t = 0. */
  private final Checkpoints<double[]> checkpoints;

  /** {@code step} is in seconds. */
  public FixedSteps(
      FreeEquations equations, Solver.Method method, double step, BooleanSupplier cancelled) {
    this.equations = equations;
    this.method = method;
    this.step = step;
    this.cancelled = cancelled;
    checkpoints = new Checkpoints<>(equations.start(), 16, CHECKPOINTS);
    FirstOrderDifferentialEquations system = equations.forIntegrator();
    RungeKuttaIntegrator rule =
        method == Solver.Method.EULER
            ? new EulerIntegrator(1)
            : new ClassicalRungeKuttaIntegrator(1);
    stepper =
        method == Solver.Method.SPLITTING
            ? equations::split
            : (y, length) -> rule.singleStep(system, 0, y, length);
  }

  /** The evaluations in one step. Each of splitting's turns counts as one. */
  public static int cost(Solver.Method method) {
    return method == Solver.Method.EULER
        ? 1
        : method == Solver.Method.RK4 ? 4 : FreeEquations.SPLIT.size();
  }

  @Override
  public void checkReach(double time) {
    if (!(Math.abs(time) / step <= MOST_STEPS)) {
      throw new BadInputException(
          "A step of %s reaches %s, but %s was asked for."
              .formatted(
                  Unit.SECOND.format(step, 3),
                  Unit.SECOND.format(MOST_STEPS * step, 3),
                  Unit.SECOND.format(time, 3)));
    }
  }

  private double[] stepped(double[] y, double seconds) {
    if (seconds == 0 || equations.pace() == 0 || FreeEquations.hasStopped(y)) {
      return y;
    }
    double[] next = stepper.apply(y, seconds * equations.pace());
    if (!(equations.margin(next) > 0)) {
      return equations.halted(y, next);
    }
    if (equations.untilChange(0, next) <= 0) {
      equations.change(0, next);
    }
    return next;
  }

  /** Advances to the last whole step before a time, or to the one at which it stopped. */
  private void reach(double time) {
    checkReach(time);
    long goal = (long) (time / step);
    double signed = Math.copySign(step, time);
    checkpoints.reach(
        goal, UNCANCELLED, cancelled, FreeEquations::hasStopped, y -> stepped(y, signed));
  }

  @Override
  public FreeEquations.Found at(double time) {
    reach(time);
    return equations.state(time, stepped(checkpoints.value(), time - checkpoints.step() * step));
  }

  @Override
  public double evaluations(double time) {
    reach(time);
    return (double) cost(method) * Math.abs(checkpoints.step());
  }
}
