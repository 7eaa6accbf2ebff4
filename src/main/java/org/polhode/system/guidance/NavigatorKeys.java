package org.polhode.system.guidance;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/** The keys and controls of the {@link Navigator}. */
final class NavigatorKeys {
  private static final List<String> WAYS = List.of("to the right", "ahead", "up");

  static final Dial HEIGHT =
      Dial.of("vehicle.height", "Height", "The vehicle's height above the Earth", "km", 0, 0, 2000);
  static final Dial SPEED =
      Dial.of(
          "vehicle.speed",
          "Speed v",
          "Its speed along a great circle",
          "m/s",
          0,
          new Control.Range(0, 8000),
          10);
  static final Parameter<Boolean> ALTIMETER =
      Parameter.of("vehicle.altimeter", "Altimeter", Kind.FLAG, true)
          .means("Whether an altimeter holds the error in height at 0");
  static final List<Dial> BIAS =
      each(
          3,
          (axis, way) ->
              Dial.of(
                  "accelerometer.bias_" + axis,
                  "b" + axis,
                  "The error of the accelerometer that points " + way,
                  "mm/s²",
                  axis.equals("y") ? 1 : 0,
                  -5,
                  5));
  static final List<Dial> DRIFT =
      each(
          2,
          (axis, way) ->
              Dial.of(
                  "table.drift_" + axis,
                  "Drift " + axis,
                  "The rate at which the gyros let the table tilt about the axis that points "
                      + way,
                  "°/h",
                  0,
                  -0.1,
                  0.1));
  static final List<Dial> TILT =
      each(
          2,
          (axis, way) ->
              Dial.of(
                  "table.tilt_" + axis,
                  "Tilt " + axis,
                  "The table's first tilt about the axis that points " + way,
                  "°",
                  0,
                  -0.1,
                  0.1));
  static final List<Dial> START =
      each(
          3,
          (axis, way) ->
              Dial.of(
                  "start.error_" + axis,
                  axis + "₀",
                  "The first error in position, " + way,
                  "m",
                  0,
                  -2000,
                  2000));

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          Stream.of(List.of(HEIGHT, SPEED), BIAS, DRIFT, TILT, START)
              .flatMap(List::stream)
              .toList(),
          List.of(ALTIMETER));

  static final List<Control.Group> CONTROLS =
      List.of(
          Dial.group("Accelerometers' errors", BIAS),
          new Control.Group(
              "Vehicle",
              List.of(
                  new Control.Toggle(
                      ALTIMETER.label(),
                      ALTIMETER.meaning(),
                      s -> s.get(ALTIMETER),
                      (s, on) -> s.with(ALTIMETER, on)),
                  HEIGHT.slider(),
                  SPEED.slider())),
          Dial.group("The table's errors", Stream.concat(DRIFT.stream(), TILT.stream()).toList()),
          Dial.group("Error at the start", START));

  private NavigatorKeys() {}

  private static List<Dial> each(int axes, BiFunction<String, String, Dial> dial) {
    return IntStream.range(0, axes)
        .mapToObj(i -> dial.apply("xyz".substring(i, i + 1), WAYS.get(i)))
        .toList();
  }

  /** The vector that some dials set. It has no z if there are only two. */
  static Vector3D vector(List<Dial> dials, Settings settings) {
    return Vectors.of(i -> i < dials.size() ? dials.get(i).in(settings) : 0);
  }
}
