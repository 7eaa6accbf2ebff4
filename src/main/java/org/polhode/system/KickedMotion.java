package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.math.Attitude;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.SpinKeys;

/**
 * A free body that is kicked. Each leg between kicks is a free motion from where the last one
 * ended.
 */
public final class KickedMotion implements Motion, Blackboard.Live {
  /** The turning that a kick's mark on the timeline stands for, in rad. */
  private static final double MARK = 2;

  /** {@code motion} counts its time from {@code start}. */
  public record Leg(double start, FreeMotion motion) {}

  private final Settings settings;
  private final BooleanSupplier cancelled;
  private final List<Kicks.Kick> kicks;

  /** Those that have been needed so far. */
  private final List<Leg> legs = new ArrayList<>();

  private @Nullable String summary;

  KickedMotion(Settings settings, BooleanSupplier cancelled) {
    this.settings = settings;
    this.cancelled = cancelled;
    kicks = Kicks.in(settings);
    legs.add(new Leg(0, new FreeMotion(settings, cancelled)));
  }

  /** At the very instant of a kick, the leg that it begins. */
  public Leg legAt(double time) {
    return leg(kicksBy(time));
  }

  /** Where the last kick by a time fell, in body axes and body radii, if it was a tap. */
  public Optional<Vector3D> lastTap(double time) {
    int count = kicksBy(time);
    return count == 0 ? Optional.empty() : kicks.get(count - 1).point();
  }

  /** Settings that start from an attitude and an ω in body axes, with no kicks. */
  public static Settings begunAnew(Settings settings, Attitude attitude, Vector3D omega) {
    return AttitudeKeys.withAttitude(
        SpinKeys.withOmega(settings.without(Kicks.ALL), omega), attitude);
  }

  /**
   * Settings with one more kick: a tap at a point in body radii, along a unit vector, both in body
   * axes. It is sized by the starting rate, or by {@code rateAtRest} if that is zero.
   */
  public static Settings struck(
      Settings settings, double time, Vector3D point, Vector3D along, double rateAtRest) {
    return Kicks.struck(settings, time, point, along, rateAtRest);
  }

  private int kicksBy(double time) {
    return (int) kicks.stream().filter(kick -> kick.time() <= time).count();
  }

  private Leg leg(int index) {
    while (legs.size() <= index) {
      Leg last = legs.get(legs.size() - 1);
      Kicks.Kick kick = kicks.get(legs.size() - 1);
      last.motion.checkReach(kick.time() - last.start);
      State before = last.motion.at(kick.time() - last.start);
      Settings after =
          AttitudeKeys.withAttitude(
              SpinKeys.withOmega(
                  settings, before.omega().add(body().inertia().angularVelocity(kick.impulse()))),
              before.attitude());
      legs.add(new Leg(kick.time(), new FreeMotion(after, cancelled)));
    }
    return legs.get(index);
  }

  private Stream<FreeMotion> everyLeg() {
    return IntStream.rangeClosed(0, kicks.size()).mapToObj(i -> leg(i).motion);
  }

  @Override
  public State at(double time) {
    Leg leg = legAt(time);
    return leg.motion.stateAt(time - leg.start, time);
  }

  @Override
  public double undisturbedSince(double time) {
    return legAt(time).start;
  }

  /** Their times count from the last kick. */
  @Override
  public List<String> stopsBy(double time) {
    Leg leg = legAt(time);
    return leg.motion.stopsBy(time - leg.start);
  }

  @Override
  public Optional<Swept> swept() {
    return legs.get(0).motion.swept();
  }

  @Override
  public OptionalDouble period() {
    return OptionalDouble.empty();
  }

  @Override
  public String summary() {
    summary = summary == null ? FreeBody.SYSTEM.summary(settings, () -> false) : summary;
    return summary;
  }

  @Override
  public Chart judged(Chart chart, List<State> states) {
    return legs.get(0).motion.judged(chart, states);
  }

  @Override
  public Blackboard blackboard(State start) {
    return legs.get(0).motion.blackboard(start);
  }

  @Override
  public Body body() {
    return legs.get(0).motion.body();
  }

  /** Those of the start, before any kick. */
  @Override
  public List<Fact> facts() {
    return legs.get(0).motion.factsUntil(kicks.get(0).time());
  }

  @Override
  public Stream<Event> eventsAfter(double time) {
    return IntStream.rangeClosed(kicksBy(time), kicks.size())
        .boxed()
        .flatMap(i -> events(i, time))
        .filter(event -> event.time() + event.duration() / 2 > time);
  }

  /** The kick that begins a leg, and the flips within it. */
  private Stream<Event> events(int index, double time) {
    Leg leg = leg(index);
    double end = index < kicks.size() ? kicks.get(index).time() : Double.POSITIVE_INFINITY;
    double rate = leg.motion.rotation().peakRate();
    Stream<Event> flips =
        leg.motion
            .eventsAfter(Math.max(0, time - leg.start))
            .map(flip -> new Event(leg.start + flip.time(), flip.name(), flip.duration()))
            .filter(flip -> flip.time() > leg.start)
            .takeWhile(flip -> flip.time() < end);
    return index == 0
        ? flips
        : Stream.concat(Stream.of(new Event(leg.start, "kick", rate > 0 ? MARK / rate : 1)), flips);
  }

  @Override
  public double rateOf(Quantity quantity) {
    return everyLeg().mapToDouble(motion -> motion.rateOf(quantity)).max().orElseThrow();
  }

  @Override
  public void checkReach(double time) {
    Leg leg = legAt(time);
    leg.motion.checkReach(time - leg.start);
  }
}
