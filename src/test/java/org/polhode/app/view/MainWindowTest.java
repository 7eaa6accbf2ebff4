package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.polhode.app.service.Preferences;
import org.polhode.scenario.Catalogue;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;

class MainWindowTest extends WindowCase {
  @Test
  void theHandleIsDrawnAndFlipsWhenPlayed() {
    Node view = named("3D view", Node.class);
    assertThat(Arrays.stream(onFx(() -> pixels(view))).distinct().count()).isGreaterThan(300);
    assertThat(lookup(".event").queryAll()).hasSize(6);
    clickOn(named("Play or pause", Button.class));
    await(() -> shown().state().omega().getY() < -5);
    assertThat(lookup(".summary").queryLabeled().getText()).contains("first flip at");
  }

  @Test
  void thePictureFollowsASliderWhileItIsHeldAndStopsAtTheLimit() {
    double before = onFx(() -> shown().state().energy());
    Node thumb = named("Moment of inertia about axis 2", Slider.class).lookup(".thumb");
    drag(thumb).moveBy(70, 0);
    await(() -> shown().state().energy() > 1.5 * before);
    assertThat(lookup(".explanation").queryLabeled().getText()).contains("sum of the other two");
    drop();
    assertThat(named("Moment of inertia about axis 2", Slider.class).getValue())
        .isBetween(0.7, 0.73);
  }

  @Test
  void aDragWhoseMovesWereMissedStillEndsWhereItWasLetGo() {
    Slider rate = named("Rate of spin", Slider.class);
    Node track = rate.lookup(".track");
    interact(
        () -> {
          Bounds span = track.localToScene(track.getLayoutBounds());
          track.fireEvent(mouse(MouseEvent.MOUSE_PRESSED, span.getMinX() + 10, span.getCenterY()));
          track.fireEvent(mouse(MouseEvent.MOUSE_RELEASED, span.getMaxX() + 30, span.getCenterY()));
        });
    assertThat(onFx(rate::getValue)).isEqualTo(1);
  }

  private static MouseEvent mouse(EventType<MouseEvent> type, double x, double y) {
    return new MouseEvent(
        type,
        x,
        y,
        x,
        y,
        MouseButton.PRIMARY,
        1,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        null);
  }

  @Test
  void aTypedFieldTakesADecimalCommaAndKeepsARefusedEntry() {
    TextField rate = named("Rate of spin", TextField.class);
    clickOn(rate).interact(rate::selectAll).write("2,5").type(KeyCode.ENTER);
    await(() -> Math.abs(shown().state().omega().getNorm() - 2.5) < 1e-12);
    interact(rate::selectAll).write("fast").type(KeyCode.ENTER);
    assertThat(rate.getText()).isEqualTo("fast");
    type(KeyCode.ESCAPE);
    assertThat(rate.getText()).isEqualTo("2.5");
  }

  @Test
  void theTimelineScrubsAndTheButtonsStep() {
    clickOn(named("Timeline", Slider.class));
    await(() -> Math.abs(shown().state().time() - 15) < 0.2);
    clickOn(named("Restart", Button.class)).clickOn(named("Step forward", Button.class));
    await(() -> shown().state().time() == 0.05);
    assertThat(named("Time;", TextField.class).getText()).isEqualTo("0.05 s");
  }

  @Test
  void theCameraOrbitsZoomsAndResets() {
    Camera first = onFx(() -> shown().frame().panes().get(0).camera());
    moveTo(named("3D view", Node.class))
        .moveBy(-190, 150)
        .drag()
        .dropBy(50, 0)
        .scroll(2, javafx.geometry.VerticalDirection.UP);
    await(() -> shown().frame().panes().get(0).camera().zoom() != 1);
    assertThat(onFx(() -> shown().frame().panes().get(0).camera().azimuth()))
        .isCloseTo(first.azimuth() - 0.4, within(0.03));
    clickOn(named("Put the camera back", Button.class));
    await(() -> shown().frame().panes().get(0).camera().equals(first));
  }

  @Test
  void aLayerIsToggledFromItsList() {
    clickOn("Layers").clickOn("Poinsot ellipsoid");
    await(() -> shown().frame().legend().size() > 2);
    type(KeyCode.ESCAPE);
    assertThat(onFx(() -> shown().frame().legend()))
        .extracting(Frame.Key::text)
        .containsExactly("Polhode: ω in the body", "Herpolhode: ω in space", "Poinsot ellipsoid");
  }

  @Test
  void noTextIsCutShortInAnyBuiltInScenarioOnASmallScreenWithTheNarrowestControls() {
    interact(
        () -> {
          stage.setMinWidth(0);
          stage.setMinHeight(0);
          stage.setWidth(1264);
          stage.setHeight(632);
          model.shell().rememberPanel(Preferences.Side.CONTROLS, new Preferences.Panel(1, false));
        });
    List<String> cut = new ArrayList<>();
    for (String name : Catalogue.names()) {
      interact(() -> model.files().openBuiltIn(name));
      await(() -> shown().request().scenario().title().equals(Catalogue.get(name).title()));
      onFx(this::truncated).forEach(text -> cut.add(name + ": " + text));
    }
    assertThat(cut).isEmpty();
  }

  private List<String> truncated() {
    stage.getScene().getRoot().applyCss();
    stage.getScene().getRoot().layout();
    return stage.getScene().getRoot().lookupAll(".text").stream()
        .filter(
            node ->
                node.getParent() instanceof Labeled
                    && isShowing(node)
                    && ((Text) node).getText().endsWith("..."))
        .map(node -> ((Text) node).getText())
        .toList();
  }
}
