package org.polhode.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** A section never holds the other plots back. */
class PlotServiceTest {
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final List<List<PlotService.Drawn>> answers = new ArrayList<>();
  private final Lane<PlotService.Request, List<PlotService.Drawn>> lane =
      PlotService.start(
          new Workers(Runnable::run, tasks::add, tasks::add, tasks::add, tasks::add, tasks::add),
          answers::add,
          failure -> {
            throw failure;
          });

  private void ask(int spin, double time) {
    lane.request(
        new PlotService.Request(
            Scenarios.builtIn(
                "kovalevskaya",
                "start.omega=[1, 1, " + spin + "]",
                "duration=5",
                "section.span=20",
                "plots.show=['omega', 'poincare']"),
            time,
            Theme.DARK,
            new Viewport(300, 200, 1)));
  }

  /** Which spin each plot of the latest answer is of, after one more task. */
  private List<Double> next() {
    tasks.remove().run();
    return answers.get(answers.size() - 1).stream()
        .map(plot -> plot.layout().plot().states().get(0).energy())
        .map(energy -> Math.rint(Math.sqrt(2 * energy - 4)))
        .toList();
  }

  @Test
  void aDragGetsItsOtherPlotsFirstAndCancelsTheSection() {
    ask(1, 0);
    assertThat(next()).containsExactly(1.0, 1.0);
    ask(2, 0);
    assertThat(next()).containsExactly(2.0, 1.0);
    ask(3, 0);
    assertThat(next()).as("cancelled").containsExactly(2.0, 1.0);
    assertThat(next()).containsExactly(3.0, 1.0);
    ask(3, 0.1);
    assertThat(next()).as("play does not cancel it").containsExactly(3.0, 3.0);
  }
}
