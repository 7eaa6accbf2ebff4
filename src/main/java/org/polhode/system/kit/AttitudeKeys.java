package org.polhode.system.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Attitude;
import org.polhode.math.EulerSequence;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The keys of {@code [start]} that give the attitude, and the controls that edit them. */
public final class AttitudeKeys {
  public static final Parameter<List<Double>> QUATERNION =
      Parameter.of(
              "start.attitude",
              "Attitude",
              checked(
                  Kind.numbers(
                          Kind.number(Unit.NONE),
                          4,
                          "numbers w, x, y, z (Euler angles go in start.euler)")
                      .ranging("4 numbers w, x, y, z"),
                  AttitudeForm.QUATERNION),
              List.of(1.0, 0.0, 0.0, 0.0))
          .means(
              "The starting attitude, as a Hamilton quaternion from body to space. It is normalised on reading")
          .impliedBy(s -> stated(s, AttitudeForm.QUATERNION));
  public static final Parameter<Vector3D> EULER =
      Parameter.of("start.euler", "Euler angles", Kind.vector(Unit.RADIAN))
          .means(
              "The starting attitude, as three turns about the body's axes. In the sequence 3-1-3 they are precession ψ, nutation θ and spin φ")
          .impliedBy(s -> Optional.of(angles(s)));
  public static final Parameter<Boolean> UPRIGHT =
      Parameter.of("start.upright", "Start with L upright", Kind.FLAG, false)
          .means("Takes the shortest turn that starts the angular momentum along Z");

  private static final Parameter<EulerSequence> SEQUENCE =
      Parameter.of(
              "start.sequence",
              "Sequence",
              Kind.choice(EulerSequence.ALL, EulerSequence::name),
              EulerSequence.CLASSICAL)
          .means("The body's axes that the Euler angles turn about, in order");
  private static final Parameter<List<Double>> MATRIX =
      Parameter.of(
              "start.matrix",
              "Matrix",
              checked(
                  Kind.list(Kind.numbers(Kind.number(Unit.NONE), 3, "numbers"), 3, "rows")
                      .<List<Double>>as(
                          rows -> rows.stream().flatMap(List::stream).toList(),
                          all -> List.of(all.subList(0, 3), all.subList(3, 6), all.subList(6, 9))),
                  AttitudeForm.MATRIX))
          .means(
              "The starting attitude, as a matrix from body to space. It may be rounded to three decimals")
          .impliedBy(s -> stated(s, AttitudeForm.MATRIX));
  private static final Parameter<List<Double>> AXIS_ANGLE =
      Parameter.of(
              "start.axis_angle",
              "Axis and angle",
              checked(
                  Kind.numbers(Kind.number(Unit.RADIAN), 4, "numbers x, y, z and the angle"),
                  AttitudeForm.AXIS_ANGLE))
          .means("The starting attitude, as one turn about an axis")
          .impliedBy(s -> stated(s, AttitudeForm.AXIS_ANGLE));
  private static final Parameter<List<Double>> TANGENT =
      Parameter.of(
              "start.tangent", "Tangent vector", Kind.numbers(Kind.number(Unit.NONE), 3, "numbers"))
          .means("The starting attitude, as the axis of its turn φ times tan(φ/4)")
          .impliedBy(s -> stated(s, AttitudeForm.TANGENT));
  private static final Parameter<List<Double>> COTANGENT =
      Parameter.of(
              "start.cotangent",
              "Cotangent vector",
              Kind.numbers(Kind.number(Unit.NONE), 3, "numbers"))
          .means("The starting attitude, as the axis of its turn φ times cot(φ/4)")
          .impliedBy(s -> stated(s, AttitudeForm.COTANGENT));
  private static final Map<Parameter<List<Double>>, AttitudeForm> OTHERS =
      Map.of(
          MATRIX,
          AttitudeForm.MATRIX,
          AXIS_ANGLE,
          AttitudeForm.AXIS_ANGLE,
          TANGENT,
          AttitudeForm.TANGENT,
          COTANGENT,
          AttitudeForm.COTANGENT);

  public static final Alternatives FORMS =
      new Alternatives(
          false,
          List.of(
              Alternatives.Form.of(QUATERNION),
              Alternatives.Form.of(EULER, SEQUENCE),
              Alternatives.Form.of(UPRIGHT),
              Alternatives.Form.of(MATRIX),
              Alternatives.Form.of(AXIS_ANGLE),
              Alternatives.Form.of(TANGENT),
              Alternatives.Form.of(COTANGENT)));
  public static final List<Parameter<?>> ALL =
      FORMS.forms().stream().flatMap(form -> form.keys().stream()).toList();

  private AttitudeKeys() {}

  /** Less the numbers that are no attitude. They are kept as they were written. */
  private static Kind<List<Double>> checked(Kind<List<Double>> numbers, AttitudeForm form) {
    return numbers.where(
        form.maker().andThen(attitude -> Double.isFinite(attitude.w()))::apply,
        "Those numbers are too large.");
  }

  public static Attitude attitude(Settings settings) {
    if (settings.has(EULER)) {
      return settings.get(SEQUENCE).attitude(settings.get(EULER));
    }
    if (settings.get(UPRIGHT)) {
      return upright(BodyKeys.inertia(settings), SpinKeys.omega(settings));
    }
    Parameter<List<Double>> key =
        OTHERS.keySet().stream().filter(settings::has).findFirst().orElse(QUATERNION);
    return OTHERS.getOrDefault(key, AttitudeForm.QUATERNION).maker().apply(settings.get(key));
  }

  private static Optional<List<Double>> stated(Settings settings, AttitudeForm form) {
    return Optional.of(form.reader().apply(attitude(settings)));
  }

  public static Settings withAttitude(Settings settings, Attitude attitude) {
    return settings.without(ALL).with(QUATERNION, AttitudeForm.QUATERNION.reader().apply(attitude));
  }

  public static Control.Group entry() {
    return new Control.Group(
        "Attitude in other forms",
        List.of(
            entry("The starting attitude", AttitudeKeys::attitude, AttitudeKeys::withAttitude)));
  }

  /** Any attitude, to be read and typed in every form. */
  public static Control entry(
      String description,
      Function<Settings, Attitude> read,
      BiFunction<Settings, Attitude, Settings> write) {
    return new Control.Entry(
        "As",
        description,
        AttitudeForm.ALL.stream()
            .map(
                form ->
                    new Control.Form(
                        form.title(),
                        s -> form.text(read.apply(s)),
                        (s, typed) -> write.apply(s, form.parse(typed))))
            .toList());
  }

  /** The shortest turn that puts L along Z. */
  public static Attitude upright(Inertia inertia, Vector3D omega) {
    Vector3D momentum = inertia.momentum(Vectors.direction(omega));
    return momentum.getNormInf() == 0
        ? Attitude.IDENTITY
        : Attitude.between(momentum, Vector3D.PLUS_K);
  }

  public static Control.Group controls() {
    return new Control.Group(
        "Attitude",
        List.of(
            angle(0, "ψ", "Precession: the first turn, about Z", -Math.PI),
            angle(1, "θ", "Nutation: the second turn, about the line of nodes", 0),
            angle(2, "φ", "Spin: the third turn, about body axis 3", -Math.PI),
            new Control.Toggle(
                UPRIGHT.label(),
                UPRIGHT.meaning(),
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
                settings.without(ALL).with(EULER, Vectors.with(angles(settings), index, value)))
        .setting(EULER, index);
  }

  public static Vector3D angles(Settings settings) {
    return settings.has(EULER) && settings.get(SEQUENCE).equals(EulerSequence.CLASSICAL)
        ? settings.get(EULER)
        : attitude(settings).euler();
  }
}
