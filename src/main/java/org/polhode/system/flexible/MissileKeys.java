package org.polhode.system.flexible;

import java.util.List;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/** The keys of a flexible missile, and their controls. */
final class MissileKeys {
  static final Dial LENGTH =
      Dial.of("missile.length", "L", "The missile's length", "m", 20, 10, 40);
  static final Dial MASS =
      Dial.of("missile.mass", "m", "Its mass, spread evenly", "kg", 20_000, 5000, 50_000);
  static final Dial STIFFNESS =
      Dial.of("missile.stiffness", "EI", "Its stiffness in bending", "N·m²", 1e8, 1e7, 4e8);
  static final Dial DAMPING =
      Dial.of("missile.damping", "ζ", "The damping ratio of its bending", "", 0.01, 0, 0.1);
  static final Dial BREAKING =
      Dial.of(
          "missile.breaking",
          "Breaks",
          "How far bending can move its ends before it breaks",
          "m",
          0.1,
          0.02,
          0.5);
  static final Parameter<Boolean> RIGID =
      Parameter.of("missile.rigid", "Rigid", Kind.FLAG, false).means("Allows no bending at all");
  static final Dial THRUST = Dial.of("engine.thrust", "F", "The thrust", "N", 4e5, 0, 1e6);
  static final Dial HINGE =
      Dial.of(
          "engine.hinge",
          "Hinge",
          "Where the engine is hinged, forward of the middle",
          "m",
          -9,
          -20,
          0);
  static final Dial SERVO_RATE =
      Dial.of(
          "engine.rate",
          "ωₐ",
          "The natural rate of the actuator that swivels the engine",
          "rad/s",
          60,
          10,
          120);
  static final Dial SERVO_DAMPING =
      Dial.of("engine.damping", "ζₐ", "The actuator's damping ratio", "", 0.7, 0, 2);
  static final Dial SHAKE =
      Dial.of(
          "engine.shake",
          "Shake",
          "The size of a sine wave that is added to the autopilot's command",
          "°",
          0,
          0,
          2);
  static final Dial SHAKE_RATE =
      Dial.of("engine.shake_rate", "Rate", "The rate of that sine wave", "rad/s", 20, 1, 60);
  static final Dial GYRO =
      Dial.of(
          "autopilot.gyro", "Gyro", "Where the gyro is, forward of the middle", "m", -2, -10, 10);
  static final Dial GAIN =
      Dial.of(
          "autopilot.gain", "k₁", "The swivel for each radian that the gyro reads", "", 1, 0, 5);
  static final Dial RATE_GAIN =
      Dial.of(
          "autopilot.rate_gain",
          "k₂",
          "The swivel for each rad/s that the gyro reads",
          "s",
          0.5,
          0,
          2);
  static final Dial PITCH =
      Dial.of("start.pitch", "θ₀", "The starting pitch", "rad", 0.01, -0.05, 0.05);
  static final Dial BEND =
      Dial.of(
          "start.bend",
          "q₀",
          "The starting bend, which moves each end by twice as much",
          "m",
          0,
          -0.009,
          0.009);

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          List.of(
              LENGTH,
              MASS,
              STIFFNESS,
              DAMPING,
              BREAKING,
              THRUST,
              HINGE,
              SERVO_RATE,
              SERVO_DAMPING,
              SHAKE,
              SHAKE_RATE,
              GYRO,
              GAIN,
              RATE_GAIN,
              PITCH,
              BEND),
          List.of(RIGID));

  /** How far aft a slider takes the hinge, as a share of the length. */
  private static final double AFTMOST = 0.495;

  private static final String ORDER =
      "From the tail, the order is the hinge, the gyro and the nose.";

  static final List<Control.Group> CONTROLS =
      List.of(
          Dial.group(
              "Autopilot",
              List.of(
                  GYRO.within(s -> new Control.Range(HINGE.in(s), LENGTH.in(s) / 2), ORDER),
                  GAIN,
                  RATE_GAIN)),
          Dial.group("Start", List.of(PITCH, BEND)),
          new Control.Group(
              "Missile",
              List.of(
                  LENGTH
                      .within(
                          s ->
                              new Control.Range(
                                  Math.max(-HINGE.in(s) / AFTMOST, 2 * GYRO.in(s)),
                                  Double.MAX_VALUE),
                          ORDER)
                      .slider(),
                  MASS.slider(),
                  STIFFNESS.slider(),
                  DAMPING.slider(),
                  BREAKING.slider(),
                  Control.Toggle.of(RIGID))),
          Dial.group(
              "Engine",
              List.of(
                  THRUST,
                  HINGE.within(s -> new Control.Range(-AFTMOST * LENGTH.in(s), GYRO.in(s)), ORDER),
                  SERVO_RATE,
                  SERVO_DAMPING,
                  SHAKE,
                  SHAKE_RATE)));

  private MissileKeys() {}

  static Beam beam(Settings settings) {
    double half = LENGTH.in(settings) / 2;
    String tail = Unit.METRE.format(-half, 6);
    if (HINGE.in(settings) <= -half) {
      throw new BadInputException(
          HINGE.key().key(), "The hinge must be forward of the tail, which is at " + tail + ".");
    }
    if (GYRO.in(settings) < HINGE.in(settings) || GYRO.in(settings) > half) {
      throw new BadInputException(
          GYRO.key().key(),
          "The gyro must be between the hinge, at %s, and the nose, at %s."
              .formatted(Unit.METRE.format(HINGE.in(settings), 6), Unit.METRE.format(half, 6)));
    }
    return new Beam(2 * half, MASS.in(settings), HINGE.in(settings));
  }
}
