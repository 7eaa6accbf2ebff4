package org.polhode.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.polhode.body.Polyhedron;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Replay;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Numerals;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.Survey;
import org.polhode.toss.TossKeys;

/** Everything that decides a run and how it is shown. Only a valid scenario can be made. */
public record Scenario(Settings settings) {
  /** Rates, in rad/s, that can be followed by eye in real time. */
  private static final Control.Range WATCHABLE = new Control.Range(0.01, 60);

  public Scenario {
    check(settings);
  }

  static void check(Settings settings) {
    DynamicalSystem system = settings.get(Keys.SYSTEM);
    system.alternatives().forEach(forms -> forms.check(settings));
    system.check(settings);
    StudyKeys.check(settings);
    if (settings.has(Keys.PLOTS)) {
      Keys.PLOTS.blamed(() -> charts(settings));
    }
    settings.get(Keys.PINNED).forEach(name -> checkPinned(name, system));
  }

  private static void checkPinned(String name, DynamicalSystem system) {
    List<Control.Slider> sliders = Control.Slider.allIn(system.controls());
    List<String> names = sliders.stream().map(slider -> slider.nameAmong(sliders)).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          Keys.PINNED.key(),
          "This system has no slider %s. Its sliders are: %s."
              .formatted(Spelling.quoted(name), String.join(", ", names)));
    }
  }

  /** The free body that a replay leads on to. */
  public static Scenario of(Replay.Sequel sequel) {
    return new Scenario(
        sequel
            .settings()
            .with(Keys.TITLE, sequel.title())
            .with(Keys.DESCRIPTION, sequel.description())
            .with(Keys.DURATION, sequel.duration())
            .with(Keys.SPEED, Numerals.roundUp(sequel.duration() / 50)));
  }

  public DynamicalSystem system() {
    return settings.get(Keys.SYSTEM);
  }

  public <T> T get(Parameter<T> parameter) {
    return settings.get(parameter);
  }

  /** For keys that have no alternatives. */
  public <T> Scenario with(Parameter<T> parameter, T value) {
    return new Scenario(settings.with(parameter, value));
  }

  public String title() {
    return get(Keys.TITLE).isBlank() ? "Untitled" : get(Keys.TITLE);
  }

  /** In simulated seconds. By default, a minute of play at the natural speed. */
  public double duration() {
    return extent()
        .map(times -> times.most() - times.least())
        .orElseGet(() -> settings.has(Keys.DURATION) ? get(Keys.DURATION) : 60 * naturalSpeed());
  }

  /** The times of a replay, which takes no heed of {@code duration}. Other motions have no end. */
  public Optional<Control.Range> extent() {
    return system().extent(settings);
  }

  /** The times that it plays through: from 0 to its duration, unless it is a replay. */
  public Control.Range times() {
    return extent().orElseGet(() -> new Control.Range(0, duration()));
  }

  /** The instant of a still picture. By default that is the start, or the middle of a replay. */
  public double stillTime() {
    return extent()
        .filter(times -> !settings.has(Keys.TIME))
        .map(times -> (times.least() + times.most()) / 2)
        .orElse(get(Keys.TIME));
  }

  /** Whether a file is the mesh or the recording that it reads. */
  public boolean isLinkedTo(Path file) {
    try {
      Optional<Path> linked = linkedFile(settings).or(() -> settings.find(BodyKeys.STATED_IN));
      return linked.isPresent() && Files.isSameFile(linked.get(), file);
    } catch (IOException absent) {
      return false;
    }
  }

  static Optional<Path> linkedFile(Settings settings) {
    return settings
        .find(BodyKeys.POLYHEDRON)
        .map(Polyhedron::file)
        .or(() -> settings.find(TossKeys.SURVEY).flatMap(Survey::file));
  }

  /** Simulated seconds per second of play. */
  public double speed() {
    return settings.has(Keys.SPEED) ? get(Keys.SPEED) : naturalSpeed();
  }

  /** Real time, unless the motion is far too fast or too slow to watch, or is a replay. */
  private double naturalSpeed() {
    double pace = system().pace(settings);
    return pace < 1e-90 || (WATCHABLE.contains(pace) && extent().isEmpty())
        ? 1
        : Numerals.roundUp(Math.max(2 / pace, 1e-90));
  }

  /** With duration and speed written down, so that they stay put while the spin is edited. */
  public Scenario pinned() {
    return new Scenario(timed().with(Keys.SPEED, speed()));
  }

  private Settings timed() {
    return extent().isPresent() ? settings : settings.with(Keys.DURATION, duration());
  }

  public List<Chart> charts() {
    return charts(settings);
  }

  private static List<Chart> charts(Settings settings) {
    DynamicalSystem system = settings.get(Keys.SYSTEM);
    List<Chart> named =
        settings.find(Keys.PLOTS).orElseGet(() -> system.usualCharts(settings)).stream()
            .map(
                name ->
                    Studies.named(name, settings)
                        .orElseGet(() -> system.fitted(Charts.named(name, system), settings)))
            .toList();
    // The equations are shown once, however often they are named.
    return IntStream.range(0, named.size())
        .filter(i -> !named.get(i).isEquations() || i == named.indexOf(Chart.EQUATIONS))
        .mapToObj(named::get)
        .toList();
  }

  /** The lesson that this scenario is a step of. */
  public Optional<Lesson> lesson() {
    return settings.find(Keys.LESSON);
  }

  public Optional<Lesson.Step> step() {
    return lesson().map(lesson -> lesson.steps().get(get(Keys.STEP) - 1));
  }

  /** Whether the other scenario has the same motion, however differently it is shown. */
  public boolean movesLike(Scenario other) {
    return movesLike(other.settings);
  }

  boolean movesLike(Settings other) {
    List<Parameter<?>> physics = system().parameters();
    return system().equals(other.get(Keys.SYSTEM))
        && settings.only(physics).equals(other.only(physics));
  }

  /** Whether it also ends at the same time, so that the same can be said of it. */
  public boolean runsLike(Scenario other) {
    return movesLike(other) && duration() == other.duration();
  }

  /** With its words marked as {@link Keys#CHANGED}, if they were written for another motion. */
  public Scenario changedFrom(Settings original) {
    boolean hasWords = lesson().isPresent() || !get(Keys.DESCRIPTION).isBlank();
    boolean changed = original.get(Keys.CHANGED) || !movesLike(original);
    return hasWords && changed && !get(Keys.HANDS_ON)
        ? with(Keys.CHANGED, true)
        : new Scenario(settings.without(List.of(Keys.CHANGED)));
  }

  public Motion solve(BooleanSupplier cancelled) {
    return system().solve(timed(), cancelled);
  }

  /** What happens in its run. Finding that may take as long as solving it. */
  public String summary(BooleanSupplier cancelled) {
    return system().summary(timed(), cancelled);
  }

  public Motion solve() {
    return solve(() -> false);
  }
}
