package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.export.glb.GlbFile;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Projection;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;
import org.polhode.stage.kit.Arcs;

class GlbTest {
  /** Kept for the validator in .ci/glb. */
  private static final Path KEPT = Path.of("target", "glb");

  private static final Colour RED = Colour.of(0xFF0000);

  @TempDir Path folder;

  static Stream<String> oneOfEachSystem() {
    Set<Object> seen = new HashSet<>();
    return Catalogue.names().stream()
        .filter(name -> !name.startsWith("lesson"))
        .filter(name -> seen.add(Catalogue.get(name).system()) || name.equals("poinsot"));
  }

  @ParameterizedTest
  @MethodSource("oneOfEachSystem")
  void betweenKeysEverySolidIsWhereTheStageDrawsIt(String name) throws IOException {
    Scenario scenario = Catalogue.get(name).with(Keys.SLOW_MOTION, false);
    double from = scenario.times().least();
    double length = Math.min(scenario.speed(), scenario.times().most() - from);
    Film film = Films.of(scenario, Format.GLB, "fps=4", "to=" + (from + length));
    PlayedModel model =
        new PlayedModel(Films.write(film, Files.createDirectories(KEPT).resolve(name + ".glb")));
    Run run = new Run(scenario, () -> false);
    for (double time : new Random(1).doubles(20, 0, length).toArray()) {
      List<Placement> joints =
          IntStream.range(0, model.joints())
              .mapToObj(i -> model.joint(i, time / scenario.speed()))
              .toList();
      List<Pane> panes = run.frame(scenario, run.motion().at(from + time), Theme.DARK).panes();
      Pane pane = panes.get(0);
      Placement upright =
          Placement.of(
                  Attitude.ofEuler(
                      new Vector3D(0, -Math.PI / 2, -Math.PI / 2 - pane.camera().azimuth())))
              .at(new Vector3D((1 - panes.size()) * Projection.SCENE_RADIUS, 0, 0));
      assertThat(
              pane.items().stream()
                  .filter(Item.Surface.class::isInstance)
                  .map(Item.Surface.class::cast))
          .isNotEmpty()
          .allSatisfy(
              solid ->
                  assertThat(
                          joints.stream()
                              .mapToDouble(joint -> error(joint, solid, upright))
                              .min()
                              .orElseThrow())
                      .isLessThan(1e-3));
    }
  }

  private static double error(Placement joint, Item.Surface solid, Placement upright) {
    Placement truth = upright.times(solid.placement());
    Attitude played = Attitude.ofAxes(joint.x(), joint.y());
    Attitude drawn = Attitude.ofAxes(truth.x(), truth.y());
    double angle =
        Set.of(Mesh.WIRE, Mesh.CONE, Mesh.BEAD).contains(solid.mesh())
            ? Vector3D.angle(played.toSpace(Vector3D.PLUS_K), drawn.toSpace(Vector3D.PLUS_K))
            : played.angleTo(drawn);
    return Math.max(angle, joint.origin().distance(truth.origin()));
  }

  /** One second in ten ticks, from a camera for which scene x, y, z become x, −z, y. */
  private PlayedModel modelOf(DoubleFunction<List<Item>> items) throws IOException {
    Camera camera = new Camera(-Math.PI / 2, 0, 1);
    Path file = folder.resolve("a.glb");
    try (OutputStream out = Files.newOutputStream(file)) {
      new GlbFile(t -> new Frame(Theme.DARK, List.of(Pane.bare(camera, items.apply(t))), List.of()))
          .write("\"ω\" <b>", 1, 10, (done, all) -> {}, out);
    }
    return new PlayedModel(file);
  }

  @Test
  void aSolidComesGrowsAndGoesAtItsOwnTimes() throws IOException {
    PlayedModel model =
        modelOf(
            t ->
                t > 0.234 && t < 0.765
                    ? List.of(
                        new Item.Surface(
                            Mesh.BOX,
                            Placement.IDENTITY.stretched(new Vector3D(1, 1, t * t)),
                            RED,
                            0))
                    : List.of());
    assertThat(model.vertices(RED, 0.233)).isEmpty();
    assertThat(model.vertices(RED, 0.766)).isEmpty();
    for (double t : new double[] {0.235, 0.47, 0.764}) {
      assertThat(model.vertices(RED, t).stream().mapToDouble(Vector3D::getY).max().orElseThrow())
          .isCloseTo(t * t / 2, within(1e-3));
    }
    assertThat(model.entry("scenes", 0).get("name").getAsString()).isEqualTo("\"ω\" <b>");
  }

  @Test
  void aTrailShowsOnlyItsPresentStretch() throws IOException {
    DoubleFunction<Points> trail =
        t -> Points.of(21, i -> new Vector3D((Math.round(100 * t) + i) / 100.0, 0, 0));
    PlayedModel model =
        modelOf(
            t -> List.of(new Item.Curve(trail.apply(t), Placement.IDENTITY, RED, 2, i -> 1, true)));
    for (double t : new double[] {0, 0.3, 0.9}) {
      var along =
          model.vertices(RED, t + 0.05).stream().mapToDouble(Vector3D::getX).summaryStatistics();
      assertThat(along.getMin()).isCloseTo(t, within(1e-4));
      assertThat(along.getMax()).isCloseTo(t + 0.2, within(1e-4));
    }
  }

  @Test
  void wholeTurnsBetweenTicksAreNotTakenForRest() throws IOException {
    DoubleFunction<Placement> spun =
        t -> Placement.of(Attitude.about(Vector3D.PLUS_K, 40 * Math.PI * t));
    PlayedModel model = modelOf(t -> List.of(new Item.Surface(Mesh.BOX, spun.apply(t), RED, 0)));
    assertThat(Vector3D.angle(model.joint(1, 0.5125).x(), Vector3D.MINUS_K)).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.3, 1.5})
  void aRigidCurveIsStoredOnceHoweverItTurns(double scale) throws IOException {
    Points arc = Points.of(9, i -> new Vector3D(0.3 * i, 0.1 * i));
    DoubleFunction<Placement> spun =
        t -> Placement.of(Attitude.about(new Vector3D(1, 0.5), t)).scaled(scale);
    PlayedModel model =
        modelOf(t -> List.of(new Item.Curve(arc, spun.apply(t), RED, 2, i -> 1, true)));
    assertThat(model.joints()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1000, false", "50000, true"})
  void onlyAHeavyModelGetsAWarningWithTheMend(int points, boolean heavy) throws IOException {
    Points coil = Points.of(points, i -> new Vector3D(i, 1e-6 * i));
    Item curve = new Item.Curve(coil, Placement.IDENTITY, RED, 2, i -> 1, true);
    Pane pane = Pane.bare(new Camera(0, 0, 1), List.of(curve));
    GlbFile model = new GlbFile(t -> new Frame(Theme.DARK, List.of(pane), List.of()));
    model.write("", 1, 1, (done, all) -> {}, OutputStream.nullOutputStream());
    assertThat(model.warning().orElse("").contains("Shorten the range")).isEqualTo(heavy);
  }

  /** These have arcs that grow, a floor that slides by, and a planet that swells. */
  @ParameterizedTest
  @CsvSource({
    "gimbal-lock, 0, 0.6, 600",
    "geometric-phase, 0, 1, 1200",
    "tippe-top, 1, 2, 1200",
    "to-orbit, 400, 440, 500"
  })
  void whatOnlyGrowsOrSlidesIsNotStoredAgain(String name, double from, double to, int kilobytes)
      throws IOException {
    Film film = Films.of(Catalogue.get(name), Format.GLB, "from=" + from, "to=" + to);
    assertThat(Files.size(Films.write(film, folder.resolve("a.glb"))))
        .isLessThan(1000L * kilobytes);
  }

  @Test
  void aSolidWithNoTrianglesIsLeftOut() throws IOException {
    PlayedModel model =
        modelOf(
            t ->
                List.of(
                    new Item.Surface(Mesh.BOX, Placement.IDENTITY, RED, 0),
                    new Item.Surface(Arcs.sector(0, 0), Placement.IDENTITY, Colour.of(0), 0)));
    assertThat(model.entry("meshes", 0).getAsJsonArray("primitives").size()).isEqualTo(1);
  }

  @Test
  void aSpringIsStoredOnceAndStretchedByItsJoint() throws IOException {
    Points coil = Points.of(41, i -> new Vector3D(Math.cos(i), Math.sin(i), i / 40.0));
    DoubleFunction<Placement> pulled =
        t -> Placement.IDENTITY.stretched(new Vector3D(0.2, 0.2, 1 + t));
    PlayedModel model =
        modelOf(t -> List.of(new Item.Curve(coil, pulled.apply(t), RED, 2, i -> 1, true)));
    assertThat(model.joints()).isEqualTo(2);
    assertThat(model.vertices(RED, 0.35).stream().mapToDouble(Vector3D::getY).max().orElseThrow())
        .isCloseTo(1.35, within(0.01));
  }

  @Test
  void aModelPastTheLimitIsRefusedWithTheMend() {
    Points coil = Points.of(430_000, i -> new Vector3D(i, 1e-6 * i));
    assertThatThrownBy(
            () ->
                modelOf(
                    t -> List.of(new Item.Curve(coil, Placement.IDENTITY, RED, 2, i -> 1, true))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("100 MB", "Shorten the range");
  }

  @Test
  void cancellingLeavesNoFile() {
    List<Progress> told = new ArrayList<>();
    Export export =
        new Export(
            Films.of(Catalogue.get("t-handle"), Format.GLB), told::add, () -> told.size() > 2);
    assertThatThrownBy(() -> export.to(folder.resolve("a.glb")))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
