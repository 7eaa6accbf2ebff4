package org.polhode.app.view.panel;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.layout.PinsViewModel;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;

/** The pinned sliders, large, in rows across the foot of a presentation. */
public final class PinnedSliders extends GridPane {
  private static final int MOST_IN_A_ROW = 4;

  /** Nothing is built unless it is {@code presenting}. */
  public PinnedSliders(PinsViewModel model, ObservableValue<Boolean> presenting) {
    getStyleClass().add("pinned-sliders");
    ObservableValue<List<PinsViewModel.Pin>> shown =
        presenting.flatMap(is -> is ? model.pinned() : null).orElse(List.of());
    shown.subscribe(this::fill);
    Widgets.showWhile(this, shown.map(pins -> !pins.isEmpty()));
    sceneProperty()
        .flatMap(Scene::widthProperty)
        .orElse(0)
        .map(width -> Math.max(16, Math.round(width.doubleValue() / 64)))
        .subscribe(size -> setStyle("-fx-font-size: " + size + "px;"));
  }

  private void fill(List<PinsViewModel.Pin> pins) {
    getChildren().clear();
    getColumnConstraints().clear();
    int columns = pins.size() <= MOST_IN_A_ROW ? pins.size() : (pins.size() + 1) / 2;
    for (int i = 0; i < columns; i++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / Math.max(2, columns));
      getColumnConstraints().add(column);
    }
    for (int i = 0; i < pins.size(); i++) {
      add(cell(pins.get(i)), i % columns, i / columns);
    }
  }

  private static Node cell(PinsViewModel.Pin pin) {
    Control.Slider control = pin.slider().control();
    String unit = control.scale().unit().symbol();
    Label value = Widgets.label("", "pinned-value");
    value
        .textProperty()
        .bind(
            pin.slider()
                .text()
                .map(
                    text ->
                        control.label()
                            + " = "
                            + text
                            + (unit.isEmpty() || unit.equals("°") ? "" : " ")
                            + unit));
    LimitedSlider slider = new LimitedSlider(pin.slider());
    // While a limit is being met, its reason takes the place of the slider's meaning.
    Label meaning = Widgets.label("", "pinned-meaning");
    meaning
        .textProperty()
        .bind(pin.explanation().map(reason -> reason.isEmpty() ? control.description() : reason));
    meaning.setWrapText(true);
    VBox cell = new VBox(value, slider, meaning);
    cell.setCache(true);
    if (control.meaning() != Meaning.NEUTRAL) {
      Styling.tint(cell, control.meaning());
    }
    return cell;
  }
}
