package org.polhode.app.view.kit;

import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** A field that follows a value until it is typed in. Enter or leaving commits; Escape reverts. */
public final class TypedField extends TextField {
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

  private final ObservableValue<String> value;
  private final Predicate<String> accept;
  private boolean edited;

  /** Text that {@code accept} refuses stays in the field, to be mended. */
  public TypedField(ObservableValue<String> value, Predicate<String> accept) {
    this.value = value;
    this.accept = accept;
    getStyleClass().add("typed-field");
    revert();
    textProperty().addListener((property, old, now) -> edited = true);
    value.addListener(
        (property, old, now) -> {
          if (!edited || !isFocused()) {
            revert();
          }
        });
    setOnAction(event -> commit());
    focusedProperty()
        .addListener(
            (property, was, focused) -> {
              if (!focused) {
                commit();
              }
            });
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            revert();
          }
        });
  }

  /** Untouched text is not committed, since it shows a rounded value. */
  private void commit() {
    if (!edited || accept.test(getText())) {
      revert();
    } else {
      pseudoClassStateChanged(REFUSED, true);
    }
  }

  private void revert() {
    if (!value.getValue().equals(getText())) {
      setText(value.getValue());
    }
    edited = false;
    pseudoClassStateChanged(REFUSED, false);
  }
}
