package org.polhode.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The files that ship inside the program. */
public final class Resources {
  private Resources() {}

  /** The bytes at an absolute class path, which must exist. */
  public static byte[] bytes(String path) {
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      return Objects.requireNonNull(in, path).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of the files in the same folder as this one, in the jar or out of it. */
  public static List<String> namesBeside(String path) {
    URL url = Objects.requireNonNull(Resources.class.getResource(path), path);
    String folder = path.substring(1, path.lastIndexOf('/') + 1);
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
            .map(name -> name.substring(folder.length()))
            .toList();
      }
      try (Stream<Path> files =
          Files.list(Path.of(URI.create(url.toString())).resolveSibling(""))) {
        return files.map(file -> String.valueOf(file.getFileName())).toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file of the project's {@code assets} folder. */
  public static byte[] asset(String name) {
    return bytes("/org/polhode/assets/" + name);
  }
}
