package org.polhode.app.view;

import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.polhode.app.viewmodel.ScenarioViewModel;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Scenario;

/**
 * The list of layers. It lies over the plots, so that the 3D view stays clear while they change.
 */
final class LayersCard extends ScrollPane {
  LayersCard(ScenarioViewModel scenario, BooleanProperty open) {
    getStyleClass().add("layers-card");
    VBox list = new VBox();
    list.getStyleClass().add("layers");
    setContent(list);
    setFitToWidth(true);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.TOP_RIGHT);
    scenario
        .current()
        .map(Scenario::system)
        .subscribe(
            system ->
                list.getChildren()
                    .setAll(system.layers().stream().map(layer -> box(scenario, layer)).toList()));
    Runnable follow =
        () -> {
          Scenario now = scenario.current().get();
          for (int i = 0; i < list.getChildren().size(); i++) {
            ((CheckBox) list.getChildren().get(i))
                .setSelected(now.get(now.system().layers().get(i)));
          }
        };
    scenario.current().subscribe(now -> follow.run());
    Widgets.showWhile(this, open);
    open.subscribe(
        shown -> {
          if (shown && !list.getChildren().isEmpty()) {
            list.getChildren().get(0).requestFocus();
          }
        });
  }

  private static Node box(ScenarioViewModel scenario, Parameter<Boolean> layer) {
    CheckBox box = new CheckBox(layer.label());
    box.setMaxWidth(Double.MAX_VALUE);
    box.setOnAction(event -> scenario.set(layer, box.isSelected()));
    return box;
  }
}
