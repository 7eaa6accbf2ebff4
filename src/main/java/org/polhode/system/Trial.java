package org.polhode.system;

import java.util.List;
import java.util.Optional;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.system.method.FreeEquations;
import org.polhode.system.method.Integration;

/**
 * How one method stands at an instant, against the exact motion.
 *
 * @param attitudeError in rad
 * @param energyError as a share of the true energy; {@code momentumError} likewise, of the vector L
 * @param stop why and when it stopped, if it has. Its figures are then those of its last state.
 */
public record Trial(
    Attitude attitude,
    double attitudeError,
    double energyError,
    double momentumError,
    double constraintError,
    double evaluations,
    Optional<String> stop) {
  /** Each method's colour, in order. */
  public static final List<Meaning> COLOURS =
      List.of(Meaning.TWIN, Meaning.POLHODE, Meaning.HERPOLHODE, Meaning.TORQUE);

  static Trial of(Integration run, State exact) {
    FreeEquations.Found found = run.at(exact.time());
    return new Trial(
        found.attitude(),
        found.attitude().angleTo(exact.attitude()),
        Math.abs(found.energy() - exact.energy()) / (exact.energy() + Double.MIN_VALUE),
        Vectors.length(found.momentumInSpace().subtract(exact.momentumInSpace()))
            / (Vectors.length(exact.momentumInSpace()) + Double.MIN_VALUE),
        found.constraintError(),
        run.evaluations(exact.time()),
        found.stop());
  }

  /** Those of a free body's state. */
  public static List<Trial> in(State state) {
    return ((TwinnedState) state).trials();
  }
}
