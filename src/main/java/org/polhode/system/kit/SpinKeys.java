package org.polhode.system.kit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Numerals;
import org.polhode.math.Trig;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The keys of {@code [start]} that give the spin, and the controls that edit them. */
public final class SpinKeys {
  public static final Parameter<Vector3D> OMEGA =
      Parameter.of("start.omega", "Angular velocity", Kind.vector(Unit.RATE, "ω"))
          .means("The starting angular velocity, in body axes")
          .impliedBy(s -> Optional.of(omega(s)));
  public static final Parameter<Vector3D> MOMENTUM =
      Parameter.of("start.momentum", "Angular momentum", Kind.vector(Unit.MOMENTUM))
          .means("The starting angular momentum, in body axes")
          .impliedBy(s -> Optional.of(BodyKeys.inertia(s).momentum(omega(s))));
  static final Parameter<Double> RATE =
      Parameter.of("start.rate", "Rate", Kind.number(Unit.RATE)).means("Rate of spin, |ω|");
  public static final Parameter<Integer> AXIS =
      Parameter.of("start.axis", "Axis", Kind.whole(1, 3))
          .means("Principal axis to spin about")
          .byDefault("The middle one")
          .impliedBy(s -> Optional.of(axis(polar(s)) + 1));
  public static final Parameter<Double> TILT =
      Parameter.of(
              "start.tilt", "Tilt", Kind.number(Unit.RADIAN, 0, Math.PI).ranging("0° to 180°"), 0.0)
          .means("Tilt of ω off the principal axis");
  static final Parameter<Double> TOWARD =
      Parameter.of("start.toward", "Toward", Kind.number(Unit.RADIAN), 0.0)
          .means("Turns the tilt from the next axis in the cycle 1, 2, 3 towards the one after");

  public static final List<Parameter<?>> ALL = List.of(OMEGA, MOMENTUM, RATE, AXIS, TILT, TOWARD);
  public static final Alternatives FORMS =
      new Alternatives(
          true,
          List.of(
              Alternatives.Form.of(OMEGA),
              Alternatives.Form.of(MOMENTUM),
              new Alternatives.Form(List.of(RATE, AXIS, TILT, TOWARD), SpinKeys::restated)));

  private SpinKeys() {}

  /** The starting ω in the body's own axes. A body in a line has none along it. */
  public static Vector3D omega(Settings settings) {
    Inertia inertia = BodyKeys.inertia(settings);
    Vector3D omega = asWritten(settings, inertia);
    return inertia.isLine()
        ? inertia.fromPrincipal(inertia.acrossLine(inertia.toPrincipal(omega)))
        : omega;
  }

  private static Vector3D asWritten(Settings settings, Inertia inertia) {
    if (settings.has(OMEGA)) {
      return settings.get(OMEGA);
    }
    if (settings.has(MOMENTUM)) {
      return inertia.angularVelocity(settings.get(MOMENTUM));
    }
    int axis = axis(settings);
    double along = settings.get(RATE) * Trig.cos(settings.get(TILT));
    double across = settings.get(RATE) * Trig.sin(settings.get(TILT));
    return Vectors.combine(
        along,
        inertia.axis(axis),
        across * Trig.cos(settings.get(TOWARD)),
        inertia.axis((axis + 1) % 3),
        across * Trig.sin(settings.get(TOWARD)),
        inertia.axis((axis + 2) % 3));
  }

  /** The index of the axis that a rate is about: the middle one, unless another is named. */
  private static int axis(Settings polar) {
    return polar
        .find(AXIS)
        .map(number -> number - 1)
        .orElseGet(() -> BodyKeys.inertia(polar).ascending().get(1));
  }

  public static Settings withOmega(Settings settings, Vector3D omega) {
    return settings.without(ALL).with(OMEGA, omega);
  }

  /** The key that sets how fast the spin is. */
  public static Parameter<?> leading(Settings settings) {
    return settings.has(OMEGA) ? OMEGA : settings.has(MOMENTUM) ? MOMENTUM : RATE;
  }

  /** The same spin as a rate and a tilt off the nearest principal axis. */
  private static Settings restated(Settings settings) {
    Vector3D spin = BodyKeys.inertia(settings).toPrincipal(omega(settings));
    int axis = Vectors.dominant(spin);
    double sign = Vectors.get(spin, axis) < 0 ? -1 : 1;
    double next = sign * Vectors.get(spin, (axis + 1) % 3);
    double last = sign * Vectors.get(spin, (axis + 2) % 3);
    return settings
        .with(RATE, sign * Vectors.length(spin))
        .with(AXIS, axis + 1)
        .with(TILT, Math.atan2(Math.hypot(next, last), Math.abs(Vectors.get(spin, axis))))
        .with(TOWARD, next == 0 && last == 0 ? 0 : Math.atan2(last, next));
  }

  /** The settings with the spin stated as a rate, an axis and a tilt. */
  public static Settings polar(Settings settings) {
    return FORMS.displacedBy(RATE, settings);
  }

  public static Control.Group controls() {
    Control.Range tilts = new Control.Range(1e-12, Math.PI / 2);
    Control.Limit angle =
        new Control.Limit(new Control.Range(0, Math.PI), "A tilt is an angle from 0 to π rad.");
    return new Control.Group(
        "Spin",
        List.of(
            slider(RATE, Control.Scale.linear(Unit.RATE, SpinKeys::rates)),
            new Control.Choice(
                AXIS.label(),
                AXIS.meaning(),
                List.of("1", "2", "3"),
                settings -> axis(polar(settings)),
                (settings, index) -> polar(settings).with(AXIS, index + 1)),
            slider(
                TILT, new Control.Scale(Unit.RADIAN, true, settings -> tilts, settings -> angle)),
            component(0),
            component(1),
            component(2)));
  }

  private static Control slider(Parameter<Double> key, Control.Scale scale) {
    return new Control.Slider(
            key.label(),
            key.meaning(),
            Meaning.OMEGA,
            scale,
            settings -> polar(settings).get(key),
            (settings, value) -> polar(settings).with(key, value))
        .setting(key, 0);
  }

  private static Control component(int axis) {
    return new Control.Slider(
            "ω" + Meaning.subscript(axis),
            "Starting angular velocity about body axis " + (axis + 1),
            Meaning.axis(axis),
            Control.Scale.linear(
                Unit.RATE, settings -> new Control.Range(-fastest(settings), fastest(settings))),
            settings -> shownComponent(settings, axis),
            (settings, value) -> withOmega(settings, Vectors.with(omega(settings), axis, value)))
        .setting(OMEGA, axis);
  }

  /** Turned from principal axes into the body's, a component that is zero picks up rounding. */
  private static double shownComponent(Settings settings, int axis) {
    Vector3D omega = omega(settings);
    boolean rounding =
        !settings.has(OMEGA)
            && Math.abs(Vectors.get(omega, axis)) < 1e-13 * omega.getNormInf()
            && !BodyKeys.inertia(settings).isDiagonal();
    return rounding ? 0 : Vectors.get(omega, axis);
  }

  private static Control.Range rates(Settings settings) {
    return new Control.Range(
        polar(settings).get(RATE) < 0 ? -fastest(settings) : 0, fastest(settings));
  }

  private static double fastest(Settings settings) {
    double rate = Vectors.length(omega(settings));
    return rate < 1e-300 ? 10 : Numerals.roundUp(1.5 * rate);
  }
}
