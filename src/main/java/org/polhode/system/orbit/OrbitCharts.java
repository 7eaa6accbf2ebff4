package org.polhode.system.orbit;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.system.kit.Gauges;

/** The plots of an orbit, whose quantities are also its CSV columns. */
final class OrbitCharts {

  static final List<Chart> ALL =
      List.of(
          vector("position", "Position", "", OrbitKeys.KM, StateVector::position),
          vector("velocity", "Velocity", "v", OrbitKeys.SPEED, StateVector::velocity),
          single("height", "Height", "h", OrbitKeys.KM, Orbit.Pose::height),
          single("speed", "Speed", "v", OrbitKeys.SPEED, pose -> pose.craft().speed()),
          single(
              "eccentricity", "Eccentricity", "e", Unit.NONE, pose -> pose.conic().eccentricity()),
          single(
              "inclination", "Inclination", "i", Unit.DEGREE, pose -> pose.conic().inclination()),
          Gauges.compared(
              Orbit.Pose.class,
              "node",
              "The node’s drift eastward",
              Unit.DEGREE,
              Orbit.Pose::nodeDrift,
              Orbit.Pose::predictedNodeDrift),
          single("range", "Distance to the target", "d", OrbitKeys.KM, Orbit.Pose::range),
          single("spent", "Δv spent", "Δv", OrbitKeys.SPEED, Orbit.Pose::spent));

  private OrbitCharts() {}

  private static Chart single(
      String key, String title, String symbol, Unit unit, ToDoubleFunction<Orbit.Pose> reader) {
    return Gauges.single(Orbit.Pose.class, key, title, symbol, unit, reader);
  }

  private static Chart vector(
      String key, String title, String prefix, Unit unit, Function<StateVector, Vector3D> part) {
    return Chart.of(
        key,
        title,
        Quantity.components(
            prefix,
            i -> prefix + "xyz".charAt(i),
            unit,
            state -> part.apply(MechanismState.pose(state, Orbit.Pose.class).craft())),
        Chart.Style.PLAIN);
  }
}
