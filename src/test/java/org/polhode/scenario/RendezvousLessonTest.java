package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.dynamics.MechanismState;
import org.polhode.system.orbit.Orbit;

/** What the lesson says is so by the time that it says it. */
class RendezvousLessonTest {
  private static Scenario step(int number) {
    return Catalogue.get("lesson-rendezvous").lesson().orElseThrow().at(number);
  }

  private static Orbit.Pose at(int number, double time) {
    return MechanismState.pose(step(number).solve().at(time), Orbit.Pose.class);
  }

  private static Orbit.Pose answered(int number) {
    return at(number, Suspense.answerTime(step(number), step(number).solve()));
  }

  /** In km, along the target's orbit. */
  private static double gap(Orbit.Pose pose) {
    return 7000 * Vector3D.angle(pose.craft().position(), pose.target().orElseThrow().position());
  }

  private static void says(int number, double figure, String unit) {
    Lesson.Step words = step(number).step().orElseThrow();
    assertThat(words.text() + words.answer())
        .contains(String.format(Locale.ROOT, " %,.0f %s", figure, unit));
  }

  @Test
  void speedingUpLosesGround() {
    says(1, gap(at(1, 0)), "km");
    says(1, gap(answered(1)), "km");
    says(1, (at(1, 3000).height() - at(1, 0).height()) / 1000, "km");
    says(1, at(1, 0).conic().period() - at(5, 7000).conic().period(), "s");
  }

  @Test
  void pushingUpChangesLittle() {
    says(2, gap(answered(2)) - gap(at(2, 0)), "km");
  }

  @Test
  void brakingMakesItFaster() {
    says(3, at(5, 7000).conic().period() - at(3, 0).conic().period(), "s");
    says(4, at(4, 0).craft().speed(), "m/s");
    says(4, (at(4, 0).height() - answered(4).height()) / 1000, "km");
    assertThat(answered(4).craft().speed()).isCloseTo(7763, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6})
  void theyAreTogetherAtTheAnswer(int number) {
    assertThat(answered(number).range()).isLessThan(10);
  }

  @Test
  void twoLapsCostHalfAsMuch() {
    says(6, answered(5).spent(), "m/s");
    says(6, answered(6).spent(), "m/s");
    says(6, gap(at(6, 0)) - gap(at(6, at(6, 0).conic().period())), "km");
  }
}
