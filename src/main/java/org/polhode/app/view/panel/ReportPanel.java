package org.polhode.app.view.panel;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ReportViewModel;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Replay;

/** What was found in a recording, and the list of its parts. Other motions have no such panel. */
final class ReportPanel extends VBox {
  /** A longer list scrolls. */
  private static final double TALLEST = 252;

  private static final double ROW = 41;

  private final Label title = Widgets.label("", "section-title");
  private final GridPane facts = new GridPane();
  private final Button sequel = new Button();
  private final ListView<Replay.Entry> entries = new ListView<>();
  private boolean showing;

  ReportPanel(ReportViewModel model) {
    getStyleClass().addAll("section", "report");
    facts.getStyleClass().add("facts");
    sequel.getStyleClass().add(atlantafx.base.theme.Styles.ACCENT);
    sequel.setMaxWidth(Double.MAX_VALUE);
    sequel.setOnAction(event -> model.openSequel());
    title.setMnemonicParsing(false);
    entries.setAccessibleText("Flights");
    entries.setCellFactory(list -> new Row());
    entries.setCache(true);
    entries
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, entry) -> {
              if (entry != null && !showing) {
                model.choose(entry);
              }
            });
    getChildren().addAll(title, facts, sequel, entries);
    Widgets.showWhile(this, model.report().map(Optional::isPresent));
    model.report().subscribe(report -> report.ifPresent(this::show));
  }

  private void show(Replay.Report report) {
    title.setText(report.title());
    facts.getChildren().clear();
    for (int i = 0; i < report.facts().size(); i++) {
      Fact fact = report.facts().get(i);
      Label value = Widgets.label(fact.readable(3), "finding");
      value.setWrapText(true);
      facts.addRow(i, Widgets.label(fact.label(), "fact-name"), value);
    }
    sequel.setVisible(report.sequel().isPresent());
    sequel.setManaged(sequel.isVisible());
    report.sequel().ifPresent(next -> sequel.setText(next.action()));
    sequel.setAccessibleText(sequel.getText());
    showing = true;
    entries.getItems().setAll(report.entries());
    report.entries().stream()
        .filter(Replay.Entry::shown)
        .findFirst()
        .ifPresent(entries.getSelectionModel()::select);
    showing = false;
    double lines = report.entries().stream().mapToInt(entry -> entry.detail().length() / 44).sum();
    entries.setPrefHeight(Math.min(TALLEST, ROW * report.entries().size() + 15 * lines + 4));
  }

  private static final class Row extends ListCell<Replay.Entry> {
    private final Label name = Widgets.label("", "entry-name");
    private final Label detail = Widgets.label("", "entry-detail");
    private final VBox lines = new VBox(name, detail);

    Row() {
      detail.setWrapText(true);
      detail.setPrefWidth(255);
    }

    @Override
    protected void updateItem(Replay.@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(entry == null ? null : lines);
      if (entry != null) {
        name.setText(entry.title());
        detail.setText(entry.detail());
        setAccessibleText(entry.title() + ": " + entry.detail());
      }
    }
  }
}
