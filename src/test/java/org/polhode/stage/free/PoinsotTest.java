package org.polhode.stage.free;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.Frames;
import org.polhode.stage.Run;
import org.polhode.system.FreeBodyLayers;

class PoinsotTest {
  private static Scenario poinsot(String moments, String omega) {
    return Scenarios.builtIn(
        "poinsot",
        "body.moments=[" + moments + "]",
        "start.omega=[" + omega + "]",
        "start.attitude=[5,-1,7,5]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 2, 3 | 1, 1, 1 | 7.3",
        "2.5, 3, 1 | -0.7, 0.4, -1.9 | 1e5",
        "1, 1, 2 | 1, 0, 1 | 3",
        "3, 4, 6 | 1, -3, 0.5 | 2"
      })
  void theEllipsoidTouchesThePlaneAtTheTipOfOmegaWhereBothCurvesPass(
      String moments, String omega, double time) {
    Pane pane = Frames.of(poinsot(moments, omega), time).panes().get(0);
    Vector3D tip = Frames.tag(pane, "ω");
    Placement ellipsoid = Frames.surface(pane, Mesh.SPHERE).placement();
    Placement plane = Frames.surface(pane, Mesh.DISC).placement();
    Vector3D normal = ellipsoid.forNormals().vector(ellipsoid.own(tip));
    assertThat(Vector3D.angle(normal, plane.z())).isLessThan(1e-9);
    assertThat(Vector3D.angle(normal, Frames.tag(pane, "L"))).isLessThan(1e-9);
    for (List<Vector3D> curve : Frames.curves(pane, Meaning.POLHODE)) {
      assertThat(curve)
          .allSatisfy(p -> assertThat(ellipsoid.own(p).getNorm()).isCloseTo(0.5, within(1e-6)));
    }
    for (List<Vector3D> curve : Frames.curves(pane, Meaning.HERPOLHODE)) {
      assertThat(curve).allSatisfy(p -> assertThat(plane.own(p).getZ()).isCloseTo(0, within(1e-6)));
    }
    for (Meaning meaning : List.of(Meaning.POLHODE, Meaning.HERPOLHODE)) {
      assertThat(Frames.curves(pane, meaning))
          .anySatisfy(
              curve -> assertThat(curve.get(curve.size() - 1).distance(tip)).isLessThan(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-4, 1e-4, 1e-4", "1, 1, 1", "1e5, 1e5, 1e5", "1e-12, 40, 0"})
  void curvesAreSmoothAtAnyRateOfSpin(String omega) {
    Pane pane = Frames.of(poinsot("1, 2, 3", omega), 1e4).panes().get(0);
    List<List<Vector3D>> curves = new ArrayList<>(Frames.curves(pane, Meaning.HERPOLHODE));
    curves.addAll(Frames.curves(pane, Meaning.POLHODE));
    assertThat(curves).hasSizeGreaterThanOrEqualTo(3);
    for (List<Vector3D> curve : curves) {
      for (int i = 1; i < curve.size(); i++) {
        assertThat(curve.get(i).distance(curve.get(i - 1))).isLessThan(0.11);
      }
    }
  }

  @Test
  void aFrameDoesNotDependOnTheFramesBeforeIt() {
    Scenario scenario = Scenarios.builtIn("poinsot");
    Run played = new Run(scenario, () -> false);
    DoubleStream.of(3, 500, 41.9, 1e6)
        .forEach(t -> played.frame(scenario, played.motion().at(t), Theme.DARK));
    Pane after = played.frame(scenario, played.motion().at(42), Theme.DARK).panes().get(0);
    assertThat(Frames.curves(after, Meaning.HERPOLHODE))
        .isEqualTo(Frames.curves(Frames.of(scenario, 42).panes().get(0), Meaning.HERPOLHODE));
  }

  @Test
  void theDrawnBoxHasTheMomentsThatWereAskedFor() {
    Placement box =
        Frames.surface(Frames.of(Scenarios.free("3, 5, 7", "0, 0, 1"), 0).panes().get(0), Mesh.BOX)
            .placement();
    Vector3D moments =
        new Vector3D(
            box.y().getNormSq() + box.z().getNormSq(),
            box.x().getNormSq() + box.z().getNormSq(),
            box.x().getNormSq() + box.y().getNormSq());
    assertThat(Vector3D.angle(moments, new Vector3D(3, 5, 7))).isLessThan(1e-9);
  }

  @Test
  void eachLayerAddsSomethingToAnEmptyScene() {
    Scenario bare = Scenarios.builtIn("poinsot");
    for (Parameter<Boolean> layer : bare.system().layers()) {
      bare = bare.with(layer, false);
    }
    assertThat(Frames.of(bare, 5).panes().get(0).items()).isEmpty();
    for (Parameter<Boolean> layer : bare.system().layers()) {
      Scenario withLayer =
          bare.with(layer, true)
              .with(
                  FreeBodyLayers.BODY,
                  layer.equals(FreeBodyLayers.COPIES) || layer.equals(FreeBodyLayers.BODY));
      assertThat(Frames.of(withLayer, 5).panes().get(0).items()).as(layer.key()).isNotEmpty();
    }
  }
}
