package org.polhode.app.view.panel;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.TextsViewModel;
import org.polhode.parameter.Control;

/** Lines of text to type in, each with any refusal straight under it. */
final class TextsView extends VBox {
  TextsView(TextsViewModel model) {
    super(4);
    model
        .rows()
        .subscribe(
            rows -> {
              getChildren().clear();
              rows.forEach(row -> add(model, row));
            });
  }

  private void add(TextsViewModel model, TextsViewModel.Row row) {
    Control.Line line = row.line();
    if (!line.heading().isEmpty()) {
      getChildren().add(Widgets.label(line.heading(), "control-meaning"));
    }
    TypedField field = new TypedField(row.text(), typed -> model.type(row, typed));
    field.getStyleClass().add("wide");
    field.setPromptText(line.hint());
    field.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(field, Priority.ALWAYS);
    // The refusal goes with the text that was refused.
    field
        .getPseudoClassStates()
        .subscribe(
            () -> {
              if (!field.getPseudoClassStates().contains(PseudoClass.getPseudoClass("danger"))) {
                row.refusal().set("");
              }
            });
    HBox box =
        new HBox(
            Widgets.label(line.label(), "control-name"),
            Widgets.described(field, line.description()),
            Widgets.label(line.unit(), "control-unit"));
    box.getStyleClass().add("control-row");
    Label refusal = Widgets.label("", "explanation");
    refusal.textProperty().bind(row.refusal());
    refusal.setWrapText(true);
    refusal.setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(refusal, row.refusal().isNotEmpty());
    getChildren().addAll(box, refusal);
  }
}
