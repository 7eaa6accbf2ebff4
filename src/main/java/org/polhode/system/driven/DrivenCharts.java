package org.polhode.system.driven;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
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

  private DrivenCharts() {}

  private static Chart parts(
      String key, String title, String symbol, Unit unit, Function<Pose, Vector3D> vector) {
    return Chart.of(
        key,
        title,
        Quantity.components(
            symbol,
            i -> symbol + Meaning.subscript(i),
            unit,
            state -> vector.apply(MechanismState.pose(state, Pose.class))),
        Chart.Style.PLAIN);
  }
}
