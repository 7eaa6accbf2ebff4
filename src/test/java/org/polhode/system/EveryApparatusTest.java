package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Twin;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;
import org.polhode.system.kit.Apparatus;

/** What every numerically solved system must do. */
class EveryApparatusTest {
  static List<String> names() {
    return Catalogue.names().stream()
        .filter(name -> Catalogue.get(name).system() instanceof Apparatus)
        .toList();
  }

  @Test
  void everySystemHasAScenario() {
    assertThat(Catalogue.names().stream().map(name -> Catalogue.get(name).system()))
        .containsAll(Systems.ALL);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theAttitudeIsRightTo1e7AndTheEnergyBalances(String name) {
    Runs run = Runs.of(name);
    // A scenario that shows a twin runs until the two part, by when errors have grown as much.
    double end = run.scenario().duration() / (Twin.shownIn(run.scenario()).isPresent() ? 3 : 1);
    assertThat(
            run.motion()
                .at(end)
                .attitude()
                .angleTo(
                    Runs.of(name, "solver.method=adaptive", "solver.tolerance=2e-15")
                        .motion()
                        .at(end)
                        .attitude()))
        .isLessThan(1e-7);
    assertThat(
            Plot.sample(MechanismState.BALANCE, run.motion(), new Span(0, end))
                .lines()
                .get(0)
                .drift())
        .isLessThan(1e-8);
  }

  @Test
  void workAndLossAreIntegratedSoASloppySolverShowsInTheBalance() {
    for (String tolerance : List.of("1e-13", "1e-3")) {
      Runs disk =
          Runs.of(
              "spring-disk", "disk.friction=0.5", "disk.torque=1", "solver.tolerance=" + tolerance);
      assertThat(disk.at("work", 9)).isCloseTo(disk.at("angle", 9) - Math.PI / 6, within(0.01));
      assertThat(disk.at("lost", 9)).isGreaterThan(0.1);
      assertThat(Math.abs(disk.at("balance", 9) - 1.25) > 1e-8).isEqualTo(tolerance.equals("1e-3"));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void slidersAtTheirEndsGiveNumbersOrAPlainMessage(String name) {
    Random random = new Random(name.hashCode());
    Scenario scenario = Catalogue.get(name);
    List<Control.Slider> sliders =
        scenario.system().controls().stream()
            .flatMap(group -> group.controls().stream())
            .filter(Control.Slider.class::isInstance)
            .map(Control.Slider.class::cast)
            .toList();
    int shown = 0;
    for (int i = 0; i < 12; i++) {
      Control.Slider slider = sliders.get(random.nextInt(sliders.size()));
      Control.Range travel = slider.scale().travel().apply(scenario.settings());
      double value =
          slider
              .scale()
              .limit()
              .apply(scenario.settings())
              .range()
              .clamp(random.nextBoolean() ? travel.least() : travel.most());
      try {
        Scenario edited = new Scenario(slider.write().apply(scenario.settings(), value));
        Run run = new Run(edited, () -> false);
        State state =
            run.motion()
                .at(Math.min(edited.duration() / 4, 40 / run.motion().rateOf(Quantity.ENERGY)));
        assertThat(edited.system().quantities())
            .as(slider.description())
            .allSatisfy(quantity -> assertThat(quantity.of(state)).isFinite());
        assertThat(run.motion().summary()).doesNotContain("NaN", "Infinity");
        assertThat(run.frame(edited, state, Theme.DARK).panes().get(0).items()).isNotEmpty();
        scenario = edited;
        shown++;
      } catch (BadInputException refusal) {
        assertThat(refusal.explanation()).doesNotContain("NaN");
      }
    }
    assertThat(shown).isGreaterThan(5);
  }
}
