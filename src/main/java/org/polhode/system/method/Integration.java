package org.polhode.system.method;

import org.polhode.dynamics.AdaptiveTrajectory;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;

/** A free body as a numerical method finds it. */
public interface Integration extends Trajectory {
  @Override
  FreeEquations.Found at(double time);

  /** How many times the equations were evaluated to reach a time. */
  double evaluations(double time);

  /** Refuses a time that would take too long to reach. */
  void checkReach(double time);

  /** By Dormand–Prince. */
  record Adaptive(AdaptiveTrajectory trajectory) implements Integration {
    @Override
    public FreeEquations.Found at(double time) {
      return (FreeEquations.Found) trajectory.at(time);
    }

    @Override
    public double evaluations(double time) {
      return trajectory.evaluations(time);
    }

    @Override
    public void checkReach(double time) {
      trajectory.checkReach(time);
    }
  }

  /**
   * Gives each quaternion the sign nearer to the exact one's. A matrix or angles do not carry a
   * sign, and it should not jump.
   */
  record Signed(Integration inner, Trajectory exact) implements Integration {
    @Override
    public FreeEquations.Found at(double time) {
      FreeEquations.Found found = inner.at(time);
      Attitude q = found.attitude();
      if (found.stop().isPresent() || exact.at(time).attitude().inverse().times(q).w() >= 0) {
        return found;
      }
      return new FreeEquations.Found(
          new FreeBodyState(
              time,
              new Attitude(-q.w(), -q.x(), -q.y(), -q.z()),
              found.omega(),
              found.state().inertia()),
          found.constraintError(),
          found.stop());
    }

    @Override
    public double evaluations(double time) {
      return inner.evaluations(time);
    }

    @Override
    public void checkReach(double time) {
      inner.checkReach(time);
    }
  }
}
