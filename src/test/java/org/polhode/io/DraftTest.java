package org.polhode.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  @TempDir Path folder;

  /** A writer whose Java exits under it, and which takes a moment to close its file. */
  public static void main(String[] arguments) {
    AtomicFile.produce(
        Path.of(arguments[0]),
        draft -> {
          new Thread(() -> System.exit(130)).start();
          while (!AtomicFile.isAbandoned()) {
            LockSupport.parkNanos(1_000_000);
          }
          LockSupport.parkNanos(100_000_000);
          System.out.println("Closed before deletion: " + Files.exists(draft));
        });
  }

  @Test
  void anExitLetsTheWriterCloseAndThenDeletes() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                DraftTest.class.getName(),
                folder.resolve("flip.mp4").toString())
            .start();
    assertThat(process.inputReader(StandardCharsets.UTF_8).lines())
        .contains("Closed before deletion: true");
    assertThat(process.waitFor()).isNotZero();
    assertThat(folder).isEmptyDirectory();
  }
}
