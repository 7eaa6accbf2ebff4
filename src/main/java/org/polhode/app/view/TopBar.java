package org.polhode.app.view;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.viewmodel.FilesViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scene.Theme;

/** The bar of menus along the top. */
final class TopBar extends HBox {
  TopBar(MainViewModel model, BooleanProperty layersOpen) {
    getStyleClass().add("top-bar");
    setCache(true);
    FilesViewModel files = model.files();
    Label title = Widgets.label("", "scenario-title");
    title.textProperty().bind(model.title().map(text -> text.replaceAll("\\s+", " ")));
    title.setMaxWidth(Double.MAX_VALUE);
    title.setPrefWidth(0);
    HBox.setHgrow(title, Priority.ALWAYS);
    getChildren()
        .addAll(
            gallery(files),
            Widgets.button("Open", Feather.FOLDER, "Open a scenario file", files::open),
            Widgets.button("Save", Feather.SAVE, "Save this scenario, view included", files::save),
            Widgets.button(
                "Save as", Feather.COPY, "Save this scenario under a new name", files::saveAs),
            title,
            Widgets.button(
                "Reset view", Feather.CROSSHAIR, "Put the camera back", model.scene()::resetCamera),
            Widgets.toggle("Layers", Feather.LAYERS, "Choose what the 3D view shows", layersOpen),
            themes(model.theme()));
  }

  private static MenuButton gallery(FilesViewModel files) {
    MenuButton menu = Widgets.menu("Gallery", Feather.GRID, "Built-in scenarios");
    files.listBuiltIns(
        all ->
            all.forEach(
                (name, scenario) ->
                    menu.getItems()
                        .add(Widgets.item(scenario.title(), () -> files.openBuiltIn(name)))));
    return menu;
  }

  private static MenuButton themes(ObjectProperty<Theme> chosen) {
    MenuButton menu = Widgets.menu("Theme", Feather.SUN, "Choose the colours");
    ToggleGroup group = new ToggleGroup();
    for (Theme theme : Theme.values()) {
      RadioMenuItem item = new RadioMenuItem(theme.label());
      item.setToggleGroup(group);
      item.setOnAction(event -> chosen.set(theme));
      chosen.subscribe(now -> item.setSelected(now == theme));
      menu.getItems().add(item);
    }
    return menu;
  }
}
