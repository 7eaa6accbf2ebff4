package org.polhode.app.view.panel;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.LessonViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;

/** The current step of a lesson. Room is kept for the answer, so nothing jumps when it appears. */
final class LessonPanel extends VBox {
  private final Label heading = Widgets.label("", "lesson-heading");
  private final Label text = paragraph("lesson-text");
  private final Label question = paragraph("lesson-question");
  private final Label answer = paragraph("lesson-answer");
  private final Button back;
  private final Button next;

  LessonPanel(MainViewModel model) {
    getStyleClass().add("lesson");
    LessonViewModel lesson = model.lesson();
    back = Widgets.button("Back", Feather.CHEVRON_LEFT, "The step before (Page Up)", lesson::back);
    next =
        Widgets.button(
            "Next", Feather.CHEVRON_RIGHT, "Play, then the next step (Page Down)", lesson::forward);
    next.getStyleClass().setAll("button", Styles.ACCENT, "lesson-next");
    next.setContentDisplay(ContentDisplay.RIGHT);
    heading.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(heading, Priority.ALWAYS);
    HBox top = new HBox(4, heading, back, next);
    top.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(top, text, question, answer);
    ObservableValue<Boolean> concealed = model.scenario().concealed();
    Runnable follow = () -> show(model.scenario().current().get(), lesson, concealed.getValue());
    model.scenario().current().subscribe(now -> follow.run());
    concealed.subscribe(now -> follow.run());
  }

  private Label paragraph(String styleClass) {
    Label label = Widgets.label("", styleClass);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    label.managedProperty().bind(label.textProperty().isNotEmpty());
    return label;
  }

  private void show(Scenario scenario, LessonViewModel lesson, boolean concealed) {
    if (scenario.step().isEmpty()) {
      return;
    }
    Lesson.Step step = scenario.step().get();
    boolean changed = scenario.get(Keys.CHANGED);
    heading.setText(
        lesson.number()
            + " of "
            + lesson.count()
            + (step.title().isBlank() ? "" : "  ·  " + step.title()));
    text.setText(headed(changed ? "Before the changes: " : "", step.text()));
    question.setText(headed("Predict: ", step.question()));
    answer.setText(headed(changed ? "Answer before the changes: " : "Answer: ", step.answer()));
    answer.setVisible(!concealed);
    next.setText(concealed ? "Play" : "Next");
    next.setDisable(!concealed && lesson.number() == lesson.count());
    back.setDisable(lesson.number() == 1);
  }

  private static String headed(String heading, String words) {
    return words.isBlank() ? "" : heading + words.strip();
  }
}
