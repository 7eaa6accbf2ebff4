package org.polhode.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.math.Numerals;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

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
    if (settings.has(Keys.PLOTS)) {
      Keys.PLOTS.blamed(() -> charts(settings));
    }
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
    return settings.has(Keys.DURATION) ? get(Keys.DURATION) : 60 * naturalSpeed();
  }

  /** Simulated seconds per second of play. */
  public double speed() {
    return settings.has(Keys.SPEED) ? get(Keys.SPEED) : naturalSpeed();
  }

  /** Real time, unless the motion is far too fast or too slow to watch. */
  private double naturalSpeed() {
    double pace = system().pace(settings);
    return pace < 1e-90 || WATCHABLE.contains(pace)
        ? 1
        : Numerals.roundUp(Math.max(2 / pace, 1e-90));
  }

  /** With duration and speed written down, so that they stay put while the spin is edited. */
  public Scenario pinned() {
    return new Scenario(settings.with(Keys.DURATION, duration()).with(Keys.SPEED, speed()));
  }

  public List<Chart> charts() {
    return charts(settings);
  }

  private static List<Chart> charts(Settings settings) {
    DynamicalSystem system = settings.get(Keys.SYSTEM);
    return settings.find(Keys.PLOTS).orElseGet(() -> system.usualCharts(settings)).stream()
        .map(name -> system.fitted(Charts.named(name, system), settings))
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
    List<Parameter<?>> physics = system().parameters();
    return system().equals(other.system())
        && settings.only(physics).equals(other.settings.only(physics));
  }

  public Motion solve(BooleanSupplier cancelled) {
    return system().solve(settings, cancelled);
  }

  public Motion solve() {
    return solve(() -> false);
  }
}
