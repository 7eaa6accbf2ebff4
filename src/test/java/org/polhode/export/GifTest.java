package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.scenario.Catalogue;

class GifTest {
  @TempDir Path folder;

  /** What the JDK's own decoder finds in a GIF. */
  private record Gif(List<Integer> delays, Set<Integer> colours, BufferedImage first) {
    static Gif read(Path file) throws IOException {
      ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
      try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
        reader.setInput(in);
        List<Integer> delays = new ArrayList<>();
        Set<Integer> colours = new HashSet<>();
        for (int i = 0; i < reader.getNumImages(true); i++) {
          IIOMetadataNode tree =
              (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
          delays.add(
              Integer.valueOf(
                  ((IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension").item(0))
                      .getAttribute("delayTime")));
          BufferedImage frame = reader.read(i);
          Arrays.stream(
                  frame.getRGB(
                      0, 0, frame.getWidth(), frame.getHeight(), null, 0, frame.getWidth()))
              .filter(argb -> argb >>> 24 != 0)
              .forEach(colours::add);
        }
        return new Gif(delays, colours, reader.read(0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "7.5", "24", "29.97", "30", "50", "60"})
  void threeSecondsLastThreeSecondsAtAnyFrameRateOnOnePalette(String fps) throws IOException {
    Film film =
        Films.of(
            Scenarios.builtIn("t-handle", "plots.show=[]"),
            Format.GIF,
            "size=64x48",
            "to=3",
            "fps=" + fps);
    Gif gif = Gif.read(Films.write(film, folder.resolve("a.gif")));
    assertThat(gif.delays.stream().mapToInt(Integer::intValue).sum()).isEqualTo(300);
    assertThat(gif.delays).allMatch(delay -> delay >= 2);
    assertThat(gif.colours).as("the colours of all frames together").hasSizeBetween(50, 255);
    assertThat(film.notices())
        .filteredOn(notice -> notice.startsWith("A GIF"))
        .hasSize(fps.equals("60") ? 1 : 0);
  }

  @Test
  void itsColoursAreCloseAndItLoops() throws IOException {
    Film film =
        Films.of(Catalogue.get("poinsot"), Format.GIF, "size=321x201", "from=20", "to=20.2");
    Path file = Films.write(film, folder.resolve("a.gif"));
    assertThat(Decoded.meanDifference(Gif.read(file).first, Films.frame(film, 0))).isLessThan(1.5);
    assertThat(file).content(StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0");
  }
}
