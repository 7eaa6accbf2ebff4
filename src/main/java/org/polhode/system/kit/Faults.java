package org.polhode.system.kit;

import org.polhode.formula.Calculator;

/** Why a body that formulas drive stops, as numbers that a solver can carry in its state. */
public final class Faults {
  /** A switch flips without end. */
  public static final int CHATTER = 1;

  public static final int RUNAWAY = 2;
  public static final int ABRUPT = 3;

  /** With i added, the calculator's entry i has no value. */
  public static final int NO_VALUE = 4;

  /** Its variables: the fault, the time of the last jump, and how many have come with no pause. */
  public static final int VARIABLES = 3;

  /** No time at all, in radians of the fastest motion. */
  public static final double INSTANT = 1e-7;

  private static final int MOST_HURRIED = 40;

  private Faults() {}

  /** Notes that a formula has jumped, in the variables from index {@code fault} on. */
  public static void noteJump(double[] variables, int fault, double time, double pace) {
    boolean hurried = Math.abs(time - variables[fault + 1]) * pace < INSTANT;
    variables[fault + 2] = hurried ? variables[fault + 2] + 1 : 0;
    variables[fault + 1] = time;
    variables[fault] = variables[fault + 2] > MOST_HURRIED ? CHATTER : 0;
  }

  /** With no full stop. */
  public static String words(int fault, Calculator calculator) {
    return switch (fault) {
      case CHATTER -> "A step or sign flips without end, where tanh(x/0.01) would not";
      case RUNAWAY -> "The spin runs away";
      case ABRUPT -> "A formula blows up, or changes too fast to follow";
      default ->
          "The formula for %s has no finite value"
              .formatted(calculator.entries().get(fault - NO_VALUE).name());
    };
  }
}
