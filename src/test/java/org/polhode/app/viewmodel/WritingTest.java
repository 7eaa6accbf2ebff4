package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.app.viewmodel.writing.Words;
import org.polhode.app.viewmodel.writing.WritingViewModel;
import org.polhode.io.Feedback;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

class WritingTest {
  @TempDir Path folder;
  private final Desk desk = new Desk(Catalogue.get("t-handle"));
  private final WritingViewModel writing = new WritingViewModel(desk.model);
  private final ScenarioViewModel scenario = desk.model.scenario();

  private void type(Words words, String text) {
    for (int i = 1; i <= text.length(); i++) {
      writing.type(words, text.substring(0, i));
    }
    writing.endTyping();
  }

  private Scenario saved() {
    Path file = folder.resolve("mine.toml");
    desk.dialogs.willChoose(file);
    desk.model.files().save();
    return ScenarioReader.read(file, List.of(), Feedback.NONE);
  }

  @Test
  void aStepsLengthIsCheckedSavedAndCleared() {
    writing.add();
    assertThat(writing.typeLength("1,5 min")).isTrue();
    for (String bad : List.of("0", "3601", "long", "2 kg")) {
      assertThat(writing.typeLength(bad)).as(bad).isFalse();
    }
    assertThat(writing.length().getValue()).isEqualTo("90 s");
    assertThat(saved().step().orElseThrow().length()).hasValue(90);
    writing.typeLength(" ");
    assertThat(saved().step().orElseThrow().length()).isEmpty();
  }

  @Test
  void aLessonIsWrittenSavedAndUndoneToTheStart() {
    Scenario start = desk.scenario();
    writing.add();
    desk.slider("Rate").type("2");
    writing.add();
    type(Words.QUESTION, "Sooner?");
    writing.addChoice();
    type(Words.choice(1), "Later");
    type(Words.reply(0), "It is slower.");
    writing.markRight(1);
    desk.model.playback().step(60);
    writing.answerNow();
    writing.setHandsOn(true);

    Scenario second = saved();

    Lesson.Step step = second.step().orElseThrow();
    assertThat(step.choices())
        .containsExactly(
            new Lesson.Choice("Choice 1", false, "It is slower."),
            new Lesson.Choice("Later", true, ""));
    assertThat(step.answerAt()).hasValue(desk.shown().time());
    assertThat(second.get(Keys.TIME)).isZero();
    assertThat(second.get(Keys.HANDS_ON)).isTrue();
    assertThat(second.solve().at(0).omega().getNorm()).isBetween(1.999, 2.001);
    assertThat(second.lesson().orElseThrow().at(1).movesLike(start)).isTrue();
    assertThat(scenario.hasUnsavedWork()).isFalse();
    for (int edit = 0; edit < 10; edit++) {
      scenario.undo();
    }
    assertThat(desk.scenario()).isEqualTo(start);
    assertThat(scenario.canUndo().get()).isFalse();
    assertThat(scenario.hasUnsavedWork()).isTrue();
  }

  @Test
  void rewritingWordsClearsTheirMarkUntilTheMotionChangesAgain() {
    writing.add();
    desk.slider("Rate").type("2");
    writing.update();
    assertThat(desk.scenario().get(Keys.CHANGED)).isTrue();

    type(Words.TEXT, "Slower");
    assertThat(saved().get(Keys.CHANGED)).isFalse();

    desk.slider("Rate").type("3");
    assertThat(desk.scenario().get(Keys.CHANGED)).isTrue();
  }

  @Test
  void onesOwnTitleOnABuiltInScenarioOutlivesAnEdit() {
    type(Words.TITLE, "Tuesday");
    desk.slider("Rate").type("2");

    assertThat(saved().title()).isEqualTo("Tuesday");
  }

  @Test
  void aRefusedEditSaysWhyAndChangesNothing() {
    writing.add();
    type(Words.QUESTION, "Well?");
    writing.addChoice();
    Scenario before = desk.scenario();

    writing.type(Words.QUESTION, "");
    assertThat(writing.problem().get()).startsWith("Choices need a question");
    writing.answerNow();
    assertThat(writing.problem().get()).contains("after the step opens");
    assertThat(writing.typeAnswerTime("soon")).isFalse();
    assertThat(desk.scenario()).isEqualTo(before);
  }

  @Test
  void aChangedBuiltInLessonKeepsItsChangesFromStepToStepAndIsAskedAboutOnClosing() {
    desk.model.files().openBuiltIn("lesson-top");
    desk.model.lesson().go(2);
    assertThat(scenario.hasUnsavedWork()).isFalse();
    type(Words.STEP_TITLE, "Mine");
    desk.model.lesson().go(3);
    AtomicBoolean closed = new AtomicBoolean();

    desk.model.files().leave(() -> closed.set(true));
    assertThat(closed).isFalse();

    desk.dialogs.willAgree();
    desk.dialogs.willChoose(folder.resolve("copy.toml"));
    desk.model.files().leave(() -> closed.set(true));
    assertThat(closed).isTrue();
    assertThat(folder.resolve("copy.toml")).content().contains("title = \"Mine\"");
  }

  @Test
  void undoBringsBackTheEditsThatAnotherStepReplaced() {
    desk.model.files().openBuiltIn("lesson-intermediate-axis");
    desk.model.lesson().go(2);
    desk.slider("Rate").type("2");
    Scenario edited = desk.scenario();
    desk.model.lesson().back();

    scenario.undo();

    assertThat(desk.scenario()).isEqualTo(edited);
  }
}
