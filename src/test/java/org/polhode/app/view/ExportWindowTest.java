package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.export.Format;
import org.polhode.export.Options;

class ExportWindowTest extends WindowCase {
  @TempDir Path folder;

  private void enter(String field, String text) {
    TextField input = named(field, TextField.class);
    clickOn(input).interact(input::selectAll).write(text).type(KeyCode.ENTER);
  }

  private void openSheet() {
    clickOn(named("Export a video", ButtonBase.class));
    await(() -> model.export().preview().get().isPresent());
  }

  @Test
  void aGifIsPreviewedAndWritten() throws IOException {
    Path file = folder.resolve("flip.gif");
    dialogs.willChoose(file);
    openSheet();
    clickOn("Small GIF");
    enter("To", "0,5");
    await(() -> model.export().outcome().get().startsWith("10 frames"));
    clickOn("Export…");
    await(() -> model.export().outcome().get().startsWith("Exported"));
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(640);
  }

  @Test
  void theWindowStaysLiveDuringAnExportWhichCanBeCancelled() {
    dialogs.willChoose(folder.resolve("long.mp4"));
    openSheet();
    enter("To", "3000");
    clickOn("Export…");
    await(() -> model.export().progress().get().orElseThrow().done() > 2);
    clickOn("Close").clickOn(named("Step forward", Button.class));
    await(() -> shown().state().time() > 0);
    openSheet();
    clickOn("Cancel");
    await(() -> model.export().progress().get().isEmpty());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aWholeLessonIsFilmedFromAnyOfItsSteps() {
    dialogs.willChoose(folder.resolve("lesson.mp4"));
    clickOn("Gallery");
    await(() -> lookup("The intermediate axis").tryQuery().isPresent());
    clickOn("The intermediate axis");
    await(() -> model.lesson().count() > 0);
    type(KeyCode.PAGE_DOWN);
    openSheet();
    clickOn("Every step of the lesson");
    enter("Size", "64x64");
    enter("Frame rate", "1/10");
    await(() -> model.export().outcome().get().startsWith("24 frames"));
    assertThat(model.export().outcome().get()).doesNotContain("changes");
    clickOn("Export…");
    await(() -> model.export().outcome().get().startsWith("Exported"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("lesson.mp4", "lesson.vtt");
  }

  @Test
  void aModelOrPageIgnoresWhatWasChosenForAFilm() {
    openSheet();
    clickOn("Motion blur");
    enter("Size", "9000x9000");
    interact(() -> model.export().choose(Format.GLB));
    await(() -> model.export().outcome().get().startsWith("A 3D model"));
    assertThat(model.export().draft().get().offersPlots()).isFalse();
    interact(() -> model.export().choose(Format.HTML));
    await(() -> model.export().outcome().get().startsWith("One web page"));
    assertThat(List.of(Options.SIZE, Options.FPS, Options.BLUR, Options.LESSON))
        .noneMatch(model.export().draft().get()::offers);
  }

  @Test
  void anImpossibleChoiceIsExplainedAndCannotBeExported() {
    openSheet();
    enter("Size", "9000x9000");
    await(() -> model.export().problem().get().contains("4096x2304"));
    assertThat(named("Choose a file and export", Button.class).isDisabled()).isTrue();
  }
}
