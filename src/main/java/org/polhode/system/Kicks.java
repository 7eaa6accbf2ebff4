package org.polhode.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Notation;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.SpinKeys;

/**
 * Angular impulses on a free body: the {@code [[kicks.impulses]]} tables, and the buttons that add
 * them.
 */
final class Kicks {
  private static final int MOST = 200;

  /** A button's impulse, as a share of the starting |L|. */
  private static final double SHARE = 0.1;

  private static final Parameter<Double> TIME =
      Parameter.of("time", "Time", Kind.number(Unit.SECOND, 0, 1e100)).means("When the kick comes");
  private static final Parameter<Vector3D> IMPULSE =
      Parameter.of("impulse", "Impulse", Kind.vector(Unit.MOMENTUM))
          .means("The angular momentum that the kick adds, in body axes");

  /** The most that a tap changes ω by, as a share of the starting |ω|. */
  private static final double TAP = 0.4;

  private static final Parameter<Vector3D> POINT =
      Parameter.of(
              "point",
              "Point",
              Kind.vector(Unit.NONE)
                  .where(
                      point -> point.getNorm() <= 1.001,
                      "A kick's point lies within one body radius of the centre of mass."))
          .means(
              "Where a tap is marked, in body axes and body radii; it does not change the motion");

  /** {@code impulse} is in body axes. */
  record Kick(double time, Vector3D impulse, Optional<Vector3D> point) {}

  private static final Parameter<List<Kick>> LIST =
      Parameter.of(
              "kicks.impulses",
              "Kicks",
              Kind.tables(
                      new Kind<>(
                          Kicks::read,
                          Kicks::written,
                          Notation.ofTable(List.of(TIME, IMPULSE, POINT))))
                  .where(kicks -> kicks.size() <= MOST, "A run has at most " + MOST + " kicks.")
                  .ranging("up to " + MOST + " tables"))
          .means("Sudden angular impulses on the body");
  static final List<Parameter<?>> ALL = List.of(LIST);

  private Kicks() {}

  private static Kick read(Object data) {
    if (data instanceof Map<?, ?> table
        && table.size() == (table.containsKey(POINT.key()) ? 3 : 2)) {
      Object time = table.get(TIME.key());
      Object impulse = table.get(IMPULSE.key());
      if (time != null && impulse != null) {
        return new Kick(
            TIME.kind().read(time),
            IMPULSE.kind().read(impulse),
            Optional.ofNullable(table.get(POINT.key())).map(POINT.kind()::read));
      }
    }
    throw new BadInputException(
        "A kick is a table with two keys, time and impulse. It may also have a point.");
  }

  private static Object written(Kick kick) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(TIME.key(), TIME.kind().write(kick.time));
    table.put(IMPULSE.key(), IMPULSE.kind().write(kick.impulse));
    kick.point.ifPresent(point -> table.put(POINT.key(), POINT.kind().write(point)));
    return table;
  }

  /** In order of time. */
  static List<Kick> in(Settings settings) {
    return settings.find(LIST).orElse(List.of()).stream()
        .sorted(Comparator.comparingDouble(Kick::time))
        .toList();
  }

  /** The most that they can add to |ω|. */
  static double addedRate(Settings settings) {
    return in(settings).stream()
        .mapToDouble(
            kick -> Vectors.length(BodyKeys.inertia(settings).angularVelocity(kick.impulse)))
        .sum();
  }

  private static Settings kicked(Settings settings, int axis, double time) {
    Inertia inertia = BodyKeys.inertia(settings);
    double momentum = Vectors.length(inertia.momentum(SpinKeys.omega(settings)));
    // A body at rest is set turning at 1 rad/s.
    double size = momentum > 0 ? SHARE * momentum : inertia.moment(axis);
    return with(
        settings, new Kick(time, inertia.axis(axis).scalarMultiply(size), Optional.empty()));
  }

  /** The impulse is r × F. It is eased where it would set a slender body whirling. */
  static Settings struck(
      Settings settings, double time, Vector3D point, Vector3D along, double rateAtRest) {
    Inertia inertia = BodyKeys.inertia(settings);
    double rate = Vectors.length(SpinKeys.omega(settings));
    Vector3D impulse =
        point.crossProduct(along).scalarMultiply(inertia.moment(inertia.ascending().get(1)));
    double ease = Math.max(1, Vectors.length(inertia.angularVelocity(impulse)));
    double size = TAP * (rate > 0 ? rate : rateAtRest) / ease;
    return with(settings, new Kick(time, impulse.scalarMultiply(size), Optional.of(point)));
  }

  private static Settings with(Settings settings, Kick kick) {
    List<Kick> kicks = new ArrayList<>(in(settings));
    kicks.add(kick);
    return settings.withData(LIST, LIST.kind().write(kicks));
  }

  static Control buttons() {
    List<Control.Button> buttons = new ArrayList<>();
    for (int axis : List.of(0, 1, 2)) {
      buttons.add(
          new Control.Button(
              Integer.toString(axis + 1),
              "Kick now about axis " + (axis + 1) + ", by a tenth of the starting |L|",
              (settings, time) -> kicked(settings, axis, time)));
    }
    buttons.add(
        new Control.Button(
            "Clear", "Remove every kick", (settings, time) -> settings.without(ALL)));
    return new Control.Buttons("Kick", "Kick the body now", buttons);
  }
}
