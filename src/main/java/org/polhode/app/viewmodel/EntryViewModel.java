package org.polhode.app.viewmodel;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** A value as text, in whichever of its forms is chosen. */
public final class EntryViewModel extends ControlViewModel {
  private final Control.Entry control;
  private final Editor editor;
  private final IntegerProperty form = new SimpleIntegerProperty();
  private final StringProperty text = new SimpleStringProperty("");

  EntryViewModel(Control.Entry control, Editor editor) {
    this.control = control;
    this.editor = editor;
  }

  @Override
  public Control.Entry control() {
    return control;
  }

  public ReadOnlyIntegerProperty form() {
    return form;
  }

  public ReadOnlyStringProperty text() {
    return text;
  }

  public void choose(int index) {
    form.set(index);
    show(editor.scenario().settings());
  }

  /** Returns whether the text was accepted. */
  public boolean type(String typed) {
    return editor.apply(settings -> control.forms().get(form.get()).write().apply(settings, typed));
  }

  @Override
  void show(Settings settings) {
    text.set(control.forms().get(form.get()).read().apply(settings));
  }
}
