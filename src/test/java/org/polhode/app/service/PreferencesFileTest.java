package org.polhode.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.scene.Theme;

class PreferencesFileTest {
  @TempDir Path folder;

  private Path path() {
    return folder.resolve("preferences.toml");
  }

  @Test
  void whatIsSavedIsLoaded() {
    File file = folder.resolve("new/preferences.toml").toFile();
    Preferences mine =
        Preferences.DEFAULT
            .with(Theme.LIGHT)
            .sized(1500, 900)
            .with(Preferences.Side.PLOTS, new Preferences.Panel(450, true))
            .pastHint()
            .having(folder.resolve("a \"b\".toml"));
    new PreferencesFile(file).save(mine);
    assertThat(new PreferencesFile(file).load()).isEqualTo(mine);
  }

  @Test
  void formatOneOpensWholeEvenFromNotepad() throws IOException {
    String released =
        "format = 1\r\ntheme = \"projector\"\r\nwidth = 1400\r\nheight = 800\r\nrecent = [\"a.toml\"]\r\n";
    Files.writeString(path(), released, StandardCharsets.UTF_16);
    assertThat(new PreferencesFile(path().toFile()).load())
        .isEqualTo(new Preferences(Theme.PROJECTOR, 1400, 800, List.of(Path.of("a.toml"))));
  }

  @Test
  void aBadValueCostsOnlyThatValue() throws IOException {
    Files.writeString(
        path(),
        "format = 1\ntheme = \"light\"\nwidth = -4\nheight = nan\nrecent = [3, \"a\\u0000\"]");
    assertThat(new PreferencesFile(path().toFile()).load())
        .isEqualTo(Preferences.DEFAULT.with(Theme.LIGHT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0\0\0junk", "theme = [[[", "format = 9"})
  void aDamagedOrNewerFileGivesTheDefaultsAndIsSetAside(String content) throws IOException {
    Files.writeString(path(), content);
    PreferencesFile file = new PreferencesFile(path().toFile());
    assertThat(file.load()).isEqualTo(Preferences.DEFAULT);
    file.save(Preferences.DEFAULT.with(Theme.LIGHT));
    assertThat(file.load().theme()).isEqualTo(Theme.LIGHT);
    assertThat(folder.resolve("preferences.toml.old")).hasContent(content);
  }
}
