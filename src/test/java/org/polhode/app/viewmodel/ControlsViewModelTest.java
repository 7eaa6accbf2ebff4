package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.scenario.Scenario;
import org.polhode.system.FreeBodyLayers;

class ControlsViewModelTest {
  private final Desk desk = new Desk(Scenarios.free("2, 3, 4", "0.01, 1, 0"));

  @Test
  void aMomentCannotBeDraggedIntoAnImpossibleBodyAndTheLimitIsExplained() {
    desk.slider("I₁").slideTo(0);
    assertThat(desk.slider("I₁").text().get()).isEqualTo("1");
    assertThat(desk.explanations()).contains("sum of the other two");
    desk.slider("I₁").slideTo(0.5);
    assertThat(desk.slider("I₁").text().get()).isEqualTo("2.5");
    assertThat(desk.explanations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "-1", "NaN", "", "3 rpm"})
  void aRefusedEntryIsExplainedAndChangesNothing(String typed) {
    Scenario before = desk.scenario();
    assertThat(desk.slider("I₃").type(typed)).isFalse();
    assertThat(desk.explanations()).isNotEmpty();
    assertThat(desk.scenario()).isEqualTo(before);
  }

  @Test
  void aFieldTakesADecimalCommaAndGoesBeyondItsSlider() {
    assertThat(desk.slider("ω₃").type("250,5")).isTrue();
    assertThat(desk.shown().omega().getZ()).isEqualTo(250.5);
    assertThat(desk.slider("ω₃").position().get()).isStrictlyBetween(0.5, 1.0);
  }

  @Test
  void theTiltIsLogarithmicDownToATrillionthAndKeepsItsDirection() {
    desk.slider("Tilt").slideTo(0);
    assertThat(desk.shown().omega().getX()).isCloseTo(1e-12, withinPercentage(0.01));
    desk.slider("Tilt").slideTo(0.5);
    assertThat(desk.slider("Tilt").text().get()).isEqualTo("1.3e-6");
    assertThat(desk.slider("ω₁").text().get()).isEqualTo("1.3e-6");
  }

  @Test
  void theSlidersOfTheTwinAndTheCloudBringOutWhatTheySet() {
    desk.slider("Twin").slideTo(0.9);
    assertThat(desk.scenario().get(FreeBodyLayers.TWIN)).isTrue();
    assertThat(desk.scenario().get(FreeBodyLayers.CLOUD)).isFalse();
    desk.slider("Cloud").slideTo(0.9);
    assertThat(desk.scenario().get(FreeBodyLayers.CLOUD)).isTrue();
  }

  @Test
  void choosingAnotherAxisMakesTheSpinStable() {
    ((ChoiceViewModel) desk.control("Axis")).choose(2);
    assertThat(desk.model.scene().summary().get()).startsWith("Circling axis 3");
    assertThat(desk.model.scene().events().get()).isEmpty();
  }

  @Test
  void aNamedBodyBringsItsMomentsAndStaysWhenOneIsDragged() {
    ChoiceViewModel shape = (ChoiceViewModel) desk.control("Shape");
    shape.choose(shape.control().options().indexOf("Phone"));
    // A 150 × 72 × 8 mm slab of 181.44 g.
    assertThat(desk.slider("I₃").text().get()).isEqualTo("4.186e-4");
    desk.slider("I₁").slideTo(0.15);
    assertThat(shape.control().options().get(shape.chosen().get())).isEqualTo("Phone");
    assertThat(desk.slider("I₃").text().get()).isEqualTo("4.186e-4");
  }

  @Test
  void theAttitudeSlidersTurnTheBody() {
    desk.slider("θ").type("90");
    assertThat(desk.shown().attitude().toSpace(Vector3D.PLUS_J).distance(Vector3D.PLUS_K))
        .isLessThan(1e-15);
  }

  @Test
  void anyDraggingLeavesAMotionThatCanBeShown() {
    Random random = new Random(41);
    List<String> labels =
        List.of("I₁", "I₂", "I₃", "Rate", "Tilt", "ω₁", "ω₂", "ω₃", "ψ", "θ", "φ");
    desk.model.scenario().set(FreeBodyLayers.ELLIPSOID, true);
    desk.model.scenario().set(FreeBodyLayers.HERPOLHODE, true);
    for (int i = 0; i < 400; i++) {
      desk.slider(labels.get(random.nextInt(labels.size()))).slideTo(random.nextInt(5) / 4.0);
      desk.play(0.1);
      assertThat(desk.notice()).isEmpty();
      assertThat(desk.shown().momentumInSpace().getNorm()).isFinite();
    }
  }
}
