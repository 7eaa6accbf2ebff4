package org.polhode.app.viewmodel;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** A point that can be dragged about a diagram. */
public final class PadViewModel extends ControlViewModel {
  /** How far an arrow key moves it, as a share of the diagram's width. */
  private static final double STEP = 0.02;

  private final Control.Pad control;
  private final Editor editor;
  private final ObjectProperty<Vector2D> point = new SimpleObjectProperty<>(Vector2D.ZERO);
  private final ObjectProperty<Optional<Vector2D>> home =
      new SimpleObjectProperty<>(Optional.empty());

  PadViewModel(Control.Pad control, Editor editor) {
    this.control = control;
    this.editor = editor;
  }

  @Override
  public Control.Pad control() {
    return control;
  }

  public ReadOnlyObjectProperty<Vector2D> point() {
    return point;
  }

  /** Where the point can be sent back to, if it has left. */
  public ReadOnlyObjectProperty<Optional<Vector2D>> home() {
    return home;
  }

  /** Says whether the point is being held. */
  public void hold(boolean held) {
    editor.scenario().dragging().set(held);
  }

  /** Moves as near to a place as is possible. */
  public void moveTo(Vector2D wanted) {
    editor.apply(settings -> control.write().apply(settings, wanted));
  }

  public void step(int right, int up) {
    moveTo(point.get().add(STEP, new Vector2D(right, up)));
  }

  public void goHome() {
    editor.applyAndRescale(settings -> control.home().restore().apply(settings).orElse(settings));
  }

  @Override
  void show(Settings settings) {
    point.set(control.read().apply(settings));
    home.set(control.home().restore().apply(settings).map(control.read()));
  }
}
