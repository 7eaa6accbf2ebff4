package org.polhode.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.font.FontRenderContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

class PlotHeadingsTest {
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
