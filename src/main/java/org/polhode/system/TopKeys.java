package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.BodyControls;
import org.polhode.system.kit.SpinKeys;

/** The keys of a heavy top, and its controls. */
final class TopKeys {
  static final Dial WEIGHT =
      Dial.of("top.weight", "W", "Weight, for a body given by its inertia alone", "N", 20, 0, 50);
  static final Dial ARM =
      Dial.of(
          "top.arm",
          "Arm",
          "Distance from the pivot to the centre of mass, along axis 3",
          "m",
          1,
          0,
          2);
  static final Parameter<Vector3D> OFFSET =
      Parameter.of("top.offset", "Offset", Kind.vector(Unit.METRE), Vector3D.ZERO)
          .means(
              "A further step from the pivot to the centre of mass, in body axes, added to the arm");

  private static final Dial SPIN =
      Dial.of("start.spin", "n", "Rate of spin about axis 3", "rad/s", 0, -80, 80);
  private static final Dial PRECESSION =
      Dial.of("start.precession", "dψ/dt", "Starting rate of precession", "rad/s", 0, -3, 3);
  private static final Dial NUTATION =
      Dial.of("start.nutation", "dθ/dt", "Starting rate of nutation", "rad/s", 0, -3, 3);
  private static final List<Dial> RATES = List.of(SPIN, PRECESSION, NUTATION);
  private static final List<String> PRESETS =
      List.of("Your own", "Waves", "Cusps", "Loops", "Steady, slow", "Steady, fast");

  /** In rad/s. The fast steady rate grows without limit as the axis nears level. */
  private static final double FASTEST_PRESET = 1e3;

  private static final Alternatives SPINS =
      new Alternatives(
          true,
          List.of(
              new Alternatives.Form(List.of(SpinKeys.OMEGA), s -> s.with(SpinKeys.OMEGA, omega(s))),
              new Alternatives.Form(
                  List.of(SpinKeys.MOMENTUM),
                  s -> s.with(SpinKeys.MOMENTUM, inertia(s).momentum(omega(s)))),
              new Alternatives.Form(Apparatus.keys(RATES), TopKeys::restated)));

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          List.of(WEIGHT, ARM, SPIN, PRECESSION, NUTATION),
          BodyKeys.ALL,
          List.of(
              OFFSET,
              SpinKeys.OMEGA,
              SpinKeys.MOMENTUM,
              AttitudeKeys.QUATERNION,
              AttitudeKeys.EULER));
  static final List<Alternatives> FORMS =
      Stream.concat(BodyKeys.FORMS.stream(), Stream.of(SPINS, AttitudeKeys.FORMS)).toList();

  private TopKeys() {}

  /** From the pivot to the centre of mass, in body axes. */
  static Vector3D centre(Settings settings) {
    return settings.get(OFFSET).add(new Vector3D(0, 0, ARM.in(settings)));
  }

  /** Whether nothing is known of where the mass is, so that the moments are about the pivot. */
  private static boolean isBare(Body body, Settings settings) {
    return body.makeup() instanceof Makeup.Unknown
        && !(settings.has(BodyKeys.CENTRE) && body.mass().isPresent());
  }

  /** Bare moments are about the pivot; any other body is carried there from its centre. */
  static Inertia inertia(Settings settings) {
    Body body = BodyKeys.body(settings);
    Inertia inertia =
        isBare(body, settings)
            ? body.inertia()
            : Inertia.ofTensor(
                body.tensorAbout(body.centre().subtract(centre(settings)), Attitude.IDENTITY));
    if (inertia.isLine()) {
      throw new BadInputException(
          "A top needs a moment about every axis, but this body lies on a line through the pivot. Give it some thickness.");
    }
    return inertia;
  }

  static double weight(Settings settings) {
    Body body = BodyKeys.body(settings);
    return isBare(body, settings) ? WEIGHT.in(settings) : 9.80665 * body.mass().orElseThrow();
  }

  static Vector3D omega(Settings settings) {
    if (settings.has(SpinKeys.OMEGA) || settings.has(SpinKeys.MOMENTUM)) {
      return settings
          .find(SpinKeys.OMEGA)
          .orElseGet(() -> inertia(settings).angularVelocity(settings.get(SpinKeys.MOMENTUM)));
    }
    Vector3D angles = AttitudeKeys.angles(settings);
    Vector3D nodal =
        new Vector3D(
            NUTATION.in(settings),
            PRECESSION.in(settings) * Math.sin(angles.getY()),
            SPIN.in(settings));
    return Attitude.about(Vector3D.PLUS_K, angles.getZ()).toBody(nodal);
  }

  private static Settings restated(Settings settings) {
    Vector3D angles = AttitudeKeys.angles(settings);
    Vector3D nodal = Attitude.about(Vector3D.PLUS_K, angles.getZ()).toSpace(omega(settings));
    double sine = Math.sin(angles.getY());
    return settings
        .with(SPIN.key(), nodal.getZ())
        .with(NUTATION.key(), nodal.getX())
        .with(PRECESSION.key(), Math.abs(sine) < 1e-9 ? 0 : nodal.getY() / sine);
  }

  private static Settings asRates(Settings settings) {
    return SPINS.displacedBy(SPIN.key(), settings);
  }

  static List<Control.Group> controls() {
    List<Control> start = new ArrayList<>();
    start.add(
        new Control.Choice(
            "Path",
            "A start that gives one kind of path",
            PRESETS,
            TopKeys::preset,
            TopKeys::withPreset));
    start.add(AttitudeKeys.controls().controls().get(1));
    for (Dial dial : RATES) {
      Control.Slider plain = dial.slider();
      Control.Scale scale =
          Control.Scale.linear(
                  Unit.RATE, settings -> plain.scale().travel().apply(asRates(settings)))
              .limited(plain.scale().limit());
      start.add(
          new Control.Slider(
              plain.label(),
              plain.description(),
              Meaning.OMEGA,
              scale,
              settings -> dial.in(asRates(settings)),
              (settings, value) -> asRates(settings).with(dial.key(), value),
              plain.target()));
    }
    return List.of(
        new Control.Group("Start", start),
        Dial.group("Gravity", List.of(WEIGHT, ARM)),
        BodyControls.group("top"));
  }

  private static int preset(Settings settings) {
    return IntStream.range(1, PRESETS.size())
        .filter(i -> presetOf(settings, i).equals(Optional.of(settings)))
        .findFirst()
        .orElse(0);
  }

  private static Settings withPreset(Settings settings, int index) {
    return index == 0
        ? settings
        : presetOf(settings, index)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "That needs a symmetric top with weight, and for steady precession enough spin."));
  }

  /**
   * Waves, cusps and loops take a slow top, in which they are large. Steady precession keeps n and
   * θ.
   */
  private static Optional<Settings> presetOf(Settings settings, int index) {
    Settings rates = asRates(settings).with(NUTATION.key(), 0.0);
    return SymmetricTop.of(inertia(settings), centre(settings), weight(settings))
        .filter(top -> top.torque() > 0)
        .flatMap(
            top -> {
              if (index > 3) {
                return top.steadyRates(SPIN.in(rates), AttitudeKeys.angles(rates).getY()).stream()
                    .skip(index - 4L)
                    .findFirst()
                    .filter(rate -> Math.abs(rate) < FASTEST_PRESET)
                    .map(rate -> rates.with(PRECESSION.key(), rate));
              }
              double spin = 1.3 * top.sleepingSpin();
              return Optional.of(
                  rates
                      .without(AttitudeKeys.ALL)
                      .with(AttitudeKeys.EULER, new Vector3D(0, Math.PI / 4, 0))
                      .with(SPIN.key(), spin)
                      .with(
                          PRECESSION.key(),
                          List.of(0.55, 0.0, -0.8).get(index - 1)
                              * top.torque()
                              / (top.axial() * spin)));
            });
  }
}
