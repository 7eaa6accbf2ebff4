package org.polhode.dynamics;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;

/** Where a chart's points come from, if they need other runs than the one that is playing. */
public interface Study {
  /**
   * Solves those runs. The samples of the playing run come first, in order of time.
   *
   * @param until nothing later than this is looked at; it may be infinite
   * @param cancelled once it says so, this may give up with a {@link
   *     java.util.concurrent.CancellationException}
   */
  Found find(Motion playing, double from, double to, double until, BooleanSupplier cancelled);

  /** At least one sample, under a title that says how they were taken. */
  record Found(String title, List<State> samples) {}

  /**
   * A state, with its place on the chart.
   *
   * @param own whether it is of the playing run
   */
  record Sample(State state, double across, double up, boolean own) implements State {
    @Override
    public double time() {
      return state.time();
    }

    @Override
    public Attitude attitude() {
      return state.attitude();
    }

    @Override
    public Vector3D omega() {
      return state.omega();
    }

    @Override
    public Vector3D momentumInSpace() {
      return state.momentumInSpace();
    }

    @Override
    public double energy() {
      return state.energy();
    }
  }
}
