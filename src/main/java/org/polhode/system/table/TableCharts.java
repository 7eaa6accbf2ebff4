package org.polhode.system.table;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.system.kit.Gauges;

/** The plots of a body on a table. */
final class TableCharts {
  static final Chart JELLETT =
      Chart.of(
          "jellett",
          "Jellett’s integral, −r·Iω",
          List.of(
              gauge("jellett", "J", Unit.of("kg·m³/s"), Meaning.MOMENTUM, TableBody.Pose::jellett)),
          Chart.Style.CONSERVED);

  static final List<Chart> ALL =
      List.of(
          plain(
              "tilt",
              "Tilt from upright",
              gauge("tilt", "θ", Unit.DEGREE, Meaning.AXIS_3, TableBody.Pose::tilt)),
          plain(
              "spin",
              "Spin",
              new Quantity(
                  "spin", "Vertical", Unit.RATE, Meaning.OMEGA, s -> s.omegaInSpace().getZ()),
              new Quantity(
                  "axial_spin", "Own axis", Unit.RATE, Meaning.AXIS_3, s -> s.omega().getZ())),
          JELLETT,
          plain(
              "height",
              "Height of the centre of mass",
              gauge("height", "h", Unit.METRE, Meaning.ENERGY, pose -> pose.centre().getZ())),
          plain(
              "rocking",
              "Rocking and pitching",
              gauge("rock", "Rock", Unit.DEGREE, Meaning.AXIS_1, pose -> rise(pose.up().getY())),
              gauge(
                  "pitch", "Pitch", Unit.DEGREE, Meaning.AXIS_2, pose -> rise(-pose.up().getX()))),
          Gauges.compared(
              TableBody.Pose.class,
              "rattle",
              "Rate of precession",
              Unit.RATE,
              pose -> Math.abs(pose.precession()),
              TableBody.Pose::steadyRattle),
          plain(
              "load",
              "The table’s force, in weights",
              gauge("normal", "N", Unit.NONE, Meaning.FORCE, pose -> pose.force().getZ()),
              gauge("friction", "Friction", Unit.NONE, Meaning.FORCE, TableBody.Pose::friction)));

  private TableCharts() {}

  private static double rise(double sine) {
    return Math.asin(Math.max(-1, Math.min(1, sine)));
  }

  private static Chart plain(String key, String title, Quantity... quantities) {
    return Chart.of(key, title, List.of(quantities), Chart.Style.PLAIN);
  }

  private static Quantity gauge(
      String key,
      String symbol,
      Unit unit,
      Meaning meaning,
      ToDoubleFunction<TableBody.Pose> reader) {
    return Gauges.of(TableBody.Pose.class, key, symbol, unit, meaning, reader);
  }
}
