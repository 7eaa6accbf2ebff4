package org.polhode.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * A hidden file or folder of work in progress, which is removed on closing or when the JVM exits.
 */
final class Draft implements AutoCloseable {
  /** Guards the two fields below, and keeps an exit from cutting into a publication. */
  private static final Object LOCK = new Object();

  private static final Set<Draft> OPEN = new HashSet<>();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Draft::abandonAll, "drafts"));
  }

  private final Path path;

  private Draft(Path path) {
    this.path = path;
  }

  static Draft beside(Path target) {
    Draft draft = new Draft(target.resolveSibling(".polhode-" + UUID.randomUUID() + ".part"));
    synchronized (LOCK) {
      checkRunning();
      OPEN.add(draft);
    }
    return draft;
  }

  private static void checkRunning() {
    if (exiting) {
      throw new CancellationException();
    }
  }

  private static void abandonAll() {
    synchronized (LOCK) {
      exiting = true;
      List.copyOf(OPEN).forEach(Draft::close);
    }
  }

  Path path() {
    return path;
  }

  void publish(AtomicFile.Producer move) throws IOException {
    synchronized (LOCK) {
      checkRunning();
      move.writeAt(path);
    }
  }

  @Override
  public void close() {
    File file = path.toFile();
    // At exit, a writer may still be adding files to a folder.
    for (int attempt = 0; attempt < 100 && file.exists() && !file.delete(); attempt++) {
      Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(File::delete);
    }
    synchronized (LOCK) {
      OPEN.remove(this);
    }
  }
}
