package org.polhode.toss;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/**
 * A recording with the flights that were found in it. It keeps its latest fits, since every thread
 * that shows the recording asks for the same ones. Surveys are compared by identity.
 */
public final class Survey {
  /** The most samples in a flight that a user marks, which keeps its fit to seconds. */
  private static final int MOST_SAMPLES = 20_000;

  /** During a drag the plots ask for fits that the 3D view had so many edits ago. */
  private static final int RECENT_FITS = 8;

  private final Optional<Path> file;
  private final Optional<ScaleSearch.Doubt> doubt;
  private final Findings found;
  private final List<Window> windows;
  private final int best;
  private final Map<Window, Flight> marked = new HashMap<>();
  private final Map<List<Flight>, Findings> recent = new LinkedHashMap<>();
  private @Nullable AttitudePath attitudes;

  /** Of readings in rad/s. */
  Survey(Optional<Path> file, Recording recording) {
    this(file, new ScaleSearch(recording, 1, 1));
  }

  Survey(Optional<Path> file, ScaleSearch search) {
    this.file = file;
    Recording recording = search.recording();
    List<Flight> stretches = FlightFinder.flightsIn(recording);
    doubt = search.doubt(stretches);
    // A spoilt throw is listed beside sound ones, on which it casts doubt.
    boolean anyFree = stretches.stream().anyMatch(flight -> flight.fault().isEmpty());
    List<Flight> flights =
        stretches.stream()
            .filter(flight -> flight.fault().map(Fault::isOfAThrow).orElse(true))
            .filter(flight -> anyFree && doubt.isEmpty())
            .toList();
    String ifNone =
        flights.isEmpty() ? "No free flight was found. " + whyNone(recording, stretches) : "";
    found = new Findings(recording, flights, ifNone, doubt);
    windows = found.flights().stream().map(Flight::window).toList();
    best =
        IntStream.range(0, windows.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> found.flights().get(i).estimate().map(Estimate::vagueness).orElse(1.0)))
            .map(i -> i + 1)
            .orElse(0);
  }

  private static String whyNone(Recording recording, List<Flight> faulty) {
    if (!faulty.isEmpty()) {
      Flight longest =
          Collections.max(faulty, Comparator.comparingDouble(flight -> flight.track().duration()));
      return "The stretch from %s is set aside. %s"
          .formatted(longest.window().describe(), longest.reason());
    }
    int count = recording.count();
    if (recording.clipped() > FlightFinder.FEWEST) {
      return "The spin passed the sensor's range. Spin it more slowly.";
    }
    if (IntStream.range(1, count).filter(i -> recording.turn(i - 1, i) > 1).count() > count / 4) {
      return "As read, it often turns over a radian between samples. Sample faster, or check recording.unit and recording.scale.";
    }
    return !recording.isExact()
            && IntStream.range(0, count).allMatch(i -> recording.speed(i) < recording.slowest())
        ? "It never turns at %s, and a slower flight must be marked by hand."
            .formatted(Unit.RATE.format(recording.slowest(), 2))
        : "A flight follows Euler's equations for 0.3 s or more, and for at least half a turn.";
  }

  /** None for the simulated recording. */
  public Optional<Path> file() {
    return file;
  }

  public String name() {
    return file.map(path -> String.valueOf(path.getFileName())).orElse("a simulated recording");
  }

  public Recording recording() {
    return found.recording();
  }

  /** The number, from 1, of the found flight that gives the moments best; 0 if none was found. */
  public int best() {
    return best;
  }

  /** Of the flights that were found, with no help. */
  Findings found() {
    return found;
  }

  List<Window> windows() {
    return windows;
  }

  /** The sensor's attitude, starting level at the first sample. */
  public synchronized AttitudePath attitudes() {
    if (attitudes == null) {
      attitudes = new AttitudePath(recording(), 0, recording().count() - 1, recording()::omegaAt);
    }
    return attitudes;
  }

  /** Refuses, without fitting anything, windows that are out of order or hold too little. */
  public void check(List<Window> chosen) {
    Recording recording = recording();
    Set<Window> known = Set.copyOf(windows);
    double before = Double.NEGATIVE_INFINITY;
    for (Window window : chosen) {
      if (!(window.start() > before && window.end() > window.start())) {
        throw new BadInputException(
            "Each flight must start after the one before has ended, and before its own end.");
      }
      before = window.end();
      int from = recording.after(window.start());
      int to = recording.before(window.end());
      long whole =
          IntStream.rangeClosed(from, to)
              .filter(recording::isWhole)
              .limit(FlightFinder.FEWEST)
              .count();
      if (!known.contains(window)
          && (whole < FlightFinder.FEWEST
              || to - from >= MOST_SAMPLES
              || recording.turn(from, to) == 0)) {
        throw new BadInputException(
            "A flight needs from 10 to 20,000 samples that show a spin, and %s does not have them. The recording runs from %s."
                .formatted(window.describe(), recording.span().describe()));
      }
    }
  }

  /** Where the flight at an index can start: after the one before, and early enough to fit. */
  public Window startsOf(List<Window> chosen, int index) {
    Recording recording = recording();
    Window window = chosen.get(index);
    int first = index == 0 ? 0 : recording.after(Math.nextUp(chosen.get(index - 1).end()));
    return around(window.start(), first, enoughFrom(recording.before(window.end()), -1));
  }

  /** Likewise where it can end. */
  public Window endsOf(List<Window> chosen, int index) {
    Recording recording = recording();
    Window window = chosen.get(index);
    int last =
        index == chosen.size() - 1
            ? recording.count() - 1
            : recording.before(Math.nextDown(chosen.get(index + 1).start()));
    return around(window.end(), enoughFrom(recording.after(window.start()), 1), last);
  }

  /** From one sample to another, widened to hold a time. */
  private Window around(double time, int from, int to) {
    return new Window(Math.min(time, recording().time(from)), Math.max(time, recording().time(to)));
  }

  /** The nearest sample, in a direction from one, that leaves a flight's fewest between them. */
  private int enoughFrom(int sample, int direction) {
    return IntStream.iterate(sample, i -> i >= 0 && i < recording().count(), i -> i + direction)
        .filter(recording()::isWhole)
        .limit(FlightFinder.FEWEST)
        .reduce(sample, (earlier, later) -> later);
  }

  synchronized Findings findings(List<Window> chosen) {
    if (chosen.equals(windows)) {
      return found;
    }
    Findings findings =
        recent.computeIfAbsent(
            chosen.stream().map(this::flightIn).toList(),
            flights -> new Findings(recording(), flights, "No flight is marked.", wrongScale()));
    if (recent.size() > RECENT_FITS) {
      recent.remove(recent.keySet().iterator().next());
      marked
          .values()
          .retainAll(recent.keySet().stream().flatMap(List::stream).collect(Collectors.toSet()));
    }
    return findings;
  }

  /**
   * A marked flight depends only on its samples, so an edge that moves between two fits nothing.
   */
  private Flight flightIn(Window window) {
    Recording recording = recording();
    Window samples =
        new Window(
            recording.time(recording.after(window.start())),
            recording.time(recording.before(window.end())));
    return found
        .latestBy(window.start())
        .filter(flight -> flight.window().equals(window))
        .orElseGet(() -> marked.computeIfAbsent(samples, this::fitted));
  }

  private Flight fitted(Window window) {
    Recording recording = recording();
    int from = recording.after(window.start());
    while (!recording.isWhole(from)) {
      from++;
    }
    Track track = Track.of(recording, from, recording.before(window.end()), Set.of());
    Flight flight =
        Flight.fitted(track, found.estimate().map(Estimate::shape).orElse(Shape.SPHERE));
    return wrongScale()
        .map(wrong -> flight.with(new Fault(Fault.Kind.SCALE, wrong.sentence())))
        .orElseGet(() -> flight.examined(true));
  }

  /** Marking a flight answers a mere suspicion, but not a scale that was measured. */
  private Optional<ScaleSearch.Doubt> wrongScale() {
    return doubt.filter(wrong -> wrong.scale().isPresent());
  }
}
