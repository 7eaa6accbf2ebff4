package org.polhode.app.view.bar;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.service.Preferences;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.FilesViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ScenarioViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Theme;

/** The bar of menus along the top. */
public final class TopBar extends HBox {
  private static final List<String> FAMILIAR = List.of("Open", "Save", "Layers");

  public TopBar(MainViewModel model) {
    getStyleClass().add("top-bar");
    setCache(true);
    FilesViewModel files = model.files();
    ShellViewModel shell = model.shell();
    Label title = Widgets.label("", "scenario-title");
    title
        .textProperty()
        .bind(Widgets.steady(model.title()).map(text -> text.replaceAll("\\s+", " ")));
    title.setMaxWidth(Double.MAX_VALUE);
    title.setPrefWidth(0);
    HBox.setHgrow(title, Priority.ALWAYS);
    Button undo = Widgets.button("", Feather.CORNER_UP_LEFT, "Undo", model.scenario()::undo);
    Button redo = Widgets.button("", Feather.CORNER_UP_RIGHT, "Redo", model.scenario()::redo);
    undo.disableProperty().bind(model.scenario().canUndo().not());
    redo.disableProperty().bind(model.scenario().canRedo().not());
    getChildren()
        .addAll(
            opener(
                "Gallery",
                Feather.GRID,
                "Built-in scenarios and lessons (G)",
                shell,
                ShellViewModel.Overlay.GALLERY),
            Widgets.button(
                "Open",
                Feather.FOLDER,
                "Open a scenario, a mesh, a robot, or a gyroscope recording",
                files::open),
            Widgets.button("Save", Feather.SAVE, "Save this scenario, view included", files::save),
            export(model),
            more(files, shell),
            undo,
            redo,
            title,
            viewpoints(model.scenario()),
            Widgets.button(
                "", Feather.CROSSHAIR, "Put the camera back (R)", model.scene()::resetCamera),
            opener(
                "Build",
                Feather.BOX,
                "Build a body from parts, a tensor or a mesh (B)",
                shell,
                ShellViewModel.Overlay.BUILD),
            opener(
                "Write",
                Feather.EDIT_3,
                "Write a lesson, or a title and description (W)",
                shell,
                ShellViewModel.Overlay.WRITE),
            opener(
                "Layers",
                Feather.LAYERS,
                "Choose what the 3D view shows (L)",
                shell,
                ShellViewModel.Overlay.LAYERS),
            themes(shell.theme()),
            Widgets.button(
                "Present",
                Feather.MONITOR,
                "Present full screen (F5); Esc ends it",
                () -> shell.presenting().set(true)),
            manual(shell),
            keys(shell));
    widthProperty().subscribe(width -> fit(width.doubleValue()));
  }

  /** In a narrow window buttons give up their words to the title, the best known icons first. */
  private void fit(double width) {
    for (Node child : getChildren()) {
      if (child instanceof ButtonBase button && !(child instanceof MenuButton) && width > 0) {
        double needed = FAMILIAR.contains(button.getText()) ? 1400 : 1180;
        button.setContentDisplay(
            width < needed ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
      }
    }
  }

  private static Node manual(ShellViewModel shell) {
    return opener(
        "",
        Feather.BOOK_OPEN,
        "The manual, at what is on screen (M)",
        shell,
        ShellViewModel.Overlay.MANUAL);
  }

  private static Node keys(ShellViewModel shell) {
    return opener(
        "", Feather.HELP_CIRCLE, "Keyboard shortcuts (F1)", shell, ShellViewModel.Overlay.KEYS);
  }

  private static Node export(MainViewModel model) {
    ToggleButton button =
        opener(
            "Export",
            Feather.FILM,
            "Export a video, picture, plots or data",
            model.shell(),
            ShellViewModel.Overlay.EXPORT);
    button
        .textProperty()
        .bind(
            model
                .export()
                .progress()
                .map(
                    now ->
                        now.map(progress -> (int) (100 * progress.share()) + " %")
                            .orElse("Export")));
    return button;
  }

  private static ToggleButton opener(
      String text,
      Feather icon,
      String description,
      ShellViewModel shell,
      ShellViewModel.Overlay overlay) {
    return Widgets.toggle(
        text,
        icon,
        description,
        shell.overlay().map(open -> open == overlay),
        () -> shell.toggle(overlay));
  }

  private static Node viewpoints(ScenarioViewModel scenario) {
    List<Viewpoint> all = List.of(Viewpoint.values());
    HBox row =
        Widgets.segments(
            "Frame of reference (F)",
            all.stream().map(Viewpoint::label).toList(),
            scenario.current().map(now -> all.indexOf(now.get(Keys.FRAME))),
            index -> scenario.set(Keys.FRAME, all.get(index)));
    row.getStyleClass().add("viewpoints");
    return row;
  }

  private static MenuButton more(FilesViewModel files, ShellViewModel shell) {
    MenuButton menu =
        Widgets.menu(
            "", Feather.MORE_HORIZONTAL, "Save as, copy, paste, recent files, About and Quit");
    shell
        .preferences()
        .map(Preferences::recent)
        .subscribe(
            recent -> {
              menu.getItems()
                  .setAll(
                      Widgets.item("Save as…", files::saveAs),
                      Widgets.item("Copy as text", () -> Transfers.copy(files)),
                      Widgets.item("Paste a scenario", () -> Transfers.paste(files)));
              if (!recent.isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
              }
              recent.forEach(
                  file ->
                      menu.getItems().add(Widgets.item(shortName(file), () -> files.open(file))));
              menu.getItems()
                  .addAll(
                      new SeparatorMenuItem(),
                      Widgets.item(
                          "Full screen", () -> shell.fullScreen().set(!shell.fullScreen().get())),
                      Widgets.item(
                          "About Polhode", () -> shell.overlay().set(ShellViewModel.Overlay.ABOUT)),
                      Widgets.item("Quit", shell::quit));
            });
    return menu;
  }

  private static String shortName(Path file) {
    int count = file.getNameCount();
    return count < 2 ? file.toString() : file.subpath(count - 2, count).toString();
  }

  private static MenuButton themes(ObjectProperty<Theme> chosen) {
    MenuButton menu = Widgets.menu("", Feather.SUN, "Theme (T)");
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
