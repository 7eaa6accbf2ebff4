package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.scenario.Scenario;

class TextsViewModelTest {
  private final Desk desk = new Desk(Scenarios.builtIn("driven-body"));

  @Test
  void aMistakeIsShownAtItsLineAndChangesNothing() {
    TextsViewModel torques = (TextsViewModel) desk.control("Torque");
    TextsViewModel.Row row = torques.rows().get().get(2);
    Scenario before = desk.scenario();
    assertThat(torques.type(row, "sin t")).isFalse();
    assertThat(row.refusal().get()).contains("sin(t)");
    assertThat(desk.scenario()).isEqualTo(before);
    assertThat(torques.type(row, "2.6t")).isTrue();
    assertThat(row.refusal().get()).isEmpty();
    assertThat(desk.scenario().solve().at(1).omega().getZ()).isCloseTo(2.5, within(1e-10));
  }

  @Test
  void aWheelCanBeAddedEditedAndRemoved() {
    ButtonsViewModel add = (ButtonsViewModel) desk.control("Add");
    TextsViewModel wheels = (TextsViewModel) desk.control("Wheels");
    add.press(add.control().buttons().get(0));
    List<TextsViewModel.Row> rows = wheels.rows().get();
    assertThat(wheels.type(rows.get(0), "0, 0, 0")).isFalse();
    assertThat(wheels.type(rows.get(0), "[0, 0, −2]")).isTrue();
    assertThat(wheels.type(rows.get(1), "9")).isFalse();
    assertThat(wheels.type(rows.get(2), "1.2")).isTrue();
    assertThat(desk.shown().momentumInSpace().getZ()).isCloseTo(4, within(1e-12));
    add.press(add.control().buttons().get(3));
    assertThat(wheels.rows().get()).isEmpty();
  }
}
