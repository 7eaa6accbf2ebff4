package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** What the sentences and legends of some shipped scenarios say. */
class ProjectedWordsTest {
  private static Plot firstPlot(Scenario scenario, Motion motion) {
    Chart chart = scenario.system().charts().get(0);
    return Plot.sample(chart, motion, Plot.spanAt(chart, motion, scenario.duration(), 0));
  }

  /** The disk drops by g sin 10°/(3ω²). */
  @ParameterizedTest
  @CsvSource({
    "double-pendulum, goes right round",
    "double-pendulum, No energy is lost",
    "sliding-ladder, through 330°",
    "disk-on-a-slope, drops by up to 0.568 m",
    "rhombus, The blow leaves it spinning"
  })
  void aLinkageSaysWhatMatters(String name, String words) {
    assertThat(Scenarios.builtIn(name).solve().summary()).contains(words);
  }

  @Test
  void aWholeTurnOfTheWheelLendsItsSpin() {
    assertThat(Scenarios.builtIn("wheel-and-stool", "wheel.tip=\"360 deg\"").solve().summary())
        .contains("reaches 5 rad/s", "takes it back", "ends up turned by");
  }

  @ParameterizedTest
  @CsvSource({"3, 2000, Predicted", "15, 50, Theory fails"})
  void theRotorsRuleIsJudgedOnTheSteadyCouple(int rate, int stiffness, String legend) {
    Scenario rotor =
        Scenarios.builtIn(
            "unbalanced-rotor", "start.rate=" + rate, "bearings.stiffness=" + stiffness);
    assertThat(firstPlot(rotor, rotor.solve()).chart().quantities().get(1).symbol())
        .isEqualTo(legend);
  }

  /** At a bend of 45°, J = I/4 leaves 360°·(1 − 0.4 cos 45°) = 258°. */
  @Test
  void theCatsDotStaysOnItsOwnNetTurn() {
    Scenario cat = Scenarios.builtIn("falling-cat", "cat.bend=\"45 deg\"");
    Motion fall = cat.solve();
    PlotLayout layout = new PlotLayout(firstPlot(cat, fall), new Viewport(600, 300, 1), Theme.DARK);
    assertThat(layout.marks(fall.at(0.1)).dots())
        .isNotEmpty()
        .isEqualTo(layout.marks(fall.at(1)).dots());
    assertThat(layout.marks(fall.at(0.1)).readings().get(0).text()).contains("258");
  }
}
