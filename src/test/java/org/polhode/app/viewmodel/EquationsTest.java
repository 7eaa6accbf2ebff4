package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.polhode.app.service.EquationService;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.parameter.Meaning;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scene.Item;
import org.polhode.scene.Viewport;

class EquationsTest {
  private final Desk desk =
      new Desk(Catalogue.get("t-handle").with(Keys.PLOTS, List.of("omega", "equations")));
  private final PlotsViewModel plots = desk.model.plots();

  @BeforeEach
  void giveThePlotsAColumn() {
    plots.resize(new Viewport(330, 600, 1));
  }

  @Test
  void thePanelTakesTheRoomOfTwoPlotsAndIsSetOnce() {
    EquationService.Drawn first = plots.equations().get().orElseThrow();
    assertThat(first.picture().getHeight()).isEqualTo(400);
    desk.model.playback().seek(3);
    assertThat(plots.equations().get()).containsSame(first);
  }

  @Test
  void itIsChosenLikeAPlotAndShownOnlyOnce() {
    plots.beginPicking(0);
    plots.pick(Chart.EQUATIONS, Quantity.ENERGY);
    assertThat(desk.scenario().charts()).containsExactly(Chart.EQUATIONS);
    plots.pick(plots.choices().get(0), Quantity.TIME);
    assertThat(plots.equations().get()).isEmpty();
  }

  @Test
  void aTermLightsItsArrowAndItsCurveAndIsNoEdit() {
    int[] plain = curves();
    assertThat(shows(Meaning.AXIS_1)).isTrue();
    desk.model.scenario().lit().set(Optional.of(Meaning.AXIS_2));
    assertThat(shows(Meaning.AXIS_2)).isTrue();
    assertThat(shows(Meaning.AXIS_1)).isFalse();
    assertThat(curves()).isNotEqualTo(plain);
    assertThat(desk.model.scenario().unsaved()).isEmpty();
    desk.model.scenario().lit().set(Optional.empty());
    assertThat(curves()).isEqualTo(plain);
  }

  @Test
  void theCouplesTermBringsOutItsArrow() {
    desk.model.playback().seek(3);
    assertThat(shows(Meaning.TORQUE)).isFalse();
    desk.model.scenario().lit().set(Optional.of(Meaning.TORQUE));
    assertThat(shows(Meaning.TORQUE)).isTrue();
  }

  private int[] curves() {
    return CpuRenderer.pixels(plots.plots().get().get(0).picture());
  }

  private boolean shows(Meaning meaning) {
    return desk.model.scene().snapshot().get().orElseThrow().frame().panes().stream()
        .flatMap(pane -> pane.items().stream())
        .map(Item::colour)
        .anyMatch(desk.model.shell().theme().get().of(meaning)::equals);
  }
}
