package org.polhode.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Settings;

/** Lessons whose steps are of several systems. */
class LessonSystemsTest {
  private static final String TOUR =
      """
      title = "A tour"
      body.moments = [2, 3, 4]
      start.omega = [0, 1, 0.1]
      view.zoom = 2
      [[lesson.steps]]
      layers.polhode = true
      [[lesson.steps]]
      system = "damped-craft"
      damper.damping = 0.5
      [[lesson.steps]]
      craft.axial = 8
      [[lesson.steps]]
      afresh = true
      layers.sphere = true
      """;

  private static Scenario open(String... overrides) {
    return ScenarioReader.parse(TOUR, "tour", List.of(overrides));
  }

  private static Scenario reopened(Scenario scenario) {
    return ScenarioReader.parse(ScenarioWriter.text(scenario), "saved", List.of());
  }

  private static List<Settings> looks(Scenario scenario) {
    Lesson lesson = scenario.lesson().orElseThrow();
    return IntStream.rangeClosed(1, lesson.steps().size())
        .mapToObj(
            n -> lesson.at(n).settings().without(List.of(Keys.LESSON, Keys.STEP, Keys.SYSTEM)))
        .toList();
  }

  @Test
  void aStepThatNamesASystemKeepsOnlyTheHeading() {
    Scenario third = open("lesson.step=3");
    Scenario alone =
        ScenarioReader.parse(
            "system = 'damped-craft'\ndamper.damping = 0.5\ncraft.axial = 8", "alone", List.of());
    assertTrue(third.movesLike(alone));
    assertEquals("A tour", third.title());
    assertFalse(third.settings().has(Keys.ZOOM));
    assertTrue(open("lesson.step=4").movesLike(open()));
  }

  @Test
  void anOverrideIsForTheOpenStepAndIsSavedInItAlone() {
    Scenario edited = open("damper.damping=0.25", "lesson.step=2");
    Scenario saved = reopened(edited);
    assertTrue(saved.movesLike(edited));
    assertFalse(saved.movesLike(open("lesson.step=2")));
    for (int other : new int[] {0, 2, 3}) {
      assertEquals(looks(open()).get(other), looks(saved).get(other));
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void movingOrDeletingAStepLeavesTheOthersAsTheyLooked(int step) {
    Scenario screen = open("lesson.step=" + step);
    List<Settings> expected = new ArrayList<>(looks(screen));
    Collections.swap(expected, step - 1, step);
    assertEquals(expected, looks(reopened(LessonEdits.moved(screen, 1))));
    expected.remove(step);
    assertEquals(expected, looks(reopened(LessonEdits.deleted(screen))));
  }

  @ParameterizedTest
  @CsvSource({
    "damped-craft, damped-kraft, Did you mean \"damped-craft\"",
    "damped-craft, toss, cannot open a recording",
    "craft.axial = 8, layers.polhode_ = true, Unknown key"
  })
  void aMistakeInAStepIsNamed(String right, String wrong, String words) {
    String message =
        assertThrows(
                BadInputException.class,
                () -> ScenarioReader.parse(TOUR.replace(right, wrong), "tour", List.of()))
            .toString();
    assertTrue(message.contains(words) && message.contains("line"), message);
  }
}
