package org.polhode.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * The move of a finished draft into its place. Windows refuses it while a player has the old file
 * open, and for a moment while a virus scanner reads the new one.
 */
record Replacement(Move move, Duration pause) {
  static final Replacement USUAL =
      new Replacement(
          (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE),
          Duration.ofMillis(100));

  private static final int TRIES = 10;

  /** The file system's own move. */
  @FunctionalInterface
  interface Move {
    void run(Path from, Path to) throws IOException;
  }

  void replace(Path draft, Path target) throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    for (int tries = 1; tries < TRIES; tries++) {
      try {
        move.run(draft, target);
        return;
      } catch (FileSystemException busy) {
        LockSupport.parkNanos(pause.toNanos());
      }
    }
    move.run(draft, target);
  }

  /** If the old file will not give way, keeps the draft beside it, and says so. */
  Optional<String> replaceOrKeep(Path draft, Path target) throws IOException {
    try {
      replace(draft, target);
      return Optional.empty();
    } catch (FileSystemException held) {
      if (!Files.exists(target)) {
        throw held;
      }
      Path spare = freeNameBeside(target);
      move.run(draft, spare);
      return Optional.of(
          "Cannot replace %s, which another program may have open. The new one is kept beside it, as %s."
              .formatted(target, spare.getFileName()));
    }
  }

  private static Path freeNameBeside(Path target) {
    String name = String.valueOf(target.getFileName());
    for (int number = 2; ; number++) {
      Path spare = target.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$0"));
      if (!Files.exists(spare, LinkOption.NOFOLLOW_LINKS)) {
        return spare;
      }
    }
  }
}
