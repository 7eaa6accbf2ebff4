package org.polhode.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bytedeco.javacpp.Loader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the built universal jar, so it is run by name: see docs/installing.md. */
class UniversalJarCheck {
  private static final Path JAR = Path.of("target/polhode-universal.jar");

  @TempDir Path cache;

  @ParameterizedTest
  @CsvSource({
    "Windows 11, amd64, PE x64, %s.dll, prism_d3d, win/WinApplication, d3d/D3DPipeline",
    "Mac OS X, x86_64, Mach-O x64, lib%s.dylib, prism_es2, mac/MacApplication, es2/MacGLFactory",
    "Mac OS X, aarch64, Mach-O ARM, lib%s.dylib, prism_es2, mac/MacApplication, es2/MacGLFactory",
    "Linux, amd64, ELF x64, lib%s.so, glassgtk3, gtk/GtkApplication, es2/X11GLFactory",
    "Linux, aarch64, ELF ARM, lib%s.so, glassgtk3, gtk/GtkApplication, es2/X11GLFactory"
  })
  void eachPlatformIsGivenCodeForItsOwnProcessor(
      String system,
      String processor,
      String kind,
      String fileName,
      String ownLibrary,
      String glass,
      String prism)
      throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {JAR.toUri().toURL()}, null);
        ZipFile jar = new ZipFile(JAR.toFile())) {
      Natives natives = new Natives(loader, system, processor);
      assertThat(natives.lack()).isEmpty();
      assertThat(jar.getEntry("com/sun/glass/ui/" + glass + ".class")).isNotNull();
      assertThat(jar.getEntry("com/sun/prism/" + prism + ".class")).isNotNull();

      Map<String, String> window = kinds(natives.unpack(cache));
      // JavaFX prefers what is at the jar's root.
      window.putAll(kinds(jar, fileName.formatted("[^/]*")));
      assertThat(window.values()).containsOnly(kind);
      assertThat(window)
          .containsKeys(
              named(fileName, ownLibrary, "glass", "prism_sw", "javafx_font", "javafx_iio"));

      Map<String, String> video =
          kinds(jar, "org/bytedeco/ffmpeg/" + javaCppPlatform(system, processor) + "/.+");
      assertThat(video.values()).containsOnly(kind);
      for (String part : new String[] {"avutil", "avcodec", "avformat", "swresample"}) {
        assertThat(video).containsKeys(named(fileName, "jni" + part));
        assertThat(video.keySet()).anyMatch(name -> name.matches("(lib)?" + part + "[-.].*"));
      }
    }
  }

  private static String[] named(String fileName, String... libraries) {
    return Stream.of(libraries).map(fileName::formatted).toArray(String[]::new);
  }

  /** The folder that FFmpeg's own loader would choose there. */
  private static String javaCppPlatform(String system, String processor) {
    Properties real = System.getProperties();
    Properties there = new Properties(real);
    there.setProperty("os.name", system);
    there.setProperty("os.arch", processor);
    System.setProperties(there);
    try {
      return Loader.Detector.getPlatform();
    } finally {
      System.setProperties(real);
    }
  }

  private static Map<String, String> kinds(Optional<Path> folder) throws IOException {
    Map<String, String> kinds = new HashMap<>();
    if (folder.isPresent()) {
      try (Stream<Path> files = Files.list(folder.get())) {
        for (Path file : files.toList()) {
          kinds.put(file.getFileName().toString(), kind(Files.readAllBytes(file)));
        }
      }
    }
    return kinds;
  }

  private static Map<String, String> kinds(ZipFile jar, String pattern) throws IOException {
    Map<String, String> kinds = new HashMap<>();
    for (ZipEntry entry : jar.stream().filter(each -> each.getName().matches(pattern)).toList()) {
      try (InputStream bytes = jar.getInputStream(entry)) {
        kinds.put(entry.getName().replaceAll(".*/", ""), kind(bytes.readNBytes(4096)));
      }
    }
    return kinds;
  }

  /** The format and the processor that a library's header states. */
  private static String kind(byte[] start) {
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    if (header.getInt(0) == 0x464c457f) {
      return "ELF " + processor(header.getChar(18), 62, 183);
    }
    if (header.getInt(0) == 0xfeedfacf) {
      return "Mach-O " + processor(header.getInt(4), 0x01000007, 0x0100000c);
    }
    return header.getChar(0) == 0x5a4d
        ? "PE " + processor(header.getChar(header.getInt(0x3c) + 4), 0x8664, 0xaa64)
        : "unknown";
  }

  private static String processor(int code, int x64, int arm) {
    return Map.of(x64, "x64", arm, "ARM").getOrDefault(code, Integer.toHexString(code));
  }
}
