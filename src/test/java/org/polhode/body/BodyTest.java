package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
  private static double[] ascending(Inertia inertia) {
    return inertia.ascending().stream().mapToDouble(inertia::moment).toArray();
  }

  @Test
  void threeCubesInAnEllHaveTheTextbookMoments() {
    Body body =
        Body.of(
            Stream.of(Vector3D.ZERO, Vector3D.PLUS_I, Vector3D.PLUS_J)
                .map(at -> Part.box(new Vector3D(1, 1, 1), at, 1, Finish.STEEL))
                .toList());
    assertThat(body.mass()).hasValue(3);
    assertThat(ascending(body.inertia()))
        .containsExactly(new double[] {5 / 6.0, 1.5, 11 / 6.0}, within(1e-14));
  }

  @Test
  void aSlantedCylinderHasTheTextbookMoments() {
    Body body =
        Body.of(List.of(Part.cylinder(Vector3D.ZERO, new Vector3D(1, 2, 2), 0.5, 1, Finish.STEEL)));
    double mass = Math.PI * 0.25 * 3;
    double across = mass * (3 * 0.25 + 9) / 12;
    assertThat(ascending(body.inertia()))
        .containsExactly(new double[] {mass * 0.25 / 2, across, across}, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-46, 1, 1e37})
  void findsRightHandedPrincipalAxesAtAnyScale(double scale) {
    Inertia inertia =
        Inertia.ofTensor(
            Stream.of(new Vector3D(3, -1, 0), new Vector3D(-1, 3, 0), new Vector3D(0, 0, 5))
                .map(row -> row.scalarMultiply(scale))
                .toList());
    assertThat(Arrays.stream(ascending(inertia)).map(m -> m / scale).toArray())
        .containsExactly(new double[] {2, 4, 5}, within(1e-14));
    Vector3D least = inertia.axis(inertia.ascending().get(0));
    assertThat(least.crossProduct(new Vector3D(1, 1, 0)).getNorm()).isLessThan(1e-14);
    assertThat(inertia.axis(0).crossProduct(inertia.axis(1)).distance(inertia.axis(2)))
        .isLessThan(1e-14);
  }

  @ParameterizedTest
  @EnumSource(NamedBody.class)
  void aNamedBodyHasItsMiddleAxisAlongY(NamedBody named) {
    assertThat(named.body().inertia().isDiagonal()).isTrue();
    assertThat(named.body().inertia().ascending()).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 3", "0.1, 0.7, 0.8", "3, 1, 2"})
  void aFlatBodyIsAllowed(double x, double y, double z) {
    assertThat(Inertia.diagonal(new Vector3D(x, y, z)).moment(1)).isEqualTo(y);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 3", "3.000001, 1, 2", "0, 1, 1", "-1, 2, 2", "NaN, 1, 1"})
  void momentsThatNoBodyHasAreRefused(double x, double y, double z) {
    assertThatThrownBy(() -> Inertia.diagonal(new Vector3D(x, y, z)))
        .hasMessageStartingWith("No body has");
  }
}
