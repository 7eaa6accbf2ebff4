package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;

/** A slider whose end is refused stops wherever the last move left it, and not at its limit. */
class SliderEndsTest {
  static List<String> names() {
    return Catalogue.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void bothEndsOfWhatEachSliderOffersAreAccepted(String name) {
    Scenario scenario = Catalogue.get(name);
    Settings settings = scenario.settings();
    List<String> refused = new ArrayList<>();
    for (Control.Slider slider : Control.Slider.allIn(scenario.system().controls())) {
      Control.Range travel = slider.scale().travel().apply(settings);
      Control.Range limit = slider.scale().limit().apply(settings).range();
      for (double end : new double[] {limit.clamp(travel.least()), limit.clamp(travel.most())}) {
        try {
          assertThat(new Scenario(slider.write().apply(settings, end)).system())
              .isEqualTo(scenario.system());
        } catch (BadInputException e) {
          refused.add(slider.label() + " = " + end + ": " + e.getMessage());
        }
      }
    }
    assertThat(refused).isEmpty();
  }
}
