package org.polhode.app.view.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalInt;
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
import org.polhode.typeset.Phrases;

/** The current step of a lesson. Room is kept for the answer, so nothing jumps when it appears. */
final class LessonPanel extends VBox {
  private final Label heading = Widgets.label("", "lesson-heading");
  private final Label text = paragraph("lesson-text");
  private final Label question = paragraph("lesson-question");
  private final ChoiceCards choices;
  private final Replies replies = new Replies();
  private final Button reveal;
  private final MainViewModel model;
  private final Button back;
  private final Button next;

  LessonPanel(MainViewModel model) {
    this.model = model;
    getStyleClass().add("lesson");
    LessonViewModel lesson = model.lesson();
    choices = new ChoiceCards(lesson::choose);
    reveal = Widgets.button("Answer", Feather.EYE, "Show the answer now (A)", lesson::reveal);
    back = Widgets.button("Back", Feather.CHEVRON_LEFT, "The step before (Page Up)", lesson::back);
    next =
        Widgets.button(
            "Next", Feather.CHEVRON_RIGHT, "Play, then the next step (Page Down)", lesson::forward);
    next.getStyleClass().setAll("button", Styles.ACCENT, "lesson-next");
    next.setContentDisplay(ContentDisplay.RIGHT);
    heading.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(heading, Priority.ALWAYS);
    HBox top = new HBox(4, heading, reveal, back, next);
    for (Button button : List.of(reveal, back, next)) {
      button.setMinWidth(USE_PREF_SIZE);
    }
    top.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(top, text, question, choices, replies);
    model.scenario().current().subscribe(this::show);
    model.scenario().concealed().subscribe(this::show);
    model.playback().playing().subscribe(this::show);
    lesson.chosen().subscribe(now -> show());
  }

  private Label paragraph(String styleClass) {
    Label label = Widgets.label("", styleClass);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    label.managedProperty().bind(label.textProperty().isNotEmpty());
    return label;
  }

  private void show() {
    Scenario scenario = model.scenario().current().get();
    LessonViewModel lesson = model.lesson();
    boolean concealed = model.scenario().concealed().get();
    boolean playing = model.playback().playing().get();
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
    OptionalInt chosen = lesson.chosen().get();
    choices.show(step.choices(), chosen, concealed);
    replies.offer(step, changed);
    if (concealed) {
      replies.await(playing, chosen.isEmpty() && !step.choices().isEmpty());
    } else {
      replies.answer(chosen);
    }
    reveal.setVisible(concealed);
    next.setText(concealed && !playing ? "Play" : "Next");
    next.setDisable(concealed ? playing : lesson.number() == lesson.count());
    back.setDisable(lesson.number() == 1);
  }

  private static String headed(String heading, String words) {
    return words.isBlank() ? "" : Phrases.unbroken(heading + words.strip());
  }
}
