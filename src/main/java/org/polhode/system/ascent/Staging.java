package org.polhode.system.ascent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.polhode.dynamics.Fact;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/**
 * The lightest rocket that gives a payload an ideal speed V, with the engines and the structural
 * shares β of another (Thomson 8.2). Its mass ratios are ρ = (1 − k/u)/β, where k solves Σu ln ρ =
 * V. A stage whose ρ would be below 1 is left out, and has ρ = 1.
 */
public record Staging(Launcher given, double speed) {
  /** Within this share of the greatest speed, the rocket would outweigh any that can be typed. */
  private static final double BRINK = 1e-9;

  /** Why there is no such rocket, if there is none. */
  public Optional<String> obstacle() {
    if (given.stages().stream().anyMatch(stage -> stage.structure() == 0)) {
      return Optional.of("The best staging needs some structure in every stage");
    }
    if (speed >= reached(0) * (1 - BRINK)) {
      return Optional.of(
          "Stages like these cannot reach " + Unit.of("m/s").format(reached(0), 4) + " or more");
    }
    return given.payload() > 0 ? Optional.empty() : Optional.of("The best staging needs a payload");
  }

  private static double ratio(Booster stage, double k) {
    return Math.max(1, (1 - k / stage.exhaust()) / stage.deadShare());
  }

  private double reached(double k) {
    return given.stages().stream().mapToDouble(s -> s.exhaust() * Math.log(ratio(s, k))).sum();
  }

  /** One for each given stage. */
  List<Double> ratios() {
    if (obstacle().isPresent()) {
      throw new BadInputException(AscentKeys.GOAL.key().key(), obstacle().get() + ".");
    }
    double fastest = given.stages().stream().mapToDouble(Booster::exhaust).max().orElseThrow();
    double k = new BrentSolver(1e-15, 1e-12, 0).solve(1000, x -> reached(x) - speed, 0, fastest);
    return given.stages().stream().map(stage -> ratio(stage, k)).toList();
  }

  /** Each stage's thrust is scaled with the weight that it lights with. */
  public Launcher best() {
    List<Double> ratios = ratios();
    List<Booster> sized = new ArrayList<>();
    double load = given.payload();
    for (int i = ratios.size() - 1; i >= 0; i--) {
      Booster stage = given.stages().get(i);
      double share = stage.deadShare();
      double mass = load * (ratios.get(i) - 1) / (1 - ratios.get(i) * share);
      load += mass;
      double growth = load / given.full(i);
      if (mass > 0) {
        sized.add(
            0,
            new Booster(
                (1 - share) * mass,
                share * mass,
                stage.isp(),
                stage.thrust().map(f -> f * growth)));
      }
    }
    return new Launcher(given.payload(), List.copyOf(sized), given.heldRatio());
  }

  List<Fact> facts() {
    Optional<Launcher> best = obstacle().isPresent() ? Optional.empty() : Optional.of(best());
    return List.of(
        new Fact("staging_speed", "Best staging for", speed, Unit.of("m/s")),
        new Fact("staging_obstacle", "No best staging", obstacle().orElse(null), Unit.NONE),
        new Fact(
            "best_mass_ratios",
            "Best mass ratios",
            best.map(b -> ratios()).orElse(null),
            Unit.NONE),
        new Fact(
            "best_propellant",
            "Best propellant",
            best.map(b -> b.stages().stream().map(Booster::propellant).toList()).orElse(null),
            Unit.KILOGRAM),
        new Fact(
            "best_structure",
            "Best structure",
            best.map(b -> b.stages().stream().map(Booster::structure).toList()).orElse(null),
            Unit.KILOGRAM),
        new Fact(
            "best_liftoff_mass",
            "Best lift-off mass",
            best.map(b -> b.full(0)).orElse(null),
            Unit.KILOGRAM),
        new Fact(
            "best_payload_share",
            "Best payload share",
            best.map(b -> b.payload() / b.full(0)).orElse(null),
            Unit.NONE));
  }
}
