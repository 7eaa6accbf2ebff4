package org.polhode.system.driven;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Dash;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.system.driven.DrivenBody.Pose;
import org.polhode.system.kit.Gauges;

/** What can be plotted of a driven body. */
final class DrivenCharts {
  static final List<Chart> ALL =
      List.of(
          parts("torque", "Torque in body axes", "T", DriveKeys.NEWTON_METRE, Pose::torque),
          Chart.of(
              "space-torque",
              "Torque in space axes",
              Quantity.components(
                  "space_T",
                  i -> "T" + "xyz".charAt(i),
                  DriveKeys.NEWTON_METRE,
                  state ->
                      state.attitude().toSpace(MechanismState.pose(state, Pose.class).torque())),
              Chart.Style.PLAIN),
          Chart.of("momentum", "L in space axes", Quantity.MOMENTUM_IN_SPACE, Chart.Style.PLAIN),
          parts("wheels", "The wheels’ momentum", "h", Unit.MOMENTUM, Pose::wheelMomentum),
          Gauges.single(
              Pose.class, "error", "Angle from the target", "Φ", Unit.DEGREE, Pose::error));

  /** Euler's law: L changes by the impulse of the torque, summed in space axes. */
  static final Chart IMPULSE =
      Gauges.compared(
          Pose.class,
          "impulse",
          "Change in L, beside ∫T dt",
          Unit.MOMENTUM,
          pose -> pose.gained().getNorm(),
          pose -> pose.impulse().getNorm());

  /** ω about x, with no theory until a run has {@linkplain #completed completed} it. */
  static final Chart NOD = nod(Vector3D.PLUS_I, time -> Double.NaN);

  private DrivenCharts() {}

  /** A chart with the theory of a stable spin in it, if it has a place for that. */
  static Chart completed(Chart chart, Optional<DualSpin> theory) {
    return theory
        .filter(spin -> chart.equals(NOD))
        .map(spin -> nod(spin.nodding(), spin::nodAt))
        .orElse(chart);
  }

  private static Chart nod(Vector3D axis, DoubleUnaryOperator theory) {
    return Chart.of(
        "nod",
        "The nod: ω across the spin",
        List.of(
            new Quantity(
                "nod",
                "Simulated",
                Unit.RATE,
                Meaning.OMEGA,
                state -> state.omega().dotProduct(axis)),
            new Quantity(
                Dash.PREFIX + "nod",
                "Predicted",
                Unit.RATE,
                Meaning.NEUTRAL,
                state -> theory.applyAsDouble(state.time()))),
        Chart.Style.PLAIN);
  }

  private static Chart parts(
      String key, String title, String symbol, Unit unit, Function<Pose, Vector3D> vector) {
    return Gauges.parts(
        Pose.class, key, title, symbol, i -> symbol + Meaning.subscript(i), unit, vector);
  }
}
