package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TensorTextTest {
  private static final List<Vector3D> TABLE =
      List.of(new Vector3D(3.5, -1, 0), new Vector3D(-1, 3, 0), new Vector3D(0, 0, 5));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[3.5,-1,0],[-1,3,0],[0,0,5]]",
        "3,5\t−1\t0\r\n−1\t3\t0\r\n0\t0\t5",
        "INERTIA (kg m^2)\n3.5e+00 -1.0e+00 0\n-1 3 0\n0 0 5",
        "Ixx 3.5E+00\nIxy -1\nIxz 0\nIyy 3\nIyz 0\nIzz 5\nAt the origin\nIxx 99\nIxy 9",
        "Ix = ( 0.7, 0.7, 0) Px = 2\nLxx = 3.50 Lxy = -1.00 Lxz = 0.00\nLyx = -1.00 Lyy = 3.00 Lyz = 0.00\nLzx = 0.00 Lzy = 0.00 Lzz = 5.00\nIxx = 99"
      })
  void readsTablesAsTheyAreTypedAndPrinted(String text) {
    assertThat(TensorText.read(text)).isEqualTo(TABLE);
  }

  @Test
  void aCommaAmongDecimalPointsGroupsThousands() {
    assertThat(TensorText.read("Ixx=1,200 Iyy=1,300.5 Izz=1.400,5 Ixy=0 Ixz=0 Iyz=0"))
        .containsExactly(
            new Vector3D(1200, 0, 0), new Vector3D(0, 1300.5, 0), new Vector3D(0, 0, 1400.5));
  }

  @ParameterizedTest
  @CsvSource({"1 2 3, found 3 numbers", "Ixx=1 Iyy=1 Izz=1, no Ixy"})
  void anIncompleteTableIsRefused(String text, String cause) {
    assertThatThrownBy(() -> TensorText.read(text)).hasMessageContaining(cause);
  }
}
