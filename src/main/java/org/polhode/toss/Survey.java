package org.polhode.toss;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;

/**
 * A recording with the flights that were found in it. It keeps its latest fits, since every thread
 * that shows the recording asks for the same ones. Surveys are compared by identity.
 */
public final class Survey {
  /** The most samples in a flight that a user marks, which keeps its fit to seconds. */
  private static final int MOST_SAMPLES = 20_000;

  private final Optional<Path> file;
  private final Findings found;
  private final List<Window> windows;
  private final int best;
  private final Map<Window, Flight> marked = new HashMap<>();
  private List<Window> latestWindows;
  private Findings latest;
  private @Nullable AttitudePath attitudes;

  Survey(Optional<Path> file, Recording recording) {
    this.file = file;
    found = new Findings(recording, FlightFinder.flightsIn(recording));
    windows = found.flights().stream().map(Flight::window).toList();
    best =
        IntStream.range(0, windows.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> found.flights().get(i).estimate().map(Estimate::vagueness).orElse(1.0)))
            .map(i -> i + 1)
            .orElse(0);
    latestWindows = windows;
    latest = found;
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

  synchronized Findings findings(List<Window> chosen) {
    if (chosen.equals(windows)) {
      return found;
    }
    if (!chosen.equals(latestWindows)) {
      marked.keySet().retainAll(Set.copyOf(chosen));
      found.flights().forEach(flight -> marked.put(flight.window(), flight));
      latest =
          new Findings(
              recording(),
              chosen.stream().map(window -> marked.computeIfAbsent(window, this::fitted)).toList());
      latestWindows = chosen;
    }
    return latest;
  }

  private Flight fitted(Window window) {
    Recording recording = recording();
    int from = recording.after(window.start());
    while (!recording.isWhole(from)) {
      from++;
    }
    Track track = Track.of(recording, from, recording.before(window.end()), Set.of());
    return Flight.fitted(track, found.estimate().map(Estimate::shape).orElse(Shape.SPHERE));
  }
}
