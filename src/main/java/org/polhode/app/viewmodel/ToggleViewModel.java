package org.polhode.app.viewmodel;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** On or off. */
public final class ToggleViewModel extends ControlViewModel {
  private final Control.Toggle control;
  private final Editor editor;
  private final BooleanProperty on = new SimpleBooleanProperty();

  ToggleViewModel(Control.Toggle control, Editor editor) {
    this.control = control;
    this.editor = editor;
  }

  @Override
  public Control.Toggle control() {
    return control;
  }

  public ReadOnlyBooleanProperty on() {
    return on;
  }

  public void turn(boolean to) {
    editor.apply(settings -> control.write().apply(settings, to));
  }

  @Override
  void show(Settings settings) {
    on.set(control.read().test(settings));
  }
}
