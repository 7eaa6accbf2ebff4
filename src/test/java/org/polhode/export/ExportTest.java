package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polhode.Scenarios;
import org.polhode.io.BadInputException;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.w3c.dom.NodeList;

class ExportTest {
  private static final Scenario MORTON = Catalogue.get("morton");

  @TempDir Path folder;

  @Test
  void aCaptionStaysTextInAnSvg() throws Exception {
    Path file =
        Films.write(
            Films.of(MORTON, Format.SVG, "caption=<b>&\"ω\"\u0001"), folder.resolve("a.svg"));
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList texts = factory.newDocumentBuilder().parse(file.toFile()).getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .contains("<b>&\"ω\"", "ω in body axes");
  }

  @Test
  void aTransparentPngIsClearBehindAndOpaqueOnTheBody() throws IOException {
    Film film =
        Films.of(
            Scenarios.builtIn("morton", "plots.show=[]"),
            Format.PNG,
            "size=300x300",
            "transparent");
    BufferedImage picture = ImageIO.read(Films.write(film, folder.resolve("a.png")).toFile());
    assertThat(picture.getRGB(298, 2) >>> 24).isZero();
    assertThat(picture.getRGB(150, 130) >>> 24).isEqualTo(255);
    assertThat(Decoded.meanDifference(picture, Films.frame(film, 0))).isLessThan(0.1);
  }

  @Test
  void aSequenceHoldsTheStillsOfItsInstants() throws IOException {
    Films.write(
        Films.of(MORTON, Format.PNG_SEQUENCE, "size=160x90", "from=1", "to=4", "speed=2", "fps=2"),
        folder.resolve("f%02d.png"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("f00.png", "f01.png", "f02.png");
    assertThat(folder.resolve("f02.png"))
        .hasSameBinaryContentAs(
            Films.write(
                Films.of(MORTON, Format.PNG, "size=160x90", "at=3"), folder.resolve("still.png")));
  }

  @Test
  void wholePeriodsLoopInTheBodyFrame() {
    Scenario scenario =
        Scenarios.builtIn(
            "morton",
            "view.frame=body",
            "layers.space=false",
            "layers.polhode=false",
            "plots.show=[]");
    Film loop =
        Films.of(
            scenario, Format.GIF, "size=200x200", "from=3", "periods=2", "sentence=false", "orbit");
    assertThat(loop.schedule().seconds()).isCloseTo(2 * 18.6786, within(1e-4));
    assertThat(
            Decoded.meanDifference(
                Films.frame(loop, 0), Films.frame(loop, loop.schedule().frames())))
        .isLessThan(0.01);
    assertThat(
            Decoded.meanDifference(
                Films.frame(loop, 0), Films.frame(loop, loop.schedule().frames() / 2)))
        .isGreaterThan(1);
  }

  @Test
  void slowMotionIsExportedAsTheWindowPlaysIt() {
    Schedule schedule =
        Films.of(
                Scenarios.free("1, 2, 3", "0.01, 1, 0", "view.slow_motion=true"),
                Format.MP4,
                "to=20",
                "fps=10")
            .schedule();
    int atFlip =
        IntStream.range(0, schedule.frames())
            .filter(i -> schedule.time(i) > 10.377)
            .findFirst()
            .orElseThrow();
    assertThat(schedule.time(1)).isCloseTo(0.1, within(1e-12));
    assertThat(schedule.time(atFlip + 1) - schedule.time(atFlip)).isCloseTo(0.02, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"MP4, a.mp4", "WEBM, a.webm", "GIF, a.gif", "PNG_SEQUENCE, a%d.png"})
  void cancellingLeavesNoPartialFileAndHarmsNone(Format format, String name) throws IOException {
    Path existing = Files.writeString(folder.resolve(name.replace("%d", "1")), "precious");
    List<Progress> seen = new ArrayList<>();
    Export export =
        new Export(Films.of(MORTON, format, "size=160x90"), seen::add, () -> seen.size() >= 6);
    assertThatThrownBy(() -> export.to(folder.resolve(name)))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).hasSize(6);
    assertThat(folder.toFile().list()).hasSize(1);
    assertThat(existing).hasContent("precious");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aMissingFolderIsNamedBeforeAnyFrameIsDrawn(Format format) {
    List<Progress> seen = new ArrayList<>();
    Export export = new Export(Films.of(MORTON, format), seen::add, () -> false);
    assertThatThrownBy(() -> export.to(folder.resolve("gone/a." + format.extension())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no such file or folder");
    assertThat(seen).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = "PNG_SEQUENCE", mode = EnumSource.Mode.EXCLUDE)
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void aFullDiskIsReported(Format format) {
    Film film = Films.of(MORTON, format, "size=160x90", "to=0.3");
    assertThatThrownBy(() -> Films.write(film, Path.of("/dev/full")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No space left");
  }

  @ParameterizedTest
  @CsvSource({
    "MP4, size=7680x4320, 4096x2304",
    "PNG, size=7682x4320, 7680x4320",
    "GIF, to=1e9, the limit is 216",
    "MP4, from=50, must come after",
    "MP4, fps=0, from 0.1 to 240"
  })
  void whatIsPastALimitIsRefusedBeforeAnyWork(Format format, String option, String cause) {
    assertThatThrownBy(() -> Films.of(MORTON, format, option))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void progressEstimatesTheTimeLeft() {
    assertThat(new Progress(101, 301, 5).describe()).isEqualTo("Frame 101 of 301, about 10 s left");
  }
}
