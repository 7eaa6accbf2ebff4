package org.polhode.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Opens the window in a second JVM that maps the classes of an earlier launch from an archive,
 * where otherwise thousands would be unpacked, parsed and verified. A jar cannot ask its own JVM
 * for that. The first launch records the archive as it ends.
 *
 * <p>All of this runs before the window does, so it uses no lambda or stream: each is slow to link.
 */
final class QuickStart {
  /** Set in the second JVM. */
  private static final String SECOND = "polhode.second";

  /** With any of these, no window is wanted. */
  private static final Set<String> NO_WINDOW =
      Set.of(
          "list",
          "info",
          "simulate",
          "render",
          "fit",
          "-h",
          "--help",
          "-V",
          "--version",
          "-hV",
          "-Vh");

  private static final int TERMINATED = 143;

  private QuickStart() {}

  /** The window's exit status, or none if the command is for this JVM to run. */
  static OptionalInt run(String... arguments) {
    if (Boolean.getBoolean(SECOND)) {
      new FirstJvmWatch().start();
      Runtime.getRuntime().addShutdownHook(new Hush());
      return OptionalInt.empty();
    }
    File jar = new File(System.getProperty("java.class.path", "")).getAbsoluteFile();
    if (!suits(arguments) || !isPolhode(jar) || !isPlainJvm()) {
      return OptionalInt.empty();
    }
    Optional<String> option = ClassArchive.usual(jar).option();
    return option.isEmpty() ? OptionalInt.empty() : relaunch(jar, option.get(), arguments);
  }

  /** Only printable ASCII is sure to reach another process unchanged, and on Windows no quote. */
  static boolean suits(String... arguments) {
    for (String argument : arguments) {
      if (NO_WINDOW.contains(argument) || !isPlain(argument)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~' || text.charAt(i) == '"') {
        return false;
      }
    }
    return true;
  }

  /** The class path is one jar, and the title comes from Polhode's own manifest. */
  private static boolean isPolhode(File classPath) {
    return classPath.isFile() && "Polhode".equals(Main.class.getPackage().getImplementationTitle());
  }

  /** One that can share classes, and was given no option that a second would have to repeat. */
  private static boolean isPlainJvm() {
    if (!System.getProperty("java.vm.info", "").contains("sharing")) {
      return false;
    }
    // Elsewhere, an installed app's name and icon belong to its launcher's process.
    boolean linux = System.getProperty("os.name", "").startsWith("Linux");
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!(linux && option.startsWith("-Djpackage."))) {
        return false;
      }
    }
    return true;
  }

  private static OptionalInt relaunch(File jar, String archiveOption, String... arguments) {
    List<String> command = new ArrayList<>();
    Collections.addAll(
        command,
        new File(System.getProperty("java.home"), "bin/java").getPath(),
        archiveOption,
        "-XX:+VerifySharedSpaces",
        "-Xlog:disable",
        // Compiling code that runs only at the start would take half of a two-core machine.
        "-XX:CompileThresholdScaling=4",
        "-D" + SECOND + "=true",
        "-jar",
        jar.getPath());
    Collections.addAll(command, arguments);
    try {
      return OptionalInt.of(
          new ProcessBuilder(command)
              .inheritIO()
              .redirectInput(ProcessBuilder.Redirect.PIPE)
              .start()
              .waitFor());
    } catch (IOException forbidden) {
      return OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.of(TERMINATED);
    }
  }

  /** Ends this JVM. A launch that failed records no archive, since it loaded too little. */
  static void exit(int status) {
    if (status != 0 && Boolean.getBoolean(SECOND)) {
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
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
