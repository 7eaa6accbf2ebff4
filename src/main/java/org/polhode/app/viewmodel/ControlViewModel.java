package org.polhode.app.viewmodel;

import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** The state of one declared control. */
public abstract sealed class ControlViewModel
    permits SliderViewModel,
        ChoiceViewModel,
        ToggleViewModel,
        ButtonsViewModel,
        EntryViewModel,
        TextsViewModel,
        PadViewModel {
  ControlViewModel() {}

  static ControlViewModel of(Control control, Editor editor, PlaybackViewModel playback) {
    if (control instanceof Control.Buttons buttons) {
      return new ButtonsViewModel(buttons, editor, playback);
    }
    if (control instanceof Control.Entry entry) {
      return new EntryViewModel(entry, editor);
    }
    if (control instanceof Control.Texts texts) {
      return new TextsViewModel(texts, editor);
    }
    if (control instanceof Control.Pad pad) {
      return new PadViewModel(pad, editor);
    }
    if (control instanceof Control.Slider slider) {
      return new SliderViewModel(slider, editor);
    }
    if (control instanceof Control.Choice choice) {
      return new ChoiceViewModel(choice, editor);
    }
    return new ToggleViewModel((Control.Toggle) control, editor);
  }

  public abstract Control control();

  abstract void show(Settings settings);

  /** Shows the settings, on a scale chosen afresh for them. */
  void rescale(Settings settings) {
    show(settings);
  }
}
