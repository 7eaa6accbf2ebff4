package org.polhode.app.viewmodel;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** One of a few options. */
public final class ChoiceViewModel extends ControlViewModel {
  private final Control.Choice control;
  private final Editor editor;
  private final IntegerProperty chosen = new SimpleIntegerProperty();

  ChoiceViewModel(Control.Choice control, Editor editor) {
    this.control = control;
    this.editor = editor;
  }

  @Override
  public Control.Choice control() {
    return control;
  }

  public ReadOnlyIntegerProperty chosen() {
    return chosen;
  }

  public void choose(int index) {
    if (index != chosen.get()) {
      editor.applyAndRescale(settings -> control.write().apply(settings, index));
    }
  }

  @Override
  void show(Settings settings) {
    chosen.set(control.read().apply(settings));
  }
}
