package org.polhode.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OsTest {
  @Test
  void theCacheOnWindowsLiesOutsideTheInstalledApp() {
    Path local = Path.of("Local").toAbsolutePath();
    Path cache = Os.WINDOWS.cache(Map.of("LOCALAPPDATA", local.toString())).toPath();
    assertThat(cache).hasParentRaw(local);
    assertThat(cache.getFileName().toString()).isNotEqualToIgnoringCase("polhode");
  }

  @Test
  void aBlankVariableMeansTheUsualFolder() {
    String home = System.getProperty("user.home");
    assertThat(Os.MAC.settings(Map.of()))
        .isEqualTo(new File(home, "Library/Application Support/polhode"));
    assertThat(Os.LINUX.cache(Map.of("XDG_CACHE_HOME", " ")))
        .isEqualTo(new File(home, ".cache/polhode"));
  }
}
