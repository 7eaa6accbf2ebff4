package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.app.service.RecoveryFolder;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;

class RecoveryTest {
  @TempDir Path home;
  @TempDir Path kept;
  @TempDir Path afterCrash;

  private static Desk window(Path folder, boolean restoring) {
    Desk desk = new Desk(Catalogue.get("t-handle"));
    if (restoring) {
      desk.dialogs.willAgree();
    }
    desk.model.files().recoverWith(new RecoveryFolder(folder.toFile()));
    return desk;
  }

  private static List<Path> pieces(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(path -> path.toString().endsWith(".toml")).toList();
    }
  }

  /** The same files, which no process holds. */
  private Path crash() throws IOException {
    for (Path piece : pieces(kept)) {
      Files.copy(piece, afterCrash.resolve(piece.getFileName()));
    }
    return afterCrash;
  }

  private Desk editingAFile() {
    Desk desk = window(kept, false);
    desk.dialogs.willChoose(home.resolve("my lesson é.toml"));
    desk.model.files().save();
    desk.slider("Rate").type("7");
    return desk;
  }

  @Test
  void workComesBackAfterACrashWithItsFileAndIsForgottenOnceSaved() throws IOException {
    Desk before = editingAFile();

    Desk after = window(crash(), true);

    assertThat(after.scenario()).isEqualTo(before.scenario());
    assertThat(after.model.scenario().file().get()).contains(home.resolve("my lesson é.toml"));
    after.model.scenario().undo();
    assertThat(pieces(afterCrash)).hasSize(1);
    after.model.scenario().redo();
    after.model.files().save();
    assertThat(afterCrash).isEmptyDirectory();
  }

  @Test
  void aSecondWindowLeavesTheFirstOnesWorkAlone() throws IOException {
    Desk first = editingAFile();

    Desk second = window(kept, true);
    assertThat(second.slider("Rate").text().get()).isEqualTo("6");
    second.slider("Rate").type("9");
    assertThat(pieces(kept)).hasSize(2);
    second.model.files().leave(() -> {});

    assertThat(window(crash(), true).scenario()).isEqualTo(first.scenario());
  }

  @Test
  void workThatWasOpenedOverOutlivesClosingAndAnOfferThatIsPutOff() {
    Desk desk = editingAFile();
    desk.model.files().openBuiltIn("morton");
    desk.model.files().leave(() -> {});

    assertThat(window(kept, false).slider("Rate").text().get()).isEqualTo("6");
    assertThat(window(kept, true).slider("Rate").text().get()).isEqualTo("7");
  }

  @Test
  void workThatIsGivenUpIsNotOfferedAgain() {
    Desk desk = editingAFile();
    desk.dialogs.willAnswer(Dialogs.Unsaved.DISCARD);

    desk.model.files().leave(() -> {});

    assertThat(kept).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"corner.obj", "toss.csv"})
  void aLinkSurvives(String name) throws IOException {
    Files.writeString(
        home.resolve("corner.obj"),
        "v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n");
    String counts = Files.readString(Path.of("src/test/resources/org/polhode/toss/mpu-counts.csv"));
    Files.writeString(
        home.resolve("toss.csv"), counts.replace("gx,gy,gz", "x (dps),y (dps),z (dps)"));
    Desk before = window(kept, false);
    before.model.files().open(home.resolve(name));
    before.model.scenario().set(Keys.TITLE, "Mine");

    Desk after = window(crash(), true);

    assertThat(after.scenario().title()).isEqualTo("Mine");
    assertThat(after.scenario().isLinkedTo(home.resolve(name))).isTrue();
    assertThat(after.model.scenario().file().get()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "\0\0\0", "# unsaved %zz\n# file \n", "# unsaved x\n# file \n[body\nshape ="})
  void aDamagedPieceIsSetAsideAndTheRestIsRestored(String text) throws IOException {
    Desk before = editingAFile();
    Files.writeString(crash().resolve("damaged.toml"), text);

    assertThat(window(afterCrash, true).scenario()).isEqualTo(before.scenario());
    assertThat(afterCrash.resolve("damaged.toml.old")).hasContent(text);
    assertThat(pieces(afterCrash)).hasSize(1);
  }

  @Test
  void aFolderThatCannotBeWrittenIsToldOfAndStopsNoEdit() throws IOException {
    Desk desk = window(Files.createFile(home.resolve("file")), false);

    desk.slider("Rate").type("7");

    assertThat(desk.notice()).contains("save often");
    assertThat(desk.slider("Rate").text().get()).isEqualTo("7");
  }
}
