package org.polhode.toss;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The factor by which a tumble's readings must be multiplied to obey Euler's equations.
 *
 * <p>For any body, the k of ω̇₁ = k₁ω₂ω₃ and its fellows satisfy k₁ + k₂ + k₃ + k₁k₂k₃ = 0.
 * Readings that are s times too small show s k in their place, which satisfy it only for s = ±1. So
 * the best fit of a body, as a function of the factor, has one minimum. It has none if a k is zero,
 * as with two equal moments; and the sign stays open, since −k belongs to another real body.
 *
 * @param deviation one standard deviation of the factor's logarithm; infinite if it is not fixed
 */
record ScaleFit(double factor, double deviation) {
  /** The step of the search, in the factor's logarithm. */
  private static final double STRIDE = 0.3;

  private static final int MOST_STRIDES = 12;

  /** The half-width of the parabola that gives the minimum and its sharpness. */
  private static final double NUDGE = 0.04;

  /** In rad. */
  private static final double MEMORY = 0.5;

  /** A longer track is thinned or cut, which keeps the many fits quick. */
  private static final int MOST_SAMPLES = 400;

  /** Searches from a first guess at the factor. */
  static ScaleFit of(Track track, double guess) {
    ScaleFit first = nearest(thinned(track, guess));
    double factor = guess * first.factor;
    // The memory and the noise were those of the guess, so a distant result is made again.
    ScaleFit last =
        Math.abs(Math.log(first.factor)) > NUDGE && Double.isFinite(first.deviation)
            ? nearest(thinned(track, factor))
            : new ScaleFit(1, first.deviation);
    return new ScaleFit(factor * last.factor, last.deviation);
  }

  /** Whether it fixes the factor to a few parts in a hundred. */
  boolean isSharp() {
    return deviation < 0.08;
  }

  /** Whether it rules out the present scale, and fixes another well enough to name. */
  boolean wantsAnother() {
    return deviation < 0.25 && !allows(1);
  }

  /** Whether another factor is as good, allowing for the air and for a sensor's own errors. */
  boolean allows(double other) {
    return !(Math.abs(Math.log(other / factor)) > 0.08 + 4 * deviation);
  }

  private static Track thinned(Track track, double factor) {
    int sparsest = (int) (0.2 * track.count() / (factor * track.turn()));
    int stride = Math.max(1, Math.min(sparsest, 1 + track.count() / MOST_SAMPLES));
    int to = Math.min(track.to(), track.from() + stride * MOST_SAMPLES);
    Recording part = track.recording().part(track.from(), to, stride).times(factor);
    Set<Integer> glitches =
        track.glitches().stream()
            .map(i -> i - track.from())
            .filter(i -> i % stride == 0)
            .map(i -> i / stride)
            .collect(Collectors.toSet());
    Track whole = Track.of(part, 0, part.count() - 1, glitches);
    return whole.with(MEMORY, whole.noise());
  }

  private static ScaleFit nearest(Track rough) {
    Adjustment start = Adjustment.fit(Shape.SPHERE, rough);
    Track track = rough.with(MEMORY, Math.min(rough.rate(), Scatter.of(start).noise()));
    Profile profile = new Profile(track, start.shape());
    return profile.around(0).orElseGet(() -> distant(profile));
  }

  /** Strides downhill, and then closes in on the minimum. */
  private static ScaleFit distant(Profile profile) {
    double at = 0;
    double here = profile.cost(at);
    double step = profile.cost(STRIDE) < here ? STRIDE : -STRIDE;
    for (double next = profile.cost(step); next < here; next = profile.cost(at + step)) {
      at += step;
      here = next;
      if (Math.abs(at) > MOST_STRIDES * STRIDE || !canFit(profile.track, Math.exp(at))) {
        return new ScaleFit(Math.exp(at), Double.POSITIVE_INFINITY);
      }
    }
    double best =
        new BrentOptimizer(1e-6, NUDGE / 4)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(profile::cost),
                GoalType.MINIMIZE,
                new SearchInterval(at - STRIDE, at + STRIDE, at))
            .getPoint();
    return profile.around(best).orElse(new ScaleFit(Math.exp(best), Double.POSITIVE_INFINITY));
  }

  /** Whether at a factor a track would turn enough to fit, and not too far between samples. */
  static boolean canFit(Track track, double factor) {
    double turn = factor * track.turn();
    return turn > 1 && turn < 1.5 * track.count();
  }

  /** The best fit at each logarithm of the factor, with the misses weighed alike at all. */
  private record Profile(Track track, Shape guess) {
    Adjustment fit(double logarithm) {
      double factor = Math.exp(logarithm);
      return Adjustment.fit(
          guess,
          new Track(
              track.recording().times(factor),
              track.from(),
              track.to(),
              track.weights(),
              factor * track.memory(),
              factor * track.noise()));
    }

    /** The minimum of a parabola through three points, if the middle one is the lowest. */
    Optional<ScaleFit> around(double middle) {
      Adjustment fit = fit(middle);
      Profile near = new Profile(track, fit.shape());
      double above = near.cost(middle + NUDGE) - fit.cost(0);
      double below = above > 0 ? near.cost(middle - NUDGE) - fit.cost(0) : 0;
      double rise = above + below;
      if (!(below > 0 && rise < Double.MAX_VALUE)) {
        return Optional.empty();
      }
      double worth = Scatter.of(fit).noise() / fit.track().noise();
      return Optional.of(
          new ScaleFit(
              Math.exp(middle + NUDGE * (below - above) / (2 * rise)),
              NUDGE * worth * Math.sqrt(2 / rise)));
    }

    double cost(double logarithm) {
      double cost = fit(logarithm).cost(0);
      return Double.isFinite(cost) ? cost : Double.MAX_VALUE;
    }
  }
}
