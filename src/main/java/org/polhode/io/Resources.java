package org.polhode.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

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

  /** A file of the project's {@code assets} folder. */
  public static byte[] asset(String name) {
    return bytes("/org/polhode/assets/" + name);
  }
}
