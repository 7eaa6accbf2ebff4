package org.polhode.dynamics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;

/**
 * A mechanism at one instant.
 *
 * @param work done on it since t = 0, and {@code lost} within it: both integrated, not inferred
 */
public record MechanismState(
    double time,
    Mechanism.Instant instant,
    double spinEnergy,
    double work,
    double lost,
    boolean stopped)
    implements State {

  private static final List<Quantity> ACCOUNT =
      List.of(
          account(
              "balance",
              "E−W+Q",
              Meaning.MOMENTUM,
              state -> state.instant.energy() - state.work + state.lost),
          account("varying_energy", "E", Meaning.ENERGY, state -> state.instant.energy()),
          account("work", "W", Meaning.FORCE, MechanismState::work),
          account("lost", "Q", Meaning.SEPARATRIX, MechanismState::lost));

  /** Energy less work plus loss should never change, so what it does is the solver's error. */
  public static final Chart BALANCE =
      Chart.of("energy-balance", "Energy E, work W, losses Q", ACCOUNT, Chart.Style.BALANCE);

  private static Quantity account(
      String key, String symbol, Meaning meaning, ToDoubleFunction<MechanismState> reader) {
    return new Quantity(
        key, symbol, Unit.JOULE, meaning, state -> reader.applyAsDouble((MechanismState) state));
  }

  /** The pose of a mechanism's state. */
  public static <P extends Record> P pose(State state, Class<P> type) {
    return type.cast(((MechanismState) state).instant.pose());
  }

  @Override
  public Attitude attitude() {
    return instant.attitude();
  }

  @Override
  public Vector3D omega() {
    return instant.omega();
  }

  @Override
  public Vector3D momentumInSpace() {
    return instant.momentumInSpace();
  }

  @Override
  public double energy() {
    return instant.energy() + spinEnergy;
  }
}
