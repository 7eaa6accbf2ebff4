package org.polhode.system.ascent;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.system.kit.Gauges;

/** The plots of an ascent, in the order of their CSV columns. */
final class AscentCharts {
  private static final Unit KM = Unit.of("km");
  private static final Unit SPEED = Unit.of("m/s");

  static final List<Chart> ALL =
      List.of(
          chart(
              "position",
              "Place, from the pad",
              of("x", "x", KM, Meaning.AXIS_1, f -> f.place().getX()),
              of("y", "y", KM, Meaning.AXIS_2, f -> f.place().getY())),
          chart(
              "velocity",
              "Velocity",
              of("vx", "vx", SPEED, Meaning.AXIS_1, f -> f.velocity().getX()),
              of("vy", "vy", SPEED, Meaning.AXIS_2, f -> f.velocity().getY())),
          chart("mass", "Mass", of("mass", "m", Unit.KILOGRAM, Meaning.MOMENTUM, Flight::mass)),
          chart(
              "speed",
              "Speed and losses",
              of("speed", "v", SPEED, Meaning.HERPOLHODE, Flight::speed),
              of("ideal_speed", "Ideal", SPEED, Meaning.NEUTRAL, f -> f.budget().ideal()),
              of("gravity_loss", "Gravity", SPEED, Meaning.ENERGY, f -> f.budget().gravityLoss()),
              of("steering_loss", "Steer", SPEED, Meaning.TORQUE, f -> f.budget().steeringLoss())),
          chart("height", "Height", of("height", "h", KM, Meaning.POLHODE, Flight::height)),
          chart(
              "pitch",
              "Nose, above the pad’s level",
              of("pitch", "φ", Unit.DEGREE, Meaning.FORCE, f -> f.heading().getAlpha())),
          chart(
              "thrust", "Thrust", of("thrust", "F", Unit.of("N"), Meaning.FORCE, Flight::thrust)));

  private AscentCharts() {}

  private static Chart chart(String key, String title, Quantity... lines) {
    return Chart.of(key, title, List.of(lines), Chart.Style.PLAIN);
  }

  private static Quantity of(
      String key, String symbol, Unit unit, Meaning colour, ToDoubleFunction<Flight> reader) {
    return Gauges.of(Flight.class, key, symbol, unit, colour, reader);
  }
}
