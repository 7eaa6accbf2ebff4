package org.polhode.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;

/**
 * Writes files whole or not at all: the content goes to a {@link Draft} beside them, which then
 * takes their place. A failure, or Ctrl-C, leaves an existing file as it was.
 */
public final class AtomicFile {
  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Produces a file, or the files of a folder, at a path that it is given. */
  @FunctionalInterface
  public interface Producer {
    void writeAt(Path path) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) {
    produce(file, path -> stream(path, content));
  }

  /** For a writer that must open the file itself. */
  public static void produce(Path file, Producer producer) {
    try {
      checkReplaceable(file);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device is written to, never replaced.
        producer.writeAt(file);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      try (Draft draft = Draft.beside(target)) {
        Files.createFile(draft.path());
        producer.writeAt(draft.path());
        try (FileChannel channel = FileChannel.open(draft.path(), StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        draft.publish(path -> replace(path, target));
      }
    } catch (IOException e) {
      throw BadInputException.of("write", file, e);
    }
  }

  /** Has a draft folder filled, and then moves each of its files to where {@code sibling} lies. */
  public static void produceBeside(Path sibling, Producer producer) {
    try (Draft draft = Draft.beside(sibling.toAbsolutePath())) {
      Files.createDirectory(draft.path());
      producer.writeAt(draft.path());
      List<String> names =
          List.of(Objects.requireNonNullElse(draft.path().toFile().list(), new String[0]));
      for (String name : names) {
        checkReplaceable(sibling.resolveSibling(name));
      }
      draft.publish(
          folder -> {
            for (String name : names) {
              replace(folder.resolve(name), sibling.resolveSibling(name));
            }
          });
    } catch (IOException e) {
      throw BadInputException.of("write", sibling, e);
    }
  }

  /** Writes straight to a path. */
  public static void stream(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static void checkReplaceable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException("Cannot write " + file + ": it is a folder.");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
  }

  private static void replace(Path draft, Path target) throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
