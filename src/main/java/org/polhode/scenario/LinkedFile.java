package org.polhode.scenario;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** A file that a scenario names: finding it on reading, and keeping it within reach on saving. */
final class LinkedFile {
  private LinkedFile() {}

  /** A path from Windows may have backslashes, and may differ in case from the file's name. */
  static Path find(String written, Path folder) {
    try {
      Path exact = folder.resolve(written);
      Path named = Files.exists(exact) ? exact : folder.resolve(written.replace('\\', '/'));
      File[] others =
          Files.exists(named)
              ? null
              : named.toAbsolutePath().resolveSibling("").toFile().listFiles();
      return Stream.of(Objects.requireNonNullElse(others, new File[0]))
          .filter(other -> other.getName().equalsIgnoreCase(String.valueOf(named.getFileName())))
          .findFirst()
          .map(File::toPath)
          .orElse(named);
    } catch (InvalidPathException e) {
      throw new BadInputException(Spelling.quoted(written) + " is not a valid path here.");
    }
  }

  /**
   * The path to write in a scenario that is saved in a folder. A file from outside that folder is
   * copied into it, under a name that replaces nothing, so that the folder can be sent as it is.
   */
  static String within(Path folder, Path file) {
    Path home = folder.toAbsolutePath().normalize();
    if (file.startsWith(home)) {
      return home.relativize(file).toString().replace(File.separatorChar, '/');
    }
    String name = String.valueOf(file.getFileName());
    try {
      Path copy = home.resolve(name);
      for (int n = 2; Files.exists(copy) && Files.mismatch(copy, file) >= 0; n++) {
        copy = home.resolve(name.replaceFirst("(\\.\\w+)$", "-" + n + "$1"));
      }
      if (!Files.exists(copy)) {
        try (InputStream in = Files.newInputStream(file)) {
          AtomicFile.write(copy, in::transferTo);
        }
      }
      return String.valueOf(copy.getFileName());
    } catch (IOException e) {
      throw BadInputException.of("copy", file, e);
    }
  }
}
