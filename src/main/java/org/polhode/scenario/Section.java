package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Study;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** A Poincaré section of a scenario, and of starts beside it. Equal sections have the same dots. */
record Section(Settings settings) implements Study {
  static final String PLOT = "poincare";

  /** The work that all starts share, in radians of their fastest motion: a few seconds. */
  private static final double MOST_TURNING = 100_000;

  private static final int MOST_DOTS = 12_000;

  /** How far apart crossings are looked for, in the same radians. */
  private static final double STRIDE = 0.25;

  /** A change of less than this share of a quantity is the solver's error, and crosses nothing. */
  private static final double NOISE = 1e-9;

  private static final double USUAL_DURATIONS = 20;

  // Charts are compared to see if they must be drawn again, so they share their readers.
  private static final ToDoubleFunction<State> OWN = Section::own;
  private static final ToDoubleFunction<State> OTHERS = Section::others;
  private static final ToDoubleFunction<State> PLACE = Section::place;

  static Section of(Settings settings) {
    return new Section(StudyKeys.essence(settings, StudyKeys.OF_SECTION));
  }

  Chart chart() {
    Quantity across = StudyKeys.column(StudyKeys.ACROSS, settings);
    Quantity up = StudyKeys.column(StudyKeys.UP, settings);
    List<Quantity> lines =
        List.of(
            new Quantity("section_own", "This start", up.unit(), Meaning.TWIN, OWN),
            new Quantity("section_others", "Other starts", up.unit(), Meaning.AXIS_3, OTHERS));
    return new Chart(
        PLOT,
        "Poincaré section",
        lines.subList(0, Math.min(2, settings.get(StudyKeys.STARTS))),
        new Quantity(across.key(), StudyKeys.name(across), across.unit(), across.meaning(), PLACE),
        Chart.Style.SECTION,
        Optional.of(this));
  }

  private static double own(State state) {
    return state instanceof Sample sample && sample.own() ? sample.up() : Double.NaN;
  }

  private static double others(State state) {
    return state instanceof Sample sample && !sample.own() ? sample.up() : Double.NaN;
  }

  private static double place(State state) {
    return state instanceof Sample sample ? sample.across() : Double.NaN;
  }

  @Override
  public Found find(
      Motion playing, double from, double to, double until, BooleanSupplier cancelled) {
    Scenario scenario = new Scenario(settings);
    double span =
        Math.min(
            until, settings.find(StudyKeys.SPAN).orElse(USUAL_DURATIONS * scenario.duration()));
    List<State> dots = new ArrayList<>();
    double reached = follow(scenario, true, playing, span, dots, cancelled);
    int refused = 0;
    for (int i = 1; i < settings.get(StudyKeys.STARTS); i++) {
      int steps = i % 2 == 1 ? (i + 1) / 2 : -i / 2;
      try {
        Scenario other =
            Nudge.of(StudyKeys.VARIED, settings)
                .added(steps * settings.get(StudyKeys.STEP), scenario);
        reached = Math.min(reached, follow(other, false, playing, span, dots, cancelled));
      } catch (BadInputException impossible) {
        refused++;
      }
    }
    String shortfalls =
        (reached < span ? ", cut at " + Unit.time(reached) : "")
            + (refused > 0 ? ", " + refused + " refused" : "");
    String title =
        (dots.isEmpty() ? "No dots" : name(StudyKeys.UP) + " against " + name(StudyKeys.ACROSS))
            + (shortfalls.isEmpty() ? occasion(playing) : shortfalls);
    return new Found(
        title,
        dots.isEmpty() ? List.of(new Sample(playing.at(0), Double.NaN, Double.NaN, true)) : dots);
  }

  private String name(Parameter<String> key) {
    return StudyKeys.name(StudyKeys.column(key, settings));
  }

  private boolean isPeriodic() {
    return settings.get(StudyKeys.WHEN).equals(StudyKeys.EACH_PERIOD);
  }

  private String occasion(Motion playing) {
    return isPeriodic()
        ? ", every " + Unit.time(period(playing))
        : " at "
            + name(StudyKeys.WHEN)
            + " = "
            + StudyKeys.column(StudyKeys.WHEN, settings).unit().format(level(playing), 3);
  }

  private double level(Motion playing) {
    return settings
        .find(StudyKeys.LEVEL)
        .orElseGet(() -> StudyKeys.column(StudyKeys.WHEN, settings).of(playing.at(0)));
  }

  private double period(Motion motion) {
    OptionalDouble own =
        motion instanceof MechanismMotion run ? run.mechanism().drivingPeriod() : motion.period();
    return settings
        .find(StudyKeys.PERIOD)
        .orElse(
            own.orElse(2 * Math.PI / Math.max(1e-90, settings.get(Keys.SYSTEM).pace(settings))));
  }

  /** In rad/s: the fastest thing that must be followed. */
  private double rate(Motion motion) {
    double watched = isPeriodic() ? 0 : motion.rateOf(StudyKeys.column(StudyKeys.WHEN, settings));
    double solved =
        motion instanceof MechanismMotion run
            ? run.mechanism().scales().fastRate()
            : motion.rateOf(Quantity.QUATERNION.get(0));
    return Math.max(1e-90, Math.max(watched, solved));
  }

  /** Adds one start's dots, and returns the span, or the time at which its share ran out. */
  private double follow(
      Scenario start,
      boolean own,
      Motion playing,
      double span,
      List<State> dots,
      BooleanSupplier cancelled) {
    Motion motion = start.solve(cancelled);
    int starts = settings.get(StudyKeys.STARTS);
    Quantity across = StudyKeys.column(StudyKeys.ACROSS, settings);
    Quantity up = StudyKeys.column(StudyKeys.UP, settings);
    double end = Math.min(span, MOST_TURNING / starts / rate(motion));
    int full = dots.size() + MOST_DOTS / starts;
    double reached = 0;
    try {
      for (var times = instants(motion, playing, end).iterator(); times.hasNext(); ) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        double time = times.nextDouble();
        if (Double.isNaN(time)) {
          continue;
        }
        if (dots.size() == full) {
          return reached;
        }
        State state = motion.at(time);
        if (state instanceof MechanismState mechanism && mechanism.stopped()) {
          break;
        }
        dots.add(new Sample(state, across.of(state), up.of(state), own));
        reached = state.time();
      }
    } catch (BadInputException beyondTheSolver) {
      return reached;
    }
    return end;
  }

  /** The times of the dots, with NaN for each stride that has none. */
  private DoubleStream instants(Motion motion, Motion playing, double end) {
    if (isPeriodic()) {
      double period = period(motion);
      return IntStream.rangeClosed(0, (int) Math.min(MOST_DOTS, end / period))
          .mapToDouble(i -> i * period);
    }
    Quantity watched = StudyKeys.column(StudyKeys.WHEN, settings);
    double level = level(playing);
    int strides = (int) Math.ceil(end * rate(motion) / STRIDE);
    DoubleUnaryOperator above = time -> watched.of(motion.at(time)) - level;
    // Rounding is judged against the largest of its kind, since the level may be zero.
    double size =
        Quantity.COMMON.stream()
            .filter(other -> other.unit().equals(watched.unit()))
            .mapToDouble(other -> Math.abs(other.of(motion.at(0))))
            .reduce(Math.abs(level), Math::max);
    return IntStream.range(0, strides)
        .mapToDouble(
            i -> crossing(above, end * i / strides, end * (i + 1) / strides, NOISE * size));
  }

  /** When a function passes through zero the wanted way between two times, or NaN. */
  private double crossing(DoubleUnaryOperator above, double from, double to, double noise) {
    double before = above.applyAsDouble(from);
    double after = above.applyAsDouble(to);
    StudyKeys.Direction way = settings.get(StudyKeys.DIRECTION);
    boolean rises = before < 0 && after >= 0 && way != StudyKeys.Direction.FALLING;
    boolean falls = before > 0 && after <= 0 && way != StudyKeys.Direction.RISING;
    double change = Math.abs(after - before);
    if (!(rises || falls) || change <= noise) {
      return Double.NaN;
    }
    DoubleUnaryOperator time = share -> share == 1 ? to : from + share * (to - from);
    double found =
        time.applyAsDouble(
            new BrentSolver(0, 1e-12, 0)
                .solve(
                    2000, share -> above.applyAsDouble(time.applyAsDouble(share)) / change, 0, 1));
    // An angle that wraps round, or a sudden change, jumps the level without meeting it.
    return Math.abs(above.applyAsDouble(found)) <= 1e-4 * change ? found : Double.NaN;
  }
}
