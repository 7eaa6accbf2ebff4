package org.polhode.app.viewmodel;

import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** Buttons that act at the instant on screen. */
public final class ButtonsViewModel extends ControlViewModel {
  private final Control.Buttons control;
  private final Editor editor;
  private final PlaybackViewModel playback;

  ButtonsViewModel(Control.Buttons control, Editor editor, PlaybackViewModel playback) {
    this.control = control;
    this.editor = editor;
    this.playback = playback;
  }

  @Override
  public Control.Buttons control() {
    return control;
  }

  public void press(Control.Button button) {
    playback.now(time -> editor.apply(settings -> button.press().apply(settings, time)));
  }

  /** Buttons have no state to show. */
  @Override
  void show(Settings settings) {}
}
