package org.polhode.app.viewmodel;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** A number that can be dragged or typed. Positions along the slider run from 0 to 1. */
public final class SliderViewModel extends ControlViewModel {
  private final Control.Slider control;
  private final Control.Scale scale;
  private final Editor editor;
  private final DoubleProperty position = new SimpleDoubleProperty();
  private final StringProperty text = new SimpleStringProperty("");
  private final ObjectProperty<Control.Range> possible =
      new SimpleObjectProperty<>(new Control.Range(0, 1));
  private Control.Range travel = new Control.Range(1, 2);
  private double value;

  SliderViewModel(Control.Slider control, Editor editor) {
    this.control = control;
    this.editor = editor;
    scale = control.scale();
  }

  @Override
  public Control.Slider control() {
    return control;
  }

  public ReadOnlyDoubleProperty position() {
    return position;
  }

  /** The value in the slider's unit. */
  public ReadOnlyStringProperty text() {
    return text;
  }

  /** The positions that the slider can reach. */
  public ReadOnlyObjectProperty<Control.Range> possible() {
    return possible;
  }

  /** Opens a sweep of this slider. */
  public void sweep() {
    editor.sweep().accept(control);
  }

  /** Says whether the slider is being held. */
  public void hold(boolean held) {
    editor.scenario().dragging().set(held);
  }

  /** Moves as near to a position as is possible, and explains a limit that is met. */
  public void slideTo(double wanted) {
    Control.Limit limit = scale.limit().apply(editor.scenario().settings());
    double asked = valueAt(wanted);
    double allowed = limit.range().clamp(asked);
    if (editor.apply(settings -> control.write().apply(settings, allowed)) && allowed != asked) {
      editor.explanation().set(limit.reason());
    }
  }

  /**
   * Takes a typed value, with a decimal point or comma and any fitting unit, or explains why not.
   */
  public boolean type(String typed) {
    return editor.applyAndRescale(
        settings -> control.write().apply(settings, checked(typed, settings)));
  }

  private double checked(String typed, Settings settings) {
    Unit unit = scale.unit();
    double asked = unit.read(typed);
    Control.Limit limit = scale.limit().apply(settings);
    double allowed = limit.range().clamp(asked);
    if (Math.abs(allowed - asked) > 1e-12 * Math.abs(allowed)) {
      throw new BadInputException(
          "%s can be from %s to %s. %s"
              .formatted(
                  control.label(),
                  Numerals.brief(limit.range().least() / unit.size(), 6),
                  unit.format(limit.range().most(), 6),
                  limit.reason()));
    }
    return allowed;
  }

  /** Rounded, so that dragging gives numbers that can be read out. */
  private double valueAt(double at) {
    if (at <= 0 || at >= 1) {
      return at <= 0 ? travel.least() : travel.most();
    }
    if (scale.logarithmic()) {
      return Numerals.rounded(travel.least() * Math.pow(travel.most() / travel.least(), at), 2);
    }
    double size = scale.unit().size();
    double length = (travel.most() - travel.least()) / size;
    double grain = Numerals.roundUp(length / 400);
    return size
        * Numerals.rounded(grain * Math.rint((travel.least() / size + at * length) / grain), 6);
  }

  private double positionOf(double si) {
    double within = travel.clamp(si);
    return scale.logarithmic()
        ? Math.log(within / travel.least()) / Math.log(travel.most() / travel.least())
        : (within - travel.least()) / (travel.most() - travel.least());
  }

  boolean isOffScale() {
    return !scale.logarithmic() && !travel.contains(value);
  }

  @Override
  void rescale(Settings settings) {
    travel = scale.travel().apply(settings);
    show(settings);
  }

  @Override
  void show(Settings settings) {
    value = control.read().applyAsDouble(settings);
    position.set(positionOf(value));
    text.set(Numerals.brief(value / scale.unit().size(), 4));
    Control.Range limit = scale.limit().apply(settings).range();
    possible.set(new Control.Range(positionOf(limit.least()), positionOf(limit.most())));
  }
}
