package org.polhode.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("work.toml"), "precious");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("work.toml", "No space left");
    assertThat(file).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("work.toml");
  }

  @Test
  void aWriteReplacesTheFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("work.toml"), "a much longer old text");
    AtomicFile.write(file, out -> out.write('x'));
    assertThat(file).hasContent("x");
    assertThat(folder.toFile().list()).containsExactly("work.toml");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("gone/a.csv"), out -> {}))
        .hasMessageContainingAll("gone", "no such file or folder");
  }
}
