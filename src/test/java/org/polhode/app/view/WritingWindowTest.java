package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.polhode.app.viewmodel.ShellViewModel;

class WritingWindowTest extends WindowCase {
  @Test
  void typingSetsOffNoShortcutAndIsOneEdit() {
    clickOn(named("3D view", Node.class), MouseButton.SECONDARY).type(KeyCode.W);
    assertThat(named("Title", TextField.class).getText()).isEqualTo("A T-handle flips");
    clickOn("Start a lesson");
    clickOn(named("Step's title", TextField.class));

    type(KeyCode.G, KeyCode.SPACE, KeyCode.P, KeyCode.W, KeyCode.TAB, KeyCode.TAB, KeyCode.B);

    await(() -> model.lesson().step().getValue().orElseThrow().question().equals("b"));
    assertThat(onFx(() -> model.shell().overlay().get())).isEqualTo(ShellViewModel.Overlay.WRITE);
    assertThat(onFx(() -> model.playback().playing().get())).isFalse();
    assertThat(lookup(".lesson .lesson-heading").queryLabeled().getText()).endsWith("g pw");
    assertThat(isShowing(named("3D view", Node.class))).isTrue();
    clickOn(named("Undo", Button.class)).clickOn(named("Undo", Button.class));
    assertThat(named("Question", TextArea.class).getText()).isEmpty();
    assertThat(named("Step's title", TextField.class).getText()).isEmpty();
    assertThat(onFx(() -> model.lesson().count())).isEqualTo(1);
  }
}
