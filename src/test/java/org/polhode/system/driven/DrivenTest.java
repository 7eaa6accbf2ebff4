package org.polhode.system.driven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;

class DrivenTest {
  private static Motion driven(String moments, String omega, String... keys) {
    String text = "system = \"driven-body\"\nduration = 5\n" + Scenarios.text(moments, omega);
    return ScenarioReader.parse(text, "test.toml", List.of(keys)).solve();
  }

  private static Motion pushed(String omega, String formula) {
    return driven("1, 2, 3", omega + ", 0, 0", "torque.body=[\"" + formula + "\", 0, 0]");
  }

  private static void assertNear(Vector3D found, double x, double y, double z) {
    assertThat(found.toArray()).containsExactly(new double[] {x, y, z}, within(1e-6));
  }

  private static double balance(Motion motion, double time) {
    MechanismState state = (MechanismState) motion.at(time);
    return state.energy() - state.work() - motion.at(0).energy();
  }

  @Test
  void anAxialTorqueWindsUpTheWobble() {
    assertNear(
        driven("2, 2, 1", "1, 0, 0", "torque.body=[0, 0, 0.5]").at(4).omega(),
        -0.416147,
        -0.909297,
        2);
  }

  @Test
  void aSpaceTorqueAddsToLInSpace() {
    State end = driven("1, 2, 3", "1, 1, 1", "torque.space=[\"0.1 sin(t)\", 0, 0]").at(10);
    assertNear(end.momentumInSpace(), 1.183907, 2, 3);
    assertNear(end.omega(), -0.733576, -1.224732, 0.934739);
  }

  private static double widest(double momentum) {
    Motion motion = Scenarios.builtIn("dual-spin", "formula.k=" + momentum).solve();
    return Measure.samples(time -> Math.abs(motion.at(time).omega().getX()), 80)
        .max()
        .orElseThrow();
  }

  @Test
  void aWheelTamesTheMiddleAxisAboveTheThreshold() {
    assertThat(widest(0.9)).isCloseTo(0.1, within(1e-4));
    assertThat(widest(1.1)).isLessThanOrEqualTo(0.001 + 1e-12);
    Motion motion = Scenarios.builtIn("dual-spin").solve();
    List<Double> zeros = Measure.zeros(time -> motion.at(time).omega().getX(), 20);
    assertThat(2 * Math.PI / (zeros.get(2) - zeros.get(0))).isCloseTo(1, within(1e-5));
    assertThat((Double) Measure.fact(motion, "predicted_nod_rate")).isCloseTo(1, within(1e-12));
  }

  @Test
  void aMotorRunForwardsAndBackLeavesTheBodyTurnedAndAtRest() {
    Motion motion =
        driven(
            "1, 2, 3",
            "0, 0, 0",
            "wheels.list=[{axis=[0,0,1], moment=0.1, torque=\"0.1 sign(5-t) step(10-t)\"}]");
    assertNear(motion.at(5).omega(), 0, 0, -0.172414);
    assertNear(motion.at(12).omega(), 0, 0, 0);
    assertThat(motion.at(12).attitude().angleTo(Attitude.about(Vector3D.PLUS_K, -2.5 / 2.9)))
        .isLessThan(1e-10);
  }

  @Test
  void theSlewTurnsAboutOneAxisAndArrivesOnTime() {
    Motion motion = Scenarios.builtIn("reaction-wheels").solve();
    assertNear(motion.at(2).omega(), -0.330852, -0.330852, -0.330852);
    assertThat(Math.toDegrees(motion.at(2).attitude().angleTo(Attitude.IDENTITY)))
        .isCloseTo(55.5539, within(1e-4));
    assertThat(
            Measure.zeros(
                time -> motion.at(time).attitude().angleTo(Attitude.IDENTITY) - Math.toRadians(1),
                12))
        .singleElement()
        .satisfies(time -> assertThat(time).isCloseTo(7.2106, within(1e-4)));
  }

  @Test
  void theSlewIsTheSameForAnotherBody() {
    Motion motion = Scenarios.builtIn("reaction-wheels", "body.moments=[7, 4, 5]").solve();
    assertNear(motion.at(2).omega(), -0.330852, -0.330852, -0.330852);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "-1, 2", "1, -3"})
  void theNodFollowsItsDashedLine(double spin, double wheel) {
    Scenario scenario =
        Scenarios.builtIn(
            "dual-spin", "start.omega=[0.001, " + spin + ", 0.002]", "formula.k=" + wheel);
    List<Plot.Line> lines =
        Plot.sample(scenario.charts().get(1), scenario.solve(), new Span(0, 20)).lines();
    assertThat(lines.get(1).quantity().symbol()).isEqualTo("Predicted");
    for (int i = 0; i < lines.get(0).values().size(); i++) {
      assertThat(lines.get(1).values().get(i))
          .isCloseTo(lines.get(0).values().get(i), within(3e-6));
    }
  }

  @Test
  void aSetMomentumTurnsTheBodyAndItsMotorsWorkIsCounted() {
    Motion ramp =
        driven(
            "100, 100, 150",
            "0, 0, 0",
            "wheels.list=[{axis=[0,0,1], momentum=\"1.5 min(t, 10)\"}]");
    assertNear(ramp.at(11).omega(), 0, 0, -0.1);
    assertThat(ramp.at(10).attitude().angleTo(Attitude.about(Vector3D.PLUS_K, -0.5)))
        .isLessThan(1e-10);
    Motion mixed =
        driven(
            "1, 2, 3",
            "1, 1, 1",
            "wheels.list=[{axis=[1,1,0], momentum=\"sin(t) + step(t-2)\"}, {axis=[0,1,2], momentum=1, torque=\"-wx\"}]");
    assertThat(balance(mixed, 5)).isCloseTo(0, within(1e-8));
    assertThat(mixed.at(5).momentumInSpace().distance(mixed.at(0).momentumInSpace()))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1000 step(t-3) step(3.001-t); 1",
        "100 step(0.005 - abs(t-3)); 1",
        "step(sin(20πt)); 2.5",
        "step(t); 5",
        "max(0, 1 - 100abs(t-2)); 0.01",
        "-sign(wx); 0",
        "step(1-wx); 1",
        "exp(-((t-3.4)/0.05)^2)/(0.05 sqrt(π)); 1",
        "exp(-((t-2.7)/0.05)^2)/(0.05 sqrt(π)); 1",
        "exp(-((t-3)/0.02)^2)/(0.02 sqrt(π)); 1"
      })
  void aPulseGivesItsWholeImpulse(String formula, double impulse) {
    assertThat(pushed("0", formula).at(5).omega().getX()).isCloseTo(impulse, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-sign(wx); 1; flips without end",
        "wx^2; 1; runs away",
        "1/(t-1); 1; blows up",
        "sqrt(-1); 0; about x has no finite value",
        "sqrt(2-t); 2; no finite value",
        "step(t-1)/0; 0; no finite value",
        "-sqrt(wx)-1; 0.6137; no finite value"
      })
  void chatterOrABlowUpIsAPlainStop(String formula, double time, String words) {
    Motion motion = pushed("1", formula);
    assertThat(motion.stopsBy(time + 0.01)).singleElement().asString().contains(words);
    assertThat(time == 0 || motion.stopsBy(time - 0.01).isEmpty()).isTrue();
    assertThat(motion.at(5).energy()).isFinite();
    assertThat(motion.summary()).contains(words).doesNotContain("NaN");
  }

  @Test
  void aRefusalNamesTheFormulaOrWheel() {
    assertThatThrownBy(() -> driven("1, 2, 3", "0, 0, 0", "torque.space=[0, \"sin t\", 0]"))
        .hasMessageContainingAll("torque.space[2]", "sin(t)");
    assertThatThrownBy(
            () -> driven("1, 2, 3", "0, 0, 0", "wheels.list=[{axis=[1,0,0], momentum=\"wx\"}]"))
        .hasMessageContainingAll("wheels.list[1].momentum", "not known");
    assertThatThrownBy(() -> driven("1, 2, 3", "0, 0, 0", "wheels.list=[{axis=[1,0,0], moment=1}]"))
        .hasMessageContaining("smaller moments");
  }

  @ParameterizedTest
  @CsvSource({"90, 2.380952", "180, 5", "360, 0"})
  void theStoolGainsWhatTheWheelLoses(int degrees, double rate) {
    Motion motion =
        Scenarios.builtIn("wheel-and-stool", "wheel.tip=\"" + degrees + " deg\"").solve();
    assertNear(motion.at(8).omega(), 0, 0, rate);
    assertThat(motion.at(3.3).momentumInSpace().getZ()).isCloseTo(5, within(1e-9));
    assertThat(balance(motion, 3.3)).isCloseTo(0, within(1e-8));
  }

  /** The shipped pulse is 1 N·m for 3 s. */
  @Test
  void theChangeInLFollowsTheDashedImpulse() {
    Scenario scenario = Scenarios.builtIn("driven-body");
    Plot plot = Plot.sample(scenario.charts().get(1), scenario.solve(), new Span(0, 20));
    assertThat(plot.lines()).hasSize(2);
    for (Plot.Line line : plot.lines()) {
      for (int i = 0; i < plot.states().size(); i++) {
        double pushed = Math.max(0, Math.min(3, plot.states().get(i).time() - 1));
        assertThat(line.values().get(i)).isCloseTo(pushed, within(1e-8));
      }
    }
  }

  @Test
  void theImpulseOfABodyTorqueIsSummedInSpace() {
    State half = driven("2, 2, 1", "0, 0, 20", "torque.body=[0.01, 0, 0]").at(Math.PI / 20);
    DrivenBody.Pose pose = MechanismState.pose(half, DrivenBody.Pose.class);
    assertNear(pose.impulse(), 0, 0.001, 0);
    assertThat(pose.gained().distance(pose.impulse())).isLessThan(1e-9);
  }
}
