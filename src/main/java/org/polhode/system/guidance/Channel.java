package org.polhode.system.guidance;

import java.util.OptionalDouble;

/**
 * One of a navigator's errors, taken alone: ë + ke = b + dt, from rest.
 *
 * @param stiffness k, in 1/s²; negative if the error feeds itself
 * @param bias b, in m/s²
 * @param creep d, in m/s³
 */
record Channel(double stiffness, double start, double bias, double creep) {
  double push(double time) {
    return bias + creep * time;
  }

  boolean isQuiet() {
    return start == 0 && bias == 0 && creep == 0;
  }

  /** The rate of its swing, or of its growth. */
  double rate() {
    return Math.sqrt(Math.abs(stiffness));
  }

  OptionalDouble period() {
    return stiffness > 0 ? OptionalDouble.of(2 * Math.PI / rate()) : OptionalDouble.empty();
  }

  /** The error at a time, in closed form. */
  double at(double time) {
    if (isQuiet()) {
      return 0;
    }
    double phase = rate() * time;
    double pull = bias - stiffness * start;
    if (Math.abs(phase) < 1e-4) {
      return start + time * time * (pull / 2 + creep * time / 6);
    }
    double half = stiffness > 0 ? Math.sin(phase / 2) : Math.sinh(phase / 2);
    double whole = stiffness > 0 ? Math.sin(phase) : Math.sinh(phase);
    return start
        + 2 * pull * half * half / Math.abs(stiffness)
        + creep * (time - whole / rate()) / stiffness;
  }
}
