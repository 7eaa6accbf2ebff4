package org.polhode.natives;

import java.util.Optional;

/** A system and a processor that both JavaFX and FFmpeg have native code for. */
enum Target {
  WINDOWS_X64("windows-x86_64", "Windows on x64", "jniavutil.dll"),
  MAC_INTEL("macosx-x86_64", "macOS on Intel", "libjniavutil.dylib"),
  MAC_ARM("macosx-arm64", "macOS on Apple silicon", "libjniavutil.dylib"),
  LINUX_X64("linux-x86_64", "Linux on x64", "libjniavutil.so"),
  LINUX_ARM("linux-arm64", "Linux on ARM", "libjniavutil.so");

  private final String id;
  private final String title;
  private final String videoLibrary;

  Target(String id, String title, String videoLibrary) {
    this.id = id;
    this.title = title;
    this.videoLibrary = videoLibrary;
  }

  /** From Java's {@code os.name} and {@code os.arch}. The latter is the JVM's, not the chip's. */
  static Optional<Target> of(String system, String processor) {
    boolean arm = processor.equals("aarch64");
    if (!(arm || processor.equals("amd64") || processor.equals("x86_64"))) {
      return Optional.empty();
    }
    if (system.startsWith("Mac")) {
      return Optional.of(arm ? MAC_ARM : MAC_INTEL);
    }
    if (system.startsWith("Linux")) {
      return Optional.of(arm ? LINUX_ARM : LINUX_X64);
    }
    return system.startsWith("Windows") && !arm ? Optional.of(WINDOWS_X64) : Optional.empty();
  }

  String title() {
    return title;
  }

  /** Where the universal jar keeps JavaFX's libraries, if their names clash with another's. */
  String windowFolder() {
    return "natives/" + id + "/";
  }

  String videoFolder() {
    return "org/bytedeco/ffmpeg/" + id + "/";
  }

  /** A file that a jar holds just if it was built for this target. */
  String mark() {
    return videoFolder() + videoLibrary;
  }
}
