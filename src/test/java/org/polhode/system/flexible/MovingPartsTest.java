package org.polhode.system.flexible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;
import org.polhode.system.kit.Turning;

class MovingPartsTest {
  private static Motion craft(String... keys) {
    return Scenarios.builtIn("sliding-damper", keys).solve();
  }

  private static MovingParts.Pose pose(Motion motion, double time) {
    return MechanismState.pose(motion.at(time), MovingParts.Pose.class);
  }

  private static double coning(Motion motion, double time) {
    return Math.toDegrees(Turning.tilt(pose(motion, time).momentum()));
  }

  @Test
  void theSliderSoaksUpTheWobble() {
    Motion motion = craft();
    assertThat(coning(motion, 0)).isCloseTo(3.789140, within(1e-6));
    assertThat(coning(motion, 60)).isCloseTo(0.09738167, within(1e-7));
    assertThat(motion.at(0).energy() - motion.at(60).energy()).isCloseTo(2.699464, within(1e-6));
    assertThat(((MechanismState) motion.at(60)).lost()).isCloseTo(2.699464, within(1e-6));
    assertThat(motion.at(60).momentumInSpace().getZ()).isCloseTo(605.2831, within(1e-4));
  }

  @Test
  void aSoftSpringUpsetsTheSpin() {
    for (double share : new double[] {0.97, 1.03}) {
      Motion motion =
          craft(
              "start.omega_1=0",
              "sliders.list=[{position=[1,0,0], offset=1e-4}]",
              "sliders.stiffness=" + share * 0.3075427);
      assertThat(pose(motion, 60).furthest() > pose(motion, 10).furthest()).isEqualTo(share < 1);
    }
  }

  @Test
  void aWheelTurnsTheCraftFromRest() {
    State end =
        craft(
                "sliders.list=[]",
                "start.omega_1=0",
                "start.omega_3=0",
                "wheels.list=[{axis=[0,0,1], momentum=\"1.5 min(t, 10)\"}]")
            .at(10);
    assertThat(end.omega().getZ()).isCloseTo(-0.1, within(1e-10));
    assertThat(end.attitude().angleTo(Attitude.about(Vector3D.PLUS_K, -0.5))).isLessThan(1e-9);
  }

  private static DoubleUnaryOperator nod(double momentum) {
    Motion motion =
        craft(
            "sliders.list=[]",
            "hub.moment_2=200",
            "start.omega_1=1e-4",
            "start.omega_3=1",
            "wheels.list=[{axis=[0,0,1], momentum=" + momentum + "}]");
    return time -> motion.at(time).omega().getX();
  }

  @Test
  void aWheelSteadiesTheMiddleAxis() {
    List<Double> zeros = Measure.zeros(nod(100), 20);
    assertThat(2 * Math.PI / (zeros.get(2) - zeros.get(0))).isCloseTo(0.6123724, within(1e-6));
    for (double momentum : new double[] {-51.5, -48.5, 48.5, 51.5}) {
      DoubleUnaryOperator nod = nod(momentum);
      assertThat(IntStream.range(0, 100).anyMatch(time -> Math.abs(nod.applyAsDouble(time)) > 5e-3))
          .isEqualTo(Math.abs(momentum) < 50);
    }
  }

  @Test
  void theEnergyBalancesWithSkewSlidersAndBothKindsOfWheel() {
    Motion motion =
        craft(
            "sliders.stiffness=40",
            "sliders.travel=3",
            "sliders.list=[{position=[1,0.2,0.3], direction=[0,1,2], offset=0.1, speed=0.3}, {position=[0,-1,0], direction=[1,0,1], mass=2}]",
            "wheels.list=[{axis=[1,0,1], momentum=\"20 sin(t) + 5 step(t - 2)\"}, {axis=[0,1,0], torque=\"3 wy + 1\"}]");
    assertThat(motion.at(0).omega().distance(new Vector3D(0.4, 0, 4))).isLessThan(1e-12);
    MechanismState end = (MechanismState) motion.at(5);
    assertThat(end.stopped()).isFalse();
    assertThat(Math.abs(end.work())).isGreaterThan(1);
    assertThat(end.energy() - end.work() + end.lost())
        .isCloseTo(motion.at(0).energy(), within(1e-7));
  }

  @Test
  void whipsBringALongCraftNearlyToAFlatSpin() {
    Scenario scenario = Scenarios.builtIn("whip-antennas");
    Motion motion = scenario.solve();
    assertThat(coning(motion, 0)).isLessThan(5);
    assertThat(coning(motion, scenario.duration())).isBetween(75.0, 90.0);
  }

  @Test
  void aSliderWithNoSpringStopsAtTheEndOfItsTravel() {
    assertThat(craft("sliders.stiffness=0").stopsBy(60))
        .containsExactly("A slider reaches the end of its travel.");
  }

  @Test
  void aSliderIsAddedOppositeTheFirstAndEditedAsText() {
    Control.Buttons buttons = (Control.Buttons) SliderKeys.EACH.controls().get(0);
    Control.Texts texts = (Control.Texts) SliderKeys.EACH.controls().get(1);
    Settings two =
        buttons.buttons().get(0).press().apply(Scenarios.builtIn("sliding-damper").settings(), 0.0);
    Settings edited = texts.lines().apply(two).get(9).write().apply(two, "500 g");
    assertThat(SliderKeys.in(edited).get(1))
        .isEqualTo(new Slider(Vector3D.MINUS_I, Vector3D.PLUS_K, 0.5, 4, 1, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sqrt(2-t); no finite value",
        "100 sqrt(wz) + 100; no finite value",
        "-1000 wz^2; runs away",
        "1000 sign(wz); flips without end"
      })
  void aMotorThatFailsStopsItAsItDoesADrivenBody(String torque, String words) {
    Motion motion =
        craft(
            "sliders.list=[]",
            "start.omega_1=0",
            "wheels.list=[{axis=[0,0,1], torque=\"" + torque + "\"}]");
    assertThat(motion.stopsBy(10)).singleElement().asString().contains(words);
  }

  /** Undamped, it swings from 0.1 m on one side to as far on the other. */
  @ParameterizedTest
  @CsvSource({"0, The slider stays still.", "4, The slider moves by up to 0.2 m."})
  void aSlidersTravelIsToldFromWhereItStarts(int stiffness, String words) {
    Motion motion =
        craft(
            "start.omega_1=0",
            "start.omega_3=0",
            "sliders.damping=0",
            "sliders.stiffness=" + stiffness,
            "sliders.list=[{position=[0,0,0], offset=0.1}]");
    assertThat(motion.summary()).endsWith(words);
  }
}
