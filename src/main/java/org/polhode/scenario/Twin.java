package org.polhode.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Study;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;

/**
 * A scenario with one number nudged. Twins are equal if they move alike.
 *
 * @param settings those of the scenario before the nudge
 */
public record Twin(Settings settings) implements Study {
  static final String PLOT = "twin-gap";

  private static final int SAMPLES = 900;

  /** Shared, so that equal twins have equal charts. */
  private static final ToDoubleFunction<State> GAP = Twin::gap;

  /** The twin whose ghost a scenario shows. */
  public static Optional<Twin> shownIn(Scenario scenario) {
    return scenario.get(StudyKeys.TWIN) ? Optional.of(of(scenario.settings())) : Optional.empty();
  }

  static Twin of(Settings settings) {
    return new Twin(StudyKeys.essence(settings, StudyKeys.OF_TWIN));
  }

  /** The nudged scenario, and how it differs, in a few words. */
  public record Nudged(Scenario scenario, String change) {}

  /** Throws {@link BadInputException} if the number can go neither up nor down. */
  public Nudged nudged() {
    double by = settings.get(StudyKeys.NUDGE);
    try {
      return nudgedBy(by);
    } catch (BadInputException atItsLimit) {
      return nudgedBy(-by);
    }
  }

  private Nudged nudgedBy(double by) {
    Nudge nudge = Nudge.of(StudyKeys.NUDGED, settings);
    return new Nudged(
        nudge.added(by, new Scenario(settings)), nudge.inWords(by, settings.get(Keys.SYSTEM)));
  }

  /** The plot of the gap between the two. */
  Chart chart() {
    Measure measure = measure();
    Quantity gap = new Quantity("twin_gap", "Gap", measure.unit, Meaning.TWIN, GAP);
    return new Chart(
        PLOT,
        "Gap from the twin, in " + measure.name,
        List.of(gap),
        Quantity.TIME,
        Chart.Style.LOGARITHMIC,
        Optional.of(this));
  }

  private record Measure(String name, Unit unit, ToDoubleBiFunction<State, State> gap) {}

  /** A gap of nothing at the start is left out, since it would stretch the scale. */
  private static double gap(State state) {
    return state instanceof Sample sample && (sample.up() > 0 || sample.time() > 0)
        ? sample.up()
        : Double.NaN;
  }

  private Measure measure() {
    return switch (settings.get(StudyKeys.COMPARED)) {
      case StudyKeys.OMEGA -> new Measure("ω", Unit.RATE, (a, b) -> a.omega().distance(b.omega()));
      case StudyKeys.ATTITUDE ->
          new Measure("attitude", Unit.RADIAN, (a, b) -> a.attitude().angleTo(b.attitude()));
      default -> {
        Quantity column = StudyKeys.column(StudyKeys.COMPARED, settings);
        // Angles a whole turn apart are the same angle.
        double turn = column.unit().equals(Unit.DEGREE) ? 2 * Math.PI : Double.POSITIVE_INFINITY;
        yield new Measure(
            StudyKeys.name(column),
            column.unit(),
            (a, b) -> Math.abs(Math.IEEEremainder(column.of(a) - column.of(b), turn)));
      }
    };
  }

  @Override
  public Found find(
      Motion playing, double from, double to, double until, BooleanSupplier cancelled) {
    Measure measure = measure();
    try {
      Motion twin = nudged().scenario.solve(cancelled);
      return new Found(
          chart().title(),
          IntStream.rangeClosed(0, SAMPLES)
              .mapToDouble(i -> from + (to - from) * i / SAMPLES)
              .filter(time -> time <= Math.max(from, until))
              .mapToObj(playing::at)
              .<State>map(
                  own ->
                      new Sample(
                          own,
                          own.time(),
                          measure.gap.applyAsDouble(own, twin.at(own.time())),
                          true))
              .toList());
    } catch (BadInputException refused) {
      return new Found(
          "No twin: " + refused.getMessage(),
          List.of(new Sample(playing.at(from), from, Double.NaN, true)));
    }
  }
}
