package org.polhode.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.font.FontRenderContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.dynamics.Chart;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Caption;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

class PlotPainterTest {
  @Test
  void aMotionShowsThroughTheTheoryThatLiesOnIt() {
    Scenario scenario = Catalogue.get("schuler");
    Plot plot =
        Plot.sample(scenario.charts().get(0), scenario.solve(), new Span(0, scenario.duration()));
    PlotLayout layout = new PlotLayout(plot, new Viewport(1200, 900, 3), Theme.DARK);
    int[] pixels = CpuRenderer.pixels(new PlotPainter(layout).picture(Theme.DARK.panel()));
    long[] shown =
        plot.lines().stream()
            .mapToInt(line -> layout.colour(line).rgb())
            .mapToLong(
                rgb ->
                    Arrays.stream(pixels, 1200 * layout.data().y(), 1200 * 820)
                        .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                        .count())
            .toArray();
    assertThat((double) shown[0] / (shown[0] + shown[1])).isBetween(0.4, 0.6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wheel-and-stool", "phone-toss"})
  void aLongTitleEndsBeforeTheUnitsInTheNarrowestPanel(String name) {
    Scenario scenario = Catalogue.get(name);
    Chart chart =
        Collections.max(scenario.charts(), Comparator.comparingInt(each -> each.title().length()));
    Plot plot = Plot.sample(chart, scenario.solve(), new Span(0, scenario.duration()));
    List<Caption> headings = new PlotLayout(plot, new Viewport(300, 280, 1), Theme.DARK).headings();
    Caption title = headings.get(0);
    Caption units = headings.get(1);
    assertThat(title.text()).isEqualTo(chart.title()).hasSizeGreaterThan(25);
    assertThat(title.at().x() + width(title)).isLessThan(units.left(width(units)));
  }

  private static double width(Caption caption) {
    return Pens.font(caption.text(), caption.size(), caption.bold())
        .getStringBounds(caption.text(), new FontRenderContext(null, true, true))
        .getWidth();
  }
}
