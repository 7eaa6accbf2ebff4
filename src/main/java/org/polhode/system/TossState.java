package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;

/**
 * A recorded throw at one instant. Its attitude and ω are the measured ones, in the sensor's axes.
 *
 * @param inertia the fitted body, or a likely one
 * @param fitted the fitted body's state; none outside a flight, or if no body could be fitted
 * @param release the fitted ω at the start of this flight, with which changes are compared
 */
public record TossState(
    double time,
    Attitude attitude,
    Vector3D omega,
    Inertia inertia,
    Optional<State> fitted,
    Vector3D release)
    implements State {

  private static final List<Quantity> FITTED =
      Quantity.components(
          "fit_w",
          i -> "Fitted ω" + Meaning.subscript(i),
          Unit.RATE,
          state -> own(state).fittedOmega());
  private static final List<Quantity> RESIDUAL =
      Quantity.components(
          "residual_w",
          i -> "Δω" + Meaning.subscript(i),
          Unit.RATE,
          state -> state.omega().subtract(own(state).fittedOmega()));
  private static final List<Quantity> DECAY =
      List.of(
          change(
              "energy_change",
              "Energy",
              Meaning.ENERGY,
              state -> state.change(state::twiceEnergy, state.omega)),
          change(
              "L_change",
              "|L|",
              Meaning.MOMENTUM,
              state -> state.change(state::momentum, state.omega)),
          change(
              "fit_energy_change",
              "Fitted energy",
              Meaning.ENERGY,
              state -> state.change(state::twiceEnergy, state.fittedOmega())),
          change(
              "fit_L_change",
              "Fitted |L|",
              Meaning.MOMENTUM,
              state -> state.change(state::momentum, state.fittedOmega())));

  static final List<Quantity> QUANTITIES =
      Stream.of(Quantity.COMMON, FITTED, RESIDUAL, DECAY).flatMap(List::stream).toList();

  static final List<Chart> CHARTS =
      List.of(
          Chart.of(
              "omega",
              "ω: dots measured, lines fitted",
              Stream.concat(Quantity.OMEGA.stream(), FITTED.stream()).toList(),
              Chart.Style.MEASURED),
          Chart.of("residuals", "Measured less fitted", RESIDUAL, Chart.Style.PLAIN),
          Chart.of("decay", "Change since release", DECAY, Chart.Style.MEASURED));

  private static TossState own(State state) {
    return (TossState) state;
  }

  private static Quantity change(
      String key, String symbol, Meaning meaning, ToDoubleFunction<TossState> read) {
    return new Quantity(
        key, symbol, Unit.PERCENT, meaning, state -> read.applyAsDouble(own(state)));
  }

  private Vector3D fittedOmega() {
    return fitted.map(State::omega).orElse(Vector3D.NaN);
  }

  private double change(ToDoubleFunction<Vector3D> quantity, Vector3D now) {
    return fitted.isEmpty()
        ? Double.NaN
        : quantity.applyAsDouble(now) / quantity.applyAsDouble(release) - 1;
  }

  private double twiceEnergy(Vector3D spin) {
    return Vectors.dot(spin, inertia.momentum(spin));
  }

  private double momentum(Vector3D spin) {
    return inertia.momentum(spin).getNorm();
  }

  @Override
  public Vector3D momentumInSpace() {
    return attitude.toSpace(inertia.momentum(omega));
  }

  @Override
  public double energy() {
    return twiceEnergy(omega) / 2;
  }
}
