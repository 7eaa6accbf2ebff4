package org.polhode.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementTest {
  @TempDir Path folder;

  /** Writes as on Windows, where a player holds the file for so many tries. */
  private static void writeWhileHeld(Path file, int tries) {
    AtomicInteger left = new AtomicInteger(tries);
    Replacement.Move move =
        (from, to) -> {
          if (Files.exists(to) && left.getAndDecrement() > 0) {
            throw new AccessDeniedException(to.toString());
          }
          Replacement.USUAL.move().run(from, to);
        };
    AtomicFile.produceOrKeep(
        file, path -> Files.writeString(path, "new"), new Replacement(move, Duration.ZERO));
  }

  @Test
  void aFileHeldBrieflyIsReplaced() throws IOException {
    Path file = Files.writeString(folder.resolve("flip.mp4"), "old");
    writeWhileHeld(file, 3);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("flip.mp4");
  }

  @Test
  void anExportIsKeptBesideAFileThatStaysHeld() throws IOException {
    Path file = Files.writeString(folder.resolve("flip.v1.mp4"), "old");
    Path earlier = Files.writeString(folder.resolve("flip.v1 (2).mp4"), "earlier");
    assertThatThrownBy(() -> writeWhileHeld(file, 1000))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("as flip.v1 (3).mp4");
    assertThat(file).hasContent("old");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.resolve("flip.v1 (3).mp4")).hasContent("new");
    assertThat(folder.toFile().list()).hasSize(3);
  }
}
