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
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A hidden file or folder of work in progress, which is removed on closing or when the JVM exits.
 */
final class Draft implements AutoCloseable {
  /** Guards the two fields below, and keeps an exit from cutting into a publication. */
  private static final Object LOCK = new Object();

  private static final Set<Draft> OPEN = new HashSet<>();
  private static volatile boolean exiting;

  /** How long an exit waits for writers to close their files. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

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

  static boolean isExiting() {
    return exiting;
  }

  static void checkRunning() {
    if (exiting) {
      throw new CancellationException();
    }
  }

  /** Windows cannot delete a file that FFmpeg has open, so each writer may first clear up. */
  private static void abandonAll() {
    synchronized (LOCK) {
      exiting = true;
      long end = System.nanoTime() + PATIENCE_NANOS;
      try {
        while (!OPEN.isEmpty() && end - System.nanoTime() > 0) {
          TimeUnit.NANOSECONDS.timedWait(LOCK, end - System.nanoTime());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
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
      LOCK.notifyAll();
    }
  }
}
