package org.polhode.app.view.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.polhode.app.view.bar.Shortcuts;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.host.Os;

/** Lists every shortcut. */
final class ShortcutSheet extends VBox {
  ShortcutSheet(MainViewModel model) {
    getStyleClass().add("keys");
    Map<String, GridPane> groups = new LinkedHashMap<>();
    for (Shortcuts.Shortcut shortcut : Shortcuts.of(model)) {
      GridPane grid = groups.computeIfAbsent(shortcut.group(), ShortcutSheet::group);
      grid.addRow(
          grid.getRowCount(),
          Widgets.label(name(shortcut.keys().get(0)), "key"),
          new Label(shortcut.description()));
    }
    FlowPane columns = new FlowPane();
    columns.getStyleClass().add("key-groups");
    columns.setPrefWrapLength(1130);
    columns.setRowValignment(VPos.TOP);
    columns.getChildren().addAll(groups.values());
    getChildren()
        .addAll(
            columns,
            Widgets.label(
                "Tab moves between controls; the arrow keys then move a slider.", "description"));
  }

  private static String name(KeyCombination keys) {
    return keys.getName().replace("Shortcut", Os.here() == Os.MAC ? "Cmd" : "Ctrl");
  }

  private static GridPane group(String title) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("key-group");
    grid.add(Widgets.label(title, "section-title"), 0, 0, 2, 1);
    return grid;
  }
}
