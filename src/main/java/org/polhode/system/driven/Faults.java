package org.polhode.system.driven;

import org.polhode.formula.Calculator;

/** Why a driven body stops, as numbers that a solver can carry in its state. */
final class Faults {
  /** A switch flips without end. */
  static final int CHATTER = 1;

  static final int RUNAWAY = 2;
  static final int ABRUPT = 3;

  /** With i added, the calculator's entry i has no value. */
  static final int NO_VALUE = 4;

  private Faults() {}

  /** With no full stop. */
  static String words(int fault, Calculator calculator) {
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
