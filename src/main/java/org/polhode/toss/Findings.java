package org.polhode.toss;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The flights of a recording, and what they say about the body. */
public final class Findings {
  private final Recording recording;
  private final List<Flight> flights;
  private final JointFit joint;
  private final Set<Flight> counted;
  private final NavigableMap<Double, Flight> byStart = new TreeMap<>();
  private final Map<Flight, Optional<FittedFlight>> fits = new ConcurrentHashMap<>();

  /** Every frame asks for it. */
  private final String summary;

  Findings(Recording recording, List<Flight> flights) {
    this.recording = recording;
    this.flights = List.copyOf(flights);
    joint = JointFit.of(flights);
    counted = Set.copyOf(joint.members());
    flights.forEach(flight -> byStart.put(flight.window().start(), flight));
    summary = summarise();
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
                own.describe() + (counts(flight) ? "" : ", unlike the others, so it is left out"))
        .orElse(flight.verdict().reason());
  }

  public String summary() {
    return summary;
  }

  private String summarise() {
    if (flights.isEmpty()) {
      return "No free flight was found. " + whyNone();
    }
    int used = joint.members().size();
    return estimate()
        .map(
            found ->
                "The moments are as %s, from %s."
                    .formatted(
                        found.describe(),
                        flights.size() == 1
                            ? "one flight"
                            : (used == flights.size() ? "" : used + " of ")
                                + flights.size()
                                + " flights"))
        .orElseGet(
            () ->
                (flights.size() == 1 ? "This flight" : "These " + flights.size() + " flights")
                    + " cannot determine the moments. "
                    + flights.get(0).verdict().reason());
  }

  private String whyNone() {
    int count = recording.count();
    if (recording.clipped() > FlightFinder.FEWEST) {
      return "The spin passed the sensor's range. Spin it more slowly.";
    }
    return IntStream.range(1, count).filter(i -> recording.turn(i - 1, i) > 1).count() > count / 4
        ? "The samples are too far apart: it turns over a radian between them."
        : "A flight lasts 0.3 s or more and makes at least half a turn.";
  }
}
