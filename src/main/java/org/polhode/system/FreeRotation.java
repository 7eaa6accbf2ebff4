package org.polhode.system;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.ClosedForm;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.system.method.FreeBodyState;
import org.polhode.system.method.Integration;
import org.polhode.system.phase.GeometricPhase;

/** One torque-free body from one start. */
public final class FreeRotation implements Trajectory {
  private final FreeBodyState start;
  private final SpinAnalysis analysis;
  private final Method method;
  private final Trajectory trajectory;
  private final double peakRate;
  private final GeometricPhase phase;

  /** A way to solve the motion. */
  @FunctionalInterface
  interface Method {
    Trajectory solve(FreeBodyState start, Optional<Polhode> polhode);
  }

  /** The exact motion. */
  public FreeRotation(Inertia inertia, Attitude attitude, Vector3D omega) {
    this(inertia, attitude, omega, ExactRotation::of);
  }

  FreeRotation(Inertia inertia, Attitude attitude, Vector3D omega, Method method) {
    this.method = method;
    start = new FreeBodyState(0, attitude, omega, inertia);
    analysis = new SpinAnalysis(inertia, omega);
    trajectory = method.solve(start, analysis.polhode());
    peakRate = Vectors.length(analysis.polhode().map(path -> path.atAmplitude(0)).orElse(omega));
    phase =
        analysis
            .polhode()
            .map(
                path ->
                    new GeometricPhase(start, path.loop(), path::amplitudeAt, analysis.period()))
            .orElseGet(() -> GeometricPhase.steady(start));
  }

  /** The same body and solver, from another start. */
  FreeRotation from(Attitude attitude, Vector3D omega) {
    return new FreeRotation(inertia(), attitude, omega, method);
  }

  public Inertia inertia() {
    return start.inertia();
  }

  public SpinAnalysis analysis() {
    return analysis;
  }

  /** How its turn about L is made up. */
  public GeometricPhase phase() {
    return phase;
  }

  /** The greatest |ω| of the motion, which comes where ω has no part along the middle axis. */
  public double peakRate() {
    return peakRate;
  }

  @Override
  public State at(double time) {
    return trajectory.at(time);
  }

  /** ω in body axes, without the cost of the attitude where the solver allows. */
  public Vector3D omegaAt(double time) {
    return time != 0 && trajectory instanceof ExactRotation
        ? analysis.polhode().orElseThrow().omegaAt(time)
        : at(time).omega();
  }

  void checkReach(double time) {
    if (trajectory instanceof Integration numerical) {
      numerical.checkReach(time);
    } else {
      ClosedForm.checkReach(time, peakRate);
    }
  }
}
