package org.polhode.natives;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The native code that the window and video need, as one jar holds it for one machine. */
public final class Natives {
  private static final String LIBRARY_PATH = "java.library.path";

  private final ClassLoader jar;
  private final String system;
  private final String processor;

  Natives(ClassLoader jar, String system, String processor) {
    this.jar = jar;
    this.system = system;
    this.processor = processor;
  }

  public static Natives here() {
    return new Natives(
        Natives.class.getClassLoader(),
        System.getProperty("os.name", ""),
        System.getProperty("os.arch", ""));
  }

  /** A sentence that says what to do, if the jar has no native code for this machine. */
  public Optional<String> lack() {
    Optional<Target> target = Target.of(system, processor);
    if (target.isEmpty()) {
      return Optional.of(unsupported());
    }
    if (holds(target.get())) {
      return Optional.empty();
    }
    String held =
        Arrays.stream(Target.values())
            .filter(this::holds)
            .map(Target::title)
            .collect(Collectors.joining(" and "));
    return Optional.of(
        "This jar has the window and video for "
            + (held.isEmpty() ? "no platform" : held)
            + ", but this Java is for "
            + target.get().title()
            + ": use polhode-universal.jar, or build Polhode on this machine.");
  }

  /** A sentence for when the video libraries do not load. */
  public String videoNeeds() {
    String usual = "Video needs macOS 13 or later, Windows, or Linux with glibc 2.35 or later";
    boolean libva = Target.of(system, processor).equals(Optional.of(Target.LINUX_ARM));
    return lack().orElse(usual + (libva ? ", and on ARM: sudo apt install libva-drm2." : "."));
  }

  private boolean holds(Target target) {
    return jar.getResource(target.mark()) != null;
  }

  private String unsupported() {
    String start = "Polhode has no window or video for " + system + " on " + processor + ": ";
    return system.startsWith("Windows")
        ? start + "install an x64 JDK, which Windows 11 on ARM also runs, and start it with that."
        : start + "they need 64-bit Java on Windows, macOS or Linux, for x64 or ARM.";
  }

  /**
   * Lets JavaFX find its libraries in the universal jar; any other jar needs nothing. JavaFX looks
   * at the jar's root, which has room for one processor's only, and then reads the library path
   * afresh. So no class loader of our own is needed, and the class archive still applies.
   */
  public void offerToJavaFx() throws IOException {
    Optional<Path> folder = unpack(Path.of(System.getProperty("user.home"), ".openjfx", "cache"));
    if (folder.isPresent()) {
      System.setProperty(
          LIBRARY_PATH, folder.get() + File.pathSeparator + System.getProperty(LIBRARY_PATH, ""));
    }
  }

  /** The folder that now holds JavaFX's libraries, or none if JavaFX will unpack its own. */
  Optional<Path> unpack(Path cache) throws IOException {
    Optional<Target> target = Target.of(system, processor);
    URL folder = target.isEmpty() ? null : jar.getResource(target.get().windowFolder());
    if (folder != null && folder.openConnection() instanceof JarURLConnection entry) {
      return Optional.of(new PackedLibraries(entry.getJarFile(), entry.getEntryName()).in(cache));
    }
    return Optional.empty();
  }
}
