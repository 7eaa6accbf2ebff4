package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.polhode.app.view.bar.Transfers;
import org.polhode.scene.Theme;

class ClassroomWindowTest extends WindowCase {
  @Test
  void aLessonIsOpenedFromTheGalleryAndSteppedWithAClicker() {
    clickOn("Gallery");
    await(() -> lookup("The intermediate axis").tryQuery().isPresent());
    clickOn("The intermediate axis");
    await(() -> model.lesson().count() > 0);
    type(KeyCode.PAGE_DOWN);
    await(() -> shown().state().time() == 0);
    Node answer = lookup(".lesson-answer").query();
    assertThat(isShowing(answer)).isFalse();
    type(KeyCode.PAGE_DOWN);
    await(() -> shown().state().time() > 0);
    type(KeyCode.A);
    await(() -> isShowing(answer));
    type(KeyCode.PAGE_DOWN);
    assertThat(lookup(".lesson-heading").queryLabeled().getText()).startsWith("3 of 9");
    assertThat(isShowing(lookup(".lesson-answer").query())).isFalse();
    type(KeyCode.PAGE_UP);
    assertThat(lookup(".lesson-heading").queryLabeled().getText()).startsWith("2 of 9");
  }

  @Test
  void aWrongChoiceGetsItsOwnLineAndNothingMoves() {
    interact(() -> model.files().openBuiltIn("lesson-top"));
    await(() -> lookup("Down, with the weight").tryQuery().isPresent());
    clickOn(named("3D view", Node.class));
    Node panel = lookup(".lesson").query();
    double height = onFx(() -> panel.getLayoutBounds().getHeight());
    type(KeyCode.DIGIT2);
    await(() -> !model.scenario().concealed().get());
    assertThat(onFx(() -> lookup(".lesson-answer").match(Node::isVisible).queryLabeled().getText()))
        .startsWith("Not quite. L follows the torque");
    assertThat(onFx(() -> panel.getLayoutBounds().getHeight())).isEqualTo(height);
    type(KeyCode.PAGE_DOWN);
    clickOn("Swing it sideways");
    assertThat(onFx(() -> model.lesson().chosen().get())).hasValue(1);
  }

  @Test
  void aClickOnTheMomentumSphereSetsTheStartAndCanBeUndone() {
    interact(() -> model.files().openBuiltIn("momentum-sphere"));
    await(() -> shown().frame().panes().get(0).grip().isPresent());
    moveTo(named("3D view", Node.class)).moveBy(0, -140).clickOn();
    await(() -> shown().summary().startsWith("Circling axis 3"));
    clickOn(named("Undo", Button.class));
    await(() -> shown().summary().startsWith("Unstable"));
  }

  @Test
  void aPlotIsChosenAndShowsItsValuesOnHover() {
    clickOn(named("Choose what plot 2", Button.class));
    clickOn(named("What to plot it against", ComboBox.class)).clickOn("q₁");
    await(() -> !model.plots().plots().get().get(1).layout().plot().chart().isAgainstTime());
    clickOn(named("Close", Button.class)).moveTo(named("Plot of ω", Node.class));
    await(
        () ->
            lookup(
                    (Node node) ->
                        node instanceof javafx.scene.text.Text text
                            && text.getText().matches("t = 1\\d.* s"))
                .tryQuery()
                .isPresent());
    assertThat(onFx(() -> shown().state().time())).isZero();
  }

  @Test
  void theKeyboardReachesTheViewsAndPresentMode() {
    clickOn(named("3D view", Node.class)).type(KeyCode.F, KeyCode.F, KeyCode.N);
    await(
        () ->
            shown().frame().panes().size() == 2 && Math.abs(shown().state().omega().getY()) < 1e-9);
    type(KeyCode.F1);
    assertThat(lookup("Jump to the next flip or event").tryQuery()).isPresent();
    type(KeyCode.ESCAPE, KeyCode.F5);
    await(
        () ->
            shown().frame().theme() == Theme.PROJECTOR
                && shown().request().viewport().scale() > 1.25);
    assertThat(isShowing(lookup(".control-panel").query())).isFalse();
    interact(() -> model.shell().escape());
    await(() -> shown().frame().theme() == Theme.DARK && !stage.isFullScreen());
  }

  @Test
  void theClipboardCarriesAScenario() {
    interact(() -> Transfers.copy(model.files()));
    interact(() -> model.files().openBuiltIn("morton"));
    await(() -> shown().request().scenario().title().startsWith("Morton"));
    interact(() -> Transfers.paste(model.files()));
    await(() -> shown().request().scenario().title().equals("A T-handle flips"));
    assertThat(onFx(() -> model.playback().playing().get())).isFalse();
  }
}
