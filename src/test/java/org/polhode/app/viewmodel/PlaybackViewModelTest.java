package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.app.service.PlotService;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.Workers;
import org.polhode.dynamics.State;
import org.polhode.scenario.Catalogue;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

class PlaybackViewModelTest {
  private final Desk desk = new Desk(Scenarios.free("1, 2, 3", "0.01, 1, 0", "duration=20"));
  private final PlaybackViewModel playback = desk.model.playback();

  @Test
  void playsAtTheChosenSpeedUntilPaused() {
    playback.setSpeed(2);
    desk.play(3);
    playback.togglePlay();
    desk.play(3);
    assertThat(desk.shown().time()).isCloseTo(6, within(1e-9));
  }

  @Test
  void numbersChangeTwelveTimesASecondInPlayAndAtOnceOtherwise() {
    int before = playback.glances().get();
    for (int frame = 0; frame < 62; frame++) {
      playback.tick(1 / 60.0);
    }
    assertThat(playback.glances().get() - before).isEqualTo(12);
    playback.togglePlay();
    assertThat(playback.glances().get() - before).isEqualTo(13);
    playback.seek(5);
    assertThat(playback.glances().get() - before).isEqualTo(14);
  }

  @Test
  void playGoesOnPastTheDurationAndTheTimelineGrowsWithItsFlips() {
    assertThat(desk.model.scene().events().get()).hasSize(1);
    desk.play(45);
    assertThat(playback.horizon().get()).isEqualTo(80);
    assertThat(desk.model.scene().events().get()).hasSize(4);
    playback.restart();
    assertThat(desk.shown().time()).isZero();
    assertThat(playback.horizon().get()).isEqualTo(20);
  }

  @Test
  void aKickActsNowWithoutRestartingAndCanBeUndone() {
    ButtonsViewModel kicks =
        desk.model.controls().sections().get().stream()
            .flatMap(section -> section.controls().stream())
            .filter(ButtonsViewModel.class::isInstance)
            .map(ButtonsViewModel.class::cast)
            .findFirst()
            .orElseThrow();
    desk.play(3);
    State before = desk.shown();
    kicks.press(kicks.control().buttons().get(2));
    assertThat(desk.shown().time()).isEqualTo(before.time());
    assertThat(desk.shown().omega().getZ() - before.omega().getZ())
        .isCloseTo(0.1 * Math.hypot(0.01, 2) / 3, within(1e-12));
    playback.togglePlay();
    desk.model.scenario().undo();
    assertThat(desk.shown()).isEqualTo(before);
  }

  @Test
  void steppingPausesAndStepsBackToTheSameState() {
    playback.seek(8);
    State before = desk.shown();
    playback.step(5);
    assertThat(desk.shown().time()).isEqualTo(8.25);
    playback.step(-5);
    assertThat(desk.shown()).isEqualTo(before);
    assertThat(playback.playing().get()).isFalse();
  }

  @Test
  void anEditRestartsPlayButKeepsAPausedInstant() {
    desk.play(2);
    desk.slider("Rate").type("2");
    assertThat(desk.shown().time()).isZero();
    playback.step(20);
    desk.slider("Rate").type("3");
    assertThat(desk.shown().time()).isEqualTo(1);
  }

  @Test
  void thePlotsAreDrawnAgainOnlyWhenTheirDataChanges() {
    desk.model.plots().resize(new Viewport(300, 600, 1));
    List<PlotService.Drawn> first = desk.model.plots().plots().get();
    desk.play(5);
    desk.model.scene().orbit(10, 10);
    assertThat(desk.model.plots().plots().get()).hasSize(3).isEqualTo(first);
    playback.seek(25);
    assertThat(desk.model.plots().plots().get().get(0).layout().plot().span())
        .isEqualTo(new Span(20, 40));
  }

  @Test
  void anotherThemeOrSizeDrawsThePlotsAgainFromTheSameSamples() {
    desk.model.plots().resize(new Viewport(300, 600, 1));
    PlotService.Drawn first = desk.model.plots().plots().get().get(0);
    desk.model.shell().theme().set(Theme.LIGHT);
    assertThat(desk.model.plots().plots().get().get(0).picture().getRGB(0, 0))
        .isEqualTo(Theme.LIGHT.panel().argb());
    desk.model.plots().resize(new Viewport(400, 600, 1));
    PlotService.Drawn last = desk.model.plots().plots().get().get(0);
    assertThat(last.picture().getWidth()).isEqualTo(400);
    assertThat(last.layout().plot()).isSameAs(first.layout().plot());
  }

  @Test
  void playWaitsForASolverThatFallsBehind() {
    Executor stalled = task -> {};
    MainViewModel slow =
        new MainViewModel(
            Catalogue.get("gyrocompass"),
            Optional.empty(),
            new Workers(Runnable::run, stalled, stalled, stalled, stalled),
            new ScriptedDialogs(),
            Preferences.DEFAULT,
            changed -> {});
    IntStream.range(0, 100).forEach(i -> slow.playback().tick(0.1));
    assertThat(slow.playback().time().get() / slow.playback().speed()).isBetween(0.4, 0.7);
  }

  @Test
  void anotherSystemBringsItsOwnSlidersAndPlotsAndClosesTheBuilder() {
    desk.model.plots().resize(new Viewport(300, 600, 1));
    desk.model.shell().overlay().set(ShellViewModel.Overlay.BUILD);
    desk.model.files().openBuiltIn("rolling-coin");
    assertThat(desk.slider("Lean").text().get()).isEqualTo("8");
    assertThat(desk.model.plots().plots().get().get(0).layout().plot().chart().key())
        .isEqualTo("lean");
    assertThat(desk.model.shell().overlay().get()).isEqualTo(ShellViewModel.Overlay.NONE);
  }

  @Test
  void aTimeThatTheSolverCannotReachPausesWithAMessage() {
    playback.seekTyped("1e30");
    assertThat(desk.notice()).contains("no digit");
    assertThat(playback.playing().get()).isFalse();
  }
}
