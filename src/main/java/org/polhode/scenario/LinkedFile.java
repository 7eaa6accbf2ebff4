package org.polhode.scenario;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  static String within(Path folder, Path file, List<Path> sideFiles) {
    Path home = folder.toAbsolutePath().normalize();
    Path kept = file;
    if (!file.startsWith(home)) {
      try {
        kept = copy(file, sideFiles, home);
      } catch (IOException e) {
        throw BadInputException.of("copy", file, e);
      }
    }
    return home.relativize(kept).toString().replace(File.separatorChar, '/');
  }

  /** Side files must keep their names, so a file that has any is given a folder of its own. */
  private static Path copy(Path file, List<Path> sideFiles, Path home) throws IOException {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("(?<=.)\\.\\w+$", "");
    for (int n = 1; ; n++) {
      String numbered = n == 1 ? stem : stem + "-" + n;
      Path copy =
          sideFiles.isEmpty()
              ? home.resolve(numbered + name.substring(stem.length()))
              : home.resolve(numbered).resolve(name);
      Map<Path, Path> copies = new LinkedHashMap<>();
      sideFiles.forEach(
          side -> copies.put(side, copy.resolveSibling(file.resolveSibling("").relativize(side))));
      copies.put(file, copy);
      if (!Files.isRegularFile(copy.resolveSibling("")) && replaceNothing(copies)) {
        for (Map.Entry<Path, Path> each : copies.entrySet()) {
          copyIfAbsent(each.getKey(), each.getValue(), !sideFiles.isEmpty());
        }
        return copy;
      }
    }
  }

  private static boolean replaceNothing(Map<Path, Path> copies) throws IOException {
    for (Map.Entry<Path, Path> each : copies.entrySet()) {
      Path copy = each.getValue();
      if (Files.isDirectory(copy)
          || (Files.exists(copy) && Files.mismatch(copy, each.getKey()) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private static void copyIfAbsent(Path file, Path copy, boolean nested) throws IOException {
    if (nested) {
      Files.createDirectories(copy.resolveSibling(""));
    }
    if (!Files.exists(copy)) {
      try (InputStream in = Files.newInputStream(file)) {
        AtomicFile.write(copy, in::transferTo);
      }
    }
  }
}
