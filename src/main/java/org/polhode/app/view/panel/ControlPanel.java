package org.polhode.app.view.panel;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ButtonsViewModel;
import org.polhode.app.viewmodel.ChoiceViewModel;
import org.polhode.app.viewmodel.ControlViewModel;
import org.polhode.app.viewmodel.ControlsViewModel;
import org.polhode.app.viewmodel.EntryViewModel;
import org.polhode.app.viewmodel.PadViewModel;
import org.polhode.app.viewmodel.ReportViewModel;
import org.polhode.app.viewmodel.SliderViewModel;
import org.polhode.app.viewmodel.TextsViewModel;
import org.polhode.app.viewmodel.ToggleViewModel;
import org.polhode.app.viewmodel.layout.PinsViewModel;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;

/** The column of sliders, built from whatever the system declares. */
public final class ControlPanel extends ScrollPane {
  /** A choice among so few options, with names so short, is a row of buttons. */
  private static final int SHORT_OPTIONS = 16;

  /** With at most so many controls, there is room to spell out what each slider's symbol means. */
  private static final int FEW = 13;

  private static final PseudoClass LONG_UNITS = PseudoClass.getPseudoClass("long-units");

  private final PinsViewModel pins;

  public ControlPanel(ControlsViewModel model, ReportViewModel report, PinsViewModel pins) {
    this.pins = pins;
    VBox column = new VBox();
    column.getStyleClass().add("groups");
    VBox studies = new VBox();
    studies.getStyleClass().add("groups");
    keepFilled(studies, model.studies());
    VBox whole = new VBox(column, studies);
    whole.getStyleClass().add("sections");
    // Most scenarios have no report, so its panel is built only when the first one comes.
    report
        .report()
        .subscribe(
            now -> {
              if (now.isPresent() && whole.getChildren().get(0).equals(column)) {
                whole.getChildren().add(0, new ReportPanel(report));
              }
            });
    keepFilled(column, model.sections());
    getStyleClass().add("control-panel");
    setContent(whole);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }

  private void keepFilled(VBox column, ObservableValue<List<ControlsViewModel.Section>> sections) {
    Mounts mounts = new Mounts();
    sections.subscribe(now -> fill(column, now, mounts));
  }

  private void fill(VBox column, List<ControlsViewModel.Section> sections, Mounts mounts) {
    mounts.clear();
    List<ControlViewModel> all =
        sections.stream().flatMap(section -> section.controls().stream()).toList();
    column.pseudoClassStateChanged(
        LONG_UNITS,
        all.stream()
            .anyMatch(
                control ->
                    control instanceof SliderViewModel slider
                        && slider.control().scale().unit().symbol().length() > 5));
    column
        .getChildren()
        .setAll(
            sections.stream().map(section -> section(section, all.size() <= FEW, mounts)).toList());
  }

  private Node section(ControlsViewModel.Section section, boolean spelt, Mounts mounts) {
    VBox box = new VBox(SweepMenu.heading(section));
    box.getStyleClass().add("section");
    for (ControlViewModel control : section.controls()) {
      if (spelt && control instanceof SliderViewModel) {
        Label meaning = Widgets.label(control.control().description(), "control-meaning");
        meaning.setWrapText(true);
        meaning.setMinHeight(USE_PREF_SIZE);
        box.getChildren().add(meaning);
      }
      if (control instanceof PadViewModel pad) {
        box.getChildren().add(new PadView(pad));
      } else if (control instanceof TextsViewModel texts) {
        box.getChildren().add(new TextsView(texts));
      } else {
        box.getChildren().add(mounts.holding(row(control)));
      }
    }
    Label explanation = Widgets.label("", "explanation");
    explanation.textProperty().bind(section.explanation());
    explanation.setWrapText(true);
    explanation.setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(explanation, section.explanation().isNotEmpty());
    box.getChildren().add(explanation);
    return box;
  }

  private Node row(ControlViewModel model) {
    HBox row = new HBox();
    row.getStyleClass().add("control-row");
    if (model instanceof ToggleViewModel toggle) {
      row.getChildren().add(checkBox(toggle));
      return row;
    }
    row.getChildren().add(Widgets.label(model.control().label(), "control-name"));
    if (model instanceof SliderViewModel slider) {
      if (slider.control().meaning() != Meaning.NEUTRAL) {
        Styling.tint(row, slider.control().meaning());
      }
      SweepMenu.install(row, slider);
      TypedField field = new TypedField(slider.text(), slider::type);
      Widgets.described(field, slider.control().description() + ", typed");
      Label unit = Widgets.label(slider.control().scale().unit().symbol(), "control-unit");
      row.getChildren().addAll(new LimitedSlider(slider), new Island(field), unit, pin(slider));
    } else if (model instanceof ChoiceViewModel choice) {
      boolean brief = String.join("", choice.control().options()).length() <= SHORT_OPTIONS;
      row.getChildren().add(brief ? buttons(choice) : list(choice));
    } else if (model instanceof ButtonsViewModel actions) {
      row.getChildren().add(buttons(actions));
    } else if (model instanceof EntryViewModel entry) {
      Control.Entry control = entry.control();
      TypedField field = new TypedField(entry.text(), entry::type);
      field.getStyleClass().add("wide");
      Widgets.described(field, control.description() + ", typed");
      if (control.forms().size() > 1) {
        Node forms =
            Widgets.list(
                control.description() + ", as",
                control.forms().stream().map(Control.Form::name).toList(),
                entry.form(),
                entry::choose);
        row.getChildren().add(forms);
        HBox.setHgrow(forms, Priority.ALWAYS);
        return new VBox(4, row, field);
      }
      row.getChildren().add(field);
    }
    HBox.setHgrow(row.getChildren().get(1), Priority.ALWAYS);
    return row;
  }

  private Node pin(SliderViewModel slider) {
    ToggleButton button = Widgets.tab("", "", pins.isPinned(slider), () -> pins.toggle(slider));
    Region shape = new Region();
    shape.getStyleClass().add("pin-shape");
    button.setGraphic(shape);
    button.getStyleClass().add("pin");
    return Widgets.described(
        button, "Pin " + slider.control().label() + ", to keep its slider in Present");
  }

  private static Node checkBox(ToggleViewModel model) {
    return Widgets.described(
        Widgets.checkBox(model.control().label(), model.on(), model::turn),
        model.control().description());
  }

  private static Node list(ChoiceViewModel model) {
    return Widgets.list(
        model.control().description(), model.control().options(), model.chosen(), model::choose);
  }

  private static Node buttons(ButtonsViewModel model) {
    HBox row = new HBox();
    row.getStyleClass().add("segments");
    for (Control.Button declared : model.control().buttons()) {
      Button button = new Button(declared.text());
      button.setOnAction(event -> model.press(declared));
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
      row.getChildren().add(Widgets.described(button, declared.description()));
    }
    return row;
  }

  private static Node buttons(ChoiceViewModel model) {
    return Widgets.segments(
        model.control().description(), model.control().options(), model.chosen(), model::choose);
  }
}
