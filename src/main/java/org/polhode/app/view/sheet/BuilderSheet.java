package org.polhode.app.view.sheet;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.BuilderViewModel;
import org.polhode.app.viewmodel.FilesViewModel;
import org.polhode.body.Products;
import org.polhode.dynamics.Fact;

/** The body builder: a tab for each way to give a body, above the mass properties that result. */
final class BuilderSheet extends VBox {
  private final BuilderViewModel model;

  BuilderSheet(BuilderViewModel model, FilesViewModel files) {
    this.model = model;
    getStyleClass().add("builder");
    IntegerProperty tab = new SimpleIntegerProperty();
    model
        .revision()
        .map(revision -> model.mesh())
        .subscribe(mesh -> mesh.ifPresent(loaded -> tab.set(2)));
    HBox tabs =
        Widgets.segments(
            "Builder", List.of("Parts", "Tensor", "Mesh", "Other axes"), tab, tab::set);
    tabs.getChildren().get(0).getStyleClass().add("first");
    VBox.setMargin(tabs, new Insets(0, 36, 0, 0));
    getChildren().add(tabs);
    List<Node> pages =
        List.of(
            new PartsTab(model), tensor(), mesh(files), new FieldRows(model, model::aboutFields));
    for (Node page : pages) {
      Widgets.showWhile(page, tab.isEqualTo(pages.indexOf(page)));
    }
    getChildren().addAll(pages);
    Label problem = paragraph("explanation", model.problem());
    Widgets.showWhile(problem, model.problem().isNotEmpty());
    GridPane facts = new GridPane();
    facts.getStyleClass().add("facts");
    Runnable follow = () -> show(facts, tab.get() == 3 ? model.aboutFacts() : model.facts());
    model.revision().subscribe(revision -> follow.run());
    tab.subscribe(index -> follow.run());
    getChildren().addAll(problem, new Separator(), facts);
  }

  private static Label paragraph(String styleClass, ObservableValue<String> text) {
    Label label = Widgets.label("", styleClass);
    label.textProperty().bind(text);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }

  private static void show(GridPane grid, List<Fact> facts) {
    grid.getChildren().clear();
    for (Fact fact : facts) {
      Label name = Widgets.label(fact.label(), "fact-name");
      GridPane.setValignment(name, VPos.TOP);
      Label value = Widgets.label(fact.readable(4), "fact-value");
      value.setWrapText(true);
      value.setMinHeight(USE_PREF_SIZE);
      boolean wide = value.getText().length() > 30;
      grid.add(name, 0, grid.getRowCount());
      grid.add(value, wide ? 0 : 1, grid.getRowCount() - (wide ? 0 : 1), wide ? 2 : 1, 1);
    }
  }

  private Node tensor() {
    TextArea text = Widgets.described(new TextArea(), "Inertia table, about the centre of mass");
    text.setPromptText(
        "Paste a CAD program's report or a robot's <inertial>, or type nine numbers about the centre of mass.");
    text.setPrefRowCount(5);
    TextField unit =
        Widgets.described(new TextField("kg m^2"), "Unit of the table, such as g mm^2");
    IntegerProperty sign = new SimpleIntegerProperty(-1);
    HBox signs =
        Widgets.segments(
            "Sign of the products", List.of("xy is −∫xy dm", "xy is +∫xy dm"), sign, sign::set);
    Button use = new Button("Use this tensor");
    use.getStyleClass().add(Styles.ACCENT);
    use.setOnAction(
        event ->
            model.attempt(
                () ->
                    model.useTensor(
                        text.getText(),
                        unit.getText(),
                        Optional.of(sign.get())
                            .filter(i -> i >= 0)
                            .map(List.of(Products.values())::get))));
    HBox units = new HBox(Widgets.label("Unit", "option-name"), unit);
    units.getStyleClass().add("control-row");
    return new VBox(6, text, units, signs, use);
  }

  private Node mesh(FilesViewModel files) {
    Label about =
        paragraph(
            "outcome",
            model
                .revision()
                .map(
                    revision ->
                        model
                            .mesh()
                            .map(
                                mesh ->
                                    mesh.file().getFileName()
                                        + mesh.flaw()
                                            .map(flaw -> " is not a solid: " + flaw + ".")
                                            .orElse(
                                                " is a solid. "
                                                    + String.join(" ", mesh.warnings())))
                            .orElse(
                                "Open a mesh, such as STL or 3MF, or drop one on the window.")));
    Button open = new Button("Open a mesh…");
    open.setOnAction(event -> files.open());
    CheckBox shell =
        Widgets.checkBox(
            "Thin shell",
            model.revision().map(revision -> model.isShell()),
            on -> model.attempt(() -> model.setShell(on)));
    Widgets.showWhile(shell, model.revision().map(revision -> model.mesh().isPresent()));
    return new VBox(6, about, new FieldRows(model, model::meshFields), shell, open);
  }
}
