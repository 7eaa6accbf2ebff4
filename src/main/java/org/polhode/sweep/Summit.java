package org.polhode.sweep;

import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;

/**
 * Finds the greatest value of a quantity in a run of any length, in constant memory. It walks in
 * steps that resolve the motion, and climbs each peak that could be the highest.
 */
final class Summit {
  /** A step, in radians of the quantity's fastest variation. */
  private static final double STEP = 0.25;

  private static final int FEWEST = 64;

  /** About a minute of work. */
  private static final double MOST = 2e7;

  /** A smaller change, as a share of the quantity's size, is rounding. */
  private static final double ROUNDING = 1e-13;

  private static final int PHASES = 7;

  private final Motion motion;
  private final Quantity quantity;
  private final int sign;
  private final BooleanSupplier cancelled;
  private final double rate;
  private double size;
  private double best = Double.NEGATIVE_INFINITY;

  /** With a sign of −1, it is the greatest of minus the quantity that is found. */
  Summit(Motion motion, Quantity quantity, int sign, BooleanSupplier cancelled) {
    this.motion = motion;
    this.quantity = quantity;
    this.sign = sign;
    this.cancelled = cancelled;
    double own = motion.rateOf(quantity);
    rate = own > 0 ? own : motion.rateOf(Quantity.QUATERNION.get(0));
  }

  double within(Control.Range times) {
    State start = motion.at(times.least());
    size =
        Quantity.COMMON.stream()
            .filter(
                other -> other.unit().equals(quantity.unit()) && !other.unit().equals(Unit.NONE))
            .mapToDouble(other -> Math.abs(other.of(start)))
            .max()
            .orElse(0);
    double period = motion.period().orElse(Double.POSITIVE_INFINITY);
    double end = times.most() > 2 * period && repeats(period, times.most()) ? period : times.most();
    if (!(motion instanceof MechanismMotion) && end * rate / STEP > MOST) {
      throw tooLong();
    }
    walk(times.least(), end, next(times.least(), end));
    return best;
  }

  /** Whether the second period and the last are like the first. An attitude's are not. */
  private boolean repeats(double period, double end) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    double last = (Math.floor(end / period) - 1) * period;
    double soon = 0;
    double late = 0;
    for (int i = 0; i < PHASES; i++) {
      double time = period * (i + 0.37) / PHASES;
      double value = at(time);
      seen.accept(value);
      soon = Math.max(soon, Math.abs(at(time + period) - value));
      late = Math.max(late, Math.abs(at(time + last) - value));
    }
    double floor = ROUNDING * Math.max(size, Math.max(seen.getMax(), -seen.getMin()));
    // A late time is itself rounded, which shifts the phase.
    double slip = ROUNDING * rate * (seen.getMax() - seen.getMin());
    return soon <= floor + slip * period && late <= floor + slip * end;
  }

  /** From one instant of the walk to the next: a recording's samples, or else a resolving step. */
  private DoubleUnaryOperator next(double start, double end) {
    if (motion.replay().isPresent()) {
      TreeSet<Double> samples = new TreeSet<>(motion.replay().get().instants(Integer.MAX_VALUE));
      return time -> Objects.requireNonNullElse(samples.higher(time), end);
    }
    double longest = (end - start) / FEWEST;
    if (motion instanceof MechanismMotion solved) {
      return time -> time + Math.min(longest, solved.stepAt(time) / 3);
    }
    return time -> time + Math.min(longest, STEP / rate);
  }

  private void walk(double start, double end, DoubleUnaryOperator next) {
    double before = start;
    double now = start;
    double here = at(start);
    double behind = here;
    for (long steps = 0; before < end; steps++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      if (steps > 2 * MOST) {
        throw tooLong();
      }
      double after = now < end ? Math.min(end, next.applyAsDouble(now)) : end;
      double ahead = at(after);
      best = here > best ? here : best;
      // Between resolved samples, a peak rises by less than they fall away from it.
      double fall = here - Math.min(behind, ahead);
      boolean peak = !(behind > here || ahead > here) && here + fall > best;
      if (before == now
          || now == after
          || (peak && fall > ROUNDING * Math.max(size, Math.abs(here)))) {
        climb(before, now, after);
      }
      before = now;
      behind = here;
      now = after;
      here = ahead;
    }
  }

  private void climb(double from, double peak, double to) {
    double start = peak > from && peak < to ? (peak - from) / (to - from) : 0.5;
    double top =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(share -> at(from + share * (to - from))),
                GoalType.MAXIMIZE,
                new SearchInterval(0, 1, start))
            .getValue();
    best = top > best ? top : best;
  }

  private double at(double time) {
    return sign * quantity.of(motion.at(time));
  }

  private BadInputException tooLong() {
    return new BadInputException(
        "This run turns too often to search it for an extreme of "
            + quantity.key()
            + ". Shorten its duration.");
  }
}
