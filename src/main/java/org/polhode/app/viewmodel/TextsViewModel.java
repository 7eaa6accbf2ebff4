package org.polhode.app.viewmodel;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** Lines of text to type in, as many as the settings call for. */
public final class TextsViewModel extends ControlViewModel {
  /** One line: how it is declared, what it holds, and why what was last typed was refused. */
  public record Row(Control.Line line, StringProperty text, StringProperty refusal) {}

  private final Control.Texts control;
  private final Editor editor;
  private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());

  TextsViewModel(Control.Texts control, Editor editor) {
    this.control = control;
    this.editor = editor;
  }

  @Override
  public Control.Texts control() {
    return control;
  }

  public ReadOnlyObjectProperty<List<Row>> rows() {
    return rows;
  }

  /** Returns whether the text was accepted. */
  public boolean type(Row row, String typed) {
    return new Editor(editor.scenario(), row.refusal, editor.rescale(), editor.sweep())
        .apply(settings -> row.line.write().apply(settings, typed));
  }

  @Override
  void show(Settings settings) {
    List<Control.Line> lines = control.lines().apply(settings);
    if (lines.size() != rows.get().size()) {
      rows.set(
          lines.stream()
              .map(
                  line ->
                      new Row(
                          line,
                          new SimpleStringProperty(line.text()),
                          new SimpleStringProperty("")))
              .toList());
    }
    for (int i = 0; i < lines.size(); i++) {
      rows.get().get(i).text.set(lines.get(i).text());
    }
  }
}
