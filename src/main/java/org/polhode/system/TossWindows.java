package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.toss.TossKeys;
import org.polhode.toss.Window;

/** Which flight is on show, and the edits that move, add and drop flights. */
final class TossWindows {
  /** The length of a flight that has just been added, in s. */
  private static final double NEW = 0.4;

  private TossWindows() {}

  static Optional<Window> shown(Settings settings) {
    int number = TossKeys.flight(settings);
    return number == 0 ? Optional.empty() : Optional.of(TossKeys.windows(settings).get(number - 1));
  }

  /** With the flight at an index given other ends. */
  static Settings moved(Settings settings, int index, Window to) {
    List<Window> windows = new ArrayList<>(TossKeys.windows(settings));
    windows.set(index, to);
    return with(settings, windows, TossKeys.flight(settings));
  }

  private static Settings with(Settings settings, List<Window> windows, int number) {
    return settings.with(TossKeys.WINDOWS, List.copyOf(windows)).with(TossKeys.FLIGHT, number);
  }

  private static Settings added(Settings settings, double time) {
    List<Window> windows = new ArrayList<>(TossKeys.windows(settings));
    if (windows.stream().anyMatch(window -> window.contains(time))) {
      throw new BadInputException(
          "This instant is in a flight already. Show the whole recording, and go to another throw.");
    }
    int index = (int) windows.stream().filter(window -> window.start() < time).count();
    double room = index < windows.size() ? 0.9 * (windows.get(index).start() - time) : NEW;
    windows.add(index, new Window(time, time + Math.min(NEW, room)));
    return with(settings, windows, index + 1);
  }

  private static Settings dropped(Settings settings) {
    List<Window> windows = new ArrayList<>(TossKeys.windows(settings));
    windows.remove(chosen(settings));
    return with(settings, windows, Math.min(TossKeys.flight(settings), windows.size()));
  }

  private static Window chosen(Settings settings) {
    return shown(settings)
        .orElseThrow(() -> new BadInputException("Choose a flight from the list first."));
  }

  static Control.Group controls() {
    return new Control.Group(
        "Adjust, or drag the edges on a plot",
        List.of(
            end(
                "Start",
                "When the hand has let go",
                Window::start,
                settings -> limit(settings, settings.get(TossKeys.SURVEY)::startsOf),
                (window, time) -> new Window(time, window.end())),
            end(
                "End",
                "The last instant before the catch",
                Window::end,
                settings -> limit(settings, settings.get(TossKeys.SURVEY)::endsOf),
                (window, time) -> new Window(window.start(), time)),
            new Control.Buttons(
                "Flight",
                "Add or drop a flight",
                List.of(
                    new Control.Button(
                        "Add", "Mark a flight that starts at this instant", TossWindows::added),
                    new Control.Button(
                        "Drop", "Leave this flight out", (settings, time) -> dropped(settings)),
                    new Control.Button(
                        "Reset",
                        "Go back to the flights that Polhode found",
                        (settings, time) ->
                            settings.without(List.of(TossKeys.WINDOWS, TossKeys.FLIGHT)))))));
  }

  private static Control.Limit limit(
      Settings settings, BiFunction<List<Window>, Integer, Window> possible) {
    int number = TossKeys.flight(settings);
    if (number == 0) {
      return Control.Limit.NONE;
    }
    Window times = possible.apply(TossKeys.windows(settings), number - 1);
    return new Control.Limit(
        new Control.Range(times.start(), times.end()),
        "A flight needs 10 samples, within the recording and clear of other flights.");
  }

  private static Control end(
      String label,
      String description,
      ToDoubleFunction<Window> read,
      Function<Settings, Control.Limit> limit,
      BiFunction<Window, Double, Window> write) {
    Function<Settings, Window> window =
        settings ->
            shown(settings).orElseGet(() -> settings.get(TossKeys.SURVEY).recording().span());
    return new Control.Slider(
        label,
        description,
        Meaning.NEUTRAL,
        Control.Scale.linear(
                Unit.SECOND,
                window.andThen(
                    shown ->
                        new Control.Range(
                            1.3 * shown.start() - 0.3 * shown.end(),
                            1.3 * shown.end() - 0.3 * shown.start())))
            .limited(limit),
        settings -> read.applyAsDouble(window.apply(settings)),
        (settings, time) ->
            moved(settings, TossKeys.flight(settings) - 1, write.apply(chosen(settings), time)));
  }
}
