package org.polhode.launch;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.polhode.memory.Footprint;
import org.polhode.memory.GraphicsCard;

/** The process that {@link QuickStart} opens the window in, and how each of the two ends. */
final class SecondJvm {
  private static final String MARK = "polhode.second";

  /** The exit statuses after Ctrl+C, and after a request to end. */
  private static final int INTERRUPTED = 130;

  private static final int TERMINATED = 143;

  /** Returns what the compiler and FFmpeg have freed. Some Javas lack the option, or lock it. */
  private static final List<String> TRIMMING =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockExperimentalVMOptions",
          "-XX:TrimNativeHeapInterval=5000");

  private SecondJvm() {}

  static boolean isThis() {
    return Boolean.getBoolean(MARK);
  }

  /** Its exit status, or none if it would have no archive to use or record, or cannot start. */
  static OptionalInt run(File jar, ClassArchive archive, String... arguments) {
    Optional<File> ready = archive.ready();
    Optional<File> file = ready.isPresent() ? ready : archive.draft();
    if (file.isEmpty()) {
      return OptionalInt.empty();
    }
    List<String> command = new ArrayList<>();
    Collections.addAll(
        command,
        new File(System.getProperty("java.home"), "bin/java").getPath(),
        (ready.isPresent() ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=") + file.get(),
        "-XX:+VerifySharedSpaces",
        "-Xlog:disable",
        // Compiling code that runs only at the start would take half of a two-core machine.
        "-XX:CompileThresholdScaling=4",
        "-D" + MARK + "=true",
        "-jar",
        jar.getPath());
    command.addAll(1, Footprint.OPTIONS);
    command.addAll(1, TRIMMING);
    Collections.addAll(command, arguments);
    try {
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      // The GNU C library keeps a pool of freed memory for each thread, up to eight to a core.
      builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
      if (GraphicsCard.isAbsent()) {
        builder.environment().putIfAbsent("GDK_GL", "disable");
      }
      Process second = builder.redirectInput(ProcessBuilder.Redirect.PIPE).start();
      if (ready.isEmpty()) {
        Runtime.getRuntime().addShutdownHook(new Recording(second, archive, file.get()));
      }
      return OptionalInt.of(second.waitFor());
    } catch (IOException forbidden) {
      return OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.of(TERMINATED);
    }
  }

  /** Called in the second JVM, so that it ends with the first. */
  static void followFirst() {
    new FirstJvmWatch().start();
    Runtime.getRuntime().addShutdownHook(new Hush());
  }

  /** Holds the first JVM until the archive is written. A launch that failed loaded too little. */
  private static final class Recording extends Thread {
    private final Process second;
    private final ClassArchive archive;
    private final File draft;

    Recording(Process second, ClassArchive archive, File draft) {
      this.second = second;
      this.archive = archive;
      this.draft = draft;
    }

    @Override
    public void run() {
      try {
        second.getOutputStream().close();
        int status = second.waitFor();
        archive.settle(draft, status == 0 || status == INTERRUPTED || status == TERMINATED);
      } catch (IOException | InterruptedException e) {
        archive.settle(draft, false);
      }
    }
  }

  /** Stopped from outside, JavaFX fails noisily for as long as the archive takes to record. */
  private static final class Hush extends Thread {
    @Override
    public void run() {
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }
  }

  /** However the first JVM is stopped, its pipe closes, and the window goes with it. */
  private static final class FirstJvmWatch extends Thread {
    FirstJvmWatch() {
      super("polhode-first-jvm");
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        System.in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException broken) {
        // As good as closed.
      }
      System.exit(TERMINATED);
    }
  }
}
