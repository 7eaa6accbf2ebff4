package org.polhode.toss;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/**
 * Why a stretch is not taken as a free flight, although Euler's equations can be fitted to it.
 *
 * @param sentence what was seen, and why that rules it out
 */
record Fault(Kind kind, String sentence) {
  enum Kind {
    SUPPORT,
    GAIN,
    MISFIT,
    LENGTH,
    SCALE
  }

  /** A throw that lasts longer, in s, rises over 11 m. */
  static final double LONGEST_THROW = 3;

  /** The share of its energy or |L| that the air, or a sensor's errors, can add to a flight. */
  private static final double LIFT = 0.03;

  /** Likewise where the shape, and so the energy, is not well known. */
  private static final double VAGUE_LIFT = 0.1;

  /** The share of |ω| by which the air can take a throw off its path… */
  private static final double THROWN_MISFIT = 0.1;

  /** …and a body that floats, with no wind of its own. */
  private static final double FLOATING_MISFIT = 0.025;

  /** A satellite may cone for long; above this rate, in rad/s, a machine is likelier. */
  private static final double DRIVEN = 1;

  /**
   * The first of the tests that a flight fails.
   *
   * @param marked whether a user vouches for it, however long it is
   */
  static Optional<Fault> of(Flight flight, boolean marked) {
    Track track = flight.track();
    Accelerometer.Witness witness = track.recording().accelerometer().on(track);
    if (witness == Accelerometer.Witness.SUPPORTED) {
      return Optional.of(
          new Fault(
              Kind.SUPPORT,
              "The accelerometer reads about 1 g beyond what the spin explains, so the body was not falling."));
    }
    double spell = spell(track);
    boolean lasting = spell > LONGEST_THROW && !track.recording().isExact();
    Optional<Fault> physical =
        misfit(flight, lasting ? FLOATING_MISFIT : THROWN_MISFIT).or(() -> gain(flight));
    if (!lasting || marked) {
      return physical;
    }
    String length =
        "The spin goes on for " + Unit.SECOND.format(spell, 2) + ", too long for a throw. ";
    if (physical.isPresent()) {
      return Optional.of(new Fault(Kind.LENGTH, length + physical.get().sentence()));
    }
    return isMechanical(flight, witness == Accelerometer.Witness.FALLING)
        ? Optional.of(
            new Fault(
                Kind.LENGTH,
                length
                    + "A turntable or a roller can move like this. If it was free, as in orbit, mark it by hand or with recording.windows."))
        : Optional.empty();
  }

  /** Whether the stretch may well be a throw, in which something came loose. */
  boolean isOfAThrow() {
    return kind == Kind.GAIN || kind == Kind.MISFIT;
  }

  /** How long the spin that holds a track keeps within a factor of two of its rate, in s. */
  private static double spell(Track track) {
    Recording recording = track.recording();
    int[] ends = {track.from(), track.to()};
    for (int end = 0; end < 2; end++) {
      int step = 2 * end - 1;
      for (int i = ends[end] + step;
          i >= 0
              && i < recording.count()
              && Math.abs(Math.log(recording.speed(i) / track.rate())) < Math.log(2);
          i += step) {
        ends[end] = i;
      }
    }
    return recording.time(ends[1]) - recording.time(ends[0]);
  }

  /** Bearings give a steady spin or a steady cone, which passes for a body with equal moments. */
  private static boolean isMechanical(Flight flight, boolean falling) {
    if (flight.estimate().isEmpty() || flight.track().duration() < LONGEST_THROW / 2) {
      return !falling;
    }
    Shape shape = flight.fit().shape();
    boolean cone = shape.isSymmetric() || 1 - shape.ratio(1) < 0.005;
    return cone && !falling && (shape.isRod() || flight.track().rate() > DRIVEN);
  }

  private static Optional<Fault> misfit(Flight flight, double allowed) {
    Scatter.Miss miss = flight.miss();
    double share = miss.size() / flight.track().rate();
    return share > allowed && miss.size() > 2 * miss.white()
        ? Optional.of(
            new Fault(
                Kind.MISFIT,
                "Euler's equations miss it by %s %% of |ω|, more than noise or the air explains."
                    .formatted(Numerals.brief(100 * share, 2))))
        : Optional.empty();
  }

  private static Optional<Fault> gain(Flight flight) {
    return gain(flight, "energy", shape -> shape::energy)
        .or(() -> gain(flight, "|L|", shape -> shape::momentum));
  }

  /** It must gain, beyond the noise, with any shape that the flight allows. */
  private static Optional<Fault> gain(
      Flight flight, String name, Function<Shape, ToDoubleFunction<Vector3D>> quantity) {
    Track track = flight.track();
    Shape shape = flight.fit().shape();
    boolean known = flight.estimate().isPresent() || flight.verdict() == Flight.Verdict.STEADY;
    boolean gains =
        Stream.concat(
                Stream.of(shape), flight.estimate().stream().flatMap(e -> e.neighbours().stream()))
            .map(other -> track.trend(quantity.apply(other)))
            .allMatch(
                line ->
                    (line.getSlope() - 3 * line.getSlopeStdErr()) / line.getIntercept()
                        > (known ? LIFT : VAGUE_LIFT));
    SimpleRegression line = track.trend(quantity.apply(shape));
    return gains
        ? Optional.of(
            new Fault(
                Kind.GAIN,
                "By its own best fit its %s rises %s %%, and a free body's cannot."
                    .formatted(
                        name, Numerals.brief(100 * line.getSlope() / line.getIntercept(), 2))))
        : Optional.empty();
  }
}
