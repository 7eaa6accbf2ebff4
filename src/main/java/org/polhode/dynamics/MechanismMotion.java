package org.polhode.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.math.Unit;

/** One run of a {@link Mechanism}, by its closed form or the adaptive solver. */
public final class MechanismMotion implements Motion {
  /** A plot's page is kept short enough that solving it takes a fraction of a second. */
  private static final double MOST_FAST_TO_SLOW = 50;

  /** How far apart the states of a closed form resolve it, in radians of its fastest motion. */
  private static final double EXACT_STEP = 0.5;

  /** Where the states come from. */
  private record Source(Trajectory states, DoubleUnaryOperator step, DoubleConsumer reach) {}

  private final Mechanism mechanism;
  private final Source source;
  private @Nullable List<Event> events;

  /** By the adaptive solver. */
  public MechanismMotion(Mechanism mechanism, double tolerance, BooleanSupplier cancelled) {
    this.mechanism = mechanism;
    AdaptiveTrajectory trajectory =
        new AdaptiveTrajectory(new ScaledMechanism(mechanism), tolerance, cancelled);
    source = new Source(trajectory, trajectory::stepAt, trajectory::checkReach);
  }

  /** By the mechanism's closed form. */
  public MechanismMotion(Mechanism mechanism, ClosedForm form) {
    this.mechanism = mechanism;
    double rate = mechanism.scales().fastRate();
    DoubleConsumer reach = time -> ClosedForm.checkReach(time, rate);
    Trajectory states =
        time -> {
          reach.accept(time);
          double until = Math.min(time, form.stop());
          Mechanism.Instant instant = mechanism.read(until, form.variablesAt(until));
          return new MechanismState(
              time, instant, mechanism.spinEnergy(), form.workBy(until), 0, time >= form.stop());
        };
    source = new Source(states, time -> EXACT_STEP / rate, reach);
  }

  public Mechanism mechanism() {
    return mechanism;
  }

  @Override
  public State at(double time) {
    return source.states.at(time);
  }

  @Override
  public List<String> stopsBy(double time) {
    State state = at(time);
    return ((MechanismState) state).stopped() ? List.of(ending(state) + ".") : List.of();
  }

  /** What has happened, in a state that has stopped. */
  public String ending(State stopped) {
    return mechanism.ending(((MechanismState) stopped).instant().pose());
  }

  /** A time within which little changes, just after another: about one of the solver's steps. */
  public double stepAt(double time) {
    return source.step.applyAsDouble(time);
  }

  @Override
  public boolean isSummarySlow() {
    return true;
  }

  @Override
  public Chart judged(Chart chart, List<State> states) {
    return mechanism.judged(chart, states);
  }

  @Override
  public OptionalDouble period() {
    return OptionalDouble.empty();
  }

  @Override
  public String summary() {
    return mechanism.summary();
  }

  @Override
  public Body body() {
    return mechanism.body();
  }

  @Override
  public List<Fact> facts() {
    return Stream.of(
            Fact.of(body()),
            List.of(
                new Fact("energy", "Energy", at(0).energy(), Unit.JOULE),
                new Fact(
                    "angular_momentum", "|L|", at(0).momentumInSpace().getNorm(), Unit.MOMENTUM)),
            mechanism.predictions())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Stream<Event> eventsAfter(double time) {
    events = events == null ? mechanism.events(source.states) : events;
    return events.stream().filter(event -> event.time() + event.duration() / 2 > time);
  }

  @Override
  public double rateOf(Quantity quantity) {
    Mechanism.Scales scales = mechanism.scales();
    return Quantity.COMMON.contains(quantity) && !quantity.equals(Quantity.TIME)
        ? mechanism.turningRate()
        : Math.max(scales.slowRate(), scales.fastRate() / MOST_FAST_TO_SLOW);
  }

  @Override
  public void checkReach(double time) {
    source.reach.accept(time);
  }

  @Override
  public Optional<Swept> swept() {
    MechanismState start = (MechanismState) at(0);
    Mechanism.Instant first = start.instant();
    Function<Record, State> posed =
        pose ->
            new MechanismState(
                0,
                new Mechanism.Instant(
                    first.attitude(), first.omega(), first.momentumInSpace(), first.energy(), pose),
                0,
                0,
                0,
                false);
    return mechanism
        .sweep()
        .map(sweep -> new Swept(sweep.poses().stream().map(posed).toList(), sweep.landmarks()));
  }
}
