package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Scenarios;
import org.polhode.app.viewmodel.layout.PinsViewModel;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.system.Systems;

class PinsTest {
  @TempDir Path folder;

  private static List<String> labels(PinsViewModel pins) {
    return pins.pinned().get().stream().map(pin -> pin.slider().control().label()).toList();
  }

  @Test
  void pinsAreSavedAndUndone() {
    Desk desk = new Desk(Scenarios.builtIn("t-handle"));
    PinsViewModel pins = new PinsViewModel(desk.model);
    pins.toggle(desk.slider("I₂"));
    pins.toggle(desk.slider("ω₁"));
    Path file = folder.resolve("pinned.toml");
    desk.dialogs.willChoose(file);
    desk.model.files().saveAs();
    desk.model.scenario().undo();
    assertThat(labels(pins)).containsExactly("I₂");
    Desk next = new Desk(Scenarios.builtIn("lesson-top"));
    PinsViewModel reopened = new PinsViewModel(next.model);
    next.model.files().open(file);
    assertThat(labels(reopened)).containsExactly("I₂", "ω₁");
    assertThat(next.scenario().get(Keys.PINNED)).contains("body.moments[2]");
  }

  @Test
  void aStepKeepsItsPinsUntilALaterOneTakesThemAway() {
    Scenario first =
        ScenarioReader.parse(
            """
        body.moments = [2, 3, 4]
            start.rate = 1
            [[lesson.steps]]
        view.pinned = ["body.moments[2]"]
        [[lesson.steps]]
        title = "Two"
        """,
            "lesson",
            List.of());
    Scenario second = first.lesson().orElseThrow().at(2);
    assertThat(second.get(Keys.PINNED)).containsExactly("body.moments[2]");
    var edited = second.lesson().orElseThrow().including(second.with(Keys.PINNED, List.of()));
    assertThat(edited.at(1).get(Keys.PINNED)).hasSize(1);
    assertThat(edited.at(2).get(Keys.PINNED)).isEmpty();
  }

  @Test
  void aPinButtonFollowsItsSliderAndIsLetGoWithIt() {
    Desk desk = new Desk(Scenarios.builtIn("t-handle"));
    PinsViewModel pins = new PinsViewModel(desk.model);
    List<Boolean> button = new ArrayList<>();
    pins.isPinned(desk.slider("I₂")).subscribe((Consumer<Boolean>) button::add);
    pins.toggle(desk.slider("I₂"));
    assertThat(button).containsExactly(false, true);
    WeakReference<Object> dropped = new WeakReference<>(button);
    button = null;
    desk.model.files().openBuiltIn("heavy-top");
    System.gc();
    assertThat(dropped.get()).isNull();
    assertThat(labels(pins)).isEmpty();
  }

  @Test
  void aNinthPinIsRefusedWithAReason() {
    Desk desk = new Desk(Scenarios.builtIn("t-handle"));
    PinsViewModel pins = new PinsViewModel(desk.model);
    List.of("I₁", "I₂", "I₃", "ω₁", "ω₂", "ω₃", "ψ", "θ", "φ")
        .forEach(label -> pins.toggle(desk.slider(label)));
    assertThat(labels(pins)).hasSize(8);
    assertThat(desk.notice()).contains("At most 8");
  }

  @Test
  void aNameThatTheSystemLacksIsRefusedWithThoseThatItHas() {
    assertThatThrownBy(
            () ->
                ScenarioReader.parse(
                    "body.moments = [2, 3, 4]\nstart.rate = 1\nview.pinned = [\"length\"]",
                    "mine.toml",
                    List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "mine.toml", "view.pinned", "no slider \"length\"", "body.moments[2]");
  }

  @Test
  void everySliderOfEverySystemHasANameOfItsOwn() {
    assertThat(Systems.ALL)
        .allSatisfy(
            system -> {
              List<Control.Slider> sliders =
                  system.controls().stream()
                      .flatMap(group -> group.controls().stream())
                      .filter(Control.Slider.class::isInstance)
                      .map(Control.Slider.class::cast)
                      .toList();
              assertThat(sliders.stream().map(slider -> slider.nameAmong(sliders)))
                  .doesNotHaveDuplicates();
            });
  }
}
