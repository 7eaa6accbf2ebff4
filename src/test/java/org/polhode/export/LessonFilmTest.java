package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avformat.AVChapter;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;

class LessonFilmTest {
  private static final String LESSON =
      """
      body.shape = "book"
      start = { rate = 1, axis = 2, tilt = 0.02 }
      view.azimuth = "350 deg"
      [[lesson.steps]]
      title = "ω <b> & I₂"
      text = "One\\n\\n--> two"
      length = 2
      [[lesson.steps]]
      question = "Flip?"
      choices = ["No", { text = "Yes", right = true }]
      answer = "It does."
      answer_at = 2
      length = 6
      view.azimuth = "10 deg"
      """;

  @TempDir private Path folder;

  private static Scenario parsed(String text) {
    return ScenarioReader.parse(text, "test.toml", List.of());
  }

  private static Film film(String text, String fps) {
    return Films.of(parsed(text), Format.MP4, "lesson", "size=160x90", "fps=" + fps);
  }

  @Test
  void aQuestionPausesAndIsConcealedUntilItsTime() {
    Film film = film(LESSON, "10");
    assertThat(film.schedule().frames()).isEqualTo(80);
    assertThat(film.schedule().time(35)).isZero();
    for (int frame = 20; frame < 80; frame++) {
      boolean open = film.schedule().time(frame) < 2;
      assertThat(film.scenarioAt(frame).get(Keys.CONCEALED)).isEqualTo(open);
      assertThat(film.reel().beatAt(frame).words().lines().contains("It does.")).isEqualTo(!open);
    }
    assertThat(film.schedule().time(79)).isGreaterThan(3);
  }

  @Test
  void thePlotsOfAPausedQuestionAreEmpty() {
    BufferedImage asking = Films.frame(film(LESSON, "10"), 35).getSubimage(110, 0, 50, 40);
    BufferedImage told = Films.frame(film(LESSON, "10"), 79).getSubimage(110, 0, 50, 40);
    assertThat(coloured(asking)).isLessThan(coloured(told));
  }

  private static long coloured(BufferedImage picture) {
    return IntStream.of(picture.getRGB(0, 0, 50, 40, null, 0, 50))
        .filter(rgb -> Math.abs((rgb >> 16 & 0xFF) - (rgb & 0xFF)) > 30)
        .count();
  }

  @Test
  void theCameraGlidesByTheShorterTurn() {
    Film film = film(LESSON, "10");
    for (int frame = 1; frame < 80; frame++) {
      double turn =
          film.scenarioAt(frame).get(Keys.AZIMUTH) - film.scenarioAt(frame - 1).get(Keys.AZIMUTH);
      assertThat(Math.IEEEremainder(Math.toDegrees(turn), 360)).isBetween(-1e-9, 3.0);
    }
  }

  @Test
  void longWordsAreHeldLongerOrWarnedOf() {
    String wordy = LESSON.replace("One", "word ".repeat(60));
    assertThat(film(wordy, "10").notices()).singleElement().asString().contains("step 1");
    assertThat(film(wordy.replace("length = 2", ""), "10").schedule().seconds()).isGreaterThan(26);
  }

  @Test
  void aLengthIsSaved() {
    Scenario reopened = parsed(ScenarioWriter.text(parsed(LESSON)));
    assertThat(reopened.step().orElseThrow().length()).hasValue(2);
  }

  @Test
  void anMp4HasChaptersSubtitlesAndItsExactRate() throws IOException {
    Path file = Films.write(film(LESSON, "3000/1001"), folder.resolve("a.mp4"));
    AVFormatContext container = new AVFormatContext(null);
    assertThat(avformat.avformat_open_input(container, "file:" + file, null, null)).isZero();
    assertThat(container.nb_chapters()).isEqualTo(2);
    AVChapter first = container.chapters(0);
    assertThat(avutil.av_dict_get(first.metadata(), "title", null, 0).value().getString("UTF-8"))
        .isEqualTo("ω <b> & I₂");
    assertThat(first.end() * avutil.av_q2d(first.time_base())).isCloseTo(2.002, within(1e-9));
    assertThat(container.streams(0).avg_frame_rate().num()).isEqualTo(3000);
    assertThat(container.streams(0).avg_frame_rate().den()).isEqualTo(1001);
    avformat.avformat_close_input(container);
    assertThat(Files.readString(folder.resolve("a.vtt")))
        .startsWith(
            "WEBVTT\n\n00:00:00.000 --> 00:00:02.002\nω &lt;b&gt; &amp; I₂\nOne --&gt; two\n\n")
        .endsWith("00:00:08.008\nFlip?\nAnswer B: Yes\nIt does.\n");
  }

  @Test
  void cancellingLeavesNeitherFile() {
    Export export = new Export(film(LESSON, "2"), progress -> {}, () -> true);
    assertThatThrownBy(() -> export.to(folder.resolve("a.mp4")))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void blurHidesWhereInItsTurnTheBodyWas() {
    Scenario spinning = parsed("body.shape = 'book'\nstart = { rate = 31.4159, axis = 3 }");
    assertThat(change(spinning, "blur")).isLessThan(change(spinning, "blur=false") / 5);
    assertThat(Films.of(spinning, Format.MP4, "fps=10").notices())
        .singleElement()
        .asString()
        .contains("180°", "--blur");
    assertThat(Films.of(spinning, Format.MP4, "fps=10", "blur").notices()).isEmpty();
    assertThat(Films.of(spinning, Format.MP4, "fps=30").notices()).isEmpty();
  }

  /** Between two films at one frame a turn, which start a quarter of a turn apart. */
  private static double change(Scenario spinning, String blur) {
    Scenario bare = spinning.with(Keys.PLOTS, List.of());
    List<BufferedImage> frames =
        List.of("from=0", "from=0.05").stream()
            .map(
                from ->
                    Films.of(bare, Format.MP4, "size=96x96", "fps=5", "sentence=false", from, blur))
            .map(film -> Films.frame(film, 20))
            .toList();
    return Decoded.meanDifference(frames.get(0), frames.get(1));
  }

  @Test
  void blackAndWhiteAverageToHalfTheLight() {
    Exposure exposure = new Exposure(1, 1);
    BufferedImage picture = CpuRenderer.newPicture(1, 1);
    for (int colour : List.of(0xFF000001, 0xFFFF0001)) {
      picture.setRGB(0, 0, colour);
      exposure.add(picture);
    }
    exposure.develop(picture);
    assertThat(picture.getRGB(0, 0)).isEqualTo(0xFFBC0001);
  }
}
