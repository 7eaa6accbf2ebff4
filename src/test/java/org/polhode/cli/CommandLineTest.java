package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.export.Films;
import org.polhode.export.Format;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;

class CommandLineTest {
  @TempDir Path folder;

  private String ownFile() throws IOException {
    return Files.writeString(folder.resolve("my own.toml"), Scenarios.text("1, 2, 3", "0.01, 1, 0"))
        .toString();
  }

  @Test
  void listsOneScenarioALineNameFirst() {
    assertThat(Outcome.of("list").out().lines().map(line -> line.split(" ")[0]))
        .contains("t-handle", "tennis-racket", "poinsot", "morton");
  }

  @Test
  void infoGivesTheContractsKeysWithNullForWhatDoesNotApply() throws IOException {
    JsonObject info =
        JsonParser.parseString(Outcome.of("info", ownFile(), "--json").out()).getAsJsonObject();
    assertThat(info.keySet())
        .contains("center_of_mass", "inertia_tensor", "principal_moments", "principal_axes");
    assertThat(info.get("mass").isJsonNull()).isTrue();
    assertThat(info.get("period").getAsDouble()).isCloseTo(4 * 10.3773048823, within(1e-9));
    assertThat(info.getAsJsonArray("flip_times")).hasSize(10);
    assertThat(info.getAsJsonArray("flip_times").get(9).getAsDouble())
        .isCloseTo(19 * 10.3773048823, within(1e-8));
  }

  @Test
  void infoIsReadable() {
    assertThat(Outcome.of("info", "morton").out()).containsPattern("Period of ω +18.6785644 s");
  }

  @Test
  void csvRoundTripsInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Outcome csv = Outcome.of("simulate", "morton", "--times", "1e6,-2,0.5");
      assertThat(csv.out()).startsWith("t,qw,qx,qy,qz,wx,wy,wz,Lx,Ly,Lz,energy,");
      assertThat(csv.column("t")).containsExactly(1e6, -2.0, 0.5);
      assertThat(csv.column("qx").get(0))
          .isEqualTo(Catalogue.get("morton").solve().at(1e6).attitude().x());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void stepsRunToTheDurationAsWritten() {
    assertThat(
            Outcome.of("simulate", "morton", "--step", "0.1", "--set", "duration=0.3").column("t"))
        .containsExactly(0.0, 0.1, 0.2, 0.3);
  }

  @Test
  void rendersAPngOfTheSizeAskedFor() throws IOException {
    Path file = folder.resolve("a picture.PNG");
    assertThat(
            Outcome.of(
                    "render", ownFile(), "-o", file.toString(), "--size", "801x455", "--at", "10")
                .status())
        .isZero();
    BufferedImage picture = ImageIO.read(file.toFile());
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(801, 455);
    assertThat(
            CpuRenderer.pixels(
                Films.frame(
                    Films.of(
                        Scenarios.free("1, 2, 3", "0.01, 1, 0"),
                        Format.PNG,
                        "size=801x455",
                        "at=10"),
                    0)))
        .isEqualTo(picture.getRGB(0, 0, 801, 455, null, 0, 801));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate morton --set body.moments=[1,1,3] | sum of the other two",
        "simulate morton --set start.omgea=[1,1,3] | Did you mean start.omega",
        "simulate morton --set duration | key=value",
        "simulate morton --step 1e-9 | limit is 10 million",
        "simulate morton --step 0 | above zero",
        "simulate morton --times 1,NaN | not a number",
        "simulate morton --times 1e300 | no digit",
        "simulate morton --times 1 --step 1 | not both",
        "simulate morton --times 1e12 --set solver.method=adaptive | adaptive solver reaches",
        "simulate mortn | Did you mean \"morton\"",
        "simulate absent.toml | absent.toml: no such file",
        "render morton --size 99999x99999 | 7680x4320",
        "render morton --size big | WxH",
        "render morton --colour red | --colour"
      })
  void badInputExitsWithTwoAndLosesNothing(String command, String cause) throws IOException {
    Path existing = Files.writeString(folder.resolve("out.png"), "precious");
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of(command.split(" ")), Stream.of("-o", existing.toString()))
                .toArray(String[]::new));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause).doesNotContain("Exception");
    assertThat(outcome.out()).isEmpty();
    assertThat(existing).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.mp4", "frame-%d.png"})
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void anInterruptedExportLeavesNothingBehind(String name)
      throws IOException, InterruptedException {
    Path existing = Files.writeString(folder.resolve(name.replace("%d", "0")), "precious");
    Process process =
        Child.start(
            "render",
            "morton",
            "--to",
            "5000",
            "--size",
            "320x180",
            "-o",
            folder.resolve(name).toString());
    assertThat(
            process
                .errorReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("left"))
                .findFirst())
        .isPresent();
    assertThat(folder.toFile().list()).hasSize(2);
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(folder.toFile().list()).hasSize(1);
    assertThat(existing).hasContent("precious");
  }

  @Test
  void aResultIsNeverWrittenOverItsOwnScenario() throws IOException {
    String file = ownFile();
    assertThat(Outcome.of("simulate", file, "-o", file).err()).contains("is the scenario itself");
    assertThat(Path.of(file)).content().startsWith("[body]");
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void withNoDisplayItSaysInTwoLinesWhatToDo() throws IOException, InterruptedException {
    Process process = Child.start();
    List<String> lines =
        process
            .errorReader(StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.matches("|WARNING.*|Picked up.*"))
            .toList();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).contains("libgtk-3-0");
    assertThat(lines.get(1)).contains("polhode render t-handle -o");
  }

  @Test
  void withNoDisplayTheDoctorStillPasses() throws IOException, InterruptedException {
    Process process = Child.start("doctor");
    String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(report).isZero();
    assertThat(report).contains("Display", "Renderer", "MP4", "can simulate, draw and encode");
  }
}
