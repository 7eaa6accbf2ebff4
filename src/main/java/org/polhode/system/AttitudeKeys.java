package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The keys of {@code [start]} that give the attitude, and the controls that edit them. */
final class AttitudeKeys {
  static final Parameter<List<Double>> QUATERNION =
      Parameter.of(
          "start.attitude",
          "Attitude",
          Kind.list(
                  Kind.number(Unit.NONE), 4, "numbers w, x, y, z (Euler angles go in start.euler)")
              .where(
                  q -> q.stream().anyMatch(part -> part != 0),
                  "A zero quaternion is no attitude. For no rotation write [1, 0, 0, 0]."),
          List.of(1.0, 0.0, 0.0, 0.0));
  static final Parameter<Vector3D> EULER =
      Parameter.of("start.euler", "Euler angles", Kind.vector(Unit.RADIAN));
  static final Parameter<Boolean> UPRIGHT =
      Parameter.of("start.upright", "Start with L upright", Kind.FLAG, false);

  static final List<Parameter<?>> ALL = List.of(QUATERNION, EULER, UPRIGHT);
  static final Alternatives FORMS =
      new Alternatives(false, ALL.stream().map(Alternatives.Form::of).toList());

  private AttitudeKeys() {}

  static Attitude attitude(Settings settings) {
    if (settings.has(EULER)) {
      return Attitude.ofEuler(settings.get(EULER));
    }
    if (settings.get(UPRIGHT)) {
      return upright(BodyKeys.inertia(settings), SpinKeys.omega(settings));
    }
    List<Double> q = settings.get(QUATERNION);
    return Attitude.normalised(q.get(0), q.get(1), q.get(2), q.get(3));
  }

  /** The shortest turn that puts L along Z. */
  static Attitude upright(Inertia inertia, Vector3D omega) {
    Vector3D momentum = inertia.momentum(Vectors.direction(omega));
    return momentum.getNormInf() == 0
        ? Attitude.IDENTITY
        : Attitude.between(momentum, Vector3D.PLUS_K);
  }

  static Control.Group controls() {
    return new Control.Group(
        "Attitude",
        List.of(
            angle(0, "ψ", "Precession: the first turn, about Z", -Math.PI),
            angle(1, "θ", "Nutation: the second turn, about the line of nodes", 0),
            angle(2, "φ", "Spin: the third turn, about body axis 3", -Math.PI),
            new Control.Toggle(
                UPRIGHT.label(),
                "Turn the start so that the angular momentum points along Z",
                settings -> settings.get(UPRIGHT),
                (settings, on) ->
                    on
                        ? settings.without(ALL).with(UPRIGHT, true)
                        : settings.without(ALL).with(EULER, angles(settings)))));
  }

  private static Control angle(int index, String label, String description, double least) {
    return new Control.Slider(
        label,
        description,
        Meaning.NEUTRAL,
        Control.Scale.linear(Unit.DEGREE, settings -> new Control.Range(least, Math.PI)),
        settings -> Vectors.get(angles(settings), index),
        (settings, value) ->
            settings.without(ALL).with(EULER, Vectors.with(angles(settings), index, value)));
  }

  static Vector3D angles(Settings settings) {
    return settings.has(EULER) ? settings.get(EULER) : attitude(settings).euler();
  }
}
