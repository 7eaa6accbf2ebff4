package org.polhode.toss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/**
 * Finds whether a recording is a tumble that was read at the wrong scale.
 *
 * @param unit the size of {@code recording.unit}, in rad/s
 * @param scale the {@code recording.scale} with which it was read
 * @param ration for all its trials of other scales
 */
record ScaleSearch(Recording recording, double unit, double scale, Ration ration) {
  /** No phone's gyroscope reads more than 4,000°/s, which is 70 rad/s. */
  static final double FASTEST = 80;

  /**
   * Why the readings cannot be taken as they stand.
   *
   * @param scale the {@code recording.scale} at which they fit, if one was found
   * @param meaning what a reading then is, or empty
   */
  record Doubt(OptionalDouble scale, String meaning, String sentence) {}

  /** A usual meaning of a reading, and its size in rad/s. */
  private record Usual(String name, double size) {}

  /** A stretch in which |ω| is level, and the length of the path of its direction. */
  private record Level(int from, int to, double path, double weight) {}

  private static final double DEGREE = Math.toRadians(1);
  private static final List<Usual> USUAL =
      Stream.concat(
              Stream.of(
                  new Usual("rad/s", 1),
                  new Usual("deg/s", DEGREE),
                  new Usual("rpm", Math.PI / 30),
                  new Usual("rev/s", 2 * Math.PI),
                  new Usual("mrad/s", 1e-3),
                  new Usual("thousandths of a deg/s", DEGREE / 1000)),
              Stream.of(8.2, 14.3, 16.4, 32.8, 65.5, 131.0, 262.0)
                  .map(
                      counts ->
                          new Usual(
                              "counts at " + Numerals.full(counts) + " to a deg/s",
                              DEGREE / counts)))
          .toList();

  /** So many flights, and so many level stretches, are tried. */
  private static final int TRIED = 4;

  /** The path of ω is measured in hops of this share of |ω|, so that noise adds little to it. */
  private static final double HOP = 0.2;

  /** A few flips are enough. */
  private static final double LONGEST_PATH = 12;

  /** Ends trials that would go on for minutes in a smooth table that is no tumble. */
  private static final class Budget implements Ration {
    private long left;

    Budget(int samples) {
      left = 30_000_000 + 2000L * samples;
    }

    @Override
    public void spend(long steps) {
      left -= steps;
    }

    @Override
    public boolean isSpent() {
      return left < 0;
    }
  }

  ScaleSearch(Recording recording, double unit, double scale) {
    this(recording, unit, scale, new Budget(recording.count()));
  }

  /** {@code stretches} are those that were found as the recording stands. */
  Optional<Doubt> doubt(List<Flight> stretches) {
    if (recording.isExact() && scale == 1 && unit == 1) {
      return Optional.empty();
    }
    List<Flight> measured = sharpest(stretches);
    List<Double> leads = new ArrayList<>();
    for (Flight flight : measured) {
      ScaleFit fit = ScaleFit.of(flight.track().chargedTo(ration), 1);
      if (fit.isSharp() && fit.allows(1)) {
        return Optional.empty();
      }
      if (!fit.allows(1)) {
        leads.add(fit.factor());
      }
    }
    return leads.stream()
        .limit(1)
        .flatMap(factor -> confirmed(factor).stream())
        .findFirst()
        .or(() -> fromLevels(stretches))
        .or(() -> tooFast(measured));
  }

  /** The factor by which ω fits best, if the motion fixes one. */
  OptionalDouble factor() {
    double near =
        doubt(FlightFinder.flightsIn(recording))
            .map(doubt -> doubt.scale.orElse(scale) / scale)
            .orElse(1.0);
    return weighed(near).filter(fit -> fit.isSharp() || fit.wantsAnother()).stream()
        .mapToDouble(ScaleFit::factor)
        .findFirst();
  }

  private static List<Flight> sharpest(List<Flight> flights) {
    return flights.stream()
        .filter(flight -> flight.estimate().isPresent())
        .sorted(Comparator.comparingDouble(flight -> flight.estimate().orElseThrow().vagueness()))
        .limit(TRIED)
        .toList();
  }

  private static Optional<Doubt> tooFast(List<Flight> measured) {
    return measured.stream()
        .map(flight -> flight.track().rate())
        .filter(rate -> rate > FASTEST)
        .findFirst()
        .map(
            rate ->
                new Doubt(
                    OptionalDouble.empty(),
                    "",
                    "As read it spins at %s, more than a phone measures, and this motion cannot confirm its scale. Check recording.unit and recording.scale; if they are right, mark the flight by hand."
                        .formatted(Unit.RATE.format(rate, 2))));
  }

  private Optional<Doubt> fromLevels(List<Flight> stretches) {
    return levels().stream()
        .filter(level -> stretches.stream().noneMatch(flight -> isConeOver(flight, level)))
        .flatMap(level -> lead(level).flatMap(this::confirmed).stream())
        .findFirst();
  }

  /** A cone fits as well at any scale, so none is sought in it. */
  private static boolean isConeOver(Flight flight, Level level) {
    int shared =
        Math.min(flight.track().to(), level.to) - Math.max(flight.track().from(), level.from);
    return flight.fit().shape().isSymmetric() && shared > 0.8 * (level.to - level.from);
  }

  /** The fastest tumbles, found in a way that no scale changes. */
  private List<Level> levels() {
    List<Level> all = new ArrayList<>();
    for (int from = 0; from < recording.count(); ) {
      Level level = levelFrom(from);
      if (level.to - from >= FlightFinder.FEWEST
          && recording.time(level.to) - recording.time(from) > FlightFinder.BRIEFEST
          && level.path > 3 * HOP) {
        all.add(level);
      }
      from += Math.max(1, (level.to - from) / 8);
    }
    all.sort(Comparator.comparingDouble(level -> -level.weight));
    List<Level> apart = new ArrayList<>();
    for (Level level : all) {
      if (apart.size() < TRIED
          && apart.stream().allMatch(other -> other.to < level.from || other.from > level.to)) {
        apart.add(level);
      }
    }
    return apart;
  }

  private Level levelFrom(int from) {
    double least = recording.speed(from);
    double most = least;
    double path = 0;
    int anchor = from;
    int to = from;
    while (to + 1 < recording.count() && path < LONGEST_PATH) {
      double speed = recording.speed(to + 1);
      if (!(Math.max(most, speed) < FlightFinder.LEVEL * Math.min(least, speed))) {
        break;
      }
      to++;
      least = Math.min(least, speed);
      most = Math.max(most, speed);
      double hop = recording.omega(to).distance(recording.omega(anchor)) / speed;
      if (hop > HOP) {
        path += hop;
        anchor = to;
      }
    }
    return new Level(from, to, path, least * Math.sqrt(path));
  }

  /** A factor at which the surroundings of a level stretch hold a flight that bears it out. */
  private Optional<Double> lead(Level level) {
    int length = level.to - level.from;
    Recording trial = recording.chargedTo(ration);
    Track core = Track.of(trial, level.from + length / 6, level.to - length / 8, Set.of());
    // ω turns in the body by at most 0.58 rad for each that the body turns, and mostly by less.
    double guess = level.path / (0.4 * recording.turn(level.from, level.to));
    if (!ScaleFit.canFit(core, guess)) {
      return Optional.empty();
    }
    ScaleFit rough = ScaleFit.of(core, guess);
    Recording around =
        trial.part(
            Math.max(0, level.from - length),
            Math.min(recording.count() - 1, level.to + length),
            1 + length / 400);
    return Stream.of(rough.factor(), guess, 2 * guess)
        .filter(factor -> ScaleFit.canFit(core, factor))
        .flatMap(factor -> refined(around, factor).stream())
        .findFirst()
        .filter(ScaleFit::wantsAnother)
        .map(ScaleFit::factor);
  }

  private static Optional<ScaleFit> refined(Recording within, double factor) {
    return FlightFinder.flightsIn(within.times(factor)).stream()
        .max(Comparator.comparingDouble(flight -> flight.track().turn()))
        .map(flight -> ScaleFit.of(flight.track(), 1))
        .map(fit -> new ScaleFit(factor * fit.factor(), fit.deviation()))
        .filter(fit -> fit.isSharp() || fit.wantsAnother());
  }

  /** Only a scale at which the whole recording gives moments, and wants no other, is named. */
  private Optional<Doubt> confirmed(double factor) {
    return weighed(factor)
        .filter(ScaleFit::wantsAnother)
        .map(this::named)
        .filter(
            doubt -> {
              double typed = doubt.scale.orElseThrow() / scale;
              return weighed(typed).filter(fit -> fit.allows(typed)).isPresent();
            });
  }

  /** The mean of the factors that the flights give, when they are found at a factor near it. */
  private Optional<ScaleFit> weighed(double factor) {
    double sum = 0;
    double weight = 0;
    Recording trial = recording.chargedTo(ration).times(factor);
    for (Flight flight : sharpest(FlightFinder.flightsIn(trial))) {
      ScaleFit fit = ScaleFit.of(flight.track(), 1);
      sum += Math.log(fit.factor()) / Math.pow(fit.deviation(), 2);
      weight += 1 / Math.pow(fit.deviation(), 2);
    }
    return weight > 0
        ? Optional.of(new ScaleFit(factor * Math.exp(sum / weight), 1 / Math.sqrt(weight)))
        : Optional.empty();
  }

  private Doubt named(ScaleFit fit) {
    double size = fit.factor() * Math.abs(scale) * unit;
    Optional<Usual> usual =
        USUAL.stream()
            .min(Comparator.comparingDouble(one -> Math.abs(Math.log(one.size / size))))
            .filter(one -> Math.abs(Math.log(one.size / size)) < 0.04 + 3 * fit.deviation());
    double likely =
        Math.copySign(
            usual
                .map(one -> Numerals.rounded(one.size / unit, 4))
                .orElseGet(() -> Numerals.rounded(size / unit, 3)),
            scale);
    String meaning = usual.map(Usual::name).orElse("");
    return new Doubt(
        OptionalDouble.of(likely),
        meaning,
        "The readings fit Euler's equations at another scale%s. Set recording.scale=%s to fit them."
                .formatted(meaning.isEmpty() ? "" : ", as " + meaning, Numerals.full(likely))
            + (fit.deviation() > 0.02
                ? " The motion fixes that only to about %s %%, so check it against the sensor's setting."
                    .formatted(Math.round(100 * fit.deviation()))
                : ""));
  }
}
