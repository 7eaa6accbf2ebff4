package org.polhode.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.host.Os;

class DoctorTest {
  @TempDir Path folder;

  private Report examine(File cache) {
    return new Doctor(Os.LINUX, 17, Map.of("Cache", cache)).examine(List.of());
  }

  @Test
  void aSoundMachinePassesAndIsLeftAsItWas() {
    Report report = examine(folder.resolve("not/yet").toFile());
    assertThat(report.findings()).allMatch(finding -> finding.verdict() == Finding.Verdict.OK);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void withNowhereToWriteItFailsAndGivesEachMend() throws IOException {
    Report report = examine(Files.createFile(folder.resolve("file")).resolve("cache").toFile());
    assertThat(report.isSound()).isFalse();
    assertThat(report.findings())
        .filteredOn(finding -> finding.verdict() != Finding.Verdict.OK)
        .allMatch(finding -> report.text().contains("Mend: " + finding.mend()))
        .extracting(Finding::subject)
        .containsExactly("Picture", "MP4", "WEBM", "GIF", "Cache");
  }

  @Test
  void aLibraryThatWillNotLoadIsNamed() {
    Finding finding =
        Doctor.attempt(
            "MP4",
            () -> {
              throw new ExceptionInInitializerError(new UnsatisfiedLinkError("no jniavutil"));
            },
            "Update.");
    assertThat(finding.text()).contains("FAILED", "no jniavutil", "Mend: Update.");
  }

  @Test
  void onlyAMacOnANewJavaIsWarnedOfTheCrashOnText() {
    assertThat(new Doctor(Os.MAC, 22, Map.of()).javaFxFaults().toString())
        .contains("8338478", "8176813", "Java 17 or 21");
    assertThat(new Doctor(Os.MAC, 21, Map.of()).javaFxFaults().toString())
        .contains("8176813")
        .doesNotContain("8338478");
    assertThat(new Doctor(Os.WINDOWS, 25, Map.of()).javaFxFaults()).isEmpty();
  }
}
