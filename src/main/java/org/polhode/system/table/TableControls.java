package org.polhode.system.table;

import static org.polhode.system.table.TableKeys.CONTACT;
import static org.polhode.system.table.TableKeys.DRAG;
import static org.polhode.system.table.TableKeys.MOMENTS;
import static org.polhode.system.table.TableKeys.OMEGA;
import static org.polhode.system.table.TableKeys.SEMI_AXES;
import static org.polhode.system.table.TableKeys.SKEW;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.AttitudeKeys;

/** The controls of a body on a table. They keep to toys that can exist. */
final class TableControls {
  /** A toy that is flatter than this, as c/a, is made a thin disk. */
  private static final double THINNEST = 0.03;

  private static final String NO_BODY = "No principal moment can exceed the sum of the other two.";

  private static final List<Table.Contact> CONTACTS =
      List.of(Table.Contact.SLIDING, Table.Contact.ROLLING);

  static final List<Control.Group> ALL =
      List.of(
          new Control.Group("Start", List.of(sense(), spin(0), spin(1), spin(2), tilt())),
          new Control.Group(
              "Toy", List.of(TableKeys.OFFSET.slider(), axialMoment(), skew(), height())),
          new Control.Group(
              "Table",
              List.of(
                  new Control.Choice(
                      CONTACT.label(),
                      CONTACT.meaning(),
                      List.of("Slides", "Rolls"),
                      s -> CONTACTS.indexOf(s.get(CONTACT)),
                      (s, index) -> s.with(CONTACT, CONTACTS.get(index))),
                  TableKeys.VISCOUS.slider(),
                  TableKeys.DRY.slider(),
                  TableKeys.CONTOUR.slider(),
                  drag(),
                  TableKeys.GRAVITY.slider())));

  private TableControls() {}

  private static Vector3D up(Settings settings) {
    return AttitudeKeys.attitude(settings).toBody(Vector3D.PLUS_K);
  }

  private static boolean isClockwise(Settings settings) {
    return Vectors.dot(settings.get(OMEGA), up(settings)) < 0;
  }

  private static Control sense() {
    return new Control.Toggle(
        "Spin it clockwise",
        "Which way it is spun, as seen from above. Changing this reverses ω",
        TableControls::isClockwise,
        (s, on) -> on == isClockwise(s) ? s : s.with(OMEGA, Vector3D.ZERO.subtract(s.get(OMEGA))));
  }

  private static Control.Scale scale(
      Unit unit, Function<Settings, Control.Range> travel, double least, double most) {
    return Control.Scale.linear(unit, travel)
        .limited(s -> new Control.Limit(new Control.Range(least, most), ""));
  }

  private static Control spin(int axis) {
    return new Control.Slider(
            "ω" + Meaning.subscript(axis),
            "Starting angular velocity about body axis " + (axis + 1),
            Meaning.axis(axis),
            scale(
                Unit.RATE,
                s -> about(s.get(CONTACT) == Table.Contact.ROLLING ? 20 : 200),
                -TableKeys.FASTEST,
                TableKeys.FASTEST),
            s -> Vectors.get(s.get(OMEGA), axis),
            (s, rate) -> s.with(OMEGA, Vectors.with(s.get(OMEGA), axis, rate)))
        .setting(OMEGA, axis);
  }

  private static Control tilt() {
    return new Control.Slider(
            "θ",
            "The starting tilt of its z axis from upright",
            Meaning.NEUTRAL,
            scale(Unit.DEGREE, s -> new Control.Range(0, Math.PI), 0, Math.PI),
            s -> AttitudeKeys.angles(s).getY(),
            (s, tilt) ->
                s.without(AttitudeKeys.ALL)
                    .with(AttitudeKeys.EULER, Vectors.with(AttitudeKeys.angles(s), 1, tilt)))
        .setting(AttitudeKeys.EULER, 1);
  }

  /** I₂ − I₁. */
  private static double gap(Settings settings) {
    return settings.get(MOMENTS).getY() - settings.get(MOMENTS).getX();
  }

  private static double axial(Settings settings) {
    return settings.get(MOMENTS).getZ();
  }

  /** I₁ + I₂. */
  private static double sum(Settings settings) {
    return settings.get(MOMENTS).getX() + settings.get(MOMENTS).getY();
  }

  private static Control axialMoment() {
    Function<Settings, Control.Range> possible =
        s -> new Control.Range(Math.max(sum(s) / 100, Math.hypot(gap(s), 2 * s.get(SKEW))), sum(s));
    return new Control.Slider(
            "I₃",
            "The moment of inertia about its z axis",
            Meaning.AXIS_3,
            Control.Scale.linear(Unit.INERTIA, s -> new Control.Range(sum(s) / 4, sum(s)))
                .limited(s -> new Control.Limit(possible.apply(s), NO_BODY)),
            TableControls::axial,
            (s, moment) -> s.with(MOMENTS, Vectors.with(s.get(MOMENTS), 2, moment)))
        .setting(MOMENTS, 2);
  }

  private static Control.Range about(double size) {
    return new Control.Range(-size, size);
  }

  private static Control skew() {
    return Control.Slider.of(
        SKEW,
        "Skew",
        Meaning.NEUTRAL,
        Control.Scale.linear(Unit.INERTIA, s -> about(Numerals.roundUp(axial(s) / 40)))
            .limited(
                s ->
                    new Control.Limit(
                        about(0.49 * Math.sqrt(Math.max(0, axial(s) * axial(s) - gap(s) * gap(s)))),
                        NO_BODY)));
  }

  private static double length(Settings settings) {
    return settings.get(SEMI_AXES).getX();
  }

  private static Control height() {
    return new Control.Slider(
            "c",
            "Its semi-axis along z, which is 0 for a thin disk. Its moments stay as they are",
            Meaning.NEUTRAL,
            scale(Unit.METRE, s -> new Control.Range(0, 2 * length(s)), 0, 100),
            s -> s.get(SEMI_AXES).getZ(),
            (s, c) ->
                s.with(
                    SEMI_AXES, Vectors.with(s.get(SEMI_AXES), 2, c < THINNEST * length(s) ? 0 : c)))
        .setting(SEMI_AXES, 2);
  }

  /** Its travel ends where it would stop a spin in about a second. */
  private static Control drag() {
    return Control.Slider.of(
        DRAG,
        "Drag",
        Meaning.NEUTRAL,
        scale(Unit.of("N·m·s"), s -> new Control.Range(0, Numerals.roundUp(axial(s))), 0, 1e9));
  }
}
