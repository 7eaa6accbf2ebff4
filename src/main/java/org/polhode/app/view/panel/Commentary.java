package org.polhode.app.view.panel;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.typeset.Phrases;

/** The words under the 3D view: what the motion is and what to watch, or a lesson's step. */
public final class Commentary extends VBox {
  public Commentary(MainViewModel model) {
    getStyleClass().add("commentary");
    ObservableValue<Boolean> inLesson = model.lesson().step().map(Optional::isPresent);
    Label summary = Widgets.label("", "summary");
    summary
        .textProperty()
        .bind(Widgets.steady(model.scene().summary().map(Phrases::signed).map(Phrases::unbroken)));
    // While the next sentence is being found, its room is kept, so the 3D view keeps its size.
    summary
        .textProperty()
        .subscribe(
            text -> summary.setMinHeight(text.isEmpty() ? summary.getHeight() : USE_PREF_SIZE));
    Widgets.showWhile(
        summary,
        model
            .scenario()
            .current()
            .map(now -> now.lesson().isEmpty() || now.get(Keys.CHANGED) || now.get(Keys.HANDS_ON)));

    Label description = Widgets.label("", "description");
    description
        .textProperty()
        .bind(Widgets.steady(model.scenario().current().map(Commentary::description)));
    Widgets.showWhile(description, description.textProperty().isNotEmpty());
    // Long words of the user's own are cut short here, and shown whole in the tooltip.
    description.maxHeightProperty().bind(widthProperty().multiply(0.2));
    description.textProperty().subscribe(text -> description.setTooltip(Widgets.paragraph(text)));

    LessonPanel lesson = new LessonPanel(model);
    Widgets.showWhile(lesson, inLesson);
    getChildren().addAll(summary, description, lesson);
    ObservableValue<Double> height =
        sceneProperty().flatMap(Scene::heightProperty).map(Number::doubleValue).orElse(0.0);
    styleProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    "-fx-font-size: "
                        + (model.shell().presenting().get()
                            ? Math.max(16, Math.round(height.getValue() / 44))
                            : Math.max(13, Math.min(18, Math.round(height.getValue() / 66))))
                        + "px;",
                height,
                model.shell().presenting()));
  }

  private static String description(Scenario scenario) {
    String words = scenario.lesson().isPresent() ? "" : scenario.get(Keys.DESCRIPTION).strip();
    return Phrases.unbroken(
        scenario.get(Keys.CHANGED) && !words.isEmpty() ? "Before the changes: " + words : words);
  }
}
