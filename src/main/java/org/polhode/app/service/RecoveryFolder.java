package org.polhode.app.service;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.io.TextFile;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioWriter;

/**
 * Where unsaved work is kept aside. Each piece is a scenario file, with a lock beside it that its
 * window holds. The system frees the lock when a process dies, so a piece that can be locked is an
 * orphan. It is used on the files' thread only.
 */
public final class RecoveryFolder {
  private static final Pattern HEAD = Pattern.compile("# unsaved (\\S+)\\R# file (\\S*)\\R");

  private final File folder;

  public RecoveryFolder(File folder) {
    this.folder = folder;
  }

  /** Beside the preferences. */
  public static RecoveryFolder usual() {
    return new RecoveryFolder(new File(PreferencesFile.folder(), "unsaved"));
  }

  /**
   * Work that a window left behind. Its slot is held, so that no other window offers it too.
   *
   * @param file the user's file that it has changes to
   */
  public record Orphan(Slot slot, String name, Optional<Path> file, String text) {}

  /** The place of one piece of work. */
  public final class Slot {
    private String id;
    private @Nullable FileChannel lock;

    private Slot(String id) {
      this.id = id;
    }

    private Path path(String ending) {
      return new File(folder, id + ending).toPath();
    }

    private boolean claim() throws IOException {
      FileChannel channel =
          FileChannel.open(path(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        lock = channel.tryLock() == null ? null : channel;
      } catch (OverlappingFileLockException heldHere) {
        lock = null;
      } finally {
        if (lock == null) {
          channel.close();
        }
      }
      return lock != null;
    }

    /** Replaces the piece whole, or throws {@link BadInputException} and leaves it as it was. */
    public void keep(Scenario scenario, String name, Optional<Path> file) {
      if (lock == null) {
        id = UUID.randomUUID().toString();
        try {
          Files.createDirectories(folder.toPath());
          claim();
        } catch (IOException e) {
          throw BadInputException.of("write", folder.toPath(), e);
        }
      }
      String text =
          "# unsaved %s\n# file %s\n%s"
              .formatted(
                  URLEncoder.encode(name, StandardCharsets.UTF_8),
                  file.map(path -> path.toUri().toASCIIString()).orElse(""),
                  ScenarioWriter.text(scenario));
      AtomicFile.write(path(".toml"), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public void discard() {
      if (lock != null) {
        quietly(() -> Files.deleteIfExists(path(".toml")));
        release();
      }
    }

    /** Keeps a piece that cannot be opened under a name that is never offered, and gives that. */
    public Path setAside() {
      Path aside = path(".toml.old");
      quietly(() -> Files.move(path(".toml"), aside, StandardCopyOption.REPLACE_EXISTING));
      release();
      return aside;
    }

    /** Lets go of the piece, so that the next window to start offers it. */
    public void release() {
      FileChannel held = lock;
      lock = null;
      if (held != null) {
        quietly(held::close);
        if (!Files.exists(path(".toml"))) {
          quietly(() -> Files.deleteIfExists(path(".lock")));
        }
      }
    }

    private Optional<Orphan> read() {
      try {
        String text = TextFile.read(path(".toml"), 1, warning -> {});
        Matcher head = HEAD.matcher(text);
        if (head.lookingAt()) {
          return Optional.of(
              new Orphan(
                  this,
                  URLDecoder.decode(head.group(1), StandardCharsets.UTF_8),
                  Optional.of(head.group(2))
                      .filter(uri -> uri.startsWith("file:"))
                      .map(uri -> Path.of(URI.create(uri))),
                  text));
        }
      } catch (BadInputException | IllegalArgumentException damaged) {
        log(damaged);
      }
      setAside();
      return Optional.empty();
    }
  }

  /** A slot that touches no file until something is kept in it. */
  public Slot slot() {
    return new Slot("");
  }

  /** The oldest first. */
  public List<Orphan> orphans() {
    File[] pieces = folder.listFiles((parent, name) -> name.matches("[\\w-]+\\.toml"));
    List<Orphan> orphans = new ArrayList<>();
    for (File piece :
        Stream.of(Objects.requireNonNullElse(pieces, new File[0]))
            .sorted(Comparator.comparingLong(File::lastModified))
            .toList()) {
      Slot slot = new Slot(piece.getName().replace(".toml", ""));
      quietly(
          () -> {
            if (slot.claim()) {
              slot.read().ifPresent(orphans::add);
            }
          });
    }
    return orphans;
  }

  @FunctionalInterface
  private interface Chore {
    void run() throws IOException;
  }

  /** At worst, a piece is offered once more, or one start later. */
  private static void quietly(Chore chore) {
    try {
      chore.run();
    } catch (IOException e) {
      log(e);
    }
  }

  private static void log(Exception e) {
    System.getLogger("polhode").log(System.Logger.Level.DEBUG, "Unsaved work was passed over", e);
  }
}
