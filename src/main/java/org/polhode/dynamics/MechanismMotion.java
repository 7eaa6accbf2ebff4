package org.polhode.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.math.Unit;

/** One run of a {@link Mechanism}, by the adaptive solver. */
public final class MechanismMotion implements Motion {
  /** A plot's page is kept short enough that solving it takes a fraction of a second. */
  private static final double MOST_FAST_TO_SLOW = 50;

  private final Mechanism mechanism;
  private final AdaptiveTrajectory trajectory;
  private @Nullable List<Event> events;

  public MechanismMotion(Mechanism mechanism, double tolerance, BooleanSupplier cancelled) {
    this.mechanism = mechanism;
    trajectory = new AdaptiveTrajectory(new ScaledMechanism(mechanism), tolerance, cancelled);
  }

  public Mechanism mechanism() {
    return mechanism;
  }

  @Override
  public State at(double time) {
    return trajectory.at(time);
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
    return trajectory.stepAt(time);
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
    events = events == null ? mechanism.events(trajectory) : events;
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
    trajectory.checkReach(time);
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
