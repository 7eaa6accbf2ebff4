package org.polhode.app.view.sheet;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ExportViewModel;
import org.polhode.dynamics.Chart;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.export.Preset;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Theme;

/** The choices of an export. Only those that apply to its format are shown. */
final class ExportForm extends VBox {
  private final ExportViewModel model;

  ExportForm(ExportViewModel model) {
    this.model = model;
    getStyleClass().add("export-form");
    List<Preset> presets = List.of(Preset.values());
    List<Theme> themes = List.of(Theme.values());
    List<Viewpoint> viewpoints = List.of(Viewpoint.values());
    getChildren().add(Widgets.label("Export", "topic-title"));
    add(
        "Preset",
        Options.SIZE,
        segments("Preset", presets, Preset::label, ExportForm::matches, model::choose));
    add("Format", formats());
    addFlag(Options.LESSON);
    List.of(
            Options.SIZE,
            Options.FPS,
            Options.AT,
            Options.FROM,
            Options.TO,
            Options.PERIODS,
            Options.SPEED,
            Options.VARY,
            Options.CAPTION)
        .forEach(this::addField);
    add(
        "Theme",
        Options.THEME,
        segments(
            "Theme",
            themes,
            Theme::label,
            (draft, theme) -> draft.options().get(Options.THEME) == theme,
            theme -> model.set(Options.THEME, theme)));
    add(
        "View",
        ExportViewModel.Draft::offersView,
        segments(
            "Frame of reference",
            viewpoints,
            Viewpoint::label,
            (draft, frame) -> draft.scenario().get(Keys.FRAME) == frame,
            model::choose));
    add("Plots", ExportViewModel.Draft::offersPlots, plots());
    List.of(Options.SENTENCE, Options.ORBIT, Options.BLUR, Options.TRANSPARENT)
        .forEach(this::addFlag);
  }

  private static boolean matches(ExportViewModel.Draft draft, Preset preset) {
    return draft.format() == preset.format()
        && draft.options().overlaidBy(preset.options()).equals(draft.options());
  }

  /** Adds a row that is shown while an option applies. */
  private void add(String name, Parameter<?> option, Node control) {
    add(name, draft -> draft.offers(option), control);
  }

  private void add(String name, Predicate<ExportViewModel.Draft> shown, Node control) {
    Widgets.showWhile(add(name, control), model.draft().map(shown::test));
  }

  private Node add(String name, Node control) {
    HBox row = new HBox(Widgets.label(name, "option-name"), control);
    row.getStyleClass().add("control-row");
    HBox.setHgrow(control, Priority.ALWAYS);
    getChildren().add(row);
    return row;
  }

  private <T> Node segments(
      String description,
      List<T> values,
      Function<T, String> label,
      java.util.function.BiPredicate<ExportViewModel.Draft, T> chosen,
      Consumer<T> choose) {
    return Widgets.segments(
        description,
        values.stream().map(label).toList(),
        model
            .draft()
            .map(
                draft ->
                    IntStream.range(0, values.size())
                        .filter(i -> chosen.test(draft, values.get(i)))
                        .findFirst()
                        .orElse(-1)),
        index -> choose.accept(values.get(index)));
  }

  private Node formats() {
    List<Format> formats = List.of(Format.values());
    ComboBox<String> list =
        Widgets.list(
            "Format",
            formats.stream().map(Format::label).toList(),
            model.draft().map(draft -> formats.indexOf(draft.format())),
            index -> model.choose(formats.get(index)));
    list.getStyleClass().add("first");
    return list;
  }

  private void addField(Parameter<?> option) {
    TypedField field =
        new TypedField(
            Bindings.createStringBinding(() -> model.text(option), model.draft(), model.preview()),
            typed -> model.type(option, typed));
    boolean isSpeed = option.equals(Options.SPEED);
    field.setPromptText(
        option.equals(Options.PERIODS)
            ? "Whole periods, for a loop"
            : option.equals(Options.VARY) ? "KEY=FROM:TO:N" : "");
    add(
        isSpeed ? "Each second" : option.label(),
        option,
        Widgets.described(
            field, isSpeed ? "Simulated time for each second of play" : option.label()));
  }

  private void addFlag(Parameter<Boolean> option) {
    add(
        "",
        option,
        Widgets.checkBox(
            option.label(),
            model.draft().map(draft -> draft.options().get(option)),
            on -> model.set(option, on)));
  }

  private Node plots() {
    VBox boxes = new VBox(5);
    boxes.setPadding(new Insets(4, 0, 4, 0));
    model
        .draft()
        .map(ExportViewModel.Draft::plots)
        .subscribe(
            plots ->
                boxes
                    .getChildren()
                    .setAll(
                        plots.isEmpty()
                            ? List.of(new Label("None in this scenario"))
                            : plots.stream().map(this::plot).toList()));
    return boxes;
  }

  private Node plot(Chart chart) {
    return Widgets.checkBox(
        chart.title(),
        model.draft().map(draft -> draft.scenario().charts().contains(chart)),
        on -> model.include(chart, on));
  }
}
