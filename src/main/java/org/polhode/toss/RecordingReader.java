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
  private static final double DEGREE = Math.toRadians(1);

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
    Columns found = Columns.of(table, options);
    columns = options.has(TossKeys.SAMPLE_RATE) ? found.counted(table) : found;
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
        table,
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
    Optional<Unit> stated = statedUnit();
    double scale = options.get(TossKeys.SCALE);
    Timing timing = new Timing(table, columns, options);
    // The rate that is suggested for counted rows takes large readings to be in deg/s.
    boolean degrees =
        timing.isCounted()
            && stated.isEmpty()
            && peak(rates) * Math.abs(scale) > ScaleSearch.FASTEST
            && peak(rates) * Math.abs(scale) * DEGREE <= ScaleSearch.FASTEST;
    double unit = degrees ? DEGREE : stated.orElse(Unit.RATE).size();
    for (double[] axis : rates) {
      Arrays.setAll(axis, i -> axis[i] * scale * unit);
    }
    if (timing.isCounted() && timing.rate().isEmpty()) {
      throw timing.askForRate(
          readings, Optional.of(rates).filter(known -> peak(known) <= ScaleSearch.FASTEST));
    }
    double[] times =
        timing.isCounted()
            ? Timing.counted(readings, timing.rate().orElseThrow())
            : timing.seconds(readings, exact);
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
    if (stated.isEmpty() && (degrees || !columns.named())) {
      feedback.warn(
          "%s states no unit, so it was read as a gyroscope's, in %s. recording.unit changes that."
              .formatted(table.name(), degrees ? "deg/s" : "rad/s"));
    }
    return survey;
  }

  /** Gyroflow's logs give the size of a count, in rad/s, as gscale. */
  private Optional<Unit> statedUnit() {
    return options
        .find(TossKeys.UNIT)
        .or(() -> table.headingOf(columns.indices().get(1)).rateUnit())
        .or(
            () ->
                table.stated("gscale").stream()
                    .mapToObj(size -> new Unit("counts", size, 0, 0, -1))
                    .findFirst())
        .or(() -> Optional.of(Unit.RATE).filter(si -> exact));
  }

  private static double peak(double[][] rates) {
    return Stream.of(rates).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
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

  /** Small numbers need no asking: in degrees a second they would hold no toss. */
  private void checkIsRadians(double[][] rates, ScaleSearch search) {
    double peak = peak(rates);
    if (peak <= ScaleSearch.FASTEST) {
      return;
    }
    String cause =
        "%s states no unit, and its %sreadings reach %s: more than a phone measures in rad/s."
            .formatted(table.name(), search.scale() == 1 ? "" : "scaled ", Numerals.brief(peak, 3));
    Optional<ScaleSearch.Doubt> doubt =
        search
            .doubt(List.of())
            .filter(found -> !isNear(found.scale().orElseThrow() / search.scale(), DEGREE));
    if (doubt.isPresent()) {
      String likely = Numerals.full(doubt.get().scale().orElseThrow());
      String meaning = doubt.get().meaning();
      throw Ambiguity.of(
          table,
          "%s They fit Euler's equations %s, and recording.scale takes them to rad/s."
              .formatted(cause, meaning.isEmpty() ? "at another scale" : "as " + meaning),
          TossKeys.SCALE,
          List.of(Map.entry("Multiply by " + likely, likely)));
    }
    throw Ambiguity.of(
        table,
        cause
            + (peak * DEGREE > ScaleSearch.FASTEST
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
}
