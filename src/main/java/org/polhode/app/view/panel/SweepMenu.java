package org.polhode.app.view.panel;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ControlsViewModel;
import org.polhode.app.viewmodel.SliderViewModel;

/** The ways to a sweep: a button by a section's title, and each slider's context menu. */
final class SweepMenu {
  private SweepMenu() {}

  /** A section's title, with the button if it has sliders. */
  static Node heading(ControlsViewModel.Section section) {
    Label title = Widgets.label(section.title(), "section-title");
    List<SliderViewModel> sliders =
        section.controls().stream()
            .filter(SliderViewModel.class::isInstance)
            .map(SliderViewModel.class::cast)
            .toList();
    if (sliders.isEmpty()) {
      return title;
    }
    Button button = new Button("Sweep…");
    button.getStyleClass().add("sweep-button");
    button.setOnAction(event -> menu(sliders).show(button, javafx.geometry.Side.BOTTOM, 0, 0));
    title.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(title, Priority.ALWAYS);
    HBox row =
        new HBox(
            title,
            Widgets.described(
                button, "Sweep a slider of " + section.title() + ": plot a result against it"));
    row.setAlignment(Pos.BASELINE_LEFT);
    return row;
  }

  static void install(Node row, SliderViewModel slider) {
    row.setOnContextMenuRequested(
        event -> {
          menu(List.of(slider))
              .show(row.getScene().getWindow(), event.getScreenX(), event.getScreenY());
          event.consume();
        });
  }

  private static ContextMenu menu(List<SliderViewModel> sliders) {
    return new ContextMenu(
        sliders.stream()
            .map(slider -> Widgets.item("Sweep " + slider.control().label(), slider::sweep))
            .toArray(MenuItem[]::new));
  }
}
