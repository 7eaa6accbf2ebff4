package org.polhode.launch;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.OptionalInt;
import java.util.Set;
import org.polhode.host.Os;
import org.polhode.memory.Footprint;

/**
 * Opens the window in a second JVM that maps the classes of an earlier launch from an archive,
 * where otherwise thousands would be unpacked, parsed and verified. A jar cannot ask its own JVM
 * for that. The first launch records the archive as it ends.
 *
 * <p>All of this runs before the window does, so it uses no lambda or stream: each is slow to link.
 */
public final class QuickStart {

  /** With any of these, no window is wanted. */
  private static final Set<String> NO_WINDOW =
      Set.of(
          "list",
          "info",
          "simulate",
          "render",
          "fit",
          "keys",
          "doctor",
          "sweep",
          "-h",
          "--help",
          "-V",
          "--version",
          "-hV",
          "-Vh");

  private QuickStart() {}

  /** The window's exit status, or none if the command is for this JVM to run. */
  public static OptionalInt run(String... arguments) {
    if (SecondJvm.isThis()) {
      SecondJvm.followFirst();
      return OptionalInt.empty();
    }
    File jar = new File(System.getProperty("java.class.path", "")).getAbsoluteFile();
    if (!suits(arguments) || !isPolhode(jar) || !isPlainJvm()) {
      return OptionalInt.empty();
    }
    return SecondJvm.run(jar, ClassArchive.usual(jar), arguments);
  }

  /** Only printable ASCII is sure to reach another process unchanged, and on Windows no quote. */
  public static boolean suits(String... arguments) {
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
    return classPath.isFile()
        && "Polhode".equals(QuickStart.class.getPackage().getImplementationTitle());
  }

  /** One that can share classes, and was given no option that a second would have to repeat. */
  private static boolean isPlainJvm() {
    if (!System.getProperty("java.vm.info", "").contains("sharing")) {
      return false;
    }
    // Elsewhere, an installed app's name and icon belong to its launcher's process.
    boolean linux = Os.here() == Os.LINUX;
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!Footprint.OPTIONS.contains(option) && !(linux && option.startsWith("-Djpackage."))) {
        return false;
      }
    }
    return true;
  }
}
