package org.polhode.system;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.polhode.dynamics.AdaptiveTrajectory;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Settings;
import org.polhode.system.method.FixedSteps;
import org.polhode.system.method.Formulation;
import org.polhode.system.method.FreeBodyState;
import org.polhode.system.method.FreeEquations;
import org.polhode.system.method.Integration;

/**
 * A method, and the coordinates that it integrates. Only a pair that makes sense can be made.
 *
 * @param step in seconds; if absent, the time to turn through a twentieth of a radian
 */
record Recipe(
    Solver.Method method, Solver.Coordinates coordinates, Optional<Double> step, double tolerance) {
  private static final double USUAL_TURN = 0.05;

  Recipe {
    if (method == Solver.Method.AUTO) {
      method =
          coordinates == Solver.Coordinates.QUATERNION
              ? Solver.Method.EXACT
              : Solver.Method.ADAPTIVE;
    }
    if (method == Solver.Method.EXACT && coordinates != Solver.Coordinates.QUATERNION) {
      throw new BadInputException(
          "The exact solution integrates nothing, so it has no choice of coordinates. Choose another method.");
    }
    if (method == Solver.Method.SPLITTING
        && !(Formulation.of(coordinates) instanceof Formulation.Turnable)) {
      throw new BadInputException(
          "Splitting multiplies exact turns together, which only a quaternion or a matrix can do in its own numbers.");
    }
  }

  /** From the keys of {@code [solver]}. */
  static Recipe of(Settings settings) {
    return new Recipe(
        settings.get(Solver.METHOD),
        settings.get(Solver.COORDINATES),
        settings.find(Solver.STEP),
        settings.get(Solver.TOLERANCE));
  }

  boolean isExact() {
    return method == Solver.Method.EXACT;
  }

  /** For a body that starts at this |ω|. */
  double stepAt(double rate) {
    return step.orElse(rate > 1e-90 ? USUAL_TURN / rate : 1);
  }

  String describe(double rate) {
    return method.label()
        + (method == Solver.Method.ADAPTIVE
            ? " at " + Numerals.brief(tolerance, 2)
            : ", step " + Unit.time(stepAt(rate)))
        + ", "
        + coordinates.label().toLowerCase(Locale.ROOT).replace("euler", "Euler");
  }

  /** For any method but the exact one. */
  Integration integrate(FreeBodyState start, BooleanSupplier cancelled) {
    FreeEquations equations = new FreeEquations(start, coordinates);
    Integration run =
        method == Solver.Method.ADAPTIVE
            ? new Integration.Adaptive(new AdaptiveTrajectory(equations, tolerance, cancelled))
            : new FixedSteps(equations, method, stepAt(equations.pace()), cancelled);
    return coordinates == Solver.Coordinates.MATRIX
            || coordinates == Solver.Coordinates.EULER_ANGLES
        ? new Integration.Signed(
            run, new FreeRotation(start.inertia(), start.attitude(), start.omega()))
        : run;
  }
}
