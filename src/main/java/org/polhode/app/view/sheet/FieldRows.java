package org.polhode.app.view.sheet;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.BuilderViewModel;
import org.polhode.app.viewmodel.Field;

/**
 * Rows of typed fields, which are rebuilt only when their labels change, so the focus stays put.
 */
final class FieldRows extends VBox {
  private final BuilderViewModel model;
  private List<String> built = List.of();

  FieldRows(BuilderViewModel model, Supplier<List<Field>> fields) {
    super(3);
    this.model = model;
    model.revision().subscribe(revision -> show(fields.get()));
  }

  private void show(List<Field> fields) {
    List<String> shape =
        fields.stream().map(field -> field.label() + field.cells().size()).toList();
    if (!shape.equals(built)) {
      built = shape;
      getChildren().setAll(fields.stream().map(this::row).toList());
    }
  }

  private Node row(Field field) {
    HBox row = new HBox(Widgets.label(field.label(), "option-name"));
    row.getStyleClass().add("control-row");
    for (int i = 0; i < field.cells().size(); i++) {
      Field.Cell cell = field.cells().get(i);
      TypedField input =
          new TypedField(
              model.revision().map(revision -> cell.text().get()),
              typed -> model.attempt(() -> cell.accept().accept(typed)));
      HBox.setHgrow(input, Priority.ALWAYS);
      String axis = field.cells().size() > 1 ? " " + "xyz".charAt(i) : "";
      row.getChildren()
          .add(Widgets.described(input, field.meaning() + (axis.isEmpty() ? "" : ":" + axis)));
      input.setAccessibleText(field.label() + axis);
    }
    row.getChildren().add(Widgets.label(field.unit(), "control-unit"));
    return row;
  }
}
