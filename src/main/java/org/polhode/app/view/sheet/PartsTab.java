package org.polhode.app.view.sheet;

import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.BuilderViewModel;
import org.polhode.app.viewmodel.PartsViewModel;
import org.polhode.body.Finish;
import org.polhode.body.Solid;
import org.polhode.dynamics.PartTable;

/** The builder's list of parts, and the fields of the one in hand. */
final class PartsTab extends VBox {
  private boolean following;

  PartsTab(BuilderViewModel model) {
    super(5);
    PartsViewModel parts = model.parts();
    ObservableValue<Boolean> any = model.revision().map(revision -> parts.index() >= 0);
    MenuButton add = Widgets.menu("Add", Feather.PLUS, "Add a part or a hole");
    for (Solid solid : Solid.values()) {
      add.getItems()
          .add(
              Widgets.item(
                  capitalised(solid == Solid.POINT ? "point mass" : solid.key()),
                  () -> model.attempt(() -> parts.add(solid, false))));
    }
    add.getItems().add(new SeparatorMenuItem());
    for (Solid solid : List.of(Solid.CYLINDER, Solid.BOX, Solid.SPHERE)) {
      add.getItems()
          .add(
              Widgets.item(
                  "Hole: " + solid.key(), () -> model.attempt(() -> parts.add(solid, true))));
    }
    HBox tools =
        new HBox(
            list(model),
            Widgets.button(
                "", Feather.COPY, "Duplicate this part", () -> model.attempt(parts::duplicate)),
            Widgets.button(
                "", Feather.TRASH_2, "Remove this part", () -> model.attempt(parts::remove)));
    HBox.setHgrow(tools, Priority.ALWAYS);
    Widgets.showWhile(tools, any);
    Label empty = Widgets.label("Add a part to start a body of your own.", "description");
    Widgets.showWhile(empty, any.map(has -> !has));

    List<Finish> finishes = List.of(Finish.values());
    HBox looks =
        new HBox(
            Widgets.label("Finish", "option-name"),
            Widgets.list(
                "Finish",
                finishes.stream().map(finish -> capitalised(finish.name())).toList(),
                model
                    .revision()
                    .map(revision -> finishes.indexOf(parts.current().get(PartTable.FINISH))),
                index ->
                    model.attempt(
                        () ->
                            parts.set(
                                PartTable.FINISH,
                                PartTable.FINISH.kind().write(finishes.get(index))))),
            Widgets.checkBox(
                "Hole",
                model.revision().map(revision -> parts.current().get(PartTable.HOLE)),
                hole -> model.attempt(() -> parts.set(PartTable.HOLE, hole))));
    looks.getStyleClass().add("control-row");
    Widgets.showWhile(looks, any);
    HBox top = new HBox(add, tools, empty);
    top.getStyleClass().add("control-row");
    Node overlap =
        Widgets.checkBox(
            "Count overlap once",
            model.revision().map(revision -> parts.countsOverlapOnce()),
            once -> model.attempt(() -> parts.countOverlapOnce(once)));
    Widgets.showWhile(overlap, any);
    getChildren().addAll(top, new FieldRows(model, parts::fields), looks, overlap);
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT)
        + word.substring(1).toLowerCase(Locale.ROOT);
  }

  private Node list(BuilderViewModel model) {
    PartsViewModel parts = model.parts();
    ComboBox<String> list = Widgets.described(new ComboBox<String>(), "The part in hand");
    list.setMaxWidth(Double.MAX_VALUE);
    list.setPrefWidth(100);
    HBox.setHgrow(list, Priority.ALWAYS);
    model
        .revision()
        .subscribe(
            revision -> {
              following = true;
              if (!list.getItems().equals(parts.names())) {
                list.getItems().setAll(parts.names());
              }
              list.getSelectionModel().select(parts.index());
              following = false;
            });
    list.getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, old, now) -> {
              if (!following && now.intValue() >= 0) {
                parts.selected().set(now.intValue());
              }
            });
    return list;
  }
}
