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
        Films.frame(
            Films.of(scenario, Format.PNG, "size=480x270", "at=" + scenario.duration() / 3), 0);
    assertThat(Arrays.stream(picture.getRGB(130, 90, 60, 60, null, 0, 60)).distinct().count())
        .isGreaterThan(20);
  }

  @Test
  void theSameInputGivesTheSamePixels() {
    Film film = Films.of(Catalogue.get("poinsot"), Format.MP4, "size=480x271", "to=400", "fps=1");
    Composer used = new Composer(film, film.size(), () -> false);
    BufferedImage reused = used.picture(300);
    used.draw(9, reused);
    assertThat(CpuRenderer.pixels(reused)).isEqualTo(CpuRenderer.pixels(Films.frame(film, 9)));
  }
}
