package org.polhode.app.view.sheet;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.view.kit.Track;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ExportViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.export.Progress;
import org.polhode.export.Size;

/** The export's preview and progress, beside its {@link ExportForm}. */
final class ExportSheet extends HBox {
  ExportSheet(ExportViewModel model, ShellViewModel shell) {
    getStyleClass().add("export");
    Track position =
        new Track(
            "Position of the preview", model.position()::get, model.position()::set, held -> {});
    model.position().subscribe(now -> position.follow());
    position.visibleProperty().bind(model.draft().map(draft -> draft.format().hasRange()));
    Region preview = preview(model);
    VBox.setVgrow(preview, Priority.ALWAYS);
    VBox left = new VBox(8, preview, position, status(model, shell));
    HBox.setHgrow(left, Priority.ALWAYS);
    ScrollPane form = new ScrollPane(new ExportForm(model));
    form.setFitToWidth(true);
    form.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    form.setMinWidth(372);
    getChildren().addAll(left, form);
  }

  private static Region preview(ExportViewModel model) {
    PictureView picture = new PictureView();
    picture.setAccessibleText("Preview of the export");
    StackPane frame = new StackPane(picture);
    frame.getStyleClass().add("preview");
    frame.setMinSize(0, 0);
    frame.setPrefSize(0, 0);
    DoubleProperty density = new SimpleDoubleProperty(1);
    Widgets.onResize(
        frame,
        frame.sceneProperty(),
        now -> {
          density.set(now);
          model.resizePreview(
              new Size(
                  (int) ((frame.getWidth() - 16) * now), (int) ((frame.getHeight() - 16) * now)));
        });
    model
        .preview()
        .subscribe(
            shown -> {
              picture.setOpacity(shown.isPresent() ? 1 : 0.3);
              shown.ifPresent(preview -> picture.show(preview.picture(), density.get()));
            });
    return frame;
  }

  private static Node status(ExportViewModel model, ShellViewModel shell) {
    ObservableValue<Boolean> running = model.progress().map(Optional::isPresent);
    Label words = new Label();
    words.setWrapText(true);
    words.setMaxWidth(Double.MAX_VALUE);
    words.setPrefWidth(0);
    HBox.setHgrow(words, Priority.ALWAYS);
    words
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    model
                        .progress()
                        .get()
                        .map(Progress::describe)
                        .orElse(
                            model.problem().get().isEmpty()
                                ? model.outcome().get()
                                : model.problem().get()),
                model.progress(),
                model.problem(),
                model.outcome()));
    model
        .problem()
        .subscribe(
            problem ->
                words
                    .getStyleClass()
                    .setAll("label", problem.isEmpty() ? "outcome" : "explanation"));
    ProgressBar bar = Widgets.described(new ProgressBar(), "Progress of the export");
    bar.progressProperty()
        .bind(model.progress().map(progress -> progress.map(Progress::share).orElse(0.0)));
    bar.setPrefWidth(200);
    Button cancel = Widgets.described(new Button("Cancel"), "Cancel the export");
    cancel.setOnAction(event -> model.cancel());
    Button close =
        Widgets.described(new Button("Close"), "Close this sheet; an export under way goes on");
    close.setOnAction(event -> shell.escape());
    Button export = Widgets.described(new Button("Export…"), "Choose a file and export");
    export.getStyleClass().add(Styles.ACCENT);
    export.setOnAction(event -> model.export());
    export.disableProperty().bind(model.preview().map(Optional::isEmpty));
    Widgets.showWhile(bar, running);
    Widgets.showWhile(cancel, running);
    Widgets.showWhile(export, running.map(is -> !is));
    HBox row = new HBox(10, words, bar, close, cancel, export);
    row.setAlignment(Pos.CENTER_LEFT);
    row.setMinHeight(52);
    row.setPrefHeight(52);
    return row;
  }
}
