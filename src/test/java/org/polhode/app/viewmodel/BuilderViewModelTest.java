package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polhode.body.Body;
import org.polhode.body.MeshText;
import org.polhode.body.Products;
import org.polhode.body.Solid;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;

class BuilderViewModelTest {
  @TempDir Path folder;
  private final Desk desk = new Desk(Catalogue.get("t-handle"));
  private final BuilderViewModel builder = desk.model.builder();

  private boolean type(List<Field> fields, String label, int cell, String text) {
    Field field =
        fields.stream().filter(other -> other.label().equals(label)).findFirst().orElseThrow();
    return builder.attempt(() -> field.cells().get(cell).accept().accept(text));
  }

  private Body body() {
    return desk.scenario().solve().body();
  }

  @Test
  void movingAPartOfANamedBodyMovesItsCentreOfMassAndTurnsItsAxes() {
    Body before = body();
    builder.parts().selected().set(4);
    assertThat(type(builder.parts().fields(), "Position", 0, "30 mm")).isTrue();
    double brass = 8500 * Math.PI * 0.0105 * 0.0105 * 0.016;
    assertThat(body().centre().getX())
        .isCloseTo(0.03 * brass / before.mass().orElseThrow(), within(1e-12));
    assertThat(body().inertia().isDiagonal()).isFalse();
    assertThat(desk.model.files().copy()).contains("[[body.parts]]");
  }

  @ParameterizedTest
  @EnumSource(Solid.class)
  void everyShapeCanBeAddedShownAndRemoved(Solid solid) {
    double before = body().mass().orElseThrow();
    desk.model.shell().overlay().set(ShellViewModel.Overlay.BUILD);
    assertThat(builder.attempt(() -> builder.parts().add(solid, false))).isTrue();
    assertThat(body().mass().orElseThrow()).isCloseTo(1.05 * before, withinPercentage(0.5));
    assertThat(desk.notice()).isEmpty();
    builder.parts().remove();
    assertThat(body().mass().orElseThrow()).isCloseTo(before, withinPercentage(1e-10));
  }

  @Test
  void aBodyMadeInTheBuilderCountsOverlapOnceUntilToldOtherwise() {
    double before = body().mass().orElseThrow();
    builder.parts().duplicate();
    assertThat(body().mass().orElseThrow()).isCloseTo(before, withinPercentage(0.01));
    assertThat(desk.model.files().copy()).contains("overlap = \"once\"");
    builder.parts().countOverlapOnce(false);
    builder.parts().duplicate();
    double bar = 7850 * Math.PI * 0.008 * 0.008 * 0.092;
    assertThat(body().mass().orElseThrow()).isCloseTo(before + 2 * bar, withinPercentage(1e-10));
  }

  @Test
  void aHoleThatIsMovedOutOfTheBodyIsRefused() {
    double before = body().mass().orElseThrow();
    builder.parts().add(Solid.SPHERE, true);
    assertThat(body().mass().orElseThrow()).isLessThan(before);
    assertThat(type(builder.parts().fields(), "Position", 2, "1")).isFalse();
    assertThat(builder.problem().get()).contains("reaches outside");
  }

  @Test
  void aPastedTensorNeedsItsSignConvention() {
    String pasted = "Lxx = 3000 Lxy = 1000 Lxz = 0 Lyy = 3000 Lyz = 0 Lzz = 5000";
    assertThat(builder.attempt(() -> builder.useTensor(pasted, "g m^2", Optional.empty())))
        .isFalse();
    assertThat(
            builder.attempt(
                () -> builder.useTensor(pasted, "g m^2", Optional.of(Products.POSITIVE))))
        .isTrue();
    assertThat(body().inertia().tensor().get(0).distance(new Vector3D(3, -1, 0))).isLessThan(1e-14);
  }

  @Test
  void anOpenMeshIsOfferedAsAShellAndIsNeverSavedOver() throws IOException {
    String text = MeshText.stl(MeshText.box(0, 0, 0, 1, 2, 3).subList(0, 10));
    Path mesh = Files.writeString(folder.resolve("cup.stl"), text);
    Scenario before = desk.scenario();
    desk.model.files().open(mesh);
    assertThat(desk.scenario()).isEqualTo(before);
    desk.dialogs.willAgree();
    desk.model.files().open(mesh);
    assertThat(type(builder.meshFields(), "Mass", 0, "250 g")).isTrue();
    assertThat(body().mass()).hasValue(0.25);
    desk.dialogs.willChoose(mesh);
    desk.model.files().save();
    assertThat(mesh).hasContent(text);
  }
}
