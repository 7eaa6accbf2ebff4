package org.polhode.app.view.sheet;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ScenarioViewModel;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Scenario;

/** A check box for each layer that the system declares. */
final class LayersList extends VBox {
  private final Map<Parameter<Boolean>, CheckBox> boxes = new HashMap<>();

  LayersList(ScenarioViewModel scenario) {
    getStyleClass().add("layers");
    scenario.current().map(Scenario::system).subscribe(system -> list(system, scenario));
    scenario
        .current()
        .subscribe(now -> boxes.forEach((layer, box) -> box.setSelected(now.get(layer))));
  }

  private void list(DynamicalSystem system, ScenarioViewModel scenario) {
    getChildren().clear();
    boxes.clear();
    for (Layers group : system.layerGroups()) {
      getChildren().add(Widgets.label(group.title(), "section-title"));
      for (Parameter<Boolean> layer : group.members()) {
        CheckBox box = Widgets.described(new CheckBox(layer.label()), layer.meaning());
        box.setAccessibleText(layer.label());
        box.getStyleClass().add("first");
        box.setMaxWidth(Double.MAX_VALUE);
        box.setSelected(scenario.current().get().get(layer));
        box.setOnAction(event -> scenario.set(layer, box.isSelected()));
        boxes.put(layer, box);
        getChildren().add(box);
      }
    }
  }
}
