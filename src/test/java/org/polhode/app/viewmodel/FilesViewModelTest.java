package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Scenarios;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.system.FreeBodyLayers;
import org.polhode.toss.TossKeys;

class FilesViewModelTest {
  @TempDir Path folder;
  private final Desk desk = new Desk(Catalogue.get("t-handle"));
  private final FilesViewModel files = desk.model.files();

  private Path saved() {
    Path file = folder.resolve("mine.toml");
    desk.dialogs.willChoose(file);
    files.save();
    return file;
  }

  @Test
  void aSaveReopensToTheSameInstantAndView() {
    desk.slider("Tilt").slideTo(0.3);
    desk.model.scene().orbit(31, -17);
    desk.model.scenario().set(FreeBodyLayers.POLHODE, true);
    desk.model.playback().step(77);
    Desk other = new Desk(Catalogue.get("morton"));
    other.model.files().open(saved());
    assertThat(other.shown()).isEqualTo(desk.shown());
    assertThat(other.scenario().settings().without(List.of(Keys.TIME, Keys.PAUSED)))
        .isEqualTo(desk.scenario().settings());
    assertThat(other.model.playback().playing().get()).isFalse();
  }

  @Test
  void theScaleThatAFitSuggestsCanBeAccepted() throws IOException {
    String counts = Files.readString(Path.of("src/test/resources/org/polhode/toss/mpu-counts.csv"));
    Path file =
        Files.writeString(
            folder.resolve("counts.csv"), counts.replace("gx,gy,gz", "x (dps),y (dps),z (dps)"));
    files.open(file);
    assertThat(TossKeys.findings(desk.scenario().settings()).estimate()).isEmpty();
    desk.dialogs.willAgree();
    files.open(file);
    assertThat(TossKeys.findings(desk.scenario().settings()).estimate()).isPresent();
    assertThat(files.copy()).contains("scale = 0.06098");
  }

  @Test
  void aBadFileLeavesTheOpenScenarioAsItWas() throws IOException {
    Scenario before = desk.scenario();
    files.open(Files.writeString(folder.resolve("bad.toml"), Scenarios.text("1, 1, 3", "0, 0, 1")));
    assertThat(desk.notice()).contains("bad.toml, line 2");
    assertThat(desk.scenario()).isEqualTo(before);
  }

  @Test
  void openingIsUndoneWithTheFileAndItsUnsavedEdits() {
    Path file = saved();
    desk.slider("Rate").type("7");

    files.openBuiltIn("morton");
    assertThat(desk.notice()).contains("Undo brings back mine.toml");
    files.paste(files.copy());
    files.open(file);
    assertThat(desk.dialogs.questions()).isZero();
    for (int opening = 0; opening < 3; opening++) {
      desk.model.scenario().undo();
    }

    assertThat(desk.slider("Rate").text().get()).isEqualTo("7");
    desk.dialogs.willAnswer(Dialogs.Unsaved.SAVE);
    files.leave(() -> {});
    assertThat(file).content().contains("rate = 7");
    desk.model.scenario().redo();
    assertThat(desk.scenario().title()).startsWith("Morton");
    assertThat(desk.model.scenario().file().get()).isEmpty();
  }

  @Test
  void closingAsksNothingAfterPlayWithABuiltInScenarioOrALookAround() {
    desk.slider("Rate").type("4");
    assertThat(desk.model.scenario().hasUnsavedWork()).isFalse();
    saved();
    desk.model.scene().orbit(5, 5);
    files.leave(() -> {});

    assertThat(desk.dialogs.questions()).isZero();
  }

  @Test
  void aFailedSaveDoesNotLetTheWindowClose() throws IOException {
    Path file = saved();
    desk.slider("Rate").type("7");
    Files.delete(file);
    Files.createDirectory(file);
    desk.dialogs.willAnswer(Dialogs.Unsaved.SAVE);
    AtomicBoolean closed = new AtomicBoolean();
    files.leave(() -> closed.set(true));
    assertThat(closed).isFalse();
    assertThat(desk.notice()).contains("Cannot write");
  }
}
