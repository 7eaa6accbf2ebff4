package org.polhode.app.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.polhode.io.BadInputException;
import org.polhode.io.Question;

/** Asks about a table, and shows its first rows. Its result is a {@code key=value}. */
final class QuestionDialog extends Dialog<String> {
  private static final double WIDTH = 640;

  QuestionDialog(Stage owner, Question question) {
    setTitle("Polhode");
    initOwner(owner);
    setResizable(true);
    Label text = new Label(question.text());
    text.setWrapText(true);
    text.setMinHeight(Region.USE_PREF_SIZE);
    VBox content = new VBox(12, text);
    content.setPrefWidth(WIDTH);
    content.setStyle("-fx-padding: 14");
    if (!question.preview().isEmpty()) {
      content.getChildren().add(preview(question.preview()));
    }
    question.blank().ifPresent(blank -> content.getChildren().add(entry(blank)));
    getDialogPane().setContent(content);
    Map<ButtonType, String> overrides = new HashMap<>();
    for (BadInputException.Answer answer : question.answers()) {
      ButtonType button = new ButtonType(answer.action(), ButtonBar.ButtonData.YES);
      overrides.put(button, answer.override());
      getDialogPane().getButtonTypes().add(button);
      ButtonBar.setButtonUniformSize(getDialogPane().lookupButton(button), false);
    }
    getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
    setResultConverter(overrides::get);
    // Under some window managers a dialog opens at its least size.
    setOnShown(
        event -> {
          if (getDialogPane().getScene().getWindow() instanceof Stage window) {
            window.setMinWidth(Math.max(WIDTH, getDialogPane().minWidth(-1)));
            window.setMinHeight(getDialogPane().prefHeight(WIDTH) + 40);
          }
        });
  }

  private static Node preview(List<List<String>> rows) {
    GridPane grid = new GridPane();
    grid.setHgap(16);
    grid.setVgap(2);
    grid.setPadding(new Insets(6, 8, 18, 8));
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Label cell = new Label(rows.get(row).get(column));
        cell.setStyle(row == 0 ? "-fx-font-weight: bold" : "");
        grid.add(cell, column, row);
      }
    }
    ScrollPane pane = new ScrollPane(grid);
    pane.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.setAccessibleText("The first rows of the table");
    return pane;
  }

  private Node entry(Question.Blank blank) {
    TextField field = new TextField();
    Label label = new Label(blank.label());
    label.setLabelFor(field);
    Button use = new Button("Use this");
    use.disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> blank.override(field.getText()).isEmpty(), field.textProperty()));
    use.setOnAction(
        event -> {
          // Or else Enter would go on to the suggested answer.
          event.consume();
          blank.override(field.getText()).ifPresent(this::setResult);
        });
    field.setOnAction(use.getOnAction());
    HBox row = new HBox(8, label, field, use);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
