package org.polhode.app.view.sheet;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.PlotsViewModel;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;

/** Chooses what one plot shows, and against what. */
final class PlotPicker extends GridPane {
  private boolean following;

  PlotPicker(PlotsViewModel model) {
    getStyleClass().add("plot-picker");
    ComboBox<Chart> what = list("What to plot", Chart::title);
    ComboBox<Quantity> across =
        list(
            "What to plot it against",
            quantity -> quantity.equals(Quantity.TIME) ? "Time" : quantity.symbol());
    what.getStyleClass().add("first");
    add(Widgets.label("Choose a plot", "section-title"), 0, 0, 2, 1);
    addRow(1, new Label("Plot"), what);
    addRow(2, new Label("Against"), across);
    model
        .picked()
        .subscribe(
            chart -> {
              following = true;
              show(what, model.choices(), other -> other.key().equals(chart.key()));
              show(across, model.quantities(), chart.across()::equals);
              across.setDisable(!chart.takesAnyAxis());
              following = false;
            });
    for (ComboBox<?> list : List.of(what, across)) {
      list.valueProperty()
          .addListener(
              (property, old, now) -> {
                if (!following && now != null) {
                  model.pick(
                      what.getValue(),
                      Objects.requireNonNullElse(across.getValue(), Quantity.TIME));
                }
              });
    }
  }

  private static <T> void show(ComboBox<T> list, List<T> items, Predicate<T> chosen) {
    if (!list.getItems().equals(items)) {
      list.getItems().setAll(items);
    }
    items.stream().filter(chosen).findFirst().ifPresent(list::setValue);
  }

  private static <T> ComboBox<T> list(String description, Function<T, String> name) {
    ComboBox<T> list = new ComboBox<>();
    list.setVisibleRowCount(12);
    list.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : name.apply(item);
          }

          @Override
          public T fromString(String text) {
            return list.getValue();
          }
        });
    return Widgets.described(list, description);
  }
}
