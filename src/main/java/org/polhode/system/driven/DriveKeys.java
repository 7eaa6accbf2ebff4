package org.polhode.system.driven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polhode.body.Inertia;
import org.polhode.formula.Arithmetic;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.FormulaKind;
import org.polhode.system.kit.Wheel;
import org.polhode.system.kit.WheelKeys;

/** The keys that drive a body, and their controls. */
final class DriveKeys {
  static final Unit NEWTON_METRE = Unit.of("N·m");

  static final Dial K =
      Dial.of("formula.k", "k", "A number that any formula can use as k", "", 2, -5, 5);
  static final Dial C =
      Dial.of("formula.c", "c", "A number that any formula can use as c", "", 2, 0, 5);

  /** What a formula may use. Those that do not depend on the motion come first. */
  static final List<String> VARIABLES =
      List.of(
          "t", "k", "c", "Ix", "Iy", "Iz", "Jx", "Jy", "Jz", "wx", "wy", "wz", "qw", "qx", "qy",
          "qz", "Hx", "Hy", "Hz", "ew", "ex", "ey", "ez");

  static final int SCHEDULED = 9;
  static final WheelKeys WHEELS = new WheelKeys(VARIABLES.subList(0, SCHEDULED), VARIABLES);

  private static final Kind<Arithmetic> PART = FormulaKind.of(NEWTON_METRE, VARIABLES);

  static final Parameter<List<Arithmetic>> BODY = torque("body");
  static final Parameter<List<Arithmetic>> SPACE = torque("space");
  static final Parameter<List<Double>> TARGET =
      Parameter.of("target.attitude", "Target", AttitudeKeys.QUATERNION.kind())
          .means(
              "An attitude to draw and steer for, as a quaternion. Formulas have the turn from it as ew, ex, ey, ez")
          .byDefault("None");

  static final List<Parameter<?>> ALL =
      List.of(BODY, SPACE, WHEELS.key(), TARGET, K.key(), C.key());

  private DriveKeys() {}

  private static Parameter<List<Arithmetic>> torque(String frame) {
    Kind<List<Arithmetic>> three = Kind.list(PART, 3, "values");
    // A refusal from a list of tables says which of them is at fault, and so must this.
    Kind<List<Arithmetic>> numbered = Kind.tables(PART);
    return Parameter.of(
            "torque." + frame,
            "Torque in " + frame + " axes",
            new Kind<>(
                data ->
                    (data instanceof List<?> list && list.size() == 3 ? numbered : three)
                        .read(data),
                three.writer(),
                three.notation()),
            List.of(Arithmetic.ZERO, Arithmetic.ZERO, Arithmetic.ZERO))
        .means("A torque from outside, in " + frame + " axes");
  }

  static Optional<Attitude> target(Settings settings) {
    return settings
        .find(TARGET)
        .map(q -> Attitude.normalised(q.get(0), q.get(1), q.get(2), q.get(3)));
  }

  /** The values of the variables that follow t and never change. */
  static double[] constants(Settings settings, Inertia inertia) {
    double[] values = Arrays.copyOf(new double[] {K.in(settings), C.in(settings)}, SCHEDULED - 1);
    for (int i = 0; i < 3; i++) {
      values[2 + i] = Vectors.get(inertia.tensor().get(i), i);
      for (Wheel wheel : WHEELS.in(settings)) {
        values[5 + i] += wheel.momentIn(inertia) * Math.pow(Vectors.get(wheel.direction(), i), 2);
      }
    }
    return values;
  }

  static boolean isLeftAlone(Settings settings) {
    return Stream.of(BODY, SPACE)
        .allMatch(key -> settings.get(key).stream().allMatch(Arithmetic::isZero));
  }

  static boolean areWheelsSteady(Settings settings) {
    return WHEELS.in(settings).stream()
        .allMatch(wheel -> wheel.torque().isEmpty() && !wheel.momentum().uses(Arithmetic.TIME));
  }

  static Control.Group torques() {
    return new Control.Group(
        "Torque",
        List.of(
            new Control.Texts(
                "Torque",
                "Torques from outside, as formulas",
                settings ->
                    Stream.concat(lines(settings, BODY, "xyz"), lines(settings, SPACE, "XYZ"))
                        .toList()),
            K.slider(),
            C.slider()));
  }

  private static Stream<Control.Line> lines(
      Settings settings, Parameter<List<Arithmetic>> key, String axes) {
    return Stream.of(0, 1, 2)
        .map(
            i ->
                new Control.Line(
                    i == 0 ? key.label() : "",
                    axes.substring(i, i + 1),
                    "%s, about %s: a formula in %s"
                        .formatted(key.label(), axes.charAt(i), String.join(", ", VARIABLES)),
                    NEWTON_METRE.symbol(),
                    i > 0 || key.equals(SPACE) ? "0" : "0, or such as sin(2t) − c wx",
                    settings.get(key).get(i).isZero() ? "" : settings.get(key).get(i).text(),
                    (now, typed) -> {
                      List<Arithmetic> parts = new ArrayList<>(now.get(key));
                      parts.set(i, typed.isBlank() ? Arithmetic.ZERO : PART.read(typed));
                      return now.with(key, List.copyOf(parts));
                    }));
  }

  static Control.Group targets() {
    return new Control.Group(
        "Target",
        List.of(
            new Control.Toggle(
                "Show a target",
                TARGET.meaning(),
                settings -> settings.has(TARGET),
                (settings, on) ->
                    on ? aimed(settings, Attitude.IDENTITY) : settings.without(List.of(TARGET))),
            AttitudeKeys.entry(
                "The target attitude",
                settings -> target(settings).orElse(Attitude.IDENTITY),
                DriveKeys::aimed)));
  }

  private static Settings aimed(Settings settings, Attitude target) {
    return settings.with(TARGET, List.of(target.w(), target.x(), target.y(), target.z()));
  }
}
