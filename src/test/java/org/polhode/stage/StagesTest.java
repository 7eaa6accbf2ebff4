package org.polhode.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.polhode.scenario.Catalogue;
import org.polhode.stage.kit.Rig;
import org.polhode.system.Systems;

class StagesTest {
  private record Egg() {}

  @Test
  void everySystemHasAScenarioAndSomethingThatDrawsIt() {
    var scenarios = Catalogue.names().stream().map(Catalogue::get).toList();
    for (var system : Systems.ALL) {
      var scenario = scenarios.stream().filter(s -> s.system().equals(system)).findFirst();
      assertThat(scenario).as("a scenario of %s in the catalogue", system.name()).isPresent();
      assertThat(Stages.of(scenario.orElseThrow().solve(() -> false))).isNotNull();
    }
  }

  @Test
  void aMissingRigIsNamed() {
    assertThatThrownBy(() -> Stages.find(Egg.class, Rig.class))
        .hasMessageStartingWith("Nothing draws Egg. Write EggRig in stage.");
  }
}
