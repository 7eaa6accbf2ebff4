package org.polhode.app.view;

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
import org.polhode.app.viewmodel.LessonViewModel;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scenario.Lesson;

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
    Runnable follow =
        () -> lesson.step().getValue().ifPresent(step -> show(step, lesson, concealed.getValue()));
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

  private void show(Lesson.Step step, LessonViewModel lesson, boolean concealed) {
    heading.setText(
        lesson.number()
            + " of "
            + lesson.count()
            + (step.title().isBlank() ? "" : "  ·  " + step.title()));
    text.setText(step.text().strip());
    question.setText(step.asks() ? "Predict: " + step.question().strip() : "");
    answer.setText(step.answer().isBlank() ? "" : "Answer: " + step.answer().strip());
    answer.setVisible(!concealed);
    next.setText(concealed ? "Play" : "Next");
    next.setDisable(!concealed && lesson.number() == lesson.count());
    back.setDisable(lesson.number() == 1);
  }
}
