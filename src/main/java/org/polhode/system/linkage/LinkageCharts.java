package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.system.kit.Gauges;

/** The plots and CSV columns of a linkage. Most are of its chosen body. */
final class LinkageCharts {
  static final List<Chart> ALL =
      List.of(
          Gauges.single(
              Pose.class,
              "angle",
              "Angle of the chosen body",
              "θ",
              Unit.DEGREE,
              pose -> pose.chosen().angle()),
          Gauges.compared(
              Pose.class,
              "kinetic",
              "Kinetic energy; dashed, with no loss",
              Unit.JOULE,
              Pose::kinetic,
              Pose::losslessKinetic),
          Gauges.single(
              Pose.class,
              "spin",
              "Spin of the chosen body",
              "dθ/dt",
              Unit.RATE,
              pose -> pose.chosen().spin()),
          pair("position", "Centre of the chosen body", "", Unit.METRE, Pose.Placed::centre),
          pair("velocity", "Velocity of its centre", "v", LinkageKeys.SPEED, Pose.Placed::velocity),
          Gauges.single(
              Pose.class, "joint_gap", "Widest gap in a joint", "Gap", Unit.METRE, Pose::drift));

  private LinkageCharts() {}

  private static Chart pair(
      String key, String title, String prefix, Unit unit, Function<Pose.Placed, Vector2D> vector) {
    List<Quantity> parts = new ArrayList<>();
    for (int axis : List.of(0, 1)) {
      String name = prefix + "xy".charAt(axis);
      parts.add(
          Gauges.of(
              Pose.class,
              name,
              name,
              unit,
              Meaning.axis(axis),
              pose -> vector.apply(pose.chosen()).toArray()[axis]));
    }
    return Chart.of(key, title, parts, Chart.Style.PLAIN);
  }
}
