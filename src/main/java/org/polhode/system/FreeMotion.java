package org.polhode.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Solid;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.SpinKeys;
import org.polhode.system.method.FreeBodyState;
import org.polhode.system.method.FreeEquations;
import org.polhode.system.method.Integration;

/** One run of a torque-free body, with the other starts that it can be compared with. */
public final class FreeMotion implements Motion, Blackboard.Live {
  /** A flip lasts this long, in units of 1/λ; ω along the middle axis goes as tanh λt. */
  private static final double FLIP = 5;

  private final Settings settings;
  private final Body body;
  private final FreeRotation rotation;
  private final FreeRotation twin;
  private final Comparison comparison;
  private final double startingRate;
  private final double growthRate;
  private @Nullable String summary;

  FreeMotion(Settings settings, BooleanSupplier cancelled) {
    this.settings = settings;
    body = BodyKeys.body(settings);
    Attitude attitude = AttitudeKeys.attitude(settings);
    Vector3D omega = SpinKeys.omega(settings);
    Recipe recipe = Recipe.of(settings);
    FreeBodyState start = new FreeBodyState(0, attitude, omega, body.inertia());
    // The body's own solver may also be among those that are judged, and is run only once.
    Map<Recipe, Integration> runs = new HashMap<>();
    Function<Recipe, Integration> fromStart =
        method -> runs.computeIfAbsent(method, key -> key.integrate(start, cancelled));
    rotation =
        new FreeRotation(
            body.inertia(),
            attitude,
            omega,
            recipe.isExact()
                ? ExactRotation::of
                : (from, polhode) ->
                    from.equals(start)
                        ? fromStart.apply(recipe)
                        : recipe.integrate(from, cancelled));
    comparison = new Comparison(start, CompareKeys.judged(settings), fromStart, cancelled);
    twin = rotation.from(attitude, Neighbours.twinOmega(settings));
    startingRate = Vectors.length(omega);
    growthRate = rotation.analysis().growthRate().orElse(0);
  }

  @Override
  public Blackboard blackboard(State start) {
    return new EulerBlackboard(body().inertia()).free(start);
  }

  @Override
  public Body body() {
    return body;
  }

  /** The shape to draw if the body has no parts. */
  public Solid solid() {
    return settings.get(BodyKeys.SOLID);
  }

  public FreeRotation rotation() {
    return rotation;
  }

  /** The same body, started with a slightly greater tilt. */
  public FreeRotation twin() {
    return twin;
  }

  /** A name for each of a state's {@link Trial}s. */
  public List<String> methods() {
    return comparison.names();
  }

  @Override
  public List<String> stopsBy(double time) {
    return Stream.concat(ownStop(time).stream(), comparison.stopsBy(time)).distinct().toList();
  }

  /** Why and when the body's own solver stopped, if it has by a time. */
  public Optional<String> ownStop(double time) {
    Recipe recipe = Recipe.of(settings);
    return !recipe.isExact() && rotation.at(time) instanceof FreeEquations.Found found
        ? found.stop().map(stop -> recipe.describe(startingRate) + ": " + stop + ".")
        : Optional.empty();
  }

  @Override
  public Optional<Swept> swept() {
    return methods().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Swept(
                comparison.survey().stream().map(trials -> stateAt(0, 0, trials)).toList(),
                Map.of()));
  }

  /** The same body, rate and tilt about another principal axis, with L upright. */
  public FreeRotation about(int axis) {
    Vector3D omega = SpinKeys.omega(SpinKeys.polar(settings).with(SpinKeys.AXIS, axis + 1));
    return rotation.from(AttitudeKeys.upright(body.inertia(), omega), omega);
  }

  /** For each start of the cloud, the direction of L in body axes as a function of time. */
  public List<DoubleFunction<Vector3D>> cloud() {
    return Neighbours.cloud(settings);
  }

  /** Settings that start with the same |L|, along another direction in body axes. */
  public static Settings withMomentumAlong(Settings settings, Vector3D direction) {
    Inertia inertia = BodyKeys.inertia(settings);
    double size = Vectors.length(inertia.momentum(SpinKeys.omega(settings)));
    return SpinKeys.withOmega(
        settings, inertia.angularVelocity(Vectors.direction(direction).scalarMultiply(size)));
  }

  @Override
  public State at(double time) {
    return stateAt(time, time);
  }

  /** The state so long after the start, stamped with the time of another clock. */
  State stateAt(double time, double clock) {
    return stateAt(time, clock, comparison.at(time));
  }

  private State stateAt(double time, double clock, List<Trial> trials) {
    State state = rotation.at(time);
    double apart = Vectors.length(twin.omegaAt(time).subtract(state.omega()));
    // Two vectors of one length are never more than twice that apart.
    double predicted =
        Math.min(2, settings.get(Neighbours.OFFSET) * Math.exp(growthRate * Math.abs(time)));
    return new TwinnedState(
        clock,
        state.attitude(),
        state.omega(),
        body.inertia().momentum(state.omega()),
        state.momentumInSpace(),
        state.energy(),
        startingRate == 0 ? 0 : apart / startingRate,
        predicted,
        trials,
        rotation.phase(),
        time);
  }

  @Override
  public void checkReach(double time) {
    rotation.checkReach(time);
    comparison.checkReach(time);
  }

  /** A steady spin repeats with each turn. */
  @Override
  public OptionalDouble period() {
    return rotation.analysis().polhode().isEmpty() && startingRate > 0
        ? OptionalDouble.of(2 * Math.PI / startingRate)
        : rotation.analysis().period();
  }

  @Override
  public String summary() {
    summary = summary == null ? FreeBody.SYSTEM.summary(settings, () -> false) : summary;
    return summary;
  }

  @Override
  public Chart judged(Chart chart, List<State> states) {
    return FreeBodyQuantities.judged(chart, states);
  }

  @Override
  public List<Fact> facts() {
    return factsUntil(Double.POSITIVE_INFINITY);
  }

  /** Without the flips that a kick at this time forestalls. */
  List<Fact> factsUntil(double kick) {
    State start = at(0);
    List<Fact> facts = new ArrayList<>(Fact.of(body));
    facts.add(new Fact("energy", "Energy", start.energy(), Unit.JOULE));
    facts.add(
        new Fact(
            "angular_momentum", "|L|", FreeBodyQuantities.MOMENTUM_SIZE.of(start), Unit.MOMENTUM));
    facts.addAll(rotation.analysis().facts(kick));
    facts.addAll(rotation.phase().facts(kick));
    return facts;
  }

  @Override
  public Stream<Event> eventsAfter(double time) {
    SpinAnalysis analysis = rotation.analysis();
    if (analysis.isStable() || analysis.polhode().isEmpty()) {
      return Stream.empty();
    }
    double duration = Math.min(FLIP / frequency(), analysis.period().orElse(Double.MAX_VALUE) / 3);
    return analysis
        .middleAxisZerosAfter(time - duration / 2)
        .mapToObj(t -> new Event(t, "flip", duration));
  }

  @Override
  public double rateOf(Quantity quantity) {
    if (ErrorCharts.has(quantity)) {
      // It is the trend of an error that matters, so its plot is never cut into pages.
      return 0;
    }
    return FreeBodyQuantities.followsAttitude(quantity) ? rotation.peakRate() : frequency();
  }

  private double frequency() {
    return rotation.analysis().polhode().map(Polhode::frequency).orElse(0.0);
  }
}
