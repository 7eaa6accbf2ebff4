package org.polhode.io;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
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

  /** For an export: see {@link #produceOrKeep(Path, Producer)}. */
  public static void writeOrKeep(Path file, Content content) {
    produceOrKeep(file, path -> stream(path, content));
  }

  /** For a writer that must open the file itself. */
  public static void produce(Path file, Producer producer) {
    produce(file, producer, Replacement.USUAL::replace);
  }

  /**
   * The same, for work that is slow to do again: if the old file cannot be replaced, the new one is
   * kept under another name, which the refusal gives.
   */
  public static void produceOrKeep(Path file, Producer producer) {
    produceOrKeep(file, producer, Replacement.USUAL);
  }

  static void produceOrKeep(Path file, Producer producer, Replacement replacement) {
    produce(
        file,
        producer,
        (from, to) -> refuse(replacement.replaceOrKeep(from, to).stream().toList()));
  }

  /**
   * Whether Java is exiting, as after Ctrl-C. A long writer should then close its file and stop.
   */
  public static boolean isAbandoned() {
    return Draft.isExiting();
  }

  private static void produce(Path file, Producer producer, Replacement.Move publish) {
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
        draft.publish(path -> publish.run(path, target));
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
            List<String> kept = new ArrayList<>();
            for (String name : names) {
              Replacement.USUAL
                  .replaceOrKeep(folder.resolve(name), sibling.resolveSibling(name))
                  .ifPresent(kept::add);
            }
            refuse(kept);
          });
    } catch (IOException e) {
      throw BadInputException.of("write", sibling, e);
    }
  }

  /** Writes straight to a path. */
  public static void stream(Path file, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(untilExit(Files.newOutputStream(file)), 1 << 16)) {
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

  private static OutputStream untilExit(OutputStream file) {
    return new FilterOutputStream(file) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        Draft.checkRunning();
        file.write(bytes, from, length);
      }
    };
  }

  private static void refuse(List<String> reasons) {
    if (!reasons.isEmpty()) {
      throw new BadInputException(String.join(" ", reasons));
    }
  }
}
