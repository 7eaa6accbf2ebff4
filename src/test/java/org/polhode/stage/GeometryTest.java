package org.polhode.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.body.Inertia;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;
import org.polhode.scene.Item;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Sketch;

class GeometryTest {
  private static Scenario showing(String moments, String omega, String... layers) {
    Scenario scenario =
        Scenarios.free(moments, omega, "start.attitude=[5,-1,7,5]", "layers.space=false");
    String[] overrides =
        Stream.of(layers)
            .map(layer -> layer.contains("=") ? layer : "layers." + layer + "=true")
            .toArray(String[]::new);
    return ScenarioReader.parse(ScenarioWriter.text(scenario), "test", List.of(overrides));
  }

  private static Pane pane(Scenario scenario, double time) {
    return Frames.of(scenario, time).panes().get(0);
  }

  private static double distanceTo(List<Vector3D> curve, Vector3D point) {
    return IntStream.range(1, curve.size())
        .mapToDouble(
            i -> {
              Vector3D along = curve.get(i).subtract(curve.get(i - 1));
              double share =
                  point.subtract(curve.get(i - 1)).dotProduct(along) / (along.getNormSq() + 1e-30);
              return curve.get(i - 1).add(Math.max(0, Math.min(1, share)), along).distance(point);
            })
        .min()
        .orElseThrow();
  }

  /** The normal of a cone along its generator nearest to a point. */
  private static Vector3D normalNear(List<Vector3D> rim, Vector3D point) {
    int nearest =
        IntStream.range(1, rim.size() - 1)
            .boxed()
            .min(Comparator.comparingDouble(i -> rim.get(i).distance(point)))
            .orElseThrow();
    return rim.get(nearest - 1).crossProduct(rim.get(nearest + 1)).normalize();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1, 1, 2 | 0.5, 0, 1", "4, 4, 1 | 0.3, 0, 1", "2, 3, 4 | 0.6, 0.2, 1"})
  void theConesTouchAlongOmega(String moments, String omega) {
    Pane pane = pane(showing(moments, omega, "cones"), 3.7);
    Vector3D tip = Frames.tag(pane, "ω");
    List<Vector3D> bodyRim = Frames.curves(pane, Meaning.POLHODE).get(0);
    List<Vector3D> spaceRim = Frames.curves(pane, Meaning.HERPOLHODE).get(0);
    assertThat(distanceTo(bodyRim, tip)).isLessThan(1e-3);
    assertThat(distanceTo(spaceRim, tip)).isLessThan(1e-3);
    assertThat(normalNear(bodyRim, tip).crossProduct(normalNear(spaceRim, tip)).getNorm())
        .isLessThan(0.07);
  }

  @ParameterizedTest
  @CsvSource({"wobbling-plate, Retrograde, true", "spinning-rod, Direct, false"})
  void theBodyConeEnclosesLOnlyInRetrogradePrecession(String name, String word, boolean encloses) {
    Pane pane = pane(Catalogue.get(name), 2);
    Vector3D axis = Frames.tag(pane, "3");
    assertThat(
            Vector3D.angle(axis, Frames.tag(pane, "L"))
                < Vector3D.angle(axis, Frames.tag(pane, "ω")))
        .isEqualTo(encloses);
    assertThat(Catalogue.get(name).solve().summary()).startsWith(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1, 2, 3 | 1, 1, 1", "1, 2.8, 3.5 | 1.2, 0, 1"})
  void theHerpolhodeKeepsWithinItsCirclesAndReachesBoth(String moments, String omega) {
    Pane pane = pane(showing(moments, omega, "herpolhode", "circles"), 500);
    Vector3D axis = Frames.tag(pane, "L").normalize();
    ToDoubleFunction<Vector3D> radius = point -> point.crossProduct(axis).getNorm();
    List<Item.Curve> circles =
        Frames.items(pane, Item.Curve.class)
            .filter(curve -> curve.points().equals(Sketch.CIRCLE))
            .toList();
    java.util.DoubleSummaryStatistics radii =
        Frames.curves(pane, Meaning.HERPOLHODE).get(0).stream()
            .mapToDouble(radius)
            .summaryStatistics();
    double outer = radius.applyAsDouble(Frames.points(circles.get(0)).get(0));
    double inner = radius.applyAsDouble(Frames.points(circles.get(1)).get(0));
    assertThat(radii.getMax()).isBetween(outer - 1e-3, outer + 1e-6);
    assertThat(radii.getMin()).isBetween(inner - 1e-6, inner + 1e-3);
  }

  @Test
  void thePathOfLIsWhereTheSphereCutsTheEnergyEllipsoid() {
    Pane pane = pane(showing("2, 3, 4", "0.5, 1, 0.7", "sphere", "energy", "view.frame=body"), 4);
    Placement sphere = pane.grip().orElseThrow().ball();
    Placement ellipsoid =
        Frames.items(pane, Item.Surface.class)
            .filter(surface -> !surface.colour().isOpaque())
            .findFirst()
            .orElseThrow()
            .placement();
    List<Vector3D> path = Frames.curves(pane, Meaning.MOMENTUM).get(0);
    assertThat(path)
        .allSatisfy(p -> assertThat(sphere.own(p).getNorm()).isCloseTo(1, within(1e-6)));
    assertThat(path)
        .allSatisfy(p -> assertThat(ellipsoid.own(p).getNorm()).isCloseTo(0.5, within(1e-6)));
    assertThat(distanceTo(path, sphere.point(Frames.tag(pane, "L").normalize()))).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sphere", "family"})
  void eachCurveOfTheFamilyKeepsOneRatioOfEnergyToMomentumAndTheSeparatrixHasTheMiddleOne(
      String layer) {
    Inertia inertia = Inertia.diagonal(new Vector3D(4, 2, 3));
    Pane pane = pane(showing("4, 2, 3", "1, 1, 1", layer, "view.frame=body"), 1);
    ToDoubleFunction<Vector3D> moment =
        point -> {
          Vector3D momentum = layer.equals("sphere") ? point : inertia.momentum(point);
          return momentum.getNormSq() / momentum.dotProduct(inertia.angularVelocity(momentum));
        };
    List<List<Vector3D>> loops =
        Frames.curves(pane, layer.equals("sphere") ? Meaning.NEUTRAL : Meaning.POLHODE);
    assertThat(loops).hasSizeGreaterThan(15);
    for (List<Vector3D> loop : loops) {
      assertThat(loop)
          .allSatisfy(
              p ->
                  assertThat(moment.applyAsDouble(p))
                      .isCloseTo(moment.applyAsDouble(loop.get(0)), within(1e-5)));
    }
    assertThat(Frames.curves(pane, Meaning.SEPARATRIX).stream().flatMap(List::stream))
        .isNotEmpty()
        .allSatisfy(p -> assertThat(moment.applyAsDouble(p)).isCloseTo(3, within(1e-5)));
  }

  @Test
  void bothFramesShowOneInstantAndEachSaysWhichItIs() {
    Scenario scenario = showing("1, 2, 3", "1, 1, 1", "view.frame=both");
    List<Pane> panes = Frames.of(scenario, 5).panes();
    assertThat(panes).extracting(Pane::title).containsExactly("Space frame", "Body frame");
    Attitude attitude = scenario.solve().at(5).attitude();
    for (String arrow : List.of("ω", "L", "2")) {
      assertThat(
              attitude
                  .toSpace(Frames.tag(panes.get(1), arrow))
                  .distance(Frames.tag(panes.get(0), arrow)))
          .isLessThan(1e-12);
    }
    assertThat(Vector3D.angle(Frames.tag(panes.get(1), "2"), Vector3D.PLUS_J)).isZero();
  }

  @Test
  void theEulerArcsRunFromXAndZByTheLineOfNodesToTheBodysAxes() {
    Pane pane = pane(showing("1, 2, 3", "1, 1, 1", "euler"), 2.2);
    List<Vector3D> psi = Frames.curves(pane, Meaning.HERPOLHODE).get(0);
    List<Vector3D> theta = Frames.curves(pane, Meaning.ENERGY).get(0);
    List<Vector3D> phi = Frames.curves(pane, Meaning.POLHODE).get(0);
    Vector3D nodes = Vector3D.PLUS_K.crossProduct(Frames.tag(pane, "3"));
    List<Vector3D> expected =
        List.of(
            Vector3D.PLUS_I,
            nodes,
            Vector3D.PLUS_K,
            Frames.tag(pane, "3"),
            nodes,
            Frames.tag(pane, "1"));
    List<Vector3D> ends =
        Stream.of(psi, theta, phi)
            .flatMap(arc -> Stream.of(arc.get(0), arc.get(arc.size() - 1)))
            .toList();
    for (int i = 0; i < ends.size(); i++) {
      assertThat(Vector3D.angle(ends.get(i), expected.get(i))).isLessThan(1e-6);
    }
  }

  @Test
  void aTraceEndsAtTheTipOfItsAxis() {
    Pane pane = pane(showing("1, 2, 3", "1, 1, 1", "trace_2"), 9);
    List<Vector3D> trace = Frames.curves(pane, Meaning.AXIS_2).get(0);
    assertThat(Vector3D.angle(trace.get(trace.size() - 1), Frames.tag(pane, "2"))).isLessThan(1e-6);
  }

  @Test
  void aLineIsNotCalledStableAboutItself() {
    assertThat(Frames.of(showing("0, 1, 1", "0, 1, 0", "copies"), 1).panes())
        .extracting(Pane::title)
        .first()
        .isEqualTo("Axis 1: nothing to spin");
    assertThat(tagsOnTheSphere("0.5, 1, 1")).contains("stable");
    assertThat(tagsOnTheSphere("0, 1, 1")).doesNotContain("stable");
  }

  private static List<String> tagsOnTheSphere(String moments) {
    return Frames.items(pane(showing(moments, "0, 1, 0", "sphere"), 1), Item.Tag.class)
        .map(Item.Tag::text)
        .toList();
  }

  @Test
  void ofThreeCopiesOnlyTheMiddleOneTurnsOver() {
    List<Pane> panes = Frames.of(Catalogue.get("three-axes"), 5.6).panes();
    assertThat(panes)
        .extracting(Pane::title)
        .containsExactly("Axis 1: stable", "Axis 2: unstable", "Axis 3: stable");
    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(
                    i -> Frames.tag(panes.get(i), Integer.toString(i + 1)).normalize().getZ())
                .toArray())
        .containsExactly(new double[] {1, -1, 1}, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0, 0, 1 | 0.05 | 0.3", "0, 1, 0 | 1.8 | 2"})
  void aCloudStaysTogetherOnlyNearAStablePole(String omega, double least, double most) {
    Item.Dots cloud =
        Frames.items(pane(showing("2, 3, 4", omega, "cloud"), 25), Item.Dots.class)
            .findFirst()
            .orElseThrow();
    assertThat(cloud.points().count()).isEqualTo(1000);
    assertThat(
            IntStream.range(0, 1000)
                .mapToDouble(i -> cloud.points().get(i).distance(cloud.points().get(0)))
                .max()
                .orElseThrow())
        .isBetween(least, most + 1e-6);
  }
}
