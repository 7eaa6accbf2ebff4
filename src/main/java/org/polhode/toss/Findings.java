package org.polhode.toss;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polhode.math.Unit;

/** The flights of a recording, and what they say about the body. */
public final class Findings {
  private final Recording recording;
  private final List<Flight> flights;
  private final OptionalDouble likelyScale;
  private final JointFit joint;
  private final Set<Flight> counted;
  private final NavigableMap<Double, Flight> byStart = new TreeMap<>();
  private final Map<Flight, Optional<FittedFlight>> fits = new ConcurrentHashMap<>();

  /** Every frame asks for it. */
  private final String summary;

  /**
   * @param ifNone what to say if there is no flight
   * @param doubt why the readings cannot be taken as they stand, if so
   */
  Findings(
      Recording recording, List<Flight> flights, String ifNone, Optional<ScaleSearch.Doubt> doubt) {
    likelyScale = doubt.map(ScaleSearch.Doubt::scale).orElse(OptionalDouble.empty());
    this.recording = recording;
    this.flights = List.copyOf(flights);
    joint = JointFit.of(flights);
    counted = Set.copyOf(joint.members());
    flights.forEach(flight -> byStart.put(flight.window().start(), flight));
    summary =
        doubt
            .map(found -> "No moments can be given. " + found.sentence())
            .orElseGet(() -> flights.isEmpty() ? ifNone : summarise());
  }

  public Recording recording() {
    return recording;
  }

  /** In order of time. */
  public List<Flight> flights() {
    return flights;
  }

  /** The shape from all the flights together, if they fix it. */
  public Optional<Estimate> estimate() {
    return joint.estimate();
  }

  /** The {@code recording.scale} at which the recording fits, if that is not the present one. */
  public OptionalDouble likelyScale() {
    return likelyScale;
  }

  /** Whether a flight is among those that {@link #estimate} rests on. */
  public boolean counts(Flight flight) {
    return counted.contains(flight);
  }

  /** The shape that a flight is replayed with: the joint one, unless it is of another body. */
  public Optional<Estimate> estimateFor(Flight flight) {
    return counts(flight) ? estimate() : flight.estimate().or(this::estimate);
  }

  /** A flight's motion with that shape, if there is one. */
  public Optional<FittedFlight> fitOf(Flight flight) {
    return fits.computeIfAbsent(
        flight, key -> estimateFor(key).flatMap(estimate -> FittedFlight.of(key, estimate)));
  }

  /** The last flight to have started by a time. */
  public Optional<Flight> latestBy(double time) {
    return Optional.ofNullable(byStart.floorEntry(time)).map(Map.Entry::getValue);
  }

  /** What a flight gave, or why it gave nothing. */
  public String describe(Flight flight) {
    return flight
        .estimate()
        .map(
            own ->
                own.describe()
                    + (counts(flight)
                        ? ""
                        : ", left out since its ratios or axes differ from those kept"))
        .orElseGet(flight::reason);
  }

  public String summary() {
    return summary;
  }

  private String summarise() {
    int used = joint.members().size();
    String source =
        flights.size() == 1
            ? "one flight"
            : (used == flights.size() ? "" : used + " of ") + flights.size() + " flights";
    return estimate()
        .map(
            found ->
                "The moments are as %s, from %s.".formatted(found.describe(), source)
                    + disagreement()
                    + length()
                    + rod(found))
        .orElseGet(this::whyNoMoments);
  }

  private String whyNoMoments() {
    String reason = flights.get(0).reason();
    if (flights.size() == 1) {
      boolean free = flights.get(0).verdict() != Flight.Verdict.UNFREE;
      return "This %s cannot determine the moments. %s"
          .formatted(free ? "flight" : "stretch", reason);
    }
    boolean alike = flights.stream().map(Flight::reason).allMatch(reason::equals);
    return "These %s flights cannot determine the moments. %s: %s"
        .formatted(flights.size(), alike ? "Each of them" : "Flight 1", reason);
  }

  private String disagreement() {
    List<Integer> odd =
        IntStream.range(0, flights.size())
            .filter(i -> isOdd(flights.get(i)))
            .mapToObj(i -> i + 1)
            .toList();
    if (odd.isEmpty() && !joint.strained()) {
      return "";
    }
    String numbers = odd.stream().map(String::valueOf).collect(Collectors.joining(", "));
    String how =
        switch (odd.size()) {
          case 0 -> " by more than their errors allow";
          case 1 -> ", and flight " + numbers + " is left out";
          case 2, 3 -> ", and flights " + numbers + " are left out";
          default -> ", and " + odd.size() + " are left out for that";
        };
    return " The flights disagree" + how + ": check that the sensor is fixed to one rigid body.";
  }

  private boolean isOdd(Flight flight) {
    return (flight.estimate().isPresent() && !counts(flight))
        || flight.fault().filter(Fault::isOfAThrow).isPresent();
  }

  private String length() {
    double longest =
        counted.stream().mapToDouble(flight -> flight.track().duration()).max().orElse(0);
    return longest > Fault.LONGEST_THROW && !recording.isExact()
        ? " A flight of %s is too long for a throw, so this holds only if the body floated freely, as in orbit."
            .formatted(Unit.SECOND.format(longest, 2))
        : "";
  }

  /** Seen in a mirror, a disc moves exactly as a rod does. */
  private String rod(Estimate found) {
    return found.shape().isRod() && !recording.isExact()
        ? " That is a rod. Any body looks like one on a roller, as does a disc if an axis is mirrored, which changing the sign of recording.scale mends."
        : "";
  }
}
