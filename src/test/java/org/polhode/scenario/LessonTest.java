package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Scenarios;
import org.polhode.io.BadInputException;
import org.polhode.system.FreeBodyLayers;

class LessonTest {
  private static final String TEXT =
      Scenarios.text("1, 2, 3", "0, 0, 1")
          + """
          [[lesson.steps]]
          text = "First"
          view.time = 4
          [[lesson.steps]]
          question = "What now?"
          start.momentum = [0, 4, 0]
          layers.polhode = true
          [[lesson.steps]]
          view.zoom = 2
          """;

  private static Scenario parse(String text, String... overrides) {
    return ScenarioReader.parse(text, "mine.toml", List.of(overrides));
  }

  @Test
  void stepsBuildOnOneAnotherButTimeIsEachStepsOwn() {
    Scenario third = parse(TEXT, "lesson.step=3");
    assertThat(third.solve().at(0).omega()).isEqualTo(new Vector3D(0, 2, 0));
    assertThat(third.get(FreeBodyLayers.POLHODE)).isTrue();
    assertThat(third.get(Keys.TIME)).isZero();
    assertThat(third.lesson().orElseThrow().at(1)).isEqualTo(parse(TEXT));
    assertThat(parse(TEXT).get(Keys.TIME)).isEqualTo(4);
  }

  @Test
  void anEditDuringAStepIsSavedIntoThatStep() {
    Scenario edited =
        parse(TEXT, "lesson.step=2", "start.tilt=0.1", "layers.polhode=false", "view.zoom=3");
    Scenario reopened = parse(ScenarioWriter.text(edited));
    assertThat(reopened.settings().without(List.of(Keys.LESSON)))
        .isEqualTo(edited.settings().without(List.of(Keys.LESSON)));
    Scenario first = reopened.lesson().orElseThrow().at(1);
    assertThat(first.movesLike(parse(TEXT))).isTrue();
    assertThat(first.get(Keys.ZOOM)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "question = | qestion = | step 2, line 9: qestion: Unknown key. Did you mean question?",
        "view.zoom = 2 | body.moments = [1, 1, 3] | step 3, line 13: body.moments: No body has",
        "view.zoom = 2 | answer = 4 | step 3, line 13: answer: Expected text",
        "view.zoom = 2 | start = { omega = [1, 0, 0], momentum = [1, 0, 0] } | cannot be used with",
        "1, 2, 3 | 1, 1, 3 | mine.toml, line 2: body.moments"
      })
  void aMistakeInAnyStepIsFoundOnOpening(String right, String wrong, String message) {
    assertThatThrownBy(() -> parse(TEXT.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static final String ASKING =
      TEXT.replace(
          "start.momentum",
          """
          answer_at = "500 ms"
          choices = [
            { text = "Nothing", why = "It's \\"unstable\\"." },
            { text = "A flip", right = true },
            "It stops",
          ]
          start.momentum""");

  @Test
  void choicesAndTheirTimeSurviveAnEditAndASave() {
    Scenario edited = parse(ASKING, "lesson.step=2", "view.zoom=3");
    Lesson.Step step = parse(ScenarioWriter.text(edited)).step().orElseThrow();
    assertThat(step.answerAt()).hasValue(0.5);
    assertThat(step.choices())
        .containsExactly(
            new Lesson.Choice("Nothing", false, "It's \"unstable\"."),
            new Lesson.Choice("A flip", true, ""),
            new Lesson.Choice("It stops", false, ""));
    assertThat(step.changes().get(Keys.ZOOM)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "right = true | right = false | step 2, line 11: choices: Mark the right choice",
        "right = true | correct = true | line 13: choices[2].correct: A choice has only",
        "right = true | right = 1 | choices[2].right: Expected true or false",
        "text = \"A flip\", | why = \"\", | choices[2].text: A choice needs its words",
        "question = | title = | This step has no question",
        "500 ms | -1 s | line 10: answer_at: It must be from 0"
      })
  void aMistakeInTheChoicesIsNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> parse(ASKING.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStepPastTheEndIsRefused() {
    assertThatThrownBy(() -> parse(TEXT, "lesson.step=4"))
        .hasMessageContainingAll("--set", "only 3 steps");
  }
}
