package org.polhode.system.top;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.RigidBody;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.scenario.ScenarioReader;

/** The table comes from a Taylor integration in 40 to 85 digits; see docs/accuracy.md. */
class ExactTopTest {
  private static ExactTop top(double a, double c, double torque, Attitude start, Vector3D omega) {
    Inertia inertia = Inertia.diagonal(new Vector3D(a, a, c));
    Vector3D centre = new Vector3D(0, 0, Math.signum(torque));
    return new ExactTop(Symmetry.of(inertia, centre, Math.abs(torque)).orElseThrow(), start, omega);
  }

  private static Attitude quaternion(ArgumentsAccessor row, int at) {
    return new Attitude(
        row.getDouble(at), row.getDouble(at + 1), row.getDouble(at + 2), row.getDouble(at + 3));
  }

  /** The angle between two attitudes if it is small; but q and −q are far apart. */
  private static double apart(Attitude a, Attitude b) {
    return 2 * Math.hypot(a.w() - b.w(), a.vector().distance(b.vector()));
  }

  @ParameterizedTest(name = "{0} at t = {11}")
  @CsvFileSource(resources = "top-states.csv", numLinesToSkip = 1)
  void meetsTheToleranceOnEveryRow(ArgumentsAccessor row) {
    Vector3D omega = Vectors.of(i -> row.getDouble(8 + i));
    double time = row.getDouble(11);
    double peak = row.getDouble(18);
    RigidBody.Phase phase =
        top(row.getDouble(1), row.getDouble(2), row.getDouble(3), quaternion(row, 4), omega)
            .at(time);
    double tolerance = 1e-10 + 1e-14 * peak * Math.abs(time);
    Vector3D expected = new Vector3D(row.getDouble(16), row.getDouble(17), omega.getZ());
    assertThat(apart(phase.attitude(), quaternion(row, 12))).isLessThan(tolerance);
    assertThat(phase.omega().distance(expected) / peak).isLessThan(tolerance);
  }

  /** Near upright the tilt comes to ½ε·exp(σt)·√(Wl/A)/σ, with σ² = Wl/A − (Cn/2A)². */
  @ParameterizedTest
  @ValueSource(doubles = {1e-50, 1e-160, 1e-300})
  void theLeastTiltGrowsAtTheLinearRate(double tilt) {
    ExactTop top = top(5, 1, 20, Attitude.about(Vector3D.PLUS_I, tilt), new Vector3D(0, 0, 12));
    double time = Math.log(1.6e-7 / tilt) / 1.6;
    assertThat(top.at(time).attitude().euler().getY()).isCloseTo(1e-7, within(1e-17));
    assertThat(top.at(-time).attitude().euler().getY()).isCloseTo(1e-7, within(1e-17));
  }

  /** With no spin it is a pendulum, whose period from a tilt ε is 4 ln(8/ε)/√(Wl/A). */
  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-29, 1e-45, 1e-300})
  void fromTheLeastTiltAPendulumPassesTheBottomOnTime(double tilt) {
    ExactTop top = top(5, 1, 20, Attitude.about(Vector3D.PLUS_I, tilt), Vector3D.ZERO);
    assertThat(apart(top.at(Math.log(8 / tilt) / 2).attitude(), new Attitude(0, 1, 0, 0)))
        .isLessThan(1e-11);
  }

  /** At the threshold, u₁ = 1 − 2 sin ½ε, and it takes a time of order 1/√ε to get there. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-24, 1e-200})
  void atTheThresholdATopLeansToTheRootOfItsTilt(double tilt) {
    ExactTop top = top(1, 2, 1, Attitude.about(Vector3D.PLUS_I, tilt), Vector3D.PLUS_K);
    double lowest = top.at(Math.PI / top.nutationRate()).attitude().euler().getY();
    assertThat(lowest / Math.sqrt(2 * tilt)).isCloseTo(1, within(1e-10));
  }

  @Test
  void onTheSeparatrixItRisesForEver() {
    Attitude level = Attitude.normalised(1, 1, 0, 0);
    ExactTop top = top(1, 1, 12.5, level, new Vector3D(4, 3, 3));
    assertThat(top.nutationRate()).isZero();
    assertThat(top.at(1e6).attitude().euler().getY()).isZero();
    assertThat(top.at(1e6).omega().distance(new Vector3D(0, 0, 3))).isLessThan(1e-15);
  }

  /** Often zero, tiny or whole, since the hard cases lie there. */
  private static double awkward(Random random) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> 0;
      case 2 -> random.nextGaussian() * Math.pow(10, -random.nextInt(20));
      case 3 -> random.nextInt(5) - 2;
      default -> 2 * random.nextGaussian();
    };
  }

  private static String randomTop(Random random) {
    Vector3D axis =
        random.nextBoolean()
            ? Vectors.axis(random.nextInt(3))
            : Vectors.direction(Vectors.of(i -> random.nextGaussian()));
    double excess = random.nextInt(4) == 0 ? 0 : 1.9 * random.nextDouble() - 0.9;
    List<List<Double>> tensor = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      tensor.add(Vectors.toList(Vectors.axis(i).add(excess * Vectors.get(axis, i), axis)));
    }
    List<Double> q = new ArrayList<>(List.of(awkward(random), awkward(random), awkward(random)));
    q.add(random.nextInt(4), 1.0);
    return """
        system = "heavy-top"
        body.tensor = %s
        top = { weight = %s, arm = 0, offset = %s }
        start = { attitude = %s, omega = %s }
        """
        .formatted(
            tensor,
            Math.abs(awkward(random)) + random.nextInt(2),
            Vectors.toList(axis.scalarMultiply(random.nextBoolean() ? 1 : -0.5)),
            q,
            Vectors.toList(Vectors.of(i -> awkward(random))));
  }

  private static Motion solved(String text, String method) {
    return ScenarioReader.parse(text, "top.toml", List.of("solver.method=" + method)).solve();
  }

  @Test
  void theAdaptiveSolverAgreesFromRandomStartsAboutAnyAxis() {
    Random random = new Random(17);
    for (int i = 0; i < Integer.getInteger("polhode.test.settings", 300); i++) {
      String text = randomTop(random);
      Motion exact = solved(text, "exact");
      Motion adaptive = solved(text, "adaptive");
      for (double time : new double[] {1e-9, 0.4, -1.3, 2.5}) {
        State state = exact.at(time);
        assertThat(apart(state.attitude(), adaptive.at(time).attitude())).as(text).isLessThan(1e-9);
        assertThat(state.omega().distance(adaptive.at(time).omega())).as(text).isLessThan(1e-9);
      }
      State late = exact.at(1e9);
      assertThat(late.energy()).as(text).isCloseTo(exact.at(0).energy(), within(1e-12));
      assertThat(late.momentumInSpace().getZ())
          .as(text)
          .isCloseTo(exact.at(0).momentumInSpace().getZ(), within(1e-12));
    }
  }

  @Test
  void autoIsExactAndReachesWhereAdaptiveCannot() {
    assertThat(Scenarios.builtIn("heavy-top").solve().at(1e6))
        .isEqualTo(Scenarios.builtIn("heavy-top", "solver.method=exact").solve().at(1e6));
    assertThatThrownBy(
            () -> Scenarios.builtIn("heavy-top", "solver.method=adaptive").solve().at(1e6))
        .hasMessageContaining("The adaptive solver reaches");
    assertThatThrownBy(() -> Scenarios.builtIn("heavy-top").solve().at(1e18))
        .hasMessageContaining("no digit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"body.moments=[5,5.5,1]", "top.offset=[1e-9,0,0]"})
  void exactIsRefusedForAnyOtherTop(String change) {
    assertThatThrownBy(() -> Scenarios.builtIn("heavy-top", change, "solver.method=exact"))
        .hasMessageContaining("not symmetric about the line from the pivot");
  }
}
