package org.polhode.system.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.io.Feedback;
import org.polhode.math.Attitude;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scene.Frame;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

class GeometricPhaseTest {
  private static Scenario open(String... overrides) {
    return ScenarioReader.open("geometric-phase", List.of(overrides), Feedback.NONE);
  }

  private static Fact fact(Motion motion, String key) {
    return motion.facts().stream().filter(f -> f.key().equals(key)).findFirst().orElseThrow();
  }

  private static double number(Motion motion, String key) {
    return (Double) Objects.requireNonNull(fact(motion, key).value());
  }

  private static double column(int index, State state) {
    return PhaseCharts.COLUMNS.get(index).of(state);
  }

  private static double miss(State state) {
    return column(2, state) - (column(0, state) - column(1, state));
  }

  private static Frame frame(Scenario scenario, double time) {
    Run run = new Run(scenario, () -> false);
    return run.frame(scenario, run.motion().at(time), Theme.DARK);
  }

  @ParameterizedTest
  @CsvSource({
    "'1,1,1', 6.422703, 10.299238, 1.002375, 3.013677",
    "'2,1,0.5', 5.404673, 11.394919, -2.278159, 1.106707",
    "'0.01,1,0', 41.509220, 41.510776, -4.188228, 1.716707"
  })
  void afterOnePeriodTheBodyHasTurnedByMontgomerysAngle(
      String omega, double period, double dynamic, double solid, double turn) {
    Motion motion = open("start.omega=[" + omega + "]").solve();
    assertEquals(period, number(motion, "period"), 1e-6);
    assertEquals(dynamic, number(motion, "dynamic_phase"), 1e-6);
    assertEquals(solid, number(motion, "solid_angle"), 1e-6);
    assertEquals(turn, number(motion, "turn_per_period"), 1e-6);
    State start = motion.at(0);
    State end = motion.at(number(motion, "period"));
    Attitude turned =
        Attitude.about(start.momentumInSpace().normalize(), turn).times(start.attitude());
    assertEquals(0, turned.angleTo(end.attitude()), 1e-6);
    assertEquals(dynamic - solid, column(2, end), 2e-6);
  }

  @Test
  void theFormulaHoldsAtEveryInstantForAnyBodyAndStart() {
    Random random = new Random(22);
    List<String> bodies = List.of("1,2,3", "4,2,3", "2,2,3", "3,1,3", "2,2,2", "3,4,6", "0,1,1");
    double[] parts = {0, 0, 1, -1, 2, -2, 1e-9, 0.3, -0.7};
    for (int i = 0; i < 200; i++) {
      double[] w = random.ints(3, 0, parts.length).mapToDouble(n -> parts[n]).toArray();
      String body = "body.moments=[" + bodies.get(i % bodies.size()) + "]";
      String omega = "start.omega=[%s,%s,%s]".formatted(w[0], w[1], w[2]);
      Motion motion = open(body, omega).solve();
      for (double time : new double[] {0, 0.4, 7, 300 * random.nextDouble()}) {
        assertEquals(0, miss(motion.at(time)), 1e-8, body + omega + time);
      }
    }
  }

  @Test
  void aSymmetricBodySweepsACircularCap() {
    Motion motion = open("body.moments=[2,2,3]", "start.omega=[2,0,1]").solve();
    assertEquals(2 * Math.PI * (1 - 3.0 / 5), number(motion, "solid_angle"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "'3,4,6', '2,1,1', never closes",
    "'1,2,3', '0,1,0', sweeps nothing",
    "'2,2,2', '1,1,1', sweeps nothing",
    "'1,2,3', '0,0,0', At rest"
  })
  void withNoLapTheFiguresOfOneAreWithheld(String moments, String omega, String words) {
    Scenario scenario = open("body.moments=[" + moments + "]", "start.omega=[" + omega + "]");
    assertNull(fact(scenario.solve(), "solid_angle").value());
    assertNull(fact(scenario.solve(), "turn_per_period").value());
    assertTrue(frame(scenario, 5).panes().get(1).note().contains(words));
  }

  @Test
  void aKickStartsTheCountAgain() {
    Motion motion = open("kicks.impulses=[{time=2, impulse=[3,0,-2]}]").solve();
    assertNull(fact(motion, "solid_angle").value());
    assertEquals(0, column(2, motion.at(2)), 1e-12);
    State later = motion.at(9);
    Vector3D momentum = later.momentumInSpace();
    assertEquals(2 * later.energy() * 7 / momentum.getNorm(), column(0, later), 1e-9);
    assertEquals(0, miss(later), 1e-9);
  }

  @Test
  void theErrorOfANumericalMethodIsShown() {
    Scenario coarse = open("solver.method=\"euler\"", "solver.step=0.02");
    assertTrue(Math.abs(miss(coarse.solve().at(6))) > 0.01);
    assertTrue(frame(coarse, 6).panes().get(0).note().contains("misses"));
    assertFalse(frame(open(), 6).panes().get(0).note().contains("misses"));
  }
}
