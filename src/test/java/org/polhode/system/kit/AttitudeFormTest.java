package org.polhode.system.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.math.Attitude;
import org.polhode.math.ConjugateVectors;
import org.polhode.math.EulerSequence;
import org.polhode.system.Runs;

class AttitudeFormTest {
  /** Seeded, with every sequence at and near both of its gimbal locks. */
  private static List<Attitude> attitudes() {
    Random random = new Random(8);
    List<Attitude> all =
        new ArrayList<>(
            List.of(
                Attitude.IDENTITY,
                new Attitude(-1, 0, 0, 0),
                new Attitude(0, 0, 1, 0),
                new Attitude(1, 1e-300, 0, 0)));
    for (EulerSequence sequence : EulerSequence.ALL) {
      for (double middle :
          List.of(
              0.0,
              1e-9,
              Math.PI / 2,
              Math.PI / 2 - 1e-9,
              -Math.PI / 2,
              Math.PI,
              3 * random.nextDouble())) {
        all.add(
            sequence.attitude(
                new Vector3D(7 * random.nextDouble(), middle, 7 * random.nextDouble())));
      }
    }
    return all;
  }

  @Test
  void everyFormGivesBackTheSameRotationAsNumbersAndAsText() {
    assertThat(AttitudeForm.ALL).hasSize(17);
    for (AttitudeForm form : AttitudeForm.ALL) {
      for (Attitude attitude : attitudes()) {
        assertThat(form.maker().apply(form.reader().apply(attitude)).angleTo(attitude))
            .as(form.title())
            .isLessThan(1e-13);
        assertThat(form.parse(form.text(attitude)).angleTo(attitude))
            .as(form.title())
            .isLessThan(1e-4);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start.matrix=[[0,-1,0],[1,0,0],[0,0,1]]",
        "start.axis_angle=[0,0,2,'90 deg']",
        "start.tangent=[0,0,0.41421356237309503]",
        "start.cotangent=[0,0,2.414213562373095]"
      })
  void eachKeyGivesAQuarterTurnAboutZ(String key) {
    assertThat(
            Runs.of("morton", key)
                .motion()
                .at(0)
                .attitude()
                .toSpace(Vector3D.PLUS_I)
                .distance(Vector3D.PLUS_J))
        .isLessThan(1e-14);
  }

  @Test
  void aSequenceTurnsAboutTheBodysAxesInOrder() {
    Attitude attitude =
        Runs.of("morton", "start.euler=['90 deg','90 deg',0]", "start.sequence='3-2-1'")
            .motion()
            .at(0)
            .attitude();
    assertThat(attitude.toSpace(Vector3D.PLUS_I).distance(Vector3D.MINUS_K)).isLessThan(1e-14);
    assertThat(attitude.toSpace(Vector3D.PLUS_K).distance(Vector3D.PLUS_J)).isLessThan(1e-14);
  }

  @Test
  void typingTakesCommasEitherWayAndRefusesAMirror() {
    Attitude expected = ConjugateVectors.ofTangent(new Vector3D(0.5, 0, 1));
    assertThat(Stream.of("0.5,0,1", "0,5; 0; 1", "[0,5 0 1]").map(AttitudeForm.TANGENT::parse))
        .containsOnly(expected);
    assertThatThrownBy(() -> AttitudeForm.MATRIX.parse("1 0 0 0 1 0 0 0 -1"))
        .hasMessageContaining("right-handed");
  }
}
