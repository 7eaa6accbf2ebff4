package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.polhode.manual.Manual;
import org.polhode.manual.Page;
import org.polhode.manual.Place;

class FindingWindowTest extends WindowCase {
  @Test
  void aScenarioIsFoundByKeyboardAlone() {
    type(KeyCode.G);
    await(() -> !model.gallery().search().found().get().isEmpty());
    type(KeyCode.Y, KeyCode.O);
    assertThat(onFx(() -> model.gallery().search().query().get())).isEqualTo("yo");
    type(KeyCode.SPACE, KeyCode.C, KeyCode.O, KeyCode.R, KeyCode.D, KeyCode.ENTER);
    await(() -> model.scenario().current().get().title().equals("Yo-yo despin"));
  }

  @Test
  void everyPageOfTheManualIsSetWhole() {
    type(KeyCode.M);
    for (Page page : Manual.read().pages()) {
      interact(() -> model.manual().go(new Place(page.name(), "")));
      await(
          () ->
              model
                      .manual()
                      .reading()
                      .get()
                      .filter(r -> r.page().name().equals(page.name()))
                      .isPresent()
                  && lookup(".page").tryQuery().isPresent()
                  && lookup(".page").queryAs(Pane.class).getChildren().size()
                      == page.blocks().size());
    }
    assertThat(onFx(() -> model.notices().notice().get())).isEmpty();
  }
}
