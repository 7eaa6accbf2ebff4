package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.Workers;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;
import org.polhode.scene.Viewport;

class WordsTest {
  @Test
  void aSlowSentenceHoldsUpNoPictureAndIsNeverOfAnotherRun() {
    Queue<Runnable> sentences = new ArrayDeque<>();
    Executor now = Runnable::run;
    MainViewModel model =
        new MainViewModel(
            Scenarios.builtIn("spring-disk"),
            Optional.empty(),
            new Workers(now, now, now, now, now, sentences::add),
            new ScriptedDialogs(),
            Preferences.DEFAULT,
            stored -> {});
    model.scene().resize(new Viewport(200, 200, 1), false);
    assertThat(model.scene().snapshot().get()).isPresent();
    assertThat(model.scene().summary().get()).isEmpty();
    sentences.remove().run();
    assertThat(model.scene().summary().get()).contains("between -30° and 30°");

    for (int degrees : List.of(40, 50)) {
      Scenario moved = Scenarios.builtIn("spring-disk", "start.angle=\"" + degrees + " deg\"");
      model.scenario().edit(settings -> moved.settings());
      assertThat(model.scene().summary().get()).isEmpty();
    }
    sentences.remove().run();
    assertThat(model.scene().summary().get()).isEmpty();
    sentences.remove().run();
    assertThat(model.scene().summary().get()).contains("between -50° and 50°");

    model.playback().tick(0.1);
    model.scene().orbit(5, 5);
    assertThat(sentences).isEmpty();
  }

  @Test
  void aLessonsWordsAreMarkedWhileItsMotionIsChangedAndStaySoWhenSaved() {
    Desk desk = new Desk(Scenarios.builtIn("lesson-intermediate-axis", "lesson.step=2"));
    desk.model.scene().orbit(5, 5);
    assertThat(desk.scenario().get(Keys.CHANGED)).isFalse();

    Scenario faster =
        Scenarios.builtIn("lesson-intermediate-axis", "lesson.step=2", "start.omega=[1,2,3]");
    assertThat(faster.get(Keys.CHANGED)).isTrue();
    desk.model.scenario().edit(settings -> faster.settings().without(List.of(Keys.CHANGED)));
    assertThat(desk.scenario().get(Keys.CHANGED)).isTrue();
    String saved = ScenarioWriter.text(desk.scenario());
    assertThat(ScenarioReader.parse(saved, "saved", List.of()).get(Keys.CHANGED)).isTrue();
    assertThat(ScenarioReader.parse(saved, "saved", List.of("lesson.step=1")).get(Keys.CHANGED))
        .isFalse();

    desk.model.scenario().undo();
    assertThat(desk.scenario().get(Keys.CHANGED)).isFalse();
  }

  @Test
  void anOverrideMarksADescriptionOnlyIfItChangesTheMotion() {
    assertThat(Scenarios.builtIn("sleeping-top", "start.nutation=3").get(Keys.CHANGED)).isTrue();
    assertThat(Scenarios.builtIn("sleeping-top", "view.zoom=2").get(Keys.CHANGED)).isFalse();
    assertThat(
            Scenarios.builtIn("sleeping-top", "start.nutation=3", "description=\"It falls.\"")
                .get(Keys.CHANGED))
        .isFalse();
  }
}
