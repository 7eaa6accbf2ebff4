package org.polhode.toss;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.io.Question;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Notation;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Ambiguity;
import org.polhode.toss.table.Columns;

/** The {@code [recording]} table. */
public final class TossKeys {
  public static final Parameter<String> FILE =
      Parameter.of("recording.file", "File", Kind.TEXT)
          .means("The path of a gyroscope's recording, relative to the scenario file");

  /** In place of a file, the simulated recording that ships with Polhode. */
  public static final Parameter<Boolean> SIMULATED =
      Parameter.of(
              "recording.simulated",
              "Simulated",
              Kind.FLAG
                  .where(on -> on, "It can only be true. Name a recording.file instead.")
                  .ranging("true"))
          .means("In place of a file, takes the simulated recording that ships with Polhode");

  static final Parameter<Unit> UNIT =
      Parameter.of("recording.unit", "Unit", units("rad/s", "deg/s", "rpm"))
          .means("The unit of the gyroscope's readings")
          .byDefault("From the headings");

  /** Multiplies each reading, to give the unit. A negative one undoes a mirrored axis. */
  static final Parameter<Double> SCALE =
      Parameter.of(
              "recording.scale",
              "Scale",
              Kind.number(Unit.NONE)
                  .where(
                      scale -> Math.abs(scale) >= 1e-12 && Math.abs(scale) <= 1e12,
                      "It multiplies each reading, so its size must be from 1e-12 to 1e12.")
                  .ranging("1e-12 to 1e12 in size"),
              1.0)
          .means(
              "Multiplies each reading, to give the unit: 0.06098 for counts at 16.4 to a deg/s. A negative one undoes a mirrored axis");

  static final Parameter<Unit> TIME_UNIT =
      Parameter.of("recording.time_unit", "Time unit", units("s", "ms", "us", "ns"))
          .means("The unit of the table's times")
          .byDefault("From the headings");

  /** Samples a second, in place of the table's times. */
  static final Parameter<Double> SAMPLE_RATE =
      Parameter.of(
              "recording.sample_rate",
              "Sample rate",
              Kind.number(Unit.NONE, 1e-3, 1e6).noted(Notation.of(Unit.PER_SECOND, "0.001 to 1e6")))
          .means("Samples a second, as a bare number. It replaces any times in the table")
          .byDefault("From the times");

  /** The keys that decide what is read. */
  public static final List<Parameter<?>> SOURCE =
      List.of(FILE, SIMULATED, UNIT, SCALE, TIME_UNIT, SAMPLE_RATE, Columns.KEY);

  /** What the reader found there. */
  public static final Parameter<Survey> SURVEY = Parameter.derived("recording.file", Survey.class);

  /** In place of the flights that were found. */
  public static final Parameter<List<Window>> WINDOWS =
      Parameter.of(
              "recording.windows",
              "Flights",
              Kind.list(
                  Kind.list(Kind.number(Unit.SECOND), 2, "times, the start and the end")
                      .as(
                          ends -> new Window(ends.get(0), ends.get(1)),
                          window -> List.of(window.start(), window.end()))))
          .means("The flights, in order, each with 10 to 20,000 samples")
          .byDefault("Those found")
          .impliedBy(s -> Optional.of(windows(s)));

  /** The one on show, counting from 1; or 0 for the whole recording. */
  public static final Parameter<Integer> FLIGHT =
      Parameter.of("recording.flight", "Flight", Kind.whole(0, 1_000_000))
          .means("The flight on show, from 1; or 0 for the whole recording")
          .byDefault("The sharpest")
          .impliedBy(s -> Optional.of(flight(s)));

  /** A flight gives only ratios. The default is that of a phone of 170 g. */
  public static final Parameter<Double> MOMENT =
      Parameter.of(
              "recording.moment", "Greatest moment", Kind.number(Unit.INERTIA, 1e-30, 1e30), 4e-4)
          .means(
              "The greatest moment of inertia, which no flight can give. It scales only L and the energy");

  private TossKeys() {}

  private static Kind<Unit> units(String... symbols) {
    return Kind.choice(Stream.of(symbols).map(Unit::of).toList(), Unit::symbol);
  }

  /** The flights: the user's own, or else those that were found. */
  public static List<Window> windows(Settings settings) {
    return settings.find(WINDOWS).orElseGet(() -> settings.get(SURVEY).windows());
  }

  /** The flight on show, from 1, or 0 for the whole recording. By default, the sharpest. */
  public static int flight(Settings settings) {
    if (settings.has(FLIGHT)) {
      return settings.get(FLIGHT);
    }
    return settings.has(WINDOWS)
        ? Math.min(1, windows(settings).size())
        : settings.get(SURVEY).best();
  }

  /** Offers the scale at which a recording would fit, if that is not its present one. */
  public static Optional<Question> aboutScale(Settings settings) {
    return settings.find(SURVEY).map(Survey::found).stream()
        .flatMap(
            found ->
                found.likelyScale().stream()
                    .mapToObj(Numerals::full)
                    .map(
                        scale ->
                            new Question(
                                found.summary(),
                                List.of(
                                    new BadInputException.Answer(
                                        "Multiply by " + scale, SCALE.key() + "=" + scale)),
                                List.of(),
                                Ambiguity.blankFor(SCALE))))
        .findFirst();
  }

  /** What those flights give. The first call for them may take a while. */
  public static Findings findings(Settings settings) {
    return settings.get(SURVEY).findings(windows(settings));
  }
}
