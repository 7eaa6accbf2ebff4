package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.polhode.app.service.Preferences;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.scenario.Catalogue;

class DeskWindowTest extends WindowCase {
  @Test
  void aPanelIsDraggedAndFolded() {
    await(() -> lookup(".panel-edge").tryQuery().isPresent());
    Region controls = lookup(".control-panel").query();
    double before = onFx(controls::getWidth);
    Button tab = named("Fold or unfold the controls", Button.class);
    drag(tab).dropBy(80, 0);
    await(() -> Math.abs(controls.getWidth() - before - 80) < 2);
    clickOn(tab);
    await(() -> !isShowing(controls));
    push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
    await(() -> isShowing(controls) && controls.getWidth() > before + 70);
  }

  @Test
  void aPinnedSliderWorksInPresentAndLeavesTheKeysAlone() {
    clickOn(named("Pin I₂", ToggleButton.class)).type(KeyCode.F5);
    await(() -> lookup(".pinned-sliders .thumb").tryQuery().isPresent());
    double before = onFx(() -> shown().state().energy());
    Node thumb = lookup(".pinned-sliders .thumb").query();
    drag(thumb).dropBy(30, 0);
    await(() -> shown().state().energy() > 1.05 * before);
    type(KeyCode.RIGHT);
    await(() -> shown().state().time() > 0);
    Node spot = lookup(".pointer-spot").query();
    assertThat(isShowing(spot)).isFalse();
    type(KeyCode.D).moveTo(new Point2D(500, 300));
    await(() -> isShowing(spot) && spot.localToScreen(0, 0).distance(500, 300) < 2);
  }

  @Test
  void commandQOnAMacAsksOnce() {
    AtomicInteger questions = new AtomicInteger();
    Runnable systemMenu =
        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    interact(
        () -> {
          WindowFrame.askBeforeClosing(
              stage,
              close -> {
                // A question runs a loop of its own, until it is cancelled.
                Object question = questions.incrementAndGet();
                Platform.runLater(() -> Platform.exitNestedEventLoop(question, null));
                Platform.enterNestedEventLoop(question);
              });
          model.shell().quit();
          systemMenu.run();
        });
    assertThat(onFx(questions::get)).isEqualTo(1);
    interact(model.shell()::quit);
    await(() -> questions.get() == 2);
  }

  @Test
  void aboutShowsTheDoctorsReport() {
    interact(() -> model.shell().toggle(ShellViewModel.Overlay.ABOUT));
    TextArea report = named("What Polhode is running on", TextArea.class);
    await(() -> report.getText().contains("can simulate, draw and encode"));
  }

  @Test
  void allFilesIsSpeltForEveryPlatform() {
    assertThat(
            FxDialogs.chooser("Open", Optional.empty(), List.of("toml"))
                .getExtensionFilters()
                .get(1)
                .getExtensions())
        .contains("*.*", "*");
  }

  @Test
  void quittingLeavesTheFullScreenFirst() {
    List<Boolean> fullWhenHidden = new ArrayList<>();
    interact(() -> stage.setOnHiding(event -> fullWhenHidden.add(stage.isFullScreen())));
    interact(() -> stage.setFullScreen(true));
    assertThat(onFx(() -> model.shell().presenting().get())).isFalse();
    interact(model.shell()::quit);
    await(() -> !stage.isShowing());
    assertThat(fullWhenHidden).containsExactly(false);
  }

  @Test
  void aWindowsFrameFitsOnASmallScreen() {
    Dimension2D inside = WindowFrame.inside(Preferences.DEFAULT, new Rectangle2D(0, 0, 1280, 672));
    assertThat(inside.getWidth() + 16).isBetween(1270.0, 1280.0);
    assertThat(inside.getHeight() + 39).isBetween(660.0, 672.0);
  }

  @Test
  void aboutShowsEveryLicenceInFull() {
    interact(() -> model.shell().overlay().set(ShellViewModel.Overlay.ABOUT));
    clickOn("Licences");
    ComboBox<?> choice = named("Whose licence to show", ComboBox.class);
    TextArea text = named("The licence", TextArea.class);
    List<String> shown = new ArrayList<>();
    interact(
        () -> {
          for (int i = 0; i < choice.getItems().size(); i++) {
            choice.getSelectionModel().select(i);
            shown.add(text.getText());
          }
        });
    assertThat(shown.get(0)).contains("The Polhode contributors", "SOURCE CODE");
    assertThat(shown)
        .anyMatch(all -> all.startsWith("FFmpeg") && all.contains("GNU LESSER GENERAL PUBLIC"))
        .anyMatch(all -> all.startsWith("Inter") && all.contains("SIL OPEN FONT LICENSE"));
  }

  @Test
  void everyControlOfEverySheetHasAnAccessibleName() {
    List<String> nameless = new ArrayList<>();
    for (ShellViewModel.Overlay overlay : ShellViewModel.Overlay.values()) {
      interact(() -> model.shell().overlay().set(overlay));
      onFx(this::nameless).forEach(node -> nameless.add(overlay + ": " + node));
    }
    interact(model.shell()::escape);
    for (String name : List.of("lesson-top", "phone-toss")) {
      interact(() -> model.files().openBuiltIn(name));
      await(() -> shown().request().scenario().title().equals(Catalogue.get(name).title()));
      onFx(this::nameless).forEach(node -> nameless.add(name + ": " + node));
    }
    assertThat(nameless).isEmpty();
  }

  /** Hidden controls count too, since they are shown at some time. */
  private List<Node> nameless() {
    Parent root = stage.getScene().getRoot();
    root.applyCss();
    root.layout();
    List<Node> controls = controls(root).toList();
    assertThat(controls).hasSizeGreaterThan(20);
    return controls.stream().filter(node -> !isNamed(node)).toList();
  }

  /** A field's text is its value, and no name. */
  private static boolean isNamed(Node node) {
    Object name =
        node instanceof ButtonBase
            ? node.queryAccessibleAttribute(AccessibleAttribute.TEXT)
            : node.getAccessibleText();
    return (name instanceof String text && !text.isBlank())
        || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null;
  }

  private static Stream<Node> controls(Node node) {
    if (node instanceof ButtonBase
        || node instanceof TextInputControl
        || node instanceof Slider
        || node instanceof ComboBoxBase
        || node instanceof ListView) {
      return Stream.of(node);
    }
    return Stream.concat(
        Stream.of(node).filter(Node::isFocusTraversable),
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(DeskWindowTest::controls)
            : Stream.empty());
  }
}
