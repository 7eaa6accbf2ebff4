package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.polhode.body.MeshText.box;
import static org.polhode.body.MeshText.join;
import static org.polhode.body.MeshText.reversed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.io.Feedback;
import org.polhode.math.Vectors;

class PolyhedronTest {
  private static final List<List<Vector3D>> OUTER = box(0, 0, 0, 4, 5, 6);
  private static final List<List<Vector3D>> INNER = box(1, 1, 1, 2, 3, 4);

  @TempDir Path folder;

  private Polyhedron of(List<List<Vector3D>> triangles) throws IOException {
    return read(MeshText.obj(triangles));
  }

  private Polyhedron read(String obj) throws IOException {
    return MeshFile.read(Files.writeString(folder.resolve("a.obj"), obj), Feedback.NONE);
  }

  /** Compares with boxes summed by the parallel axis theorem; a negative density is a cavity. */
  private static void assertLike(Polyhedron mesh, double[]... boxes) {
    List<Part> parts = new ArrayList<>();
    for (double[] b : boxes) {
      Part solid =
          Part.box(
              new Vector3D(b[3] - b[0], b[4] - b[1], b[5] - b[2]),
              Vectors.of(i -> (b[i] + b[i + 3]) / 2),
              1,
              Finish.STEEL);
      parts.add(
          new Part(
              "",
              solid.shape(),
              solid.position(),
              Vector3D.ZERO,
              new Part.Matter(OptionalDouble.empty(), OptionalDouble.of(1), b[6] < 0),
              Finish.STEEL));
    }
    Body expected = Body.of(parts);
    Body body = mesh.solid(1, 1);
    assertThat(body.mass().orElseThrow())
        .isCloseTo(expected.mass().orElseThrow(), withinPercentage(1e-10));
    assertThat(body.centre().distance(expected.centre())).isLessThan(1e-8);
    for (int i = 0; i < 3; i++) {
      assertThat(body.inertia().tensor().get(i).distance(expected.inertia().tensor().get(i)))
          .isLessThan(1e-9);
    }
  }

  @Test
  void aCavityIsSubtractedHoweverEitherSurfaceIsWound() throws IOException {
    for (int winding = 0; winding < 4; winding++) {
      Polyhedron mesh =
          of(
              join(
                  winding < 2 ? OUTER : reversed(OUTER),
                  winding % 2 == 0 ? reversed(INNER) : INNER));
      assertLike(mesh, new double[] {0, 0, 0, 4, 5, 6, 1}, new double[] {1, 1, 1, 2, 3, 4, -1});
      assertThat(mesh.warnings()).hasSize(winding == 1 || winding == 2 ? 1 : 0);
    }
  }

  @Test
  void oneInsideOutSolidAmongSeveralStillAdds() throws IOException {
    assertLike(
        of(join(OUTER, reversed(box(7, 0, 0, 8, 1, 2)))),
        new double[] {0, 0, 0, 4, 5, 6, 1},
        new double[] {7, 0, 0, 8, 1, 2, 1});
    assertLike(
        of(join(OUTER, reversed(box(4, 5, 0, 8, 6, 6)))),
        new double[] {0, 0, 0, 4, 5, 6, 1},
        new double[] {4, 5, 0, 8, 6, 6, 1});
  }

  @Test
  void strayFacesThatAreWoundBackwardsAreMended() throws IOException {
    assertLike(
        of(join(reversed(OUTER.subList(0, 5)), OUTER.subList(5, 12))),
        new double[] {0, 0, 0, 4, 5, 6, 1});
  }

  @Test
  void aPartFarFromTheOriginLosesNoDigits() throws IOException {
    assertLike(
        of(box(1e7, 1e7, 1e7, 1e7 + 1, 1e7 + 2, 1e7 + 3)),
        new double[] {1e7, 1e7, 1e7, 1e7 + 1, 1e7 + 2, 1e7 + 3, 1});
  }

  @Test
  void cubesThatShareFacesAndAnEllWithConcaveFacesHaveTheTextbookMoments() throws IOException {
    StringBuilder ell = new StringBuilder();
    Stream.of(0, 1)
        .forEach(
            z ->
                Stream.of("2 0", "2 1", "1 1", "1 2", "0 2", "0 0")
                    .forEach(xy -> ell.append("v " + xy + " " + z + "\n")));
    ell.append("f 6 5 4 3 2 1\nf 8 9 10 11 12 7\n");
    IntStream.range(0, 6)
        .forEach(
            i ->
                ell.append(
                    "f %d %d %d %d\n".formatted(i + 1, (i + 1) % 6 + 1, (i + 1) % 6 + 7, i + 7)));
    assertThat(read(ell.toString()).area()).isCloseTo(14, within(1e-13));
    for (Polyhedron mesh :
        List.of(
            read(ell.toString()),
            of(join(box(0, 0, 0, 1, 1, 1), join(box(1, 0, 0, 2, 1, 1), box(0, 1, 0, 1, 2, 1)))))) {
      Inertia inertia = mesh.solid(1, 1).inertia();
      assertThat(inertia.ascending().stream().mapToDouble(inertia::moment).toArray())
          .containsExactly(new double[] {5 / 6.0, 1.5, 11 / 6.0}, within(1e-13));
      assertThat(mesh.warnings()).isEmpty();
    }
  }

  @Test
  void whatCannotBeTrustedIsNeverSilent() throws IOException {
    assertThat(of(OUTER.subList(0, 10)).flaw()).contains("it has 4 open edges");
    assertThat(of(join(OUTER, reversed(OUTER))).flaw()).contains("it encloses no volume");
    assertThat(of(join(box(0, 0, 0, 2, 1, 1), reversed(box(2, 0, 0, 3, 1, 1)))).flaw()).isPresent();
    assertThat(of(join(OUTER, box(3, 1, 1, 7, 4, 4))).warnings())
        .singleElement()
        .asString()
        .contains("overlap");
    Polyhedron open = of(OUTER.subList(0, 10));
    assertThatThrownBy(() -> open.solid(1, 1)).hasMessageContainingAll("not a solid", "thin shell");
  }

  @Test
  void aThinCubeHasTheTextbookMomentEvenIfDoubleSided() throws IOException {
    List<List<Vector3D>> cube = box(0, 0, 0, 2, 2, 2);
    Body shell = of(join(cube, reversed(cube))).shell(1, 0.5);
    assertThat(shell.mass().orElseThrow()).isCloseTo(12, within(1e-13));
    assertThat(shell.inertia().moment(0)).isCloseTo(5 * 12 * 4 / 18.0, within(1e-13));
  }

  @Test
  void aLargeMeshIsDrawnFromALightCopyButWeighedWhole() throws IOException {
    Path file = folder.resolve("ring.stl");
    Torus.writeBinary(file, 60_000);
    Polyhedron ring = MeshFile.read(file, Feedback.NONE);
    assertThat(ring.outline().corners().size() / 3).isBetween(4000, 9000);
    assertThat(ring.volume().orElseThrow()).isCloseTo(Torus.VOLUME, withinPercentage(0.1));
  }
}
