package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.Suspense;
import org.polhode.scene.Plot;
import org.polhode.scene.Viewport;

class OpenQuestionTest {
  /** It flips at 10.38 s, and again at 31.13 s. */
  private static Desk asking(String omega, String more) {
    String text =
        Scenarios.text("1, 2, 3", omega)
            + "[[lesson.steps]]\nquestion = 'What now?'\nanswer = 'That.'\n"
            + more;
    Desk desk = new Desk(ScenarioReader.parse(text, "mine.toml", List.of()));
    desk.model.plots().resize(new Viewport(200, 400, 1));
    return desk;
  }

  private static boolean isOpen(Desk desk) {
    return desk.model.scenario().concealed().get();
  }

  private static Plot plot(Desk desk) {
    return desk.model.plots().plots().get().get(0).layout().plot();
  }

  @Test
  void aFileWithNoTimeAnswersOnceTheBodyHasTurnedOverAndTheAnswerStays() {
    Desk desk = asking("0.01, 1, 0", "");
    PlaybackViewModel playback = desk.model.playback();
    playback.seek(10);
    assertThat(desk.model.scene().events().get()).isEmpty();
    assertThat(playback.upcoming().get()).isEmpty();
    playback.seek(10.5);
    assertThat(desk.model.scene().events().get()).hasSize(1);
    while (isOpen(desk)) {
      playback.seek(playback.time().get() + 0.5);
    }
    assertThat(desk.shown().omega().getY()).isLessThan(-0.8);
    assertThat(desk.shown().time()).isLessThan(20);
    playback.seek(1);
    assertThat(isOpen(desk)).isFalse();
    assertThat(playback.upcoming().get()).isNotEmpty();
  }

  @Test
  void withNoEventTheAnswerComesAfterEightSecondsOfPlay() {
    Desk desk = asking("0.01, 0, 1", "view.speed = 2");
    desk.model.playback().seek(15.9);
    assertThat(isOpen(desk)).isTrue();
    desk.model.playback().seek(16);
    assertThat(isOpen(desk)).isFalse();
  }

  @Test
  void aPlotAndItsScaleKnowNothingOfTheFlipToCome() {
    Desk desk = asking("0.01, 1, 0", "");
    desk.model.playback().seek(3);
    assertThat(plot(desk).states().get(plot(desk).states().size() - 1).time()).isBetween(2.8, 3.0);
    assertThat(plot(desk).scales().get(0).share(-0.5)).isNegative();
    desk.model.lesson().reveal();
    assertThat(plot(desk).scales().get(0).share(-1)).isPositive();
  }

  @Test
  void aChoicePlaysCannotBeTakenBackAndIsAnsweredAtTheStatedTime() {
    Desk desk =
        asking("0.01, 1, 0", "answer_at = 2\nchoices = ['No', { text = 'Yes', right = true }]");
    LessonViewModel lesson = desk.model.lesson();
    lesson.choose(2);
    assertThat(lesson.chosen().get()).isEmpty();
    lesson.choose(0);
    lesson.choose(1);
    desk.play(1.9);
    assertThat(isOpen(desk)).isTrue();
    desk.play(0.2);
    assertThat(isOpen(desk)).isFalse();
    assertThat(lesson.chosen().get()).hasValue(0);
    lesson.back();
    assertThat(isOpen(desk)).isTrue();
    assertThat(lesson.chosen().get()).isEmpty();
  }

  @Test
  void concealmentFollowsFromScenarioAndTimeAlone() {
    var step = asking("0.01, 1, 0", "answer_at = 2").scenario();
    assertThat(Suspense.at(step, step.solve(), 1.9).get(Keys.CONCEALED)).isTrue();
    assertThat(Suspense.at(step, step.solve(), 2).get(Keys.CONCEALED)).isFalse();
  }

  @Test
  void everyKindOfPlotCanBeDrawnFromItsFirstInstantAlone() {
    for (String name : List.of("integrator-drift", "heavy-top", "phone-toss", "t-handle")) {
      Desk desk = new Desk(Catalogue.get(name));
      var motion = desk.scenario().solve();
      double start = desk.scenario().times().least();
      for (var chart : desk.model.plots().choices()) {
        var span = Plot.spanAt(chart, motion, 1, start);
        Plot plot =
            Plot.until(
                start,
                chart,
                motion,
                span,
                () -> List.of(motion.at(start), motion.at(start + 0.1)));
        assertThat(plot.states()).hasSize(1);
        assertThat(plot.landmarks()).isEmpty();
        assertThat(plot.scales())
            .as(name + " " + chart.key())
            .allMatch(scale -> scale.high() > scale.low());
      }
    }
  }
}
