package org.polhode.toss;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Ambiguity;
import org.polhode.toss.table.Columns;
import org.polhode.toss.table.Readings;
import org.polhode.toss.table.Table;

/** Takes a table's times, or the count of its rows, to seconds. */
record Timing(Table table, Columns columns, Settings options) {
  /** A later start, in s, is a date or the time since a boot. */
  private static final double LATEST = 1e5;

  /** Enough of a start before zero to hold a flight, in s. */
  private static final double EARLIEST = -0.2;

  /** Spreadsheets and MATLAB count days, and no logger's step is so few seconds. */
  private static final double DAYS_BELOW = 2e-5;

  private static final List<Double> USUAL_RATES =
      List.of(
          10.0, 20.0, 25.0, 40.0, 50.0, 60.0, 100.0, 119.0, 125.0, 200.0, 250.0, 400.0, 500.0,
          800.0, 1000.0);

  /** Whether the rows are counted, for want of a time. */
  boolean isCounted() {
    return columns.indices().get(0) < 0
        || (!columns.isTimed(table) && !options.has(TossKeys.TIME_UNIT));
  }

  /** Samples a second, as the user or the table's header gives them. */
  Optional<Double> rate() {
    return options
        .find(TossKeys.SAMPLE_RATE)
        .or(
            () ->
                table
                    .stated("sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)(?: ?\\(hz\\))?|odr")
                    .stream()
                    .boxed()
                    .findFirst());
  }

  static double[] counted(Readings readings, double rate) {
    double[] counts = readings.column(0);
    return Arrays.stream(counts).map(count -> (count - counts[0]) / rate).toArray();
  }

  /** Of a table that has times. Exact ones are in seconds. */
  double[] seconds(Readings readings, boolean exact) {
    double[] times = readings.column(0);
    double size =
        readings.isTimeOfDay() || exact
            ? 1
            : options
                .find(TossKeys.TIME_UNIT)
                .or(() -> table.headingOf(columns.indices().get(0)).timeUnit())
                .map(Unit::size)
                .orElseGet(() -> table.stated("tscale").orElseGet(() -> sizeOf(times)));
    double first = times[0];
    double length = times[times.length - 1] - first;
    boolean shifted =
        readings.isTimeOfDay()
            || size > 1
            || first * size > LATEST
            || first * size < EARLIEST
            || first < -0.1 * length;
    return Arrays.stream(times).map(time -> (shifted ? time - first : time) * size).toArray();
  }

  /** The unit shows in a short step, in the size of a date since 1970, or beside a clock. */
  private double sizeOf(double[] times) {
    double step = Readings.medianStep(times);
    if (step < 0.5) {
      return step < DAYS_BELOW ? 86_400 : 1;
    }
    for (double size : new double[] {1e-3, 1e-6, 1e-9}) {
      double date = times[0] * size;
      if ((step * size < 0.5 && step * size > 1e-4 && date > 1e9 && date < 4e9)
          || Math.abs(Math.log(step * size / table.pace().orElse(0))) < 0.3) {
        return size;
      }
    }
    String likely = step < 500 ? "ms" : step < 5e5 ? "us" : "ns";
    throw Ambiguity.of(
        table,
        "%s states no unit of time, and its samples are %s apart."
            .formatted(table.name(), Numerals.brief(step, 3)),
        TossKeys.TIME_UNIT,
        List.of(Map.entry("Read as " + likely, likely), Map.entry("Read as s", "s")));
  }

  /**
   * Asks for the sample rate. A tumble fixes it, as it does a scale, if the unit is known.
   *
   * @param rates in rad/s; or none, if they are in an unknown unit
   */
  BadInputException askForRate(Readings readings, Optional<double[][]> rates) {
    Optional<Double> fitted =
        rates.flatMap(
            known ->
                Stream.of(100.0, 25.0)
                    .flatMap(trial -> fittedRate(readings, known, trial).stream())
                    .findFirst());
    String likely = Numerals.full(fitted.orElse(100.0));
    return Ambiguity.of(
        table,
        table.name()
            + " has no column of times that advance, so it needs the number of samples a second. "
            + (fitted.isPresent()
                ? "The motion fits Euler's equations at about " + likely + "."
                : "The motion does not show it, so take it from the logger: 100 is only a usual one."),
        TossKeys.SAMPLE_RATE,
        List.of(Map.entry(likely + " a second", likely)));
  }

  private static Optional<Double> fittedRate(Readings readings, double[][] rates, double trial) {
    OptionalDouble factor =
        new ScaleSearch(new Recording(counted(readings, trial), rates, false), 1, 1).factor();
    return factor.stream().mapToObj(found -> usual(trial / found)).findFirst();
  }

  private static double usual(double rate) {
    return USUAL_RATES.stream()
        .min(Comparator.comparingDouble(usual -> Math.abs(usual / rate - 1)))
        .filter(usual -> Math.abs(usual / rate - 1) < 0.03)
        .orElseGet(() -> Numerals.rounded(rate, 3));
  }
}
