package org.polhode.cli;

import java.io.File;
import java.nio.file.Files;
import java.util.Optional;

/** The file of ready-made classes for one build of the jar on one JVM, in the user's cache. */
final class ClassArchive {
  private static final String PREFIX = "classes-";

  private final File folder;
  private final File file;

  ClassArchive(File folder, File jar) {
    this.folder = folder;
    String identity =
        jar
            + " "
            + jar.length()
            + " "
            + jar.lastModified()
            + " "
            + System.getProperty("java.home")
            + " "
            + System.getProperty("java.vm.version");
    file = new File(folder, PREFIX + Integer.toHexString(identity.hashCode()) + ".jsa");
  }

  /** In the folder where this platform keeps what can be made again. */
  static ClassArchive usual(File jar) {
    String platform = System.getProperty("os.name", "");
    String caches =
        System.getenv(platform.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (caches == null || caches.isBlank()) {
      caches =
          System.getProperty("user.home")
              + (platform.startsWith("Mac") ? "/Library/Caches" : "/.cache");
    }
    return new ClassArchive(new File(caches, "polhode").getAbsoluteFile(), jar);
  }

  /**
   * The JVM's option to use the archive or, if there is none yet, to record it in place of any
   * other. There is no option where the folder cannot be written.
   */
  Optional<String> option() {
    if (folder.getPath().contains(File.pathSeparator)) {
      return Optional.empty();
    }
    if (file.isFile()) {
      return Optional.of("-XX:SharedArchiveFile=" + file);
    }
    File[] others = folder.isDirectory() || folder.mkdirs() ? folder.listFiles() : null;
    if (others == null || !Files.isWritable(folder.toPath())) {
      return Optional.empty();
    }
    for (File other : others) {
      if (other.getName().startsWith(PREFIX) && !(other.setWritable(true) && other.delete())) {
        return Optional.empty();
      }
    }
    return Optional.of("-XX:ArchiveClassesAtExit=" + file);
  }
}
