package org.polhode.claim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;

/**
 * A run that has been solved, or a stretch of one, from which claims are measured. It ends where
 * the run ends or stops. Samples only locate an extreme or a crossing; the motion gives its value.
 */
public final class Watch {
  /** So many of the highest peaks among the samples are climbed. */
  private static final int PEAKS = 6;

  /** Swings have a period if none takes longer than this many times another. */
  private static final double REGULAR = 1.25;

  private static final Signal TIME = Signal.of(Quantity.TIME);

  private final MechanismMotion motion;
  private final List<Quantity> columns;
  private final List<State> states;
  private final Optional<Claim> stop;

  private Watch(
      MechanismMotion motion, List<Quantity> columns, List<State> states, Optional<Claim> stop) {
    this.motion = motion;
    this.columns = columns;
    this.states = states;
    this.stop = stop;
  }

  /** Solves a {@link Narrated} mechanism's run, and has it say what happened. */
  public static Statement tell(
      MechanismMotion motion, List<Quantity> columns, double duration, BooleanSupplier cancelled) {
    Samples samples = Samples.of(motion, duration, cancelled);
    Optional<Claim> stop =
        samples.stop().stream()
            .mapToObj(time -> new Claim(Claim.Kind.STOP, TIME, 0, time, time, time))
            .findFirst();
    Watch run = new Watch(motion, columns, samples.states(), stop);
    if (stop.isPresent() && stop.get().value() == 0) {
      return Statement.of("%s. It cannot start from here.", run.ending()).because(stop.get());
    }
    Statement told = ((Narrated) motion.mechanism()).tell(run);
    if (stop.isPresent() && !told.claims().contains(stop.get())) {
      return Statement.of("%s, after %s.", run.ending(), stop.get()).then(told);
    }
    return samples.cutShort()
        ? Statement.of("For the first %s only: %s", Unit.time(run.end()), told)
        : told;
  }

  /** One of the system's CSV columns. */
  public Signal column(String key) {
    return Signal.of(
        columns.stream()
            .filter(column -> column.key().equals(key))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No column " + key)));
  }

  public double start() {
    return states.get(0).time();
  }

  public double end() {
    return states.get(states.size() - 1).time();
  }

  List<State> states() {
    return states;
  }

  /** When the motion stopped for good, if it did. */
  public Optional<Claim> stop() {
    return stop;
  }

  /** Why it stopped, as a sentence with no full stop. */
  public String ending() {
    return motion.ending(motion.at(stop.orElseThrow().value()));
  }

  /** The stretch between two times, which are kept within this one. */
  public Watch between(double from, double to) {
    double first = Math.min(end(), Math.max(start(), from));
    double last = Math.max(first, Math.min(end(), to));
    List<State> within = new ArrayList<>(List.of(motion.at(first)));
    states.stream().filter(s -> s.time() > first && s.time() < last).forEach(within::add);
    within.add(motion.at(last));
    return new Watch(motion, columns, within, stop);
  }

  /** The last part of this stretch, as a share of it. */
  public Watch lastShare(double share) {
    return between(end() - share * (end() - start()), end());
  }

  public Claim at(Signal signal, double time) {
    return Claim.value(signal, time, signal.of(motion.at(time)));
  }

  public Claim first(Signal signal) {
    return at(signal, start());
  }

  public Claim last(Signal signal) {
    return at(signal, end());
  }

  /** The mean rate of change, from the two ends. */
  public Claim rate(Signal signal) {
    double change = last(signal).value() - first(signal).value();
    return Claim.rate(signal, start(), end(), change / (end() - start()));
  }

  public Claim most(Signal signal) {
    return extreme(Claim.Kind.MOST, signal, summit(signal));
  }

  public Claim least(Signal signal) {
    return extreme(Claim.Kind.LEAST, signal, summit(signal.map(value -> -value)));
  }

  private Claim extreme(Claim.Kind kind, Signal signal, double when) {
    return new Claim(kind, signal, start(), end(), signal.of(motion.at(when)), when);
  }

  private double[] values(Signal signal) {
    return states.stream().mapToDouble(signal::of).toArray();
  }

  /** When a signal is greatest. */
  private double summit(Signal signal) {
    double[] values = values(signal);
    int last = values.length - 1;
    return IntStream.rangeClosed(0, last)
        .filter(
            i -> values[i] >= Math.max(values[Math.max(0, i - 1)], values[Math.min(last, i + 1)]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -estimate(values, i)))
        .limit(PEAKS)
        .map(i -> motion.at(climb(signal, i)))
        .max(Comparator.comparingDouble(signal::of))
        .orElseThrow()
        .time();
  }

  /** The top of the parabola through a peak's three samples. */
  private static double estimate(double[] values, int i) {
    if (i == 0 || i == values.length - 1) {
      return values[i];
    }
    double bend = 2 * values[i] - values[i - 1] - values[i + 1];
    return values[i] + (bend > 0 ? Math.pow(values[i + 1] - values[i - 1], 2) / (8 * bend) : 0);
  }

  private double climb(Signal signal, int index) {
    double from = states.get(Math.max(0, index - 1)).time();
    double length = states.get(Math.min(states.size() - 1, index + 1)).time() - from;
    double peak = states.get(index).time();
    if (length <= 0) {
      return peak;
    }
    double share =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(x -> signal.of(motion.at(from + x * length))),
                GoalType.MAXIMIZE,
                new SearchInterval(0, 1, Math.min(1, (peak - from) / length)))
            .getPoint();
    return Math.min(end(), from + share * length);
  }

  /** For each change of sign that is larger than the solver's error, the sample just before it. */
  private List<Integer> crossings(Signal signal) {
    double[] values = values(signal);
    List<Integer> crossings = new ArrayList<>();
    double side = 0;
    int lastOnSide = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] * side > 0) {
        lastOnSide = i;
      } else if (Math.abs(values[i]) > signal.floor()) {
        if (side != 0) {
          crossings.add(lastOnSide);
        }
        side = Math.signum(values[i]);
        lastOnSide = i;
      }
    }
    return crossings;
  }

  private double zeroAfter(Signal signal, int index) {
    double from = states.get(index).time();
    double to = states.get(index + 1).time();
    return new BrentSolver(1e-13, 1e-9 * (to - from), 0)
        .solve(500, time -> signal.of(motion.at(time)), from, to);
  }

  /** The time of a signal's first change of sign. */
  public Optional<Claim> firstZero(Signal signal) {
    return crossings(signal).stream()
        .findFirst()
        .map(index -> Claim.zero(signal, start(), zeroAfter(signal, index)));
  }

  /** How often a signal changes sign. */
  public int countZeros(Signal signal) {
    return crossings(signal).size();
  }

  /** The period with which a signal swings through zero, if it makes a whole swing, regularly. */
  public Optional<Claim> period(Signal signal) {
    List<Integer> crossings = crossings(signal);
    int swings = (crossings.size() - 1) / 2;
    if (swings < 1) {
      return Optional.empty();
    }
    double[] lengths =
        IntStream.range(0, swings)
            .mapToDouble(
                i ->
                    states.get(crossings.get(2 * i + 2)).time()
                        - states.get(crossings.get(2 * i)).time())
            .sorted()
            .toArray();
    double from = zeroAfter(signal, crossings.get(0));
    double to = zeroAfter(signal, crossings.get(2 * swings));
    return lengths[swings - 1] > REGULAR * lengths[0]
        ? Optional.empty()
        : Optional.of(Claim.period(signal, from, to, (to - from) / swings));
  }

  /**
   * The time from which a signal stays within a band about zero, if that leaves at least the last
   * tenth of the stretch to show it.
   */
  public Optional<Claim> settled(Signal signal, double band) {
    Signal excess = signal.abs().minus(band);
    double[] values = values(excess);
    int outside = values.length - 1;
    while (outside >= 0 && values[outside] <= 0) {
      outside--;
    }
    if (outside == values.length - 1) {
      return Optional.empty();
    }
    double since = outside < 0 ? start() : zeroAfter(excess, outside);
    // A peak can leave the band between two samples.
    for (int tries = 0; ; tries++) {
      Claim peak = between(since, end()).most(excess);
      if (peak.value() <= 1e-3 * band) {
        break;
      }
      if (tries == PEAKS) {
        return Optional.empty();
      }
      since = between(peak.when(), end()).zeroAfter(excess, 0);
    }
    return since > end() - (end() - start()) / 10
        ? Optional.empty()
        : Optional.of(new Claim(Claim.Kind.SETTLED, excess, start(), end(), since, since));
  }
}
