package org.polhode.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativesTest {
  private static final String ARM_GLASS = "natives/linux-arm64/libglass.so";

  @TempDir Path folder;

  private final List<URLClassLoader> opened = new ArrayList<>();

  /** Windows cannot delete an open jar. */
  @AfterEach
  void closeJars() throws IOException {
    for (URLClassLoader jar : opened) {
      jar.close();
    }
  }

  /** Each file holds its own name. */
  private ClassLoader jar(String... names) throws IOException {
    Path jar = Files.createTempFile(folder, null, ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(name.getBytes(UTF_8));
      }
    }
    opened.add(new URLClassLoader(new URL[] {jar.toUri().toURL()}, null));
    return opened.get(opened.size() - 1);
  }

  private Natives universalOnArm() throws IOException {
    return new Natives(
        jar("natives/linux-arm64/", ARM_GLASS, "natives/linux-x86_64/libglass.so"),
        "Linux",
        "aarch64");
  }

  @Test
  void thisBuildSuitsThisMachine() {
    assertThat(Natives.here().lack()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Mac OS X, aarch64, 'for Linux on x64, but this Java is for macOS on Apple silicon: use polhode-universal.jar'",
    "Windows 10, amd64, this Java is for Windows on x64",
    "Linux, aarch64, this Java is for Linux on ARM",
    "Windows 11, aarch64, install an x64 JDK",
    "Windows 10, x86, install an x64 JDK",
    "Linux, arm, no window or video for Linux on arm",
    "FreeBSD, amd64, no window or video for FreeBSD"
  })
  void aJarSaysWhatItLacks(String system, String processor, String words) throws IOException {
    assertThat(new Natives(jar(Target.LINUX_X64.mark()), system, processor).lack().orElseThrow())
        .contains(words);
  }

  @Test
  void videoThatDoesNotLoadNamesWhatThisMachineNeeds() throws IOException {
    ClassLoader arm = jar(Target.LINUX_ARM.mark());
    assertThat(new Natives(arm, "Linux", "aarch64").videoNeeds()).contains("2.35", "libva-drm2");
    assertThat(new Natives(arm, "Linux", "amd64").videoNeeds()).contains("polhode-universal.jar");
  }

  @Test
  void anOrdinaryJarUnpacksNothing() throws IOException {
    Path cache = folder.resolve("cache");
    assertThat(new Natives(jar("libglass.so"), "Linux", "amd64").unpack(cache)).isEmpty();
    assertThat(cache).doesNotExist();
  }

  @Test
  void aDamagedLibraryIsUnpackedAgain() throws IOException {
    Path glass = universalOnArm().unpack(folder).orElseThrow().resolve("libglass.so");
    assertThat(glass).hasContent(ARM_GLASS);
    Files.writeString(glass, "cut");
    universalOnArm().unpack(folder);
    assertThat(glass).hasContent(ARM_GLASS);
  }

  @Test
  void withNoCacheTheLibrariesGoToATemporaryFolder() throws IOException {
    Path blocked = Files.createFile(folder.resolve("cache"));
    assertThat(universalOnArm().unpack(blocked).orElseThrow().resolve("libglass.so"))
        .hasContent(ARM_GLASS);
  }
}
