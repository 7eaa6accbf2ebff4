package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Keys;
import org.polhode.scene.Viewport;

class FrameQueueTest {
  private final Desk desk = new Desk(Scenarios.free("1, 2, 3", "0.01, 1, 0", "duration=20"));
  private final SceneViewModel scene = desk.model.scene();

  /** Two answers arrive within one frame, as they do after one has been late. */
  private void answerTwice() {
    scene.frameBegins();
    desk.model.playback().tick(0.125);
    desk.model.playback().tick(0.125);
  }

  @Test
  void instantsThatComeTogetherAreShownOneToAFrame() {
    answerTwice();
    assertThat(desk.shown().time()).isZero();
    scene.frameBegins();
    assertThat(desk.shown().time()).isEqualTo(0.125);
    scene.frameBegins();
    assertThat(desk.shown().time()).isEqualTo(0.25);
  }

  @Test
  void playIsNeverMoreThanTwoInstantsBehind() {
    answerTwice();
    desk.model.playback().tick(0.125);
    scene.frameBegins();
    assertThat(desk.shown().time()).isEqualTo(0.25);
  }

  @Test
  void anEditOvertakesThemAndNoOlderPictureFollows() {
    answerTwice();
    scene.zoom(2);
    for (int frame = 0; frame < 2; frame++) {
      assertThat(scene.snapshot().get().orElseThrow().request().scenario().get(Keys.ZOOM))
          .isEqualTo(2);
      scene.frameBegins();
    }
  }

  @Test
  void whenTheClockStopsThePictureIsOfTheTimeThatItShows() {
    answerTwice();
    scene.clockStopped();
    assertThat(desk.shown().time()).isEqualTo(0.25);
    desk.model.playback().seek(3);
    assertThat(desk.shown().time()).isEqualTo(3);
  }

  @Test
  void aPictureThatWaitsIsNotDrawnOver() {
    scene.resize(new Viewport(120, 120, 1), true);
    List<int[]> shown = new ArrayList<>();
    scene
        .snapshot()
        .subscribe(
            now ->
                shown.add(CpuRenderer.pixels(now.orElseThrow().picture().orElseThrow()).clone()));
    answerTwice();
    scene.frameBegins();
    scene.clockStopped();
    desk.model.playback().seek(0.125);
    assertThat(shown).hasSize(4);
    assertThat(shown.get(1)).isEqualTo(shown.get(3)).isNotEqualTo(shown.get(2));
  }
}
