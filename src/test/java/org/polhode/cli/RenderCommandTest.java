package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
  @TempDir private Path folder;

  private Outcome render(String scenario, String name, String... options) {
    Stream<String> usual =
        Stream.of("render", scenario, "--size=64x64", "-o", folder.resolve(name).toString());
    return Outcome.of(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "5%damping.png, --at=1, 5%damping.png",
    "a%04d.png, --at=1, a%04d.png",
    "5%damping.png, --theme=dark, 5%damping.png",
    "5%damping.png, --to=0.01, 5%damping-0000.png",
    "5%damping%d.png, --to=0.01, 5%damping0.png"
  })
  void aNameIsACounterOnlyWhereOneIsMeant(String name, String option, String written) {
    assertThat(render("t-handle", name, option).status()).isZero();
    assertThat(folder.toFile().list()).containsExactly(written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"30/0", "0/0", "1/2/3", "x/2", "1000/1"})
  void aBadFractionIsRefused(String rate) {
    assertThat(render("t-handle", "a.mp4", "--fps=" + rate).err()).contains("--fps");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void oneStepOfALessonTellsOfTheWhole() {
    assertThat(render("lesson-top", "a.png", "--to=0.001").err()).contains("Add --lesson");
  }

  @ParameterizedTest
  @CsvSource({"a.glb, --lesson", "a.glb, --blur", "a.html, --blur"})
  void whatAModelOrPageCannotDoGetsAWarning(String name, String option) {
    Outcome outcome = render("heavy-top", name, option, "--to=0.001");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains(option + " has no effect");
  }

  @Test
  void aModelOfALessonSaysWhichStepItHolds() {
    assertThat(render("lesson-top", "a.glb", "--to=0.001").err()).contains("step 1 of the lesson");
  }

  @Test
  void onlyALessonCanBeFilmedAsOne() {
    assertThat(render("t-handle", "a.mp4", "--lesson").err()).contains("has no lesson");
  }
}
