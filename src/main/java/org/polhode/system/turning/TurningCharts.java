package org.polhode.system.turning;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.Chart;
import org.polhode.math.Unit;
import org.polhode.system.kit.Gauges;

/** The plots of a turning frame, whose quantities are also its CSV columns. */
final class TurningCharts {
  static final List<Chart> ALL =
      List.of(
          vector("position", "Position: south, east, up", "", Unit.METRE, Pose::position),
          vector("velocity", "Velocity in the frame", "v", TurningKeys.SPEED, Pose::velocity),
          Gauges.compared(
              Pose.class,
              "veer",
              "Veer of the swing, clockwise",
              Unit.DEGREE,
              Pose::veer,
              pose -> pose.theory().veer()),
          Gauges.compared(
              Pose.class,
              "east",
              "Deflection to the east",
              Unit.METRE,
              pose -> pose.deflection().getY(),
              pose -> pose.theory().east()),
          Gauges.compared(
              Pose.class,
              "tilt",
              "Tilt, and its limit",
              Unit.DEGREE,
              Pose::tilt,
              pose -> pose.theory().leastTilt()));

  private TurningCharts() {}

  private static Chart vector(
      String key, String title, String prefix, Unit unit, Function<Pose, Vector3D> part) {
    return Gauges.parts(Pose.class, key, title, prefix, i -> prefix + "xyz".charAt(i), unit, part);
  }
}
