package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Scenarios;
import org.polhode.parameter.Parameter;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;
import org.polhode.system.FreeBodyLayers;

class ComposerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 2, 3 | 0, 0, 0",
        "2, 2, 2 | 1, 2, 3",
        "1, 2, 3 | 0, 1, 0",
        "1, 2, 3 | 1e-308, 1, 0",
        "1, 2, 3 | 1e-308, 1e-308, 1e-308",
        "1e-9, 1, 1 | 1, 1, 1",
        "1, 2, 2 | 1e-308, 1, 1",
        "1e-47, 2e-47, 3e-47 | 1e13, 2e13, 0",
        "8e37, 8e37, 8.03e37 | 1e-10, 0, 7e-5"
      })
  void degenerateAndExtremeBodiesAreDrawnWithEveryLayer(String moments, String omega) {
    Scenario scenario = Scenarios.free(moments, omega);
    for (Parameter<Boolean> layer : scenario.system().layers()) {
      scenario = scenario.with(layer, !layer.equals(FreeBodyLayers.COPIES));
    }
    BufferedImage picture =
        new Composer(scenario, Theme.DARK, 480, 270).picture(scenario.duration() / 3);
    assertThat(Arrays.stream(picture.getRGB(130, 90, 60, 60, null, 0, 60)).distinct().count())
        .isGreaterThan(20);
  }

  @Test
  void theSameInputGivesTheSamePixels() {
    Composer used = new Composer(Catalogue.get("poinsot"), Theme.LIGHT, 480, 270);
    used.picture(300);
    assertThat(CpuRenderer.pixels(used.picture(9)))
        .isEqualTo(
            CpuRenderer.pixels(
                new Composer(Catalogue.get("poinsot"), Theme.LIGHT, 480, 270).picture(9)));
  }
}
