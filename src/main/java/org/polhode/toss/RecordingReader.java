package org.polhode.toss;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Ambiguity;
import org.polhode.toss.table.Columns;
import org.polhode.toss.table.Heading;
import org.polhode.toss.table.Readings;
import org.polhode.toss.table.Table;

/** Makes a recording of a table, by settling its units. What it cannot settle, it asks. */
final class RecordingReader {
  /** A later start, in s, is a date or the time since a boot. */
  private static final double LATEST = 1e5;

  /** Enough of a start before zero to hold a flight, in s. */
  private static final double EARLIEST = -0.2;

  private final Table table;
  private final Settings options;
  private final Feedback feedback;
  private final Columns columns;

  /** Whether it is Polhode's own CSV, which is in SI units and has no sensor. */
  private final boolean exact;

  /** Refuses a table that has no columns for a gyroscope. */
  RecordingReader(Table table, Settings options, Feedback feedback) {
    this.table = table;
    this.options = options;
    this.feedback = feedback;
    columns = Columns.of(table, options);
    exact =
        table.headings().stream()
            .map(Heading::name)
            .toList()
            .containsAll(List.of("t", "qw", "wx", "lx", "energy"));
    Heading fileName = Heading.of(table.name().replaceFirst("(?s).*[/\\\\\"](?=.)", ""));
    if (!columns.named()
        && !options.has(TossKeys.UNIT)
        && fileName.name().matches("(total|linear)? ?(accel|gravity|magnet).*")) {
      throw otherSensor("is named for another sensor than the gyroscope, and states no unit.");
    }
  }

  private BadInputException otherSensor(String why) {
    return Ambiguity.of(
        table.name()
            + " "
            + why
            + " An accelerometer cannot give the moments; go on only if it is a gyroscope's.",
        TossKeys.UNIT,
        List.of(Map.entry("It is a gyroscope's, in rad/s", "rad/s")));
  }

  /** Reads the rows, and finds the flights. */
  Survey survey(Optional<Path> file) {
    List<List<Integer>> accelerometers = columns.accelerometers(table);
    Readings readings =
        new Readings(
            table, columns, accelerometers.stream().flatMap(List::stream).toList(), feedback);
    double[][] rates = {readings.column(1), readings.column(2), readings.column(3)};
    double[] times = seconds(readings);
    Optional<Unit> stated =
        options
            .find(TossKeys.UNIT)
            .or(() -> heading(1).flatMap(Heading::rateUnit))
            .or(() -> Optional.of(Unit.RATE).filter(si -> exact));
    double unit = stated.orElse(Unit.RATE).size();
    double scale = options.get(TossKeys.SCALE);
    for (double[] axis : rates) {
      Arrays.setAll(axis, i -> axis[i] * scale * unit);
    }
    Accelerometer accelerometer = firstOfUse(accelerometers, readings, rates);
    ScaleSearch search =
        new ScaleSearch(new Recording(times, rates, exact, accelerometer), unit, scale);
    if (stated.isEmpty()) {
      checkIsRadians(rates, search);
    }
    Survey survey = new Survey(file, search);
    if (stated.isEmpty() && !columns.named() && showsGravity(survey)) {
      throw otherSensor("states no unit, and its readings have the size of gravity.");
    }
    if (stated.isEmpty() && !columns.named()) {
      feedback.warn(
          table.name()
              + " states no unit, so it was read as a gyroscope's, in rad/s. recording.unit changes that.");
    }
    return survey;
  }

  private Accelerometer firstOfUse(
      List<List<Integer>> vectors, Readings readings, double[][] rates) {
    for (List<Integer> vector : vectors) {
      double[][] read = vector.stream().map(readings::extra).toArray(double[][]::new);
      Optional<Accelerometer> found =
          Accelerometer.of(table.headings().get(vector.get(0)), read, rates);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return Accelerometer.NONE;
  }

  private Optional<Heading> heading(int index) {
    return table.headings().stream().skip(columns.indices().get(index)).findFirst();
  }

  /** Small numbers need no asking: in degrees a second they would hold no toss. */
  private void checkIsRadians(double[][] rates, ScaleSearch search) {
    double peak = Stream.of(rates).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    if (peak <= ScaleSearch.FASTEST) {
      return;
    }
    String cause =
        "%s states no unit, and its %sreadings reach %s: more than a phone measures in rad/s."
            .formatted(table.name(), search.scale() == 1 ? "" : "scaled ", Numerals.brief(peak, 3));
    double degree = Math.toRadians(1);
    Optional<ScaleSearch.Doubt> doubt =
        search
            .doubt(List.of())
            .filter(found -> !isNear(found.scale().orElseThrow() / search.scale(), degree));
    if (doubt.isPresent()) {
      String likely = Numerals.full(doubt.get().scale().orElseThrow());
      String meaning = doubt.get().meaning();
      throw Ambiguity.of(
          "%s They fit Euler's equations %s, and recording.scale takes them to rad/s."
              .formatted(cause, meaning.isEmpty() ? "at another scale" : "as " + meaning),
          TossKeys.SCALE,
          List.of(Map.entry("Multiply by " + likely, likely)));
    }
    throw Ambiguity.of(
        cause
            + (peak * degree > ScaleSearch.FASTEST
                ? " If they are a sensor's raw counts, they need recording.scale too."
                : ""),
        TossKeys.UNIT,
        List.of(Map.entry("Read as deg/s", "deg/s"), Map.entry("Read as rad/s", "rad/s")));
  }

  private static boolean isNear(double value, double other) {
    return Math.abs(value / other - 1) < 0.01;
  }

  /** An accelerometer at rest reads 1 g, which would pass for a steady spin. */
  private static boolean showsGravity(Survey survey) {
    Recording recording = survey.recording();
    long heavy =
        IntStream.range(0, recording.count())
            .mapToDouble(recording::speed)
            .filter(
                size ->
                    Math.abs(size / Accelerometer.GRAVITY - 1) < 0.06 || Math.abs(size - 1) < 0.06)
            .count();
    return heavy > 0.3 * recording.count()
        && survey.found().estimate().isEmpty()
        && survey.found().likelyScale().isEmpty();
  }

  private double[] seconds(Readings readings) {
    double[] times = readings.column(0);
    double size =
        readings.isTimeOfDay() || exact
            ? 1
            : options
                .find(TossKeys.TIME_UNIT)
                .or(() -> heading(0).flatMap(Heading::timeUnit))
                .orElseGet(() -> unitOf(times))
                .size();
    double first = times[0];
    double length = times[times.length - 1] - first;
    boolean shifted =
        readings.isTimeOfDay()
            || first * size > LATEST
            || first * size < EARLIEST
            || first < -0.1 * length;
    return Arrays.stream(times).map(time -> (shifted ? time - first : time) * size).toArray();
  }

  /** A date since 1970 shows its unit by its size, and so does a step shorter than 1. */
  private Unit unitOf(double[] times) {
    for (String symbol : List.of("s", "ms", "us", "ns")) {
      double date = times[0] * Unit.of(symbol).size();
      double step = Readings.medianStep(times) * Unit.of(symbol).size();
      if (step < 0.5 && (symbol.equals("s") || (date > 1e9 && date < 4e9 && step > 1e-4))) {
        return Unit.of(symbol);
      }
    }
    double step = Readings.medianStep(times);
    String likely = step < 500 ? "ms" : step < 5e5 ? "us" : "ns";
    throw Ambiguity.of(
        "%s states no unit of time, and its samples are %s apart."
            .formatted(table.name(), Numerals.brief(step, 3)),
        TossKeys.TIME_UNIT,
        List.of(Map.entry("Read as " + likely, likely), Map.entry("Read as s", "s")));
  }
}
