package org.polhode.math;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttitudeTest {
  @Test
  void aQuarterTurnAboutZPutsXAlongY() {
    Attitude turn = Attitude.normalised(1, 0, 0, 1);
    assertThat(turn.toSpace(Vector3D.PLUS_I).distance(Vector3D.PLUS_J)).isLessThan(1e-15);
    assertThat(Attitude.ofAxes(Vector3D.PLUS_J, Vector3D.MINUS_I).angleTo(turn)).isLessThan(1e-15);
    assertThat(Attitude.between(Vector3D.PLUS_I, Vector3D.PLUS_J).angleTo(turn)).isLessThan(1e-15);
  }

  @Property(seed = "2")
  void eulerAnglesGiveTheSameRotationBackAtGimbalLockToo(
      @ForAll @DoubleRange(min = -4, max = 4) double precession,
      @ForAll @DoubleRange(min = 0, max = 1) double nutation,
      @ForAll @DoubleRange(min = -4, max = 4) double spin) {
    Attitude attitude = Attitude.ofEuler(new Vector3D(precession, Math.PI * nutation, spin));
    assertThat(Attitude.ofEuler(attitude.euler()).angleTo(attitude)).isLessThan(1e-14);
  }

  @Test
  void turnsBetweenOppositeDirections() {
    Vector3D turned = Attitude.between(Vector3D.PLUS_K, Vector3D.MINUS_K).toSpace(Vector3D.PLUS_K);
    assertThat(turned.distance(Vector3D.MINUS_K)).isLessThan(1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-320, 1, 1e308})
  void normalisesAtAnyScale(double size) {
    assertThat(Attitude.normalised(size, size, size, size))
        .isEqualTo(new Attitude(0.5, 0.5, 0.5, 0.5));
  }
}
