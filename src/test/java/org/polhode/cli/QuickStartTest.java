package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class QuickStartTest {
  @TempDir Path folder;

  private File jar(String contents) throws IOException {
    return Files.writeString(folder.resolve("polhode.jar"), contents).toFile();
  }

  /** Does what the JVM would, and returns the archive. */
  private Path record(File jar) throws IOException {
    String option = new ClassArchive(folder.resolve("cache").toFile(), jar).option().orElseThrow();
    assertThat(option).startsWith("-XX:ArchiveClassesAtExit=");
    return Files.createFile(Path.of(option.substring(option.indexOf('=') + 1)));
  }

  @Test
  void theFirstLaunchRecordsAnArchiveAndTheNextUsesIt() throws IOException {
    File jar = jar("one");
    Path archive = record(jar);
    assertThat(new ClassArchive(folder.resolve("cache").toFile(), jar).option())
        .contains("-XX:SharedArchiveFile=" + archive);
  }

  @Test
  void anotherBuildReplacesTheArchiveAndLeavesOtherFilesAlone() throws IOException {
    Path old = record(jar("one"));
    Path other = Files.createFile(old.resolveSibling("notes.txt"));
    assertThat(record(jar("another"))).isNotEqualTo(old);
    assertThat(old).doesNotExist();
    assertThat(other).exists();
  }

  @Test
  void withNowhereToKeepAnArchiveThereIsNone() throws IOException {
    File jar = jar("one");
    assertThat(new ClassArchive(new File(jar, "cache"), jar).option()).isEmpty();
  }

  @Test
  void onlyTheWindowIsStartedAgain() {
    assertThat(QuickStart.suits()).isTrue();
    assertThat(QuickStart.suits("poinsot", "--renderer", "cpu")).isTrue();
    assertThat(QuickStart.suits("--help")).isFalse();
    CommandLine parser =
        PolhodeCommand.parser(
            new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
    assertThat(parser.getSubcommands().keySet())
        .isNotEmpty()
        .noneMatch(command -> QuickStart.suits(command, "poinsot"));
  }

  @Test
  void wordsThatMightNotArriveIntactStayInThisJvm() {
    assertThat(QuickStart.suits("première.toml")).isFalse();
    assertThat(QuickStart.suits("--set", "title=\"A top\"")).isFalse();
  }
}
