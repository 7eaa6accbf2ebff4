package org.polhode.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Replay;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Study;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;

/**
 * A chart's quantities, sampled over a span of time.
 *
 * @param scales one for each unit among the lines: the first on the left, a second on the right
 * @param stretches marked on it, if it shows a replay against time
 */
public record Plot(
    Chart chart,
    Span span,
    Axis across,
    List<Axis> scales,
    List<State> states,
    List<Line> lines,
    Map<String, Double> landmarks,
    List<Replay.Stretch> stretches) {
  /** The most radians of variation that one plot's width shows legibly. */
  private static final double LEGIBLE = 200;

  private static final int SAMPLES = 900;

  /** A greater jump of an angle is a wrap, or the half turn at gimbal lock. */
  private static final double WRAP = 3;

  /** A quantity this much smaller than the others of its kind is their rounding error. */
  private static final double ROUNDING = 1e-13;

  /**
   * One quantity.
   *
   * @param scale the index of its scale
   * @param drift its greatest change since t = 0 or the last kick, as a share of its value then
   */
  public record Line(Quantity quantity, int scale, List<Double> values, double drift) {}

  /** With no marked stretches. */
  public Plot(
      Chart chart,
      Span span,
      Axis across,
      List<Axis> scales,
      List<State> states,
      List<Line> lines,
      Map<String, Double> landmarks) {
    this(chart, span, across, scales, states, lines, landmarks, List.of());
  }

  /** If it is of one length against another, with one scale for both, so that a circle is round. */
  Plot undistortedIn(Area area) {
    Axis up = scales.get(0);
    if (chart.isAgainstTime()
        || chart.style() != Chart.Style.PLAIN
        || scales.size() > 1
        || !up.unit().equals(across.unit())) {
      return this;
    }
    double stretch = up.extent() / area.height() / (across.extent() / area.width());
    return new Plot(
        chart,
        span,
        across.widened(Math.max(1, stretch)),
        List.of(up.widened(Math.max(1, 1 / stretch))),
        states,
        lines,
        landmarks,
        stretches);
  }

  /** Whether a line must break before a sample, because an angle has wrapped round. */
  public boolean breaksAt(Line line, int index) {
    return index > 0 && (wraps(line.quantity, index) || wraps(chart.across(), index));
  }

  private boolean wraps(Quantity quantity, int index) {
    return quantity.unit().equals(Unit.DEGREE)
        && Math.abs(quantity.of(states.get(index)) - quantity.of(states.get(index - 1))) > WRAP;
  }

  /** The span that a chart shows at a time: the scenario's duration, or less if that would blur. */
  public static Span spanAt(Chart chart, Motion motion, double duration, double time) {
    Optional<Control.Range> replayed = motion.replay().map(Replay::span);
    if (replayed.isPresent()) {
      return new Span(replayed.get().least(), replayed.get().most());
    }
    if (chart.style() == Chart.Style.SECTION) {
      return new Span(0, duration);
    }
    double rate =
        Stream.concat(chart.quantities().stream(), Stream.of(chart.across()))
            .mapToDouble(motion::rateOf)
            .max()
            .orElse(0);
    // It is the trend of a study that matters, and not each swing.
    double legible = chart.study().isPresent() ? 25 * LEGIBLE : LEGIBLE;
    double length = rate * duration > legible ? Numerals.roundUp(0.4 * legible / rate) : duration;
    // A page must stay many roundings wide, however late it comes.
    return Span.page(time, Math.max(length, 1e-10 * Math.abs(time)));
  }

  /** The states that the plots of a span are made from: those of a replay are its samples. */
  public static List<State> states(Motion motion, Span span) {
    if (motion.replay().isPresent()) {
      return motion.replay().get().instants(3 * SAMPLES).stream().map(motion::at).toList();
    }
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(i -> motion.at(span.from() + span.length() * i / SAMPLES))
        .toList();
  }

  public static Plot sample(Chart chart, Motion motion, Span span) {
    return of(chart, motion, span, () -> states(motion, span));
  }

  /** {@code sampled} gives the states of the span, which several plots may share. */
  public static Plot of(Chart asked, Motion motion, Span span, Supplier<List<State>> sampled) {
    if (asked.study().isPresent()) {
      return studied(Double.POSITIVE_INFINITY, asked, motion, span, () -> false);
    }
    return of(
        asked, motion, span, sampled, asked.style().isSwept() ? motion.swept() : Optional.empty());
  }

  /**
   * The plot as far as a time, which may be infinite. Its lines, scales and legend owe nothing to
   * what comes later, or to other runs.
   */
  public static Plot until(
      double time, Chart asked, Motion motion, Span span, Supplier<List<State>> sampled) {
    if (time == Double.POSITIVE_INFINITY) {
      return of(asked, motion, span, sampled);
    }
    if (asked.study().isPresent()) {
      return studied(time, asked, motion, span, () -> false);
    }
    List<State> all = sampled.get();
    int seen = (int) Math.max(1, all.stream().takeWhile(state -> state.time() <= time).count());
    Plot plot = of(asked, motion, span, () -> all.subList(0, seen), Optional.empty());
    return new Plot(
        plot.chart,
        span,
        plot.across,
        plot.scales,
        plot.states,
        plot.lines,
        plot.landmarks,
        plot.stretches.stream().filter(stretch -> stretch.range().most() <= time).toList());
  }

  /** The plot of a chart that has a {@link Study}, which may be cancelled. */
  public static Plot studied(
      double until, Chart asked, Motion motion, Span span, BooleanSupplier cancelled) {
    Study.Found found =
        asked.study().orElseThrow().find(motion, span.from(), span.to(), until, cancelled);
    return of(asked.titled(found.title()), motion, span, found::samples, Optional.empty());
  }

  /** What is read at a state: itself, this run's outcome, or in a study its latest sample. */
  State readAt(State now) {
    if (chart.style() == Chart.Style.OUTCOME) {
      return states.stream()
          .filter(state -> landmarks.containsValue(chart.across().of(state)))
          .findFirst()
          .orElse(now);
    }
    State latest = now;
    for (int i = 0; chart.study().isPresent() && i < states.size(); i++) {
      if (!(states.get(i) instanceof Study.Sample sample
          && sample.own()
          && sample.time() <= now.time())) {
        break;
      }
      latest = sample;
    }
    return latest;
  }

  private static Plot of(
      Chart asked,
      Motion motion,
      Span span,
      Supplier<List<State>> sampled,
      Optional<Motion.Swept> swept) {
    List<State> states = swept.map(Motion.Swept::states).orElseGet(sampled);
    Chart chart = asked.study().isPresent() ? asked : motion.judged(asked, states);
    List<Unit> units = chart.quantities().stream().map(Quantity::unit).distinct().toList();
    Map<Double, State> known = new HashMap<>();
    List<State> origins =
        states.stream()
            .map(state -> known.computeIfAbsent(motion.undisturbedSince(state.time()), motion::at))
            .toList();
    List<Line> lines = new ArrayList<>();
    for (Quantity quantity : chart.quantities()) {
      List<Double> values = states.stream().map(quantity::of).toList();
      double drift = drift(chart, quantity, states, origins, typical(quantity.unit(), motion));
      lines.add(new Line(quantity, units.indexOf(quantity.unit()), values, drift));
    }
    List<Axis> scales = new ArrayList<>();
    for (Unit unit : units) {
      Stream<Double> values =
          lines.stream()
              .filter(line -> line.quantity.unit().equals(unit))
              .flatMap(line -> line.values.stream());
      scales.add(axis(chart.style(), scales.size(), unit, values, motion));
    }
    Axis across =
        chart.isAgainstTime()
            ? Axis.of(span, Unit.forTime(span.length()))
            : axis(
                chart.style() == Chart.Style.SECTION ? Chart.Style.SECTION : Chart.Style.PLAIN,
                0,
                chart.across().unit(),
                states.stream().map(chart.across()::of),
                motion);
    if (swept.isPresent()) {
      across =
          Axis.between(
              chart.across().unit(),
              chart.across().of(states.get(0)),
              chart.across().of(states.get(states.size() - 1)));
    }
    return new Plot(
        chart,
        span,
        across,
        scales,
        states,
        lines,
        swept.map(Motion.Swept::landmarks).orElse(Map.of()),
        motion
            .replay()
            .filter(replay -> chart.isAgainstTime())
            .map(Replay::stretches)
            .orElse(List.of()));
  }

  /** The energy or momentum that a mechanism deals in, even if this run has none; otherwise 0. */
  private static double typical(Unit unit, Motion motion) {
    if (!(motion instanceof MechanismMotion run)) {
      return 0;
    }
    Mechanism.Scales scales = run.mechanism().scales();
    return unit.equals(Unit.JOULE)
        ? scales.energy()
        : unit.equals(Unit.MOMENTUM) ? scales.energy() / scales.fastRate() : 0;
  }

  /**
   * How far a quantity strays from where it was last set, as a share of its size, or of the typical
   * size if its own is mere rounding.
   */
  private static double drift(
      Chart chart, Quantity quantity, List<State> states, List<State> origins, double typical) {
    double change =
        IntStream.range(0, states.size())
            .mapToDouble(i -> Math.abs(quantity.of(states.get(i)) - quantity.of(origins.get(i))))
            .max()
            .orElse(0);
    double size =
        chart.style() == Chart.Style.BALANCE
            ? chart.quantities().stream()
                .flatMapToDouble(part -> states.stream().mapToDouble(part::of))
                .map(Math::abs)
                .max()
                .orElse(0)
            : Math.abs(quantity.of(origins.get(origins.size() - 1)));
    double whole = size < ROUNDING * typical ? typical : size;
    return whole == 0 ? change : change / whole;
  }

  /**
   * Whether a value is too small to be more than rounding. A logarithmic scale shows even that. A
   * balance's parts are integrated, and its drift is written on it.
   */
  boolean isRounding(Line line, double value) {
    Axis scale = scales.get(line.scale);
    double share = chart.style() == Chart.Style.BALANCE ? 1e-9 : ROUNDING;
    return !scale.logarithmic() && Math.abs(value) < share * scale.extent() * scale.unit().size();
  }

  private static Axis axis(
      Chart.Style style, int index, Unit unit, Stream<Double> values, Motion motion) {
    DoubleSummaryStatistics range =
        values
            .filter(value -> !value.isNaN())
            .collect(Collectors.summarizingDouble(Double::doubleValue));
    if (style == Chart.Style.LOGARITHMIC || style == Chart.Style.SURVEY) {
      return range.getCount() == 0
          ? Axis.decades(unit, unit.size(), unit.size())
          : Axis.decades(unit, range.getMin(), range.getMax());
    }
    State start = motion.at(0);
    boolean isLength = unit.mass() == 0 && unit.length() == 1 && unit.time() == 0;
    double usual =
        Quantity.COMMON.stream()
            .filter(other -> other.unit().equals(unit))
            .mapToDouble(other -> Math.abs(other.of(start)))
            .max()
            .orElse(unit.equals(Unit.DEGREE) ? unit.size() : isLength ? 1 : 0);
    double whole = style == Chart.Style.BALANCE ? typical(unit, motion) : usual;
    if (Math.max(-range.getMin(), range.getMax()) < ROUNDING * whole) {
      return Axis.fromZero(unit, -whole, whole, 0);
    }
    double spread = range.getMax() - range.getMin();
    if (style == Chart.Style.SECTION && spread > 1e-7 * Math.max(usual, Math.abs(range.getMax()))) {
      return Axis.between(unit, range.getMin(), range.getMax()).widened(1.08);
    }
    // Two constants get different headroom, or one would be drawn over the other.
    double headroom =
        style != Chart.Style.CONSERVED && style != Chart.Style.BALANCE
            ? 0.07
            : index == 0 ? 0.3 : 1.6;
    return Axis.fromZero(unit, range.getMin(), range.getMax(), headroom);
  }
}
