package org.polhode.app.view;

import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scenario.Keys;

/** The words under the 3D view: what the motion is, and what to watch. */
final class Commentary extends VBox {
  Commentary(MainViewModel model) {
    getStyleClass().add("commentary");
    Label summary = Widgets.label("", "summary");
    summary.textProperty().bind(model.scene().summary());
    Label description = Widgets.label("", "description");
    description
        .textProperty()
        .bind(model.scenario().current().map(scenario -> scenario.get(Keys.DESCRIPTION).strip()));
    Widgets.showWhile(description, description.textProperty().isNotEmpty());
    summary.setMinHeight(USE_PREF_SIZE);
    // Long words of the user's own are cut short here, and shown whole in the tooltip.
    description.maxHeightProperty().bind(widthProperty().multiply(0.2));
    Tooltip whole = new Tooltip();
    whole.textProperty().bind(description.textProperty());
    whole.setWrapText(true);
    whole.setMaxWidth(520);
    description.setTooltip(whole);
    getChildren().addAll(summary, description);
  }
}
