package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

class LessonEditsTest {
  private static final List<String> TEXTS =
      List.of("ω₂ \"flips\"", "a\\b\n'''\n\"\"\"", "[[lesson.steps]] # no", "\t\u0001 😀 ", "");

  /** What the class sees of a step. The window writes down a duration and a speed. */
  private record Seen(Settings look, Lesson.Step words) {
    static Seen of(Scenario step) {
      return new Seen(
          step.pinned().settings().without(List.of(Keys.LESSON, Keys.STEP)),
          step.step().orElseThrow().withChanges(Settings.EMPTY));
    }
  }

  private static List<Seen> seen(Scenario scenario) {
    Lesson lesson = scenario.lesson().orElseThrow();
    return IntStream.rangeClosed(1, lesson.steps().size())
        .mapToObj(number -> Seen.of(lesson.at(number)))
        .toList();
  }

  private static Scenario reopened(Scenario scenario) {
    return ScenarioReader.parse(ScenarioWriter.text(scenario), "saved", List.of());
  }

  /** The step with the motion and view of any built-in scenario of its system. */
  private static Scenario disturbed(Scenario step, List<Scenario> others, Random random) {
    List<Parameter<?>> own =
        List.of(Keys.LESSON, Keys.STEP, Keys.TITLE, Keys.DESCRIPTION, Keys.SYSTEM);
    Settings other = others.get(random.nextInt(others.size())).settings();
    return new Scenario(other.without(own).overlaidBy(step.settings().only(own))).pinned();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lesson-intermediate-axis", "lesson-top", "lesson-explorer"})
  void randomEditsLeaveEveryOtherStepAsItWasThroughSaveAndReopen(String name) {
    Random random = new Random(name.hashCode());
    Scenario first = Catalogue.get(name);
    List<Scenario> others =
        Catalogue.names().stream()
            .map(Catalogue::get)
            .filter(other -> other.system().equals(first.system()))
            .toList();
    List<Seen> expected = new ArrayList<>(seen(first));
    Scenario now = first;
    for (int round = 0; round < 60; round++) {
      int at = random.nextInt(expected.size());
      Scenario step = now.lesson().orElseThrow().at(at + 1).pinned();
      now = edit(step, disturbed(step, others, random), expected, random);
      assertThat(seen(now)).as("round " + round).isEqualTo(expected);
      now = reopened(now);
      assertThat(seen(now)).as("reopened in round " + round).isEqualTo(expected);
    }
  }

  /** Makes one edit, and does the same to a plain list of whole steps. */
  private static Scenario edit(Scenario step, Scenario screen, List<Seen> list, Random random) {
    int at = step.get(Keys.STEP) - 1;
    Seen old = list.get(at);
    switch (random.nextInt(list.size() > 2 ? 7 : 5)) {
      case 0 -> {
        list.add(
            at + 1,
            new Seen(
                Seen.of(screen).look.without(List.of(Keys.HANDS_ON)),
                new Lesson.Step("", "", "", "", Settings.EMPTY)));
        return LessonEdits.added(screen);
      }
      case 1 -> {
        list.add(at + 1, old);
        return LessonEdits.duplicated(screen);
      }
      case 2 -> {
        list.set(at, Seen.of(screen));
        return LessonEdits.updated(screen);
      }
      case 3 -> {
        int to = at == 0 ? 1 : at - 1;
        Collections.swap(list, at, to);
        return LessonEdits.moved(step, to - at);
      }
      case 4 -> {
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        Lesson.Step words = new Lesson.Step(text, text, text, text, Settings.EMPTY);
        list.set(at, new Seen(old.look, words));
        return LessonEdits.reworded(step, words);
      }
      default -> {
        list.remove(at);
        return LessonEdits.deleted(screen);
      }
    }
  }

  @Test
  void aStepWithTheLessonsMeshCanFollowOneWithAnotherBody(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("corner.obj"),
        "v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n");
    Path file =
        Files.writeString(
            folder.resolve("lesson.toml"),
            "body.mesh = 'corner.obj'\nstart.rate = 2\n[[lesson.steps]]\n[[lesson.steps]]\nbody.shape = 'book'\n");
    Scenario lesson = ScenarioReader.read(file, List.of(), Feedback.NONE);

    Scenario moved = reopened(LessonEdits.moved(lesson, 1));

    assertThat(moved.get(Keys.STEP)).isEqualTo(2);
    assertThat(moved.isLinkedTo(folder.resolve("corner.obj"))).isTrue();
    assertThat(moved.solve().at(1).omega()).isEqualTo(lesson.solve().at(1).omega());
    assertThat(moved.lesson().orElseThrow().at(1).isLinkedTo(folder.resolve("corner.obj")))
        .isFalse();
  }

  @Test
  void anUnknownKeyToUnsetIsNamed() {
    String text = "body.shape = 'book'\nstart.rate = 2\n[[lesson.steps]]\nunset = ['start.tlit']\n";

    assertThatThrownBy(() -> ScenarioReader.parse(text, "mine", List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("start.tilt");
  }
}
