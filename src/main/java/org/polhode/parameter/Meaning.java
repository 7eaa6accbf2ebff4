package org.polhode.parameter;

import java.util.List;

/** What a colour stands for. A meaning has one colour everywhere: in 3D, plots and controls. */
public enum Meaning {
  NEUTRAL,
  AXIS_1,
  AXIS_2,
  AXIS_3,
  OMEGA,
  MOMENTUM,
  ENERGY,
  POLHODE,
  HERPOLHODE,
  SEPARATRIX,
  FORCE,
  TORQUE,
  /** A neighbouring start. */
  TWIN;

  /** For axis 0, 1 or 2. */
  public static Meaning axis(int index) {
    return List.of(AXIS_1, AXIS_2, AXIS_3).get(index);
  }

  /** The subscript that names axis 0, 1 or 2. */
  public static String subscript(int index) {
    return "₁₂₃".substring(index, index + 1);
  }
}
