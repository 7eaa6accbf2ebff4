package org.polhode.system.ascent;

import java.util.Optional;

/**
 * One stage of a rocket, in SI units.
 *
 * @param thrust if empty, twice the weight that it lights with
 */
public record Booster(double propellant, double structure, double isp, Optional<Double> thrust) {
  public double mass() {
    return propellant + structure;
  }

  /** The speed of the jet, u. */
  double exhaust() {
    return World.G * isp;
  }

  /** The structure's share of the stage, β. */
  double deadShare() {
    return structure / mass();
  }
}
