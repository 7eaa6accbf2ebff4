package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.Feedback;

/** Other people's files, read where they lie. Skipped if that folder is absent. */
class SampleMeshesTest {
  private static final Path FOLDER = Path.of("../shared/samples/meshes");

  private static Polyhedron read(String name) {
    assumeTrue(Files.isDirectory(FOLDER), "The sample meshes are not here.");
    return MeshFile.read(FOLDER.resolve(name), Feedback.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "HalfDonut_binary.stl, 2.34315, 0.5148, 0.5148",
    "HalfDonut_ascii.stl, 2.34315, 0.5148, 0.5148",
    // Some faces of this one are wound backwards, so a plain signed sum (0.00369775) changes with
    // the
    // origin. Both its solids are convex; these figures are sums of unsigned tetrahedra within
    // each.
    "multibody.stl, 0.00742322, 0.1035, 0.9068",
    "negative_indices.obj, 8, 1, 1",
    "quadknot.obj, , 0.8416, 0.8416",
    "Toutatis.obj, 7.66984, 0.3139, 0.9446",
    "intermediate_axis_part.stl, 9345.9, 0.5038, 0.6027"
  })
  void aSolidHasItsVolumeAndRatios(String name, Double volume, double least, double middle) {
    Body body = read(name).solid(1, 1);
    double[] moments =
        body.inertia().ascending().stream().mapToDouble(body.inertia()::moment).toArray();
    assertThat(new double[] {moments[0] / moments[2], moments[1] / moments[2]})
        .containsExactly(new double[] {least, middle}, within(1e-4));
    if (volume != null) {
      assertThat(body.mass().orElseThrow()).isCloseTo(volume, withinPercentage(1e-3));
    }
  }

  @Test
  void theAngleBlockAgreesWithSolidWorks() {
    Body body = read("angle_block.STL").solid(1, 0.036127);
    List<Vector3D> tensor = body.inertia().tensor();
    assertThat(body.mass().orElseThrow()).isCloseTo(0.041358, withinPercentage(0.1));
    assertThat(body.centre().distance(new Vector3D(0, 0.436105, -0.599006))).isLessThan(1e-3);
    assertThat(
            new double[] {
              tensor.get(0).getX(), tensor.get(1).getY(), tensor.get(2).getZ(), tensor.get(1).getZ()
            })
        .containsExactly(new double[] {0.008312, 0.012823, 0.009005, -0.000807}, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"teapot.stl, 64 open edges", "chair_model.obj, no volume"})
  void aSurfaceIsNamedAsSuchAndServesAsAShell(String name, String flaw) {
    Polyhedron mesh = read(name);
    assertThat(mesh.flaw().orElseThrow()).contains(flaw);
    assertThat(mesh.shell(1, 1).mass().orElseThrow())
        .isCloseTo(mesh.area(), withinPercentage(1e-9));
  }
}
