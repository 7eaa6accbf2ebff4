package org.polhode.system.linkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.io.BadInputException;
import org.polhode.scenario.ScenarioReader;

class LinkageTest {
  private static final double G = 9.80665;

  private static Motion written(String keys) {
    return ScenarioReader.parse("system = \"linkage\"\n[linkage]\n" + keys, "test.toml", List.of())
        .solve();
  }

  private static Motion shipped(String name, String... overrides) {
    return Scenarios.builtIn(name, overrides).solve();
  }

  private static Pose pose(Motion motion, double time) {
    return MechanismState.pose(motion.at(time), Pose.class);
  }

  private static Pose.Placed body(Motion motion, int number, double time) {
    return pose(motion, time).bodies().get(number - 1);
  }

  @Test
  void ballsThatMeetHeadOnShareTheirMomentum() {
    Motion run =
        written(
            """
            gravity = 0
            bodies = [{shape = "ball", mass = 2, velocity = [3, 0]}, {shape = "ball", position = [2, 0]}]
            """);
    assertThat(body(run, 1, 1).velocity().getX()).isCloseTo(1.5, within(1e-9));
    assertThat(body(run, 2, 1).velocity().getX()).isCloseTo(3, within(1e-9));
  }

  @Test
  void aLevelDumbbellSpinsWhenOneEndStrikes() {
    Motion run =
        written(
            """
            gravity = 0
            bodies = [{shape = "dumbbell", angle = 1e-7, position = [0, 0.1], velocity = [0, -2]}]
            floor = true
            """);
    double struck = pose(run, 0.1).history().firstImpact();
    assertThat(body(run, 1, struck + 1e-9).spin()).isCloseTo(-3, within(1e-6));
  }

  @Test
  void aBarsCentreStillFallsAfterItsEndBounces() {
    Motion run = shipped("falling-bar");
    Pose.Placed bar = body(run, 1, 2 / G + 1e-9);
    assertThat(bar.spin()).isCloseTo(-36.0 / 7, within(1e-6));
    assertThat(bar.velocity().getY()).isCloseTo(-2.0 / 7, within(1e-6));
  }

  @Test
  void bouncesPileUpAndEndWithTheFloorBearingTheWeight() {
    for (String e : List.of("0", "0.5", "0.9")) {
      Motion run = shipped("falling-bar", "linkage.restitution=" + e);
      Pose last = pose(run, 12);
      assertThat(last.history().stop()).isEqualTo(Linkage.Stop.RUNNING);
      assertThat(last.kinetic()).isLessThan(1e-15);
      assertThat(last.reactions().stream().mapToDouble(at -> at.force().getY()).sum())
          .isCloseTo(G, within(1e-9));
      assertThat(((MechanismState) run.at(12)).lost()).isCloseTo(run.at(0).energy(), within(1e-7));
    }
  }

  @Test
  void aRhombusClosesAsItIsPulledAndStopsWhenFlat() {
    Motion run = shipped("rhombus");
    Pose after = pose(run, 0.2 + 1e-9);
    assertThat(after.bodies().stream().mapToDouble(bar -> bar.velocity().getX()).sum() / 4)
        .isCloseTo(0.25, within(1e-9));
    assertThat(after.chosen().spin()).isCloseTo(-0.375, within(1e-8));
    assertThat(pose(run, 5).history().stop()).isEqualTo(Linkage.Stop.DEAD_POINT);
    assertThat(pose(run, 5).chosen().angle()).isBetween(0.0, 0.01);
  }

  @Test
  void theDoublePendulumReachesItsAnglesAndItsPinsStayShut() {
    Motion run = shipped("double-pendulum");
    assertThat(Math.toDegrees(body(run, 1, 1).angle())).isCloseTo(-159.1637, within(1e-4));
    assertThat(Math.toDegrees(body(run, 2, 1).angle())).isCloseTo(-136.6561, within(1e-4));
    assertThat(pose(run, 60).drift()).isLessThan(1e-10);
  }

  @Test
  void aDiskCrossesTheSlopeInACycloid() {
    Motion run = shipped("disk-on-a-slope");
    assertThat(body(run, 1, Math.PI / 2).centre().getY()).isCloseTo(-0.5676356, within(1e-7));
    assertThat(body(run, 1, Math.PI).centre().distance(new Vector2D(1.783280, 0))).isLessThan(1e-6);
  }

  @Test
  void aLaddersPolhodeRollsInACircleOfTwiceItsSize() {
    Motion run = shipped("sliding-ladder");
    for (double time : List.of(0.0, 0.3, 0.9, 2.0)) {
      Vector2D pivot = pose(run, time).pivot().orElseThrow();
      assertThat(pivot.getNorm()).isCloseTo(1, within(1e-9));
      assertThat(pivot.distance(body(run, 1, time).centre())).isCloseTo(0.5, within(1e-9));
    }
  }

  @Test
  void aLadderLeavesItsWallAtTwoThirdsOfItsHeight() {
    Motion run = shipped("sliding-ladder", "linkage.one_sided=true");
    double angle = body(run, 1, pose(run, 2).history().firstRelease()).angle();
    assertThat(Math.sin(angle) / Math.sin(Math.toRadians(105))).isCloseTo(2.0 / 3, within(1e-8));
  }

  @Test
  void aRedundantCrankChangesOnlyTheInertia() {
    Motion run =
        written(
            """
            bodies = [{angle = -1}, {angle = -1}, {angle = -1}, {length = 2}]
            pins = [{body = 1, at = -1, point = [-1, 0]}, {body = 2, at = -1}, {body = 3, at = -1, point = [1, 0]},
              {body = 1, at = 1, to = 4, to_at = -1}, {body = 2, at = 1, to = 4}, {body = 3, at = 1, to = 4, to_at = 1}]
            """);
    Pose.Placed crank = body(run, 1, 5);
    assertThat(crank.spin() * crank.spin())
        .isCloseTo(2.5 * G * (Math.sin(-1) - Math.sin(crank.angle())), within(1e-8));
  }

  @Test
  void aWheelTurnsABlowAcrossItIntoSpinAboutItself() {
    Motion run =
        written("gravity = 0\nwheels = [{at = -1}]\nblows = [{at = 1, linear_impulse = [0, 1]}]");
    assertThat(body(run, 1, 1e-10).spin()).isCloseTo(3, within(1e-8));
  }

  @Test
  void aStartThatBreaksAPinIsMendedAndSaidToBe() {
    Motion run = written("bodies = [{position = [3, 3], angle = 0, spin = 2}]\npins = [{at = -1}]");
    assertThat(body(run, 1, 0).centre().distance(new Vector2D(0.5, 0))).isLessThan(1e-12);
    assertThat(body(run, 1, 0).velocity().distance(new Vector2D(0, 1))).isLessThan(1e-12);
    assertThat(run.summary()).contains("start was adjusted");
  }

  @Test
  void aStartAtADeadPointStopsPlainly() {
    Motion run =
        written(
            """
            bodies = [{angle = 0}, {angle = 0}]
            pins = [{at = -1}, {body = 2, at = -1, to = 1, to_at = 1}, {body = 2, at = 1, point = [2, 0]}]
            """);
    assertThat(pose(run, 1).history().stop()).isEqualTo(Linkage.Stop.DEAD_POINT);
  }

  @Test
  void whatCannotBeBuiltIsRefusedByItsKey() {
    Map.of(
            "pins = [{at = -1}, {at = 1, point = [2, 0]}]",
            "lengths can reach",
            "pins = [{to = 2}]",
            "linkage.pins[1].to",
            "chosen = 2",
            "linkage.chosen",
            "bodies = [" + "{mass = 1},".repeat(9) + "]",
            "at most 8")
        .forEach(
            (keys, words) ->
                assertThatThrownBy(() -> written(keys))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(words));
  }

  /** Rolling straight down, friction bears a third of its weight along the slope. */
  @Test
  void theGroundsForceOnADiskIsWhatItsAccelerationNeeds() {
    Motion run = shipped("disk-on-a-slope");
    double weight = G * Math.sin(Math.toRadians(10));
    assertThat(pose(run, 0).reactions().get(0).force().distance(new Vector2D(0, weight / 3)))
        .isLessThan(1e-9);
    Vector2D change = body(run, 1, 1 + 1e-4).velocity().subtract(body(run, 1, 1 - 1e-4).velocity());
    Vector2D needed = change.scalarMultiply(1 / 2e-4).add(new Vector2D(0, weight));
    assertThat(pose(run, 1).reactions())
        .singleElement()
        .satisfies(ground -> assertThat(ground.force().distance(needed)).isLessThan(1e-6));
  }
}
