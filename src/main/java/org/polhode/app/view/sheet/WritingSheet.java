package org.polhode.app.view.sheet;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.TypedField;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.writing.Words;
import org.polhode.app.viewmodel.writing.WritingViewModel;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;

/**
 * Writing a lesson, beside the 3D view. What is typed shows under the view as the class sees it.
 */
final class WritingSheet extends VBox {
  private final MainViewModel main;
  private final WritingViewModel model;

  WritingSheet(MainViewModel main) {
    this.main = main;
    model = new WritingViewModel(main);
    // The sheet takes the focus: a field would be given the W that opened it.
    getStyleClass().addAll("sheet", "writing", "first");
    setMaxWidth(USE_PREF_SIZE);
    ObservableValue<Boolean> inLesson = of(now -> now.lesson().isPresent());
    Button start =
        filled("Start a lesson", Feather.PLUS, "Make what is on screen its first step", model::add);
    start.getStyleClass().add(Styles.ACCENT);
    VBox plain =
        column(
            start,
            note("What is on screen becomes the first step. Then change it, and add the next."));
    Widgets.showWhile(plain, inLesson.map(is -> !is));
    VBox steps = column(new StepList(model, main.lesson()), stepButtons(), screenRow());
    Widgets.showWhile(steps, inLesson);
    VBox words = stepWords();
    Widgets.showWhile(words, inLesson);
    words.getChildren().add(new Separator());
    VBox page =
        column(
            steps,
            staleRow(),
            words,
            named("Title", WordsField.line(model, Words.TITLE, "")),
            named("Description", WordsField.paragraph(model, Words.DESCRIPTION, "")),
            plain);
    page.getStyleClass().add("writing-page");
    ScrollPane scroller = new ScrollPane(page);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setVgrow(scroller, Priority.ALWAYS);
    Label problem = note("");
    problem.getStyleClass().setAll("label", "explanation");
    problem.textProperty().bind(model.problem());
    Widgets.showWhile(problem, model.problem().isNotEmpty());
    setMargin(problem, new Insets(6, 12, 8, 12));
    getChildren().addAll(heading(), scroller, problem);
  }

  private <T> ObservableValue<T> of(Function<Scenario, T> part) {
    return Widgets.steady(main.scenario().current().map(part));
  }

  private Node heading() {
    Label name = Widgets.label("Write", "lesson-heading");
    name.setMaxWidth(Double.MAX_VALUE);
    HBox row =
        row(
            name,
            Widgets.button(
                "Save a copy",
                Feather.SAVE,
                "Save this as a file of your own",
                main.files()::saveAs),
            Widgets.button("", Feather.X, "Close (Esc)", main.shell()::escape));
    HBox.setHgrow(name, Priority.ALWAYS);
    row.setPadding(new Insets(4, 4, 0, 12));
    return row;
  }

  private Node stepButtons() {
    Button add =
        filled("Add step", Feather.PLUS, "Add what is on screen as the next step", model::add);
    add.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(add, Priority.ALWAYS);
    Button up =
        Widgets.button("", Feather.ARROW_UP, "Move this step earlier", () -> model.move(-1));
    Button down =
        Widgets.button("", Feather.ARROW_DOWN, "Move this step later", () -> model.move(1));
    up.disableProperty().bind(of(now -> main.lesson().number() == 1));
    down.disableProperty().bind(of(now -> main.lesson().number() == main.lesson().count()));
    return row(
        add,
        up,
        down,
        Widgets.button("", Feather.COPY, "Duplicate this step", model::duplicate),
        Widgets.button("", Feather.TRASH_2, "Delete this step", model::delete));
  }

  private Node screenRow() {
    Button update =
        filled(
            "Update step",
            Feather.REFRESH_CW,
            "Make this step look as the screen does, at this instant if paused",
            model::update);
    ObservableValue<Boolean> strayed = Widgets.steady(model.strayed());
    strayed.subscribe(
        is -> {
          update.getStyleClass().remove(Styles.ACCENT);
          update.getStyleClass().addAll(is ? List.of(Styles.ACCENT) : List.of());
        });
    Label state = note("");
    ObservableValue<String> opening = Widgets.steady(model.opening());
    state
        .textProperty()
        .bind(strayed.flatMap(is -> opening.map(how -> is ? "The screen has changed." : how)));
    return row(update, state);
  }

  private Node staleRow() {
    HBox row =
        row(
            filled("They still hold", Feather.CHECK, "Keep these words", model::approveWords),
            note("The motion has changed since these words."));
    Widgets.showWhile(row, of(now -> now.get(Keys.CHANGED) && hasWords(now)));
    return row;
  }

  private static boolean hasWords(Scenario now) {
    return !now.step()
        .map(step -> step.text() + step.question() + step.answer())
        .orElse(now.get(Keys.DESCRIPTION))
        .isBlank();
  }

  private VBox stepWords() {
    VBox asked = column(note("Choices, with the right one marked"));
    for (int i = 0; i < Lesson.MOST_CHOICES; i++) {
      asked.getChildren().add(choice(i));
    }
    Button more = Widgets.button("Add a choice", Feather.PLUS, "Add a choice", model::addChoice);
    Widgets.showWhile(more, of(now -> choices(now).size() < Lesson.MOST_CHOICES));
    asked.getChildren().add(more);
    TypedField time =
        Widgets.described(
            new TypedField(model.answerTime(), model::typeAnswerTime), "Answer's time");
    time.setPromptText("first event");
    Node timing =
        row(
            Widgets.label("Answer at", "lesson-prompt"),
            time,
            filled(
                "Now", Feather.CLOCK, "Answer at this instant of the timeline", model::answerNow));
    ObservableValue<Boolean> asks = of(now -> now.step().filter(Lesson.Step::asks).isPresent());
    Widgets.showWhile(asked, asks);
    Widgets.showWhile(timing, asks);
    CheckBox handsOn =
        Widgets.checkBox(
            "Hands on: the words invite changes",
            of(now -> now.get(Keys.HANDS_ON)),
            model::setHandsOn);
    return column(
        named("Step's title", WordsField.line(model, Words.STEP_TITLE, "")),
        named("Text", WordsField.paragraph(model, Words.TEXT, "What to look at")),
        named("Question", WordsField.paragraph(model, Words.QUESTION, "A prediction to ask for")),
        asked,
        named("Answer", WordsField.paragraph(model, Words.ANSWER, "")),
        timing,
        lengthRow(),
        handsOn);
  }

  private Node lengthRow() {
    TypedField length =
        Widgets.described(
            new TypedField(model.length(), model::typeLength), "Step's length in a film");
    length.setPromptText("time to read it");
    HBox.setHgrow(length, Priority.ALWAYS);
    return row(Widgets.label("Length in a film", "lesson-prompt"), length);
  }

  private static List<Lesson.Choice> choices(Scenario now) {
    return now.step().map(Lesson.Step::choices).orElse(List.of());
  }

  private Node choice(int index) {
    ObservableValue<Boolean> isRight =
        of(now -> index < choices(now).size() && choices(now).get(index).right());
    RadioButton right = Widgets.described(new RadioButton(), "Choice " + (index + 1) + " is right");
    isRight.subscribe(right::setSelected);
    right.setOnAction(
        event -> {
          model.markRight(index);
          right.setSelected(isRight.getValue());
        });
    TextInputControl reply = WordsField.paragraph(model, Words.reply(index), "");
    reply.promptTextProperty().bind(isRight.map(is -> is ? "The right choice" : "Why it is wrong"));
    VBox fields = new VBox(2, WordsField.line(model, Words.choice(index), "A prediction"), reply);
    HBox.setHgrow(fields, Priority.ALWAYS);
    HBox row =
        row(
            right,
            fields,
            Widgets.button(
                "", Feather.X, "Remove choice " + (index + 1), () -> model.removeChoice(index)));
    Widgets.showWhile(row, of(now -> index < choices(now).size()));
    return row;
  }

  private static Button filled(String text, Feather icon, String description, Runnable action) {
    Button button = Widgets.button(text, icon, description, action);
    button.getStyleClass().remove(Styles.FLAT);
    return button;
  }

  private static Node named(String name, Node field) {
    return new VBox(2, Widgets.label(name, "lesson-prompt"), field);
  }

  private static Label note(String text) {
    Label label = Widgets.label(text, "lesson-prompt");
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }

  private static VBox column(Node... children) {
    return new VBox(6, children);
  }

  private static HBox row(Node... children) {
    HBox row = new HBox(6, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
