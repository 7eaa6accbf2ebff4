package org.polhode.sweep;

import java.util.OptionalDouble;

/** One measure of one run, and what theory gives for it. Each is empty where it does not apply. */
public record Reading(OptionalDouble value, OptionalDouble theory) {
  static final Reading NONE = new Reading(OptionalDouble.empty(), OptionalDouble.empty());

  /** As for a sentence's formula, theory agrees within this share of the run's figure. */
  private static final double AGREEMENT = 0.03;

  public boolean theoryFails() {
    return value.isPresent()
        && theory.isPresent()
        && Math.abs(theory.getAsDouble() - value.getAsDouble())
            > AGREEMENT * Math.abs(value.getAsDouble());
  }
}
