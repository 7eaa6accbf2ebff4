package org.polhode.system.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.formula.Arithmetic;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The {@code [[wheels.list]]} tables of a system, and the controls that edit them. */
public final class WheelKeys {
  public static final String KEY = "wheels.list";

  private static final int MOST = 8;
  private static final Parameter<Vector3D> AXIS =
      Parameter.of(
              "axis",
              "Axis",
              Kind.vector(Unit.NONE)
                  .where(axis -> axis.getNormInf() > 0, "An axis cannot be 0, 0, 0."))
          .means("The direction of the wheel's axle, in body axes");
  private static final Parameter<Double> MOMENT =
      Parameter.of("moment", "J", Kind.number(Unit.INERTIA, 1e-30, 1e30))
          .means("The wheel's moment about its axle, which the body's moments include")
          .byDefault("A tenth of the body's least");

  private final Parameter<Arithmetic> momentum;
  private final Parameter<Arithmetic> torque;
  private final List<Parameter<?>> inner;
  private final Kind<Wheel> kind;
  private final Parameter<List<Wheel>> list;

  /**
   * Declares the key.
   *
   * @param scheduled the variables of a momentum: t, and any constants
   * @param sensed the variables of a motor's torque
   */
  public WheelKeys(List<String> scheduled, List<String> sensed) {
    momentum =
        Parameter.of("momentum", "h", FormulaKind.of(Unit.MOMENTUM, scheduled), Arithmetic.ZERO)
            .means(
                "The wheel's momentum relative to the body. It is held to this, or only starts with it if it has a torque");
    torque =
        Parameter.of("torque", "Motor", FormulaKind.of(Unit.of("N·m"), sensed))
            .means("The motor's torque on the wheel; 0 lets it run free")
            .byDefault("Whatever holds the momentum");
    inner = List.of(AXIS, MOMENT, momentum, torque);
    kind = Kind.table("A wheel", inner, this::read, this::written);
    list =
        Parameter.of(
                KEY,
                "Wheels",
                Kind.tables(kind)
                    .where(
                        wheels -> wheels.size() <= MOST, "A body has at most " + MOST + " wheels.")
                    .ranging("up to " + MOST + " tables"))
            .means("Wheels that spin on axles fixed in the body");
  }

  public Parameter<List<Wheel>> key() {
    return list;
  }

  public List<Wheel> in(Settings settings) {
    return settings.find(list).orElse(List.of());
  }

  private Wheel read(Settings given) {
    if (given.has(torque) && given.get(momentum).uses(Arithmetic.TIME)) {
      throw new BadInputException(
          momentum.key(),
          "With a motor's torque, the momentum is only where the wheel starts. Take t out of it, or"
              + " leave the torque out.");
    }
    return new Wheel(given.get(AXIS), given.find(MOMENT), given.get(momentum), given.find(torque));
  }

  private Map<String, Object> written(Wheel wheel) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(AXIS.key(), AXIS.kind().write(wheel.axis()));
    wheel.moment().ifPresent(moment -> table.put(MOMENT.key(), moment));
    table.put(momentum.key(), momentum.kind().write(wheel.momentum()));
    wheel.torque().ifPresent(motor -> table.put(torque.key(), torque.kind().write(motor)));
    return table;
  }

  public Control.Group controls() {
    List<Control.Button> buttons = new ArrayList<>();
    for (int axis : List.of(0, 1, 2)) {
      Wheel wheel =
          new Wheel(Vectors.axis(axis), Optional.empty(), Arithmetic.ZERO, Optional.empty());
      buttons.add(
          new Control.Button(
              "xyz".substring(axis, axis + 1),
              "Add a wheel along body " + "xyz".charAt(axis),
              (settings, time) ->
                  settings.withData(
                      list,
                      Stream.concat(in(settings).stream(), Stream.of(wheel))
                          .map(this::written)
                          .toList())));
    }
    buttons.add(
        new Control.Button(
            "Remove",
            "Remove the last wheel",
            (settings, time) ->
                in(settings).size() < 2
                    ? settings.without(List.of(list))
                    : settings.with(list, in(settings).subList(0, in(settings).size() - 1))));
    return new Control.Group(
        "Wheels",
        List.of(
            new Control.Buttons("Add", "Add or remove a wheel", buttons),
            new Control.Texts("Wheels", list.meaning(), this::lines)));
  }

  private List<Control.Line> lines(Settings settings) {
    List<Control.Line> lines = new ArrayList<>();
    for (int i = 0; i < in(settings).size(); i++) {
      int index = i;
      Wheel wheel = in(settings).get(index);
      List<String> texts =
          List.of(
              Vectors.toList(wheel.axis()).stream()
                  .map(part -> Numerals.brief(part, 6))
                  .collect(Collectors.joining(", ")),
              wheel.moment().map(moment -> Numerals.brief(moment, 6)).orElse(""),
              wheel.momentum().text(),
              wheel.torque().map(Arithmetic::text).orElse(""));
      for (Parameter<?> key : inner) {
        lines.add(
            new Control.Line(
                key.equals(AXIS) ? "Wheel " + (index + 1) : "",
                key.label(),
                "Wheel " + (index + 1) + ". " + key.meaning(),
                key.kind().notation().symbol(),
                key.defaultInWords(),
                texts.get(inner.indexOf(key)),
                (now, typed) -> typed(now, index, key, typed.strip())));
      }
    }
    return lines;
  }

  /** The numbers of a vector as it is typed, with or without brackets. */
  public static List<String> parts(String text) {
    return List.of(text.replaceAll("[\\[\\]()]", "").strip().split("[,;\\s]+"));
  }

  private Settings typed(Settings settings, int index, Parameter<?> key, String text) {
    List<Wheel> wheels = new ArrayList<>(in(settings));
    if (index >= wheels.size()) {
      return settings;
    }
    Map<String, Object> table = written(wheels.get(index));
    if (key.equals(AXIS)) {
      table.put(key.key(), parts(text));
    } else if (text.isEmpty()) {
      table.remove(key.key());
    } else {
      table.put(key.key(), text);
    }
    wheels.set(index, kind.read(table));
    return settings.with(list, List.copyOf(wheels));
  }
}
