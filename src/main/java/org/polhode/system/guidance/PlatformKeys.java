package org.polhode.system.guidance;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.system.kit.Apparatus;

/** The keys and controls of the {@link Platform}. */
final class PlatformKeys {
  static final Dial YAW =
      Dial.of(
          "vehicle.yaw",
          "Yaw γ",
          "The yaw that the vehicle turns to; at 90° the gimbals would lock",
          "°",
          0,
          -88,
          88);
  static final Dial PITCH =
      Dial.of("vehicle.pitch", "Pitch α", "The pitch that the vehicle turns to", "°", 0, -90, 90);
  static final Dial ROLL =
      Dial.of(
          "vehicle.roll",
          "Roll",
          "The roll that the vehicle turns to, which only the outer gimbal feels",
          "°",
          0,
          -90,
          90);
  static final Dial TURN =
      Dial.of(
          "vehicle.turn_time",
          "Turn in",
          "The time that the vehicle takes over its turn; at 0 it starts turned",
          "s",
          0,
          0,
          5);
  static final Dial GAIN =
      Dial.of(
          "servo.gain", "Gain K", "A motor's torque for each radian of a pickoff", "N·m", 2, 0, 30);
  static final Parameter<Boolean> RESOLVER =
      Parameter.of("servo.resolver", "Resolver", Kind.FLAG, true)
          .means(
              "Whether the pickoffs are resolved along the gimbals' axes before they drive the motors");
  static final List<Dial> TORQUE = List.of(torque("x", 0.01), torque("y", 0), torque("z", 0));
  static final Dial MOMENT =
      Dial.of(
          "platform.moment",
          "J",
          "The platform's moment about any axis",
          "kg·m²",
          0.02,
          0.005,
          0.1);
  static final Dial GYRO =
      Dial.of(
          "gyro.moment",
          "I",
          "Each gyro's moment about its output axis",
          "kg·m²",
          1e-4,
          5e-5,
          1e-3);
  static final Dial MOMENTUM =
      Dial.of("gyro.momentum", "h", "Each rotor's angular momentum", "kg·m²/s", 0.1, 0.02, 0.5);
  static final Dial DAMPER =
      Dial.of(
          "gyro.damping",
          "c",
          "The viscous damping about each output axis",
          "N·m·s",
          0.02,
          0.002,
          0.05);

  private static final List<Dial> VEHICLE = List.of(YAW, PITCH, ROLL, TURN);
  private static final List<Dial> PARTS = List.of(MOMENT, GYRO, MOMENTUM, DAMPER);

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          Stream.of(VEHICLE, List.of(GAIN), TORQUE, PARTS).flatMap(List::stream).toList(),
          List.of(RESOLVER));

  static final List<Control.Group> CONTROLS =
      List.of(
          Dial.group("Vehicle", VEHICLE),
          new Control.Group(
              "Servo",
              List.of(
                  GAIN.slider(),
                  new Control.Toggle(
                      RESOLVER.label(),
                      RESOLVER.meaning(),
                      s -> s.get(RESOLVER),
                      (s, on) -> s.with(RESOLVER, on)))),
          Dial.group("Disturbing torque", TORQUE),
          Dial.group("Platform and gyros", PARTS));

  private PlatformKeys() {}

  private static Dial torque(String axis, double usual) {
    return Dial.of(
        "platform.torque_" + axis,
        "T" + axis,
        "The steady disturbing torque about " + axis,
        "N·m",
        usual,
        -0.05,
        0.05);
  }
}
