package org.polhode.app.viewmodel;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polhode.dynamics.Motion;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** Simulated time: playing, stepping and scrubbing. */
public final class PlaybackViewModel {
  /** The play time of one step, in s. */
  private static final double STEP = 0.05;

  /** A stall longer than this, in s, does not make the motion jump. */
  private static final double LONGEST_TICK = 0.25;

  private static final double LATEST = 1e100;

  /** During play a number stays for this long, in s: more often would be a blur, and is costly. */
  private static final double GLANCE = 0.08;

  private final ScenarioViewModel scenario;
  private final DoubleProperty time = new SimpleDoubleProperty();
  private final IntegerProperty glances = new SimpleIntegerProperty();
  private final DoubleProperty horizon = new SimpleDoubleProperty();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final BooleanProperty scrubbing = new SimpleBooleanProperty();
  private final ObjectProperty<List<Double>> speeds = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Motion.Event>> upcoming = new SimpleObjectProperty<>(List.of());
  private final DoubleProperty origin = new SimpleDoubleProperty();
  private Unit unit = Unit.SECOND;
  private List<Motion.Event> ahead = List.of();
  private double shownTime;
  private boolean carryingOn;
  private boolean ticking;
  private double sinceGlance;

  PlaybackViewModel(ScenarioViewModel scenario) {
    this.scenario = scenario;
    time.subscribe(
        () -> {
          if (!ticking) {
            glance();
          }
        });
    begin();
    scenario.onOpen(this::begin);
    playing.addListener((property, was, is) -> glance());
  }

  private void glance() {
    sinceGlance = 0;
    glances.set(glances.get() + 1);
  }

  /** Counts up when numbers that follow the time are to change: 12 times a second during play. */
  public ReadOnlyIntegerProperty glances() {
    return glances;
  }

  private void begin() {
    Scenario opened = scenario.opened();
    unit = Unit.forTime(opened.duration());
    speeds.set(
        Stream.of(0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 20.0)
            .map(factor -> factor * opened.speed())
            .toList());
    resetTimeline();
    seek(opened.get(Keys.TIME));
    playing.set(!opened.get(Keys.PAUSED) && !scenario.concealed().get());
  }

  public ReadOnlyDoubleProperty time() {
    return time;
  }

  private void resetTimeline() {
    Control.Range times = scenario.current().get().times();
    origin.set(times.least());
    horizon.set(times.most());
  }

  /** The start of the timeline, which is 0 except in a replay. */
  public ReadOnlyDoubleProperty origin() {
    return origin;
  }

  /** How far along the timeline an instant lies, from 0 to 1. */
  public double shareOf(double instant) {
    return (instant - origin.get()) / (horizon.get() - origin.get());
  }

  public void seekShare(double share) {
    seek(origin.get() + share * (horizon.get() - origin.get()));
  }

  /** The end of the timeline. It doubles whenever play passes it, except that a replay loops. */
  public ReadOnlyDoubleProperty horizon() {
    return horizon;
  }

  public BooleanProperty playing() {
    return playing;
  }

  /** Whether the timeline is being held. */
  public BooleanProperty scrubbing() {
    return scrubbing;
  }

  public void togglePlay() {
    playing.set(!playing.get());
  }

  /** Advances by so many seconds of the wall clock, or waits if the solver has fallen behind. */
  public void tick(double elapsed) {
    boolean keepingUp = Math.abs(time.get() - shownTime) <= 2 * LONGEST_TICK * speed();
    if (playing.get() && keepingUp && !scrubbing.get() && !scenario.dragging().get()) {
      boolean over = time.get() >= horizon.get() && scenario.current().get().extent().isPresent();
      ticking = true;
      try {
        seek(
            over
                ? origin.get()
                : time.get() + Math.min(elapsed, LONGEST_TICK) * speed() * slowing());
      } finally {
        ticking = false;
      }
    }
    sinceGlance += elapsed;
    if (sinceGlance >= GLANCE) {
      glance();
    }
  }

  private double slowing() {
    return scenario.current().get().get(Keys.SLOW_MOTION) ? Motion.slowing(ahead, time.get()) : 1;
  }

  public void toggleSlowMotion() {
    scenario.set(Keys.SLOW_MOTION, !scenario.current().get().get(Keys.SLOW_MOTION));
  }

  /** The next few events that are not over; none while a question is open. */
  public ReadOnlyObjectProperty<List<Motion.Event>> upcoming() {
    return upcoming;
  }

  /** Hears which instant has reached the screen, and what comes after it. */
  void shown(double instant, List<Motion.Event> events) {
    shownTime = instant;
    ahead = events;
    upcoming.set(scenario.concealed().get() ? List.of() : events);
  }

  /** Goes to the next event: to its beginning if playing, and to its very instant if paused. */
  public void jumpToNextEvent() {
    upcoming.get().stream()
        .mapToDouble(event -> event.time() - (playing.get() ? event.duration() / 2 : 0))
        .filter(target -> target > time.get())
        .findFirst()
        .ifPresent(this::seek);
  }

  public void seek(double to) {
    double target =
        scenario.current().get().extent().orElse(new Control.Range(0, LATEST)).clamp(to);
    double end = horizon.get();
    while (end < target) {
      end *= 2;
    }
    horizon.set(end);
    time.set(target);
  }

  /** Pauses, and moves by so many steps. */
  public void step(int steps) {
    playing.set(false);
    seek(time.get() + steps * STEP * speed());
  }

  public void restart() {
    time.set(scenario.current().get().times().least());
    resetTimeline();
  }

  /** A new start is watched from its beginning, unless the user has paused on an instant. */
  void motionChanged() {
    if (playing.get() && !carryingOn) {
      restart();
    } else if (scenario.current().get().extent().isPresent()) {
      resetTimeline();
      seek(time.get());
    }
  }

  /** Makes an edit at the present time, from which play carries on. */
  void now(DoubleConsumer edit) {
    carryingOn = true;
    try {
      edit.accept(time.get());
    } finally {
      carryingOn = false;
    }
  }

  /** Goes to a typed time, or says why not. */
  public Optional<String> seekTyped(String typed) {
    try {
      double to = unit.read(typed);
      if (to < 0) {
        return Optional.of("Time starts at 0.");
      }
      seek(to);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.explanation());
    }
  }

  public String timeLabel(double seconds) {
    return unit.formatFixed(seconds);
  }

  /** The speeds on offer, around the scenario's own. */
  public ReadOnlyObjectProperty<List<Double>> speeds() {
    return speeds;
  }

  public double speed() {
    return scenario.current().get().speed();
  }

  public void setSpeed(double speed) {
    scenario.set(Keys.SPEED, speed);
  }

  /** Takes the next faster (1) or slower (−1) speed on offer. */
  public void shiftSpeed(int direction) {
    speeds.get().stream()
        .filter(other -> direction * (other - speed()) > 0)
        .min(Comparator.comparingDouble(other -> direction * other))
        .ifPresent(this::setSpeed);
  }

  public static String speedLabel(double speed) {
    return speed >= 0.001 && speed < 1000
        ? Numerals.brief(speed, 3) + "×"
        : Unit.forTime(speed).format(speed, 3) + "/s";
  }

  /** The scenario as a save records it: a paused one reopens on the same instant. */
  public Scenario recordedIn(Scenario current) {
    Settings settings = current.settings().without(List.of(Keys.TIME, Keys.PAUSED));
    return new Scenario(
        playing.get() ? settings : settings.with(Keys.TIME, time.get()).with(Keys.PAUSED, true));
  }
}
