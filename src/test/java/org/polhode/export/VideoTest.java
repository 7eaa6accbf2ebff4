package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;

class VideoTest {
  private static final Scenario HANDLE = Catalogue.get("t-handle");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"MP4, h264", "WEBM, vp9"})
  void aVideoHasItsSizeLengthTagsAndPictures(Format format, String codec) {
    Film film = Films.of(HANDLE, format, "size=800x600", "from=2", "to=2.5", "fps=12");
    Decoded video =
        Decoded.of(Films.write(film, folder.resolve("a clip: 1." + format.extension())));
    assertThat(video.codec()).isEqualTo(codec);
    assertThat(video.tags()).isEqualTo("yuv420p bt709 bt709 bt709 tv");
    assertThat(video.seconds()).isCloseTo(0.5, within(0.002));
    assertThat(video.frames()).hasSize(6);
    BufferedImage last = video.frames().get(5);
    assertThat(new Size(last.getWidth(), last.getHeight())).isEqualTo(new Size(800, 600));
    assertThat(Decoded.meanDifference(last, Films.frame(film, 5)))
        .isLessThan(3)
        .isLessThan(0.7 * Decoded.meanDifference(last, Films.frame(film, 4)));
  }

  @Test
  void anMp4HasItsIndexFirstAndIsTheSameEveryTime() throws IOException {
    Film film = Films.of(HANDLE, Format.MP4, "size=320x180", "to=0.5");
    byte[] bytes = Files.readAllBytes(Films.write(film, folder.resolve("a.mp4")));
    assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
        .containsSubsequence("ftyp", "moov", "mdat");
    assertThat(Films.write(film, folder.resolve("b.mp4"))).hasBinaryContent(bytes);
  }

  @Test
  void anOddSizeIsAdjustedForMp4WithANotice() {
    Film film = Films.of(HANDLE, Format.MP4, "size=321x181", "to=0.1");
    BufferedImage first = Decoded.of(Films.write(film, folder.resolve("a.mp4"))).frames().get(0);
    assertThat(new Size(first.getWidth(), first.getHeight())).isEqualTo(new Size(320, 180));
    assertThat(film.notices()).singleElement().asString().contains("321x181", "320x180");
  }

  @ParameterizedTest
  @EnumSource(names = {"MP4", "WEBM"})
  void colourPatchesComeBackWithNoTint(Format format) throws IOException {
    List<Integer> patches =
        List.of(0x000000, 0xFFFFFF, 0x808080, 0xFF0000, 0x00FF00, 0x0000FF, 0xF7DC45, 0x0E131B);
    BufferedImage picture = CpuRenderer.newPicture(512, 64);
    Arrays.setAll(CpuRenderer.pixels(picture), i -> 0xFF000000 | patches.get(i % 512 / 64));
    Path file = folder.resolve("patches");
    try (FrameSink sink = new VideoSink(file, Films.of(HANDLE, format, "size=512x64"))) {
      sink.accept(picture, 0);
      sink.finish();
    }
    BufferedImage back = Decoded.of(file).frames().get(0);
    for (int i = 0; i < patches.size(); i++) {
      assertThat(Decoded.difference(back.getRGB(64 * i + 32, 32), patches.get(i)))
          .as("%06x", patches.get(i))
          .isLessThanOrEqualTo(3);
    }
  }
}
