package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.body.Solid;
import org.polhode.body.Torus;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;
import org.polhode.stage.kit.BodyModel;

class StretchTest {
  private static final String PLATE = "shape = 'plate'\nsize = [2, 1]";

  private Desk desk = new Desk(Scenarios.builtIn("t-handle"));

  private static Scenario part(String keys, String... overrides) {
    return ScenarioReader.parse(
        "[start]\nrate = 1\ntilt = 0.01\n[[body.parts]]\nmass = 3\n" + keys,
        "test.toml",
        List.of(overrides));
  }

  private Body body() {
    return BodyKeys.body(desk.scenario().settings());
  }

  private PadViewModel pad() {
    return (PadViewModel) desk.control("All possible bodies");
  }

  @Test
  void aStretchedBoxIsTheLongerBoxInItsFiguresAndOnScreen() {
    String placed = "\nposition = [1, 2, 3]\nrotation = [0.2, 0.1, 0.3]";
    Body stretched =
        BodyKeys.body(
            part("shape = 'box'\nsize = [3, 2, 1]" + placed, "body.stretch=[0.5, 2, 3]")
                .settings());
    Body built = BodyKeys.body(part("shape = 'box'\nsize = [1.5, 4, 3]" + placed).settings());
    assertThat(stretched.mass()).isEqualTo(built.mass());
    assertThat(stretched.centre()).isEqualTo(built.centre());
    for (int i = 0; i < 3; i++) {
      Vector3D along = Vectors.axis(i);
      assertThat(stretched.inertia().momentum(along).distance(built.inertia().momentum(along)))
          .isLessThan(1e-12);
      assertThat(reach(stretched, along)).isCloseTo(reach(built, along), within(1e-6));
    }
  }

  private static double reach(Body body, Vector3D along) {
    BodyModel model = new BodyModel(body, Solid.BOX);
    return model.radiusInMetres() * model.greatest(along::dotProduct);
  }

  @Test
  void oneSliderLengthensTheHandlesArmsUntilTheFlipsStop() {
    Body before = body();
    assertThat(desk.model.scene().events().get()).isNotEmpty();
    desk.slider("I₂").slideTo(0.56);
    assertThat(body().unstretched()).isEqualTo(before);
    assertThat(reach(body(), Vector3D.PLUS_I)).isGreaterThan(1.15 * reach(before, Vector3D.PLUS_I));
    assertThat(desk.model.scene().events().get()).isEmpty();
    assertThat(desk.model.scene().summary().get()).startsWith("Circling axis 2, of greatest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t-handle", "tennis-racket", "panel-satellite", "thrown-racket"})
  void aSliderMovesOnlyItsOwnMomentToEitherEndAndTheResultReopens(String name) {
    desk = new Desk(Scenarios.builtIn(name));
    Body original = body();
    Random random = new Random(7);
    for (int i = 0; i < 30; i++) {
      int axis = random.nextInt(3);
      Vector3D before = body().inertia().moments();
      desk.slider("I" + "₁₂₃".charAt(axis)).slideTo(random.nextInt(5) / 4.0);
      assertThat(Vectors.with(body().inertia().moments().subtract(before), axis, 0).getNorm())
          .isLessThan(1e-12 * before.getNorm());
      assertThat(body().unstretched()).isEqualTo(original);
      assertThat(body().inertia().axes()).isEqualTo(original.inertia().axes());
      assertThat(desk.notice()).isEmpty();
    }
    Scenario reopened = ScenarioReader.parse(ScenarioWriter.text(desk.scenario()), "t", List.of());
    assertThat(BodyKeys.inertia(reopened.settings())).isEqualTo(body().inertia());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMeshStaysAMesh(boolean shell, @TempDir Path folder) throws IOException {
    Torus.writeBinary(folder.resolve("ring.stl"), 800);
    Path file = folder.resolve("ring.toml");
    Files.writeString(file, "[start]\nrate = 1\n[body]\nmesh = 'ring.stl'\nshell = " + shell);
    desk = new Desk(Scenarios.builtIn(file.toString()));
    double wanted = 1.5 * body().inertia().moment(0);
    assertThat(desk.slider("I₁").type(Double.toString(wanted))).isTrue();
    assertThat(body().inertia().moment(0)).isCloseTo(wanted, within(1e-12 * wanted));
    assertThat(body().unstretched().makeup()).isInstanceOf(Makeup.Meshed.class);
  }

  @Test
  void aTypedTieIsExact() {
    desk.slider("I₃").type("4e-4");
    desk.slider("I₂").type("4e-4");
    assertThat(body().inertia().moment(1)).isEqualTo(body().inertia().moment(2));
  }

  @Test
  void aSpinAboutTheMiddleAxisStaysOnThatAxisWhenItsRankChanges() {
    desk = new Desk(part("shape = 'box'\nsize = [3, 2, 1]"));
    Vector3D omega = desk.shown().omega();
    desk.slider("I₂").type("4");
    assertThat(body().inertia().ascending()).containsExactly(0, 2, 1);
    assertThat(desk.shown().omega().distance(omega)).isLessThan(1e-14);
  }

  @Test
  void aPlateStaysFlatAndARodStaysALine() {
    desk = new Desk(part(PLATE));
    desk.slider("I₁").type("2");
    assertThat(body().inertia().moments().distance(new Vector3D(2, 1, 3))).isLessThan(1e-14);
    pad().moveTo(new Vector2D(0.25, 0.3));
    assertThat(pad().point().get().distance(new Vector2D(0.25, 0))).isLessThan(1e-14);

    desk = new Desk(part("shape = 'rod'\nlength = 2"));
    desk.slider("I₁").type("4");
    assertThat(body().inertia().trueMoments()).isEqualTo(new Vector3D(4, 4, 0));
    assertThat(desk.slider("I₃").type("1")).isFalse();
    assertThat(desk.explanations()).contains("on a line");
  }

  @Test
  void oneDragOfThePointIsOneEditAndKeepsTheSumOfTheMoments() {
    Scenario before = desk.scenario();
    double sum = body().inertia().moments().getNorm1();
    pad().hold(true);
    pad().moveTo(new Vector2D(-3, -2));
    pad().moveTo(new Vector2D(0.501, 0.29));
    pad().hold(false);
    Inertia sphere = body().inertia();
    assertThat(Vectors.toList(sphere.moments())).containsOnly(sphere.moment(0));
    assertThat(sphere.moment(0)).isCloseTo(sum / 3, within(1e-18));
    desk.model.scenario().undo();
    assertThat(desk.scenario()).isEqualTo(before);
  }

  @Test
  void eachRegionHoldsTheBodiesWhoseMiddleMomentItNames() {
    assertThat(pad().control().diagram().regions())
        .hasSize(6)
        .allSatisfy(
            region -> {
              Vector2D sum = region.corners().stream().reduce(Vector2D.ZERO, Vector2D::add);
              pad().moveTo(sum.scalarMultiply(1 / 3.0));
              assertThat(region.name())
                  .isEqualTo("I" + "₁₂₃".charAt(body().inertia().ascending().get(1)));
            });
  }

  @Test
  void editingAPartKeepsTheStretchAndAnotherShapeOrUnstretchDropsIt() {
    Body original = body();
    Vector2D start = pad().point().get();
    pad().step(0, 1);
    assertThat(pad().home().get()).contains(start);
    pad().goHome();
    assertThat(body()).isEqualTo(original);

    pad().step(0, 1);
    Vector3D factors = desk.scenario().get(BodyKeys.STRETCH);
    desk.model.builder().parts().duplicate();
    assertThat(desk.scenario().get(BodyKeys.STRETCH)).isEqualTo(factors);
    ChoiceViewModel shape = (ChoiceViewModel) desk.control("Shape");
    shape.choose(shape.control().options().indexOf("Book"));
    assertThat(pad().home().get()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[-1, 1, 1]", "[0, 0, 1]", "[1, 1]", "[1e10, 1, 1]"})
  void aStretchThatMakesNoBodyIsRefusedByName(String factors) {
    assertThatThrownBy(() -> part(PLATE, "body.stretch=" + factors))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("body.stretch");
  }
}
