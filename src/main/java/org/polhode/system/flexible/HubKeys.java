package org.polhode.system.flexible;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.MomentDials;
import org.polhode.system.kit.WheelKeys;

/** The keys of a hub with moving parts, other than those of its sliders. */
final class HubKeys {
  static final Dial MASS =
      Dial.of("hub.mass", "M", "The hub's mass, with its wheels", "kg", 99, 20, 300);
  private static final List<Dial> MOMENTS = List.of(moment(0, 100), moment(1, 100), moment(2, 150));
  private static final List<Dial> SPIN = List.of(spin(0, 0.4), spin(1, 0), spin(2, 4));

  /** What a wheel's motor may sense. Its momentum may use only the first. */
  static final List<String> VARIABLES = List.of("t", "wx", "wy", "wz", "qw", "qx", "qy", "qz");

  static final WheelKeys WHEELS = new WheelKeys(VARIABLES.subList(0, 1), VARIABLES);

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          Stream.of(List.of(MASS), MOMENTS, SPIN).flatMap(List::stream).toList(),
          SliderKeys.ALL,
          List.of(WHEELS.key()));

  static final List<Control.Group> CONTROLS =
      List.of(
          SliderKeys.SHARED,
          Dial.group("Spin", SPIN),
          Dial.group("Hub", List.of(limited(0), limited(1), limited(2), MASS)),
          SliderKeys.EACH,
          WHEELS.controls());

  private HubKeys() {}

  private static Dial moment(int axis, double usual) {
    return Dial.of(
        "hub.moment_" + (axis + 1),
        "I" + Meaning.subscript(axis),
        "The hub's moment about its own " + "xyz".charAt(axis) + " axis, with its wheels locked",
        "kg·m²",
        usual,
        10,
        250);
  }

  private static Dial limited(int axis) {
    return MomentDials.third(
        MOMENTS.get(axis), MOMENTS.get((axis + 1) % 3), MOMENTS.get((axis + 2) % 3));
  }

  private static Dial spin(int axis, double usual) {
    return Dial.of(
        "start.omega_" + (axis + 1),
        "ω" + Meaning.subscript(axis),
        "The starting rate about body " + "xyz".charAt(axis),
        "rad/s",
        usual,
        -8,
        8);
  }

  static Inertia inertia(Settings settings) {
    return MOMENTS
        .get(2)
        .key()
        .blamed(() -> Inertia.diagonal(Vectors.of(i -> MOMENTS.get(i).in(settings))));
  }

  static Vector3D omega(Settings settings) {
    return Vectors.of(i -> SPIN.get(i).in(settings));
  }
}
