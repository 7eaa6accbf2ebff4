package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.dynamics.AdaptiveTrajectory;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Trajectory;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/** One run of a torque-free body. */
public final class FreeMotion implements Motion {
  /** Past so many radians of turning, a double holds no digit of the attitude. */
  private static final double REACH = 1e18;

  private final Body body;
  private final FreeBodyState start;
  private final SpinAnalysis analysis;
  private final Trajectory trajectory;

  /** The exact motion from a start. */
  public FreeMotion(Body body, Attitude attitude, Vector3D omega) {
    this(body, attitude, omega, ExactRotation::of);
  }

  FreeMotion(
      Body body,
      Attitude attitude,
      Vector3D omega,
      BiFunction<FreeBodyState, Optional<Polhode>, Trajectory> solver) {
    this.body = body;
    start = new FreeBodyState(0, attitude, omega, body.inertia());
    analysis = new SpinAnalysis(body.inertia(), omega);
    trajectory = solver.apply(start, analysis.polhode());
  }

  public Body body() {
    return body;
  }

  public SpinAnalysis analysis() {
    return analysis;
  }

  /** The greatest |ω| of the motion, which comes where ω has no part along the middle axis. */
  public double peakRate() {
    return Vectors.length(
        analysis.polhode().map(path -> path.atAmplitude(0)).orElse(start.omega()));
  }

  @Override
  public State at(double time) {
    return trajectory.at(time);
  }

  @Override
  public void checkReach(double time) {
    if (trajectory instanceof AdaptiveTrajectory adaptive) {
      adaptive.checkReach(time);
    } else if (Math.abs(time) * peakRate() > REACH) {
      throw new BadInputException(
          "By %s the body has turned through more than 1e18 rad, and no digit of its attitude is left."
              .formatted(Unit.SECOND.format(time, 3)));
    }
  }

  @Override
  public String summary() {
    return SpinSentence.of(analysis);
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(Fact.of(body));
    facts.add(new Fact("energy", "Energy", start.energy(), Unit.JOULE));
    facts.add(new Fact("angular_momentum", "|L|", FreeBody.MOMENTUM_SIZE.of(start), Unit.MOMENTUM));
    facts.addAll(analysis.facts());
    return facts;
  }

  @Override
  public Stream<Event> eventsAfter(double time) {
    return analysis.isStable()
        ? Stream.empty()
        : analysis.middleAxisZerosAfter(time).mapToObj(t -> new Event(t, "flip"));
  }

  @Override
  public double rateOf(Quantity quantity) {
    return FreeBody.followsAttitude(quantity)
        ? peakRate()
        : analysis.polhode().map(Polhode::frequency).orElse(0.0);
  }
}
