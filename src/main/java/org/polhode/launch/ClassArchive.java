package org.polhode.launch;

import java.io.File;
import java.nio.file.Files;
import java.util.Optional;
import org.polhode.host.Os;

/**
 * The file of ready-made classes for one build of the jar on one JVM, in the user's cache. A JVM
 * crashes on an archive that is cut short, so one is recorded as a draft, and then named after its
 * length.
 */
final class ClassArchive {
  private static final String PREFIX = "classes-";

  /** An archive takes about 30 MB, and a JVM that cannot finish one ends with an error. */
  private static final long ROOM = 100_000_000;

  private final File folder;
  private final String stem;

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
    stem = PREFIX + Integer.toHexString(identity.hashCode()) + "-";
  }

  /** In the folder where this platform keeps what can be made again. */
  static ClassArchive usual(File jar) {
    return new ClassArchive(Os.here().cache(System.getenv()), jar);
  }

  /** The archive, if a whole one is there. */
  Optional<File> ready() {
    for (File file : files()) {
      if (file.equals(finished(file))) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Where to record an archive in place of any other, if the folder can take one. */
  Optional<File> draft() {
    // To the JVM, a path with a separator in it is a list of archives.
    if (folder.getPath().contains(File.pathSeparator)
        || !(folder.isDirectory() || folder.mkdirs())
        || !Files.isWritable(folder.toPath())
        || folder.getUsableSpace() < ROOM) {
      return Optional.empty();
    }
    for (File other : files()) {
      if (other.getName().startsWith(PREFIX) && !delete(other)) {
        return Optional.empty();
      }
    }
    return Optional.of(new File(folder, stem + System.nanoTime() + ".part"));
  }

  /** Makes a draft the archive if it is good, and otherwise removes it. */
  void settle(File draft, boolean good) {
    if (!(good && draft.renameTo(finished(draft)))) {
      delete(draft);
    }
  }

  private File finished(File file) {
    return new File(folder, stem + file.length() + ".jsa");
  }

  private File[] files() {
    File[] files = folder.listFiles();
    return files == null ? new File[0] : files;
  }

  /** The JVM writes an archive read-only, which on Windows also stops its deletion. */
  private static boolean delete(File file) {
    return file.setWritable(true) && file.delete();
  }
}
