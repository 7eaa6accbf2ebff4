package org.polhode.app.view.sheet;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.writing.Words;
import org.polhode.app.viewmodel.writing.WritingViewModel;

/** Fields whose every keystroke goes to the lesson. Refused text stays until the field is left. */
final class WordsField {
  /** The letters that surely fit in a row. */
  private static final int ROW = 36;

  private static final int MOST_ROWS = 12;

  private final TextInputControl field;
  private boolean following;

  private WordsField(TextInputControl field, WritingViewModel model, Words words, String prompt) {
    this.field = Widgets.described(field, words.name());
    field.setPromptText(prompt);
    ObservableValue<String> stored = model.text(words);
    stored.subscribe(this::follow);
    field
        .textProperty()
        .addListener(
            (property, old, now) -> {
              if (!following) {
                model.type(words, now);
              }
            });
    field
        .focusedProperty()
        .addListener(
            (property, was, is) -> {
              model.endTyping();
              follow(stored.getValue());
            });
  }

  static TextInputControl line(WritingViewModel model, Words words, String prompt) {
    return new WordsField(new TextField(), model, words, prompt).field;
  }

  static TextInputControl paragraph(WritingViewModel model, Words words, String prompt) {
    TextArea area = new TextArea();
    area.setWrapText(true);
    area.prefRowCountProperty().bind(area.textProperty().map(WordsField::rows));
    area.setMinHeight(TextArea.USE_PREF_SIZE);
    // A text area moves on to the next field only with Ctrl+Tab, and types a plain Tab.
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
            key.consume();
            area.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    key.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
    return new WordsField(area, model, words, prompt).field;
  }

  private static int rows(String text) {
    int rows = Stream.of(text.split("\n", -1)).mapToInt(line -> 1 + line.length() / ROW).sum();
    return Math.min(MOST_ROWS, rows);
  }

  private void follow(String text) {
    if (!text.equals(field.getText())) {
      following = true;
      field.setText(text);
      field.positionCaret(field.isFocused() ? text.length() : 0);
      following = false;
    }
  }
}
