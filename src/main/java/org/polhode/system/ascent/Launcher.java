package org.polhode.system.ascent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A whole rocket. Its stages are counted from 0, in the order in which they burn.
 *
 * @param heldRatio thrust over weight, if the engines are throttled to hold that
 */
public record Launcher(double payload, List<Booster> stages, Optional<Double> heldRatio) {
  private static final double USUAL_RATIO = 2;

  /** Its mass as a stage lights; after the last, the payload. */
  public double full(int stage) {
    double mass = payload;
    for (int above = stages.size() - 1; above >= stage; above--) {
      mass += stages.get(above).mass();
    }
    return mass;
  }

  /** Its mass as a stage burns out. */
  double spent(int stage) {
    return full(stage + 1) + stages.get(stage).structure();
  }

  /** ρ. */
  public double massRatio(int stage) {
    return full(stage) / spent(stage);
  }

  /** Whether a spent stage is let go. With no payload, the last is all that is left. */
  public boolean drops(int stage) {
    return full(stage + 1) > 0;
  }

  double thrust(int stage, double mass) {
    return heldRatio.isPresent()
        ? heldRatio.get() * World.G * mass
        : stages.get(stage).thrust().orElseGet(() -> USUAL_RATIO * World.G * full(stage));
  }

  /** Σu ln ρ, over the first so many stages. */
  double ideal(int count) {
    return IntStream.range(0, count)
        .mapToDouble(stage -> stages.get(stage).exhaust() * Math.log(massRatio(stage)))
        .sum();
  }

  public double ideal() {
    return ideal(stages.size());
  }

  /** When a stage burns out. The flight has no say in that. */
  public double burnout(int stage) {
    Booster booster = stages.get(stage);
    double burn =
        heldRatio.isPresent()
            ? booster.isp() * Math.log(massRatio(stage)) / heldRatio.get()
            : booster.propellant() * booster.exhaust() / thrust(stage, full(stage));
    return burn + (stage == 0 ? 0 : burnout(stage - 1));
  }

  public double burnout() {
    return burnout(stages.size() - 1);
  }
}
