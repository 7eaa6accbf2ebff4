package org.polhode.app.view.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.sweep.SweepViewModel;
import org.polhode.export.Progress;
import org.polhode.export.sweep.SweepFormat;
import org.polhode.export.sweep.SweepPlot;
import org.polhode.scene.Spot;
import org.polhode.scene.Viewport;
import org.polhode.sweep.Metric;

/** A sweep's form, plot and progress. It lies beside the 3D view, which plays the clicked run. */
final class SweepSheet extends VBox {
  private final SweepViewModel model;
  private double density = 1;

  SweepSheet(SweepViewModel model) {
    this.model = model;
    getStyleClass().add("sweep");
    Label title = Widgets.label("", "section-title");
    title.textProperty().bind(model.form().map(form -> "Sweep " + form.knob().label()));
    Label status = words(model.status(), "outcome");
    Label problem = words(model.problem(), "explanation");
    Widgets.showWhile(problem, model.problem().isNotEmpty());
    Region plot = plot();
    VBox.setVgrow(plot, Priority.ALWAYS);
    getChildren().addAll(title, range(), measure(), plot, problem, status, actions());
  }

  private static Label words(ObservableValue<String> text, String styleClass) {
    Label label = Widgets.label("", styleClass);
    label.textProperty().bind(text);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }

  private static Label fixed(String text) {
    Label label = new Label(text);
    label.setMinWidth(USE_PREF_SIZE);
    return label;
  }

  private static HBox row(Node... nodes) {
    HBox row = new HBox(6, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  private Node field(
      Function<SweepViewModel.Form, String> text, Predicate<String> accept, String description) {
    TypedField field = new TypedField(model.form().map(text), accept);
    HBox.setHgrow(field, Priority.ALWAYS);
    return Widgets.described(field, description);
  }

  private Node range() {
    Label unit = fixed("");
    unit.textProperty().bind(model.form().map(form -> form.unit().symbol()));
    return row(
        fixed("From"),
        field(form -> form.spelt(form.from()), model::typeFrom, "The sweep's first value"),
        fixed("to"),
        field(form -> form.spelt(form.to()), model::typeTo, "The sweep's last value"),
        unit,
        fixed("in"),
        field(
            form -> String.valueOf(form.count()),
            model::typeCount,
            "The number of runs, up to 10,000"),
        fixed("runs"));
  }

  private Node measure() {
    StackPane holder = new StackPane();
    HBox.setHgrow(holder, Priority.ALWAYS);
    ComboBox<String> list = Widgets.described(new ComboBox<>(), "What to measure on each run");
    list.setMaxWidth(Double.MAX_VALUE);
    list.setPrefWidth(100);
    holder.getChildren().add(list);
    model
        .form()
        .subscribe(
            form -> {
              list.setOnAction(null);
              List<String> labels = form.offered().stream().map(SweepSheet::entry).toList();
              if (!labels.equals(list.getItems())) {
                list.getItems().setAll(labels);
              }
              list.getSelectionModel().select(form.measure());
              list.setOnAction(
                  event -> {
                    int chosen = list.getSelectionModel().getSelectedIndex();
                    if (chosen >= 0 && chosen != model.form().get().measure()) {
                      model.choose(chosen);
                    }
                  });
            });
    CheckBox log =
        Widgets.checkBox(
            "Log scale", model.form().map(SweepViewModel.Form::logarithmic), model::setLogarithmic);
    return row(
        fixed("Measure"), holder, Widgets.described(log, "Log scale: space the values by ratio"));
  }

  private static String entry(Metric metric) {
    return metric.label() + "  ·  " + metric.name();
  }

  private Region plot() {
    PictureView picture = new PictureView();
    Circle ring = new Circle(7);
    ring.getStyleClass().add("sweep-ring");
    Pane pane = new Pane(picture, ring);
    pane.setMinSize(0, 200);
    pane.setPrefSize(0, 200);
    pane.setFocusTraversable(true);
    pane.setAccessibleText("The sweep's plot. Up and down open its runs in turn");
    Widgets.onResize(
        pane,
        pane.sceneProperty(),
        now -> {
          density = now;
          model.resize(
              new Viewport((int) (pane.getWidth() * now), (int) (pane.getHeight() * now), now));
        });
    Runnable mark =
        () -> {
          Optional<SweepPlot.Dot> open =
              model.dots().stream().filter(dot -> dot.index() == model.opened().get()).findFirst();
          ring.setVisible(open.isPresent());
          open.ifPresent(dot -> ring.setCenterX(dot.at().x() / density));
          open.ifPresent(dot -> ring.setCenterY(dot.at().y() / density));
        };
    model.opened().subscribe(index -> mark.run());
    model
        .drawn()
        .subscribe(
            drawn -> {
              picture.setVisible(drawn.isPresent());
              drawn.ifPresent(now -> picture.show(now.picture(), density));
              mark.run();
            });
    pane.setOnMouseMoved(event -> pane.setCursor(dotAt(event).isPresent() ? Cursor.HAND : null));
    pane.setOnMouseClicked(
        event -> {
          pane.requestFocus();
          dotAt(event).ifPresent(dot -> model.open(dot.index()));
        });
    pane.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            model.step(event.getCode() == KeyCode.UP ? 1 : -1);
            event.consume();
          }
        });
    return pane;
  }

  private Optional<SweepPlot.Dot> dotAt(MouseEvent event) {
    return model.dotAt(new Spot(event.getX() * density, event.getY() * density));
  }

  private Node actions() {
    ObservableValue<Boolean> running = model.progress().map(Optional::isPresent);
    ProgressBar bar = Widgets.described(new ProgressBar(), "Progress of the sweep");
    bar.progressProperty().bind(model.progress().map(now -> now.map(Progress::share).orElse(0.0)));
    bar.visibleProperty().bind(running);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    Button cancel =
        Widgets.button(
            "Cancel", Feather.X, "Cancel the sweep, and keep its runs so far", model::cancel);
    Button again =
        Widgets.button(
            "Run again", Feather.REFRESH_CW, "Sweep the scenario as it now is", model::runAgain);
    Widgets.showWhile(cancel, running);
    Widgets.showWhile(again, running.map(is -> !is));
    MenuButton save = Widgets.menu("Save", Feather.DOWNLOAD, "Save the sweep");
    for (SweepFormat format : SweepFormat.values()) {
      String kind = format == SweepFormat.CSV ? "Table" : "Picture";
      save.getItems().add(Widgets.item(kind + " (" + format + ")…", () -> model.save(format)));
    }
    return row(bar, cancel, again, save);
  }
}
