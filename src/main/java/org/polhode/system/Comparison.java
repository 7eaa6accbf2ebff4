package org.polhode.system;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Solver;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Vectors;
import org.polhode.system.method.FixedSteps;
import org.polhode.system.method.FreeBodyState;
import org.polhode.system.method.Integration;

/** Numerical methods run from one start, and judged by the exact motion. */
final class Comparison {
  /** The survey of work against error is over this turn at the starting rate, in rad. */
  private static final double SURVEYED = 16;

  private final FreeBodyState start;
  private final Trajectory exact;
  private final List<Recipe> recipes;
  private final List<Integration> runs;
  private final List<String> names;
  private final BooleanSupplier cancelled;
  private @Nullable List<List<Trial>> survey;

  /** {@code integrate} gives a recipe's run from that start. */
  Comparison(
      FreeBodyState start,
      List<Recipe> recipes,
      Function<Recipe, Integration> integrate,
      BooleanSupplier cancelled) {
    this.start = start;
    this.recipes = recipes;
    this.cancelled = cancelled;
    exact =
        recipes.isEmpty()
            ? time -> start
            : new FreeRotation(start.inertia(), start.attitude(), start.omega());
    runs = recipes.stream().map(integrate).toList();
    names = recipes.stream().map(recipe -> recipe.describe(Vectors.length(start.omega()))).toList();
  }

  List<String> names() {
    return names;
  }

  /** A sentence for each method that has stopped by a time. */
  Stream<String> stopsBy(double time) {
    return IntStream.range(0, runs.size())
        .boxed()
        .flatMap(
            i ->
                runs.get(i).at(time).stop().stream().map(stop -> names.get(i) + ": " + stop + "."));
  }

  List<Trial> at(double time) {
    State truth = exact.at(time);
    return runs.stream().map(run -> Trial.of(run, truth)).toList();
  }

  void checkReach(double time) {
    runs.forEach(run -> run.checkReach(time));
  }

  /** For each allowance of evaluations from 100 to 100,000, what each method achieves within it. */
  List<List<Trial>> survey() {
    if (survey == null) {
      State truth = exact.at(SURVEYED / Math.max(1e-90, Vectors.length(start.omega())));
      List<DoubleFunction<Trial>> curves =
          recipes.stream().map(recipe -> curve(recipe, truth)).toList();
      survey =
          IntStream.rangeClosed(20, 50)
              .mapToObj(tenths -> Math.pow(10, tenths / 10.0))
              .map(
                  allowed ->
                      curves.stream()
                          .map(curve -> curve.apply(allowed))
                          .map(
                              t ->
                                  new Trial(
                                      t.attitude(),
                                      t.attitudeError(),
                                      t.energyError(),
                                      t.momentumError(),
                                      t.constraintError(),
                                      allowed,
                                      t.stop()))
                          .toList())
              .toList();
    }
    return survey;
  }

  private DoubleFunction<Trial> curve(Recipe recipe, State truth) {
    BiFunction<Optional<Double>, Double, Trial> run =
        (step, tolerance) ->
            Trial.of(
                new Recipe(recipe.method(), recipe.coordinates(), step, tolerance)
                    .integrate(start, cancelled),
                truth);
    if (recipe.method() != Solver.Method.ADAPTIVE) {
      return allowed ->
          run.apply(
              Optional.of(truth.time() / Math.floor(allowed / FixedSteps.cost(recipe.method()))),
              recipe.tolerance());
    }
    List<Trial> tried =
        IntStream.rangeClosed(4, 30)
            .mapToObj(halves -> run.apply(Optional.empty(), Math.pow(10, -halves / 2.0)))
            .toList();
    Trial nothing = new Trial(start.attitude(), Math.PI, 0, 0, 0, 0, Optional.empty());
    return allowed ->
        tried.stream()
            .filter(trial -> trial.evaluations() <= allowed)
            .min(Comparator.comparingDouble(Trial::attitudeError))
            .orElse(nothing);
  }
}
