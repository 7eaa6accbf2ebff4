package org.polhode.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;

class AdaptiveTrajectoryTest {
  private record Swing(
      double time, Attitude attitude, Vector3D omega, Vector3D momentumInSpace, double energy)
      implements State {}

  /** x″ = −x from x = 1, reported as ω's first component. */
  private static final class Oscillator implements Equations {
    @Override
    public double[] start() {
      return new double[] {1, 0};
    }

    @Override
    public double pace() {
      return 1;
    }

    @Override
    public void derive(double time, double[] y, double[] rates) {
      rates[0] = y[1];
      rates[1] = -y[0];
    }

    @Override
    public State state(double time, double[] y) {
      return new Swing(time, Attitude.IDENTITY, new Vector3D(y[0], y[1], 0), Vector3D.ZERO, 0);
    }
  }

  private static AdaptiveTrajectory trajectory(double tolerance) {
    return new AdaptiveTrajectory(new Oscillator(), tolerance, () -> false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-40.1, 0, 0.001, 16, 100.7})
  void followsTheMotionBetweenStepsAndBeforeTheStart(double time) {
    assertThat(trajectory(1e-13).at(time).omega().getX()).isCloseTo(Math.cos(time), within(1e-10));
  }

  @Test
  void aLongRunKeepsLittleAndScrubsBackBitForBit() {
    AdaptiveTrajectory played = trajectory(1e-6);
    played.at(60_000);
    assertThat(played.retained()).isLessThan(600);
    assertThat(played.at(12_345.6)).isEqualTo(trajectory(1e-6).at(12_345.6));
  }

  @Test
  void cancelledWorkStopsAndItsProgressIsKept() {
    AtomicBoolean cancelled = new AtomicBoolean(true);
    AdaptiveTrajectory trajectory = new AdaptiveTrajectory(new Oscillator(), 1e-6, cancelled::get);
    assertThatThrownBy(() -> trajectory.at(400)).isInstanceOf(CancellationException.class);
    assertThat(trajectory.at(400)).isEqualTo(trajectory(1e-6).at(400));
  }

  @Test
  void aTimeOutOfReachIsRefusedWithoutWork() {
    AdaptiveTrajectory trajectory = trajectory(1e-6);
    assertThatThrownBy(() -> trajectory.at(1e12))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("reaches 2e7 s");
    assertThat(trajectory.retained()).isEqualTo(2);
  }
}
