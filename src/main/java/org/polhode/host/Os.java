package org.polhode.host;

import java.io.File;
import java.util.Map;

/** An operating system, and where it keeps a user's files. The quick start needs it lambda-free. */
public enum Os {
  WINDOWS,
  MAC,
  /** Or any other Unix. */
  LINUX;

  public static Os here() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
  }

  /** The folder for preferences and unsaved work. */
  public File settings(Map<String, String> environment) {
    String variable = this == WINDOWS ? "APPDATA" : "XDG_CONFIG_HOME";
    String usual = this == MAC ? "Library/Application Support" : ".config";
    return new File(named(environment, variable, usual), "polhode");
  }

  /** The folder for what can be made again. */
  public File cache(Map<String, String> environment) {
    if (this == WINDOWS) {
      // The installer puts the app itself in %LOCALAPPDATA%\polhode.
      return new File(named(environment, "LOCALAPPDATA", ".cache"), "polhode-cache");
    }
    String usual = this == MAC ? "Library/Caches" : ".cache";
    return new File(named(environment, "XDG_CACHE_HOME", usual), "polhode");
  }

  private static File named(Map<String, String> environment, String variable, String inHome) {
    String folder = environment.getOrDefault(variable, "");
    return (folder.isBlank() ? new File(System.getProperty("user.home"), inHome) : new File(folder))
        .getAbsoluteFile();
  }
}
