package org.polhode.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickStartTest {
  @TempDir Path folder;

  private File jar(String contents) throws IOException {
    return Files.writeString(folder.resolve("polhode.jar"), contents).toFile();
  }

  private ClassArchive archive(File jar) {
    return new ClassArchive(folder.resolve("cache").toFile(), jar);
  }

  /** Does what the JVM would. */
  private File draft(File jar) throws IOException {
    return Files.writeString(archive(jar).draft().orElseThrow().toPath(), "classes").toFile();
  }

  private Path record(File jar) throws IOException {
    archive(jar).settle(draft(jar), true);
    return archive(jar).ready().orElseThrow().toPath();
  }

  @Test
  void theFirstLaunchRecordsAnArchiveAndTheNextUsesIt() throws IOException {
    File jar = jar("one");
    assertThat(archive(jar).ready()).isEmpty();
    assertThat(record(jar)).hasContent("classes");
  }

  @Test
  void theDraftOfALaunchThatFailedOrWasKilledIsNeverUsed() throws IOException {
    File jar = jar("one");
    File abandoned = draft(jar);
    assertThat(archive(jar).ready()).isEmpty();
    File failed = draft(jar);
    archive(jar).settle(failed, false);
    assertThat(archive(jar).ready()).isEmpty();
    assertThat(abandoned).doesNotExist();
    assertThat(failed).doesNotExist();
  }

  @Test
  void anArchiveThatIsCutShortIsRecordedAgain() throws IOException {
    File jar = jar("one");
    Files.writeString(record(jar), "cla");
    assertThat(archive(jar).ready()).isEmpty();
    assertThat(record(jar)).hasContent("classes");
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
    assertThat(new ClassArchive(new File(jar, "cache"), jar).draft()).isEmpty();
  }

  @Test
  void onlyTheWindowIsStartedAgain() {
    assertThat(QuickStart.suits()).isTrue();
    assertThat(QuickStart.suits("poinsot", "--renderer", "cpu")).isTrue();
    assertThat(QuickStart.suits("--help")).isFalse();
  }

  @Test
  void wordsThatMightNotArriveIntactStayInThisJvm() {
    assertThat(QuickStart.suits("première.toml")).isFalse();
    assertThat(QuickStart.suits("--set", "title=\"A top\"")).isFalse();
  }
}
