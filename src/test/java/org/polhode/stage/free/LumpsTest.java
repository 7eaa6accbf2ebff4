package org.polhode.stage.free;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.Motion;
import org.polhode.math.Vectors;

class LumpsTest {
  private static Vector3D couple(Motion motion, double time) {
    return Lumps.of(motion.body().inertia(), 1).couple(motion.at(time).omega());
  }

  private static DoubleFunction<Vector3D> momentumInBody(Motion motion) {
    return time -> motion.at(time).attitude().toBody(motion.at(time).momentumInSpace());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "body.moments=[2,3,4]",
        "body.moments=[1,2,3]",
        "body.tensor=[[3,0.4,-0.2],[0.4,4,0.3],[-0.2,0.3,5]]"
      })
  void theLumpsCoupleIsEulersTermAndTheRateOfLInTheBody(String body) {
    Motion motion = Scenarios.free("1, 1, 1", "0.7, -1.3, 0.9", body).solve();
    DoubleFunction<Vector3D> momentum = momentumInBody(motion);
    for (double time = 0.3; time < 9; time += 1.1) {
      Vector3D euler = momentum.apply(time).crossProduct(motion.at(time).omega());
      Vector3D measured =
          momentum.apply(time + 1e-5).subtract(momentum.apply(time - 1e-5)).scalarMultiply(5e4);
      assertThat(couple(motion, time).distance(euler)).isLessThan(1e-13);
      assertThat(couple(motion, time).distance(measured)).isLessThan(1e-8);
    }
  }

  /** The cosine between the couple and the way straight out from an axis. */
  private static double outwards(String omega, int axis, double time) {
    Motion motion = Scenarios.free("2, 3, 4", omega).solve();
    Vector3D tilt = Vectors.with(momentumInBody(motion).apply(time), axis, 0);
    return Math.cos(Vector3D.angle(tilt, couple(motion, time)));
  }

  @Test
  void nearTheMiddleAxisItPushesTheTiltFurtherAndNearTheOthersLeadsItRound() {
    for (double time = 8; time < 16; time++) {
      assertThat(outwards("1e-4, 1, 0", 1, time)).isGreaterThan(0.99);
      assertThat(Math.abs(outwards("1, 0.05, 0", 0, time))).isLessThan(0.25);
      assertThat(Math.abs(outwards("0.05, 0, 1", 2, time))).isLessThan(0.55);
    }
  }
}
